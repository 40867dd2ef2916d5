import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { asRead } from '../../../shared/contract/as-read.ts';
import type { Reply } from '../../../shared/contract/bridge.ts';
import type { BookingView } from '../../../shared/contract/groups.ts';
import { formatDay, formatMinutes } from '../../../shared/moment.ts';
import { bookingReference, GROUP_LIMITS, type Organisation } from '../../../shared/organisation.ts';
import type { Named } from '../../../shared/price-terms.ts';
import { QUANTITY_MAX } from '../../../shared/pricing.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { ask, askAside, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { CarefulButton } from '../../ui/careful-button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { EditProblem } from '../../ui/edit-problem.tsx';
import { Options, TextField } from '../../ui/fields.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { DownloadButton } from '../parts/download-button.tsx';
import { DayField } from '../parts/parts.tsx';
import { readTime } from '../prices/typed.ts';
import { ProductRows } from './product-rows.tsx';

interface Props {
  organisation: Named<Organisation>;
  booking: BookingView | null;
  onClose(): void;
  onAdvance(id: string): void;
}

function weekly(first: number | null, until: number | null): number[] {
  if (first === null) return [];
  const count = Math.min(GROUP_LIMITS.days + 1, Math.floor(Math.max(0, (until ?? first) - first) / 7) + 1);
  return Array.from({ length: count }, (_, week) => first + 7 * week);
}

function readOf({ id, name, products, arrivals, cancelled, ...stored }: BookingView): string {
  return asRead(stored);
}

export function BookingDialog({ organisation, booking, onClose, onAdvance }: Props): ReactNode {
  const { groups, office } = useTexts();
  const [text, language] = [groups.booking, useLanguage()];
  const hasSlots = useView('terminal').features.includes('slots');
  const [label, setLabel] = useState(booking?.label ?? '');
  const [order, setOrder] = useState(booking?.order ?? '');
  const [time, setTime] = useState(booking ? formatMinutes(booking.minutes) : '');
  const [rows, setRows] = useState(
    (booking?.lines ?? []).map(({ sku, quantity }, index) => ({
      sku,
      name: booking?.products[index] ?? sku,
      typed: String(quantity),
    })),
  );
  const [activity, setActivity] = useState(booking?.holds?.activity);
  const [[first, until], setRun] = useState<[number | null, number | null]>([null, null]);
  const [dropped, setDropped] = useState<number[]>([]);
  const days = [...new Set([...(booking?.days ?? []), ...weekly(first, until)])]
    .filter((day) => !dropped.includes(day))
    .sort((a, b) => a - b);
  const { problem, run, onSubmit } = useSubmit(onClose);
  // The quote and the advance go by the booking as it is stored.
  const shown = JSON.stringify([label, order, time, days, rows.map(({ sku, typed }) => [sku, typed])]);
  const [stored] = useState(shown);

  function save(): Promise<Reply> {
    if (days.length > GROUP_LIMITS.days) throw new Refusal('booking-too-long', String(GROUP_LIMITS.days));
    const lines = rows.map(({ sku, typed }) => ({ sku, quantity: Number(typed) }));
    const draft = {
      organisation: organisation.id,
      label,
      order,
      days,
      lines,
      minutes: readTime(time) % (24 * 60),
    };
    return ask('booking.save', {
      id: booking?.id ?? null,
      booking: draft,
      read: booking ? readOf(booking) : undefined,
    });
  }

  return (
    <Dialog
      wide
      title={`${organisation.name} · ${booking ? bookingReference(booking.id) : text.add}`}
      onClose={onClose}
    >
      <form className="stack roomy" onSubmit={onSubmit(save)}>
        <div className="fields">
          <TextField label={text.label} maxLength={60} value={label} onChange={setLabel} />
          <TextField label={text.order} maxLength={GROUP_LIMITS.order} value={order} onChange={setOrder} />
        </div>
        <h3>{text.people}</h3>
        <ProductRows
          value={rows}
          onChange={setRows}
          most={GROUP_LIMITS.lines}
          field={{ type: 'number', min: 1, max: QUANTITY_MAX }}
          isOffered={({ subscription, credit, pack }) => !subscription && !credit && !pack}
          first={({ ticket }) => {
            if (hasSlots && ticket?.activity) setActivity(ticket.activity);
            return '';
          }}
        />
        <div className="fields">
          <DayField
            label={booking ? text.addDays : text.first}
            day={first}
            onChange={(day) => {
              setRun([day, until]);
              setDropped(dropped.filter((each) => each !== day));
            }}
          />
          <DayField label={text.weeklyUntil} day={until} onChange={(day) => setRun([first, day])} />
          <TextField
            label={text.time}
            required
            maxLength={8}
            placeholder="14:00"
            value={time}
            onChange={setTime}
          />
        </div>
        {activity && days.length > 0 && (
          <SlotTimes activity={activity} day={first ?? days.at(-1) ?? 0} time={time} onChange={setTime} />
        )}
        {days.length > 1 && <p className="muted">{`${text.days(days.length)}. ${text.dropAdvice}`}</p>}
        <div className="row">
          {days.map((day) => {
            const [name, arrival] = [
              formatDay(day, language),
              booking?.arrivals.find((each) => each.day === day),
            ];
            return (
              <Button
                key={day}
                icon={X}
                disabled={!!arrival}
                aria-label={groups.file.drop(name)}
                onPress={() => setDropped([...dropped, day])}
              >
                {arrival ? `${name} · ${arrival.heads}` : name}
              </Button>
            );
          })}
        </div>
        <div className="stack dialog-ways">
          <EditProblem problem={problem} onReload={onClose} />
          {booking && shown !== stored && <p className="muted">{text.saveFirst}</p>}
          <div className="row">
            <Button type="submit" tone="primary" disabled={rows.length === 0 || days.length === 0}>
              {office.save}
            </Button>
            {booking && (
              <>
                <DownloadButton
                  disabled={shown !== stored}
                  label={text.quote}
                  file={() => askAside('booking.quote', { id: booking.id })}
                />
                <Button disabled={shown !== stored} onPress={() => onAdvance(booking.id)}>
                  {text.advance}
                </Button>
                <CarefulButton
                  label={text.cancel}
                  really={text.reallyCancel}
                  onConfirm={() => run(() => ask('booking.remove', { id: booking.id }))}
                />
              </>
            )}
          </div>
        </div>
      </form>
    </Dialog>
  );
}

function SlotTimes({
  activity,
  day,
  time,
  onChange,
}: {
  activity: string;
  day: number;
  time: string;
  onChange(time: string): void;
}): ReactNode {
  const text = useTexts().groups.booking;
  const reply = useAnswer('slot.calendar', { activity, days: { from: day, until: day } });
  const slots = reply?.ok ? reply.value.filter(({ capacity }) => capacity > 0) : [];
  const names = Object.fromEntries(
    slots.map(({ minutes, free }) => [formatMinutes(minutes), text.free(formatMinutes(minutes), free)]),
  );
  return (
    slots.length > 0 && (
      <Options
        legend={text.slots}
        options={Object.keys(names)}
        names={names}
        value={time}
        onChange={onChange}
      />
    )
  );
}
