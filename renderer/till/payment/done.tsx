import { CircleCheck, Printer, ReceiptText } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { sum } from '../../../shared/money.ts';
import { ON_ACCOUNT } from '../../../shared/organisation.ts';
import { send, useView } from '../../core/connection.ts';
import { InvoiceButton } from '../../office/invoices/sale-invoice.tsx';
import { useMoment, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { SlipPreview } from '../../ui/slip-preview.tsx';
import { HEALTH } from '../parts/indicators.ts';
import { MailReceiptButton } from '../parts/mail-receipt.tsx';
import { closeDialog, openDialog } from '../parts/use-dialog.ts';
import { BigAmount } from './amount-due.tsx';
import { Confirmation } from './confirmation.tsx';
import './done.css';

type Completion = NonNullable<SaleView['completion']>;

/** A sale's ending stands above the basket until the next product is touched or scanned, and takes no focus. */
function Ended({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const { pay, done } = useText();
  return (
    <section className="done" aria-label={pay.title}>
      <header>
        <p className="done-title" role="status">
          <CircleCheck size={24} />
          {title}
        </p>
        <Button tone="quiet" onPress={() => send('till.next-customer', {})}>
          {done.next}
        </Button>
      </header>
      {children}
    </section>
  );
}

export function Done({ sale, completion }: { sale: SaleView; completion: Completion }): ReactNode {
  const { done: text, cash, alerts } = useText();
  const { onAccount } = useTexts().groups.till;
  const { printer } = useView('status');
  const { environment } = useView('terminal');
  const { change, printed, receipt } = completion;
  // The receipt's own code is always there. Any other is a ticket's, which only the screen can give.
  const hasReceipt = completion.number !== null;
  const showsTickets = !hasReceipt || receipt.rows.filter(({ kind }) => kind === 'qr').length > 1;
  const owed = sum(sale.tenders.map(({ proof, amount }) => (proof.own?.id === ON_ACCOUNT.id ? amount : 0)));

  return (
    <Ended title={text.title}>
      {change > 0 ? (
        <BigAmount label={cash.change} amount={change} />
      ) : (
        <BigAmount label={owed > 0 ? onAccount : text.paid} amount={owed || sale.basket.total} />
      )}
      <Confirmation sale={sale} />
      {showsTickets && HEALTH[printer] === 'bad' && <Notice tone="warning">{text.photograph}</Notice>}
      <div className="done-actions">
        <Button
          tone={showsTickets ? 'primary' : 'plain'}
          icon={ReceiptText}
          onPress={() => openDialog({ kind: 'receipt' })}
        >
          {showsTickets ? text.seeTickets : text.see}
        </Button>
        {hasReceipt && printer !== 'absent' && (
          <Button
            icon={Printer}
            aria-label={printed ? text.duplicate : text.print}
            onPress={() => send('print.receipt', { saleId: sale.id })}
          />
        )}
        {hasReceipt && <MailReceiptButton sale={{ id: sale.id, environment }} label={alerts.action} />}
        {hasReceipt && environment !== 'training' && !sale.basket.organisation && (
          <InvoiceButton sale={sale} />
        )}
      </div>
    </Ended>
  );
}

/** A deposit whose money is reserved. */
export function Held({ sale, deadline }: { sale: SaleView; deadline: number }): ReactNode {
  const text = useText().followUps.deposit;
  return (
    <Ended title={text.held}>
      <BigAmount label={text.name} amount={sale.basket.total} />
      <p>{text.heldAdvice(useMoment()(deadline))}</p>
      <Confirmation sale={sale} />
    </Ended>
  );
}

export function ReceiptDialog({ completion: { number, receipt } }: { completion: Completion }): ReactNode {
  const text = useText().done;
  const title = number === null ? text.seeTickets : text.receipt(number);
  return (
    <Dialog title={title} onClose={closeDialog}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long receipt scrolls, by keyboard too. */}
      <section className="done-receipt" aria-label={title} tabIndex={0}>
        <SlipPreview slip={receipt} />
      </section>
    </Dialog>
  );
}
