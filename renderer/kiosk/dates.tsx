import { CalendarDays } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Reply } from '../../shared/contract/bridge.ts';
import { TEXTS } from '../../shared/language.ts';
import { nameMoment, namePlaces } from '../../shared/messages/slots.ts';
import { explainRefusal } from '../../shared/messages/visitor.ts';
import type { Product } from '../../shared/product.ts';
import { canBeDated } from '../../shared/ticket.ts';
import { ask, send } from '../core/connection.ts';
import { DayGrid, useWeeks } from '../slots/day-grid.tsx';
import { SlotPicker } from '../slots/slot-picker.tsx';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { useSubmit } from '../ui/use-submit.ts';
import { useKiosk } from './use-kiosk.ts';

interface Props {
  title: string;
  label: ReactNode;
  calendar(pick: (work: () => Promise<Reply>) => void): ReactNode;
}

/** A button that opens a calendar. Any touch in it shows that the visitor is still there. */
function CalendarButton({ title, label, calendar }: Props): ReactNode {
  const { text, language } = useKiosk();
  const [isOpen, setOpen] = useState(false);
  const { problem, run } = useSubmit(() => setOpen(false));
  return (
    <>
      <Button className="kiosk-date" icon={CalendarDays} onPress={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && (
        <Dialog title={title} closeLabel={text.back} onClose={() => setOpen(false)}>
          <div className="stack" onClickCapture={() => send('kiosk.stay', {})}>
            {problem && <Notice tone="danger">{explainRefusal(language, problem)}</Notice>}
            {calendar(run)}
          </div>
        </Dialog>
      )}
    </>
  );
}

/** The slot that a product's « + » takes a place in. */
export function SlotButton({ product }: { product: Product }): ReactNode {
  const { slots, basket, language, nameOf } = useKiosk();
  const words = TEXTS[language].calendar;
  const activity = product.ticket?.activity;
  if (!slots || !activity) return null;
  const offered = slots.activities.find(({ id }) => id === activity)?.offered;
  const isIn = basket.lines.some(({ ticket }) => ticket?.activity === activity);
  // « Complet » beside the places that a visitor has just taken would read as a refusal.
  const places =
    offered && (!isIn || offered.free > 0) && namePlaces(offered, slots.cutOff, language, words.atDesk);
  const label = offered
    ? [nameMoment(offered, language, slots.today), places].filter(Boolean).join(' · ')
    : words.none;
  return (
    <CalendarButton
      title={nameOf(product)}
      label={
        <>
          <span className="unseen">{`${words.chooseSlot}, ${nameOf(product)}, `}</span>
          {label}
        </>
      }
      calendar={(run) => (
        <SlotPicker
          {...{ slots, activity, language }}
          source="kiosk.calendar"
          unknown={words.atDesk}
          chosen={isIn ? offered : null}
          onPick={(at) => run(() => ask('kiosk.pick-slot', { sku: product.sku, at }))}
        />
      )}
    />
  );
}

/** The day of the tickets that take no place. */
export function DayButton(): ReactNode {
  const { slots, storefront, language } = useKiosk();
  const words = TEXTS[language].calendar;
  if (!slots || !storefront.products.some(({ ticket }) => canBeDated(ticket) && !ticket.activity))
    return null;
  return (
    <CalendarButton
      title={words.visitDay}
      label={`${words.visitDay} · ${nameMoment(slots, language, slots.today)}`}
      calendar={(run) => <Days {...slots} onChoose={(day) => run(() => ask('kiosk.pick-day', { day }))} />}
    />
  );
}

function Days({
  day,
  today,
  onChoose,
}: {
  day: number;
  today: number;
  onChoose(day: number): void;
}): ReactNode {
  return (
    <DayGrid
      language={useKiosk().language}
      weeks={useWeeks(day)}
      today={today}
      chosen={day}
      onChoose={onChoose}
    />
  );
}
