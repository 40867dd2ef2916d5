import { CalendarDays } from 'lucide-react';
import type { ReactNode } from 'react';
import { nameMoment, namePlaces } from '../../../shared/messages/slots.ts';
import type { Product } from '../../../shared/product.ts';
import { useView } from '../../core/connection.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { openDialog } from '../parts/use-dialog.ts';
import { flushTypedQuantity } from './typed-quantity.ts';

/** A product's tile, over the slot that touching it takes a place in. Touching that slot opens the calendar. */
export function SlotTile({ product, children }: { product: Product; children: ReactNode }): ReactNode {
  const { calendar, slots: text } = useTexts();
  const language = useLanguage();
  const slots = useView('slots');
  if (!slots) return children;
  const offered = slots.activities.find(({ id }) => id === product.ticket?.activity)?.offered;

  function choose(): void {
    flushTypedQuantity();
    openDialog({ kind: 'visit', of: product });
  }

  return (
    <div className="slot-tile">
      {children}
      <Button icon={CalendarDays} title={calendar.chooseSlot} onPress={choose}>
        <span>
          {offered ? nameMoment(offered, language, slots.today) : calendar.none}{' '}
          {offered && <b>{namePlaces(offered, slots.cutOff, language, text.reserve(0))}</b>}
        </span>
      </Button>
    </div>
  );
}
