import './done.css';
import { CircleCheck, Printer } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import type { Slip } from '../../../shared/slip/layout.ts';
import { send, useView } from '../../core/connection.ts';
import { useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { SlipPreview } from '../../ui/slip-preview.tsx';
import { MailReceiptButton } from '../dialogs/mail-receipt.tsx';
import { BigAmount } from './amount-due.tsx';
import { Confirmation } from './confirmation.tsx';

interface Props {
  sale: SaleView;
  completion: NonNullable<SaleView['completion']>;
}

export function Done({ sale, completion: { number, change, receipt, printed } }: Props): ReactNode {
  const { done: text, cash } = useText();
  const { printer } = useView('status');
  const { environment } = useView('terminal');
  const next = useRef<HTMLButtonElement>(null);
  useEffect(() => next.current?.focus(), []);
  // The cashier is waiting for the verdict, and the receipt takes long to draw.
  const drawn = useAfterPaint();

  return (
    <div className="done">
      <div className="stack">
        <p className="done-title" role="status">
          <CircleCheck size={28} />
          {text.title}
        </p>
        {change > 0 ? (
          <BigAmount label={cash.change} amount={change} />
        ) : (
          <BigAmount label={text.paid} amount={sale.basket.total} />
        )}
        <Confirmation sale={sale} />
        <Button ref={next} tone="primary" onPress={() => send('till.next-customer', {})}>
          {text.next}
        </Button>
        {printer !== 'absent' && (
          <Button icon={Printer} onPress={() => send('print.receipt', { saleId: sale.id })}>
            {printed ? text.duplicate : text.print}
          </Button>
        )}
        <MailReceiptButton sale={{ id: sale.id, environment }} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long receipt scrolls, by keyboard too. */}
      <section className="done-receipt" aria-label={text.receipt(number)} tabIndex={0}>
        <SlipPreview slip={drawn ? receipt : strutOf(receipt)} />
      </section>
    </div>
  );
}

/** One blank row that holds the slip's width, so that nothing moves when the rest comes. */
function strutOf(slip: Slip): Slip {
  return { ...slip, rows: [{ kind: 'text', text: ' '.repeat(slip.columns), emphasis: 'plain' }] };
}

function useAfterPaint(): boolean {
  const [painted, setPainted] = useState(false);
  useEffect(() => {
    const frame = requestAnimationFrame(() => setTimeout(setPainted, 0, true));
    return () => cancelAnimationFrame(frame);
  }, []);
  return painted;
}
