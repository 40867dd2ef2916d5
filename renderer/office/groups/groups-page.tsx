import { ArrowLeft, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { BookingView } from '../../../shared/contract/groups.ts';
import { formatDay, formatMinutes } from '../../../shared/moment.ts';
import { bookingReference, type Organisation } from '../../../shared/organisation.ts';
import type { Named } from '../../../shared/price-terms.ts';
import { useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { OrganisationFinder } from '../../groups/finder.tsx';
import { useOnDuty } from '../../staff/staff-only.tsx';
import { useLanguage, useMoney, useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { SettleDialog, type Settling } from '../invoices/settle-dialog.tsx';
import { Card, RowText } from '../parts/parts.tsx';
import { BookingDialog } from './booking-dialog.tsx';
import { OrganisationDialog } from './organisation-dialog.tsx';

const useEdition = (): number => useView('groups')?.edition ?? 0;

export function GroupsPage(): ReactNode {
  const text = useTexts().groups;
  const isManager = useOnDuty()?.role === 'manager';
  const [chosen, setChosen] = useState<string | null>(null);
  const [adding, setAdding] = useState(false);
  const coming = useAnswer('booking.list', {}, { edition: useEdition() });
  if (chosen !== null) return <OrganisationFile id={chosen} onBack={() => setChosen(null)} />;
  return (
    <div className="cards">
      <Card title={text.organisations}>
        <OrganisationFinder onPick={({ id }) => setChosen(id)} />
        {isManager && (
          <Button icon={Plus} onPress={() => setAdding(true)}>
            {text.add}
          </Button>
        )}
      </Card>
      <Card title={text.coming} advice={text.chooseFirst}>
        {coming?.ok && (
          <Bookings bookings={coming.value} onPick={({ organisation }) => setChosen(organisation)} />
        )}
      </Card>
      {adding && <OrganisationDialog file={null} onClose={() => setAdding(false)} onSaved={setChosen} />}
    </div>
  );
}

function Bookings({
  bookings,
  onPick,
}: {
  bookings: BookingView[];
  onPick(booking: BookingView): void;
}): ReactNode {
  const [{ booking: text, noBooking }, language] = [useTexts().groups, useLanguage()];
  const { today } = useView('day');
  const nextOf = ({ days, arrivals }: BookingView): number =>
    days.find((day) => day >= today && arrivals.every((each) => each.day !== day)) ?? Infinity;
  if (bookings.length === 0) return <p className="muted">{noBooking}</p>;
  return (
    <ul className="rows">
      {bookings
        .toSorted((a, b) => nextOf(a) - nextOf(b) || a.minutes - b.minutes)
        .map((booking) => {
          const { id, name, days, minutes, lines, products, cancelled } = booking;
          const next = nextOf(booking);
          const facts = [
            bookingReference(id),
            days.length > 1 && text.days(days.length),
            next === Infinity
              ? text.over
              : `${days.length > 1 ? text.next(formatDay(next, language)) : formatDay(next, language)}, ${formatMinutes(minutes)}`,
            lines.map(({ quantity }, index) => `${quantity}\u00a0×\u00a0${products[index]}`).join(', '),
          ];
          return (
            <li key={id}>
              <button type="button" onClick={() => onPick(booking)}>
                <RowText title={name} facts={facts}>
                  {cancelled.length > 0 && (
                    <Badge tone="warning">
                      {text.cancelledSlots(cancelled.map((day) => formatDay(day, language)).join(', '))}
                    </Badge>
                  )}
                </RowText>
              </button>
            </li>
          );
        })}
    </ul>
  );
}

function OrganisationFile({ id, onBack }: { id: string; onBack(): void }): ReactNode {
  const { groups: text, invoices } = useTexts();
  const isManager = useOnDuty()?.role === 'manager';
  const edition = useEdition();
  const file = useAnswer('organisation.read', { id }, { edition });
  const bookings = useAnswer('booking.list', { organisation: id }, { edition });
  const [open, setOpen] = useState<'file' | { booking: BookingView | null } | Settling | null>(null);
  const close = (): void => setOpen(null);
  if (!file?.ok) return null;
  const { name, street, postcode, city, siret, email, billing, closed } = file.value;
  return (
    <>
      <div className="row">
        <Button icon={ArrowLeft} onPress={onBack}>
          {text.all}
        </Button>
      </div>
      <div className="cards">
        <Card title={text.bookings}>
          {bookings?.ok && <Bookings bookings={bookings.value} onPick={(booking) => setOpen({ booking })} />}
          <Button tone="primary" icon={Plus} disabled={closed} onPress={() => setOpen({ booking: null })}>
            {text.booking.add}
          </Button>
        </Card>
        <Card title={name}>
          <p className="muted">
            {[
              street,
              `${postcode} ${city}`.trim(),
              siret && `SIRET ${siret}`,
              email,
              text.file.billings[billing],
            ]
              .filter(Boolean)
              .join(' · ')}
          </p>
          {isManager && <Button onPress={() => setOpen('file')}>{text.edit}</Button>}
          <h3>{text.account}</h3>
          <Account file={file.value} edition={`${edition} ${open === null}`} onSettle={setOpen} />
        </Card>
      </div>
      {open === 'file' && <OrganisationDialog file={file.value} onClose={close} onRemoved={onBack} />}
      {open && open !== 'file' && 'booking' in open && (
        <BookingDialog
          organisation={file.value}
          booking={open.booking}
          onClose={close}
          onAdvance={(against) =>
            setOpen({ title: invoices.advanceOn(bookingReference(against)), against, advance: true })
          }
        />
      )}
      {open && open !== 'file' && 'against' in open && <SettleDialog {...open} onClose={close} />}
    </>
  );
}

function Account({
  file,
  edition,
  onSettle,
}: {
  file: Named<Organisation>;
  edition: string;
  onSettle(settling: Settling): void;
}): ReactNode {
  const { groups, invoices: text } = useTexts();
  const money = useMoney();
  const reply = useAnswer('invoice.pockets', { organisation: file.id }, { edition, aside: true });
  if (!reply?.ok) return <ProblemNotice problem={reply?.problem ?? null} />;
  if (reply.value.length === 0) return <p className="muted">{groups.clear}</p>;
  return (
    <ul className="rows with-actions">
      {reply.value.map(({ id, name, balance, advance }) => (
        <li key={id}>
          <RowText
            title={advance ? text.advanceOn(name) : balance < 0 ? text.overpaid(name) : name}
            facts={[money(Math.abs(balance))]}
          />
          {balance > 0 && (
            <Button
              aria-label={`${text.pay}, ${name}`}
              onPress={() => onSettle({ title: `${file.name} · ${name}`, against: id, amount: balance })}
            >
              {text.pay}
            </Button>
          )}
        </li>
      ))}
    </ul>
  );
}
