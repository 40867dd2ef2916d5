import { Printer, Ticket, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { Balances } from './badge.tsx';
import { Finish, MailButton, Reference, ReferenceToNote } from './hand-over.tsx';
import { LastPayment } from './last-payment.tsx';
import { Page } from './page.tsx';
import { useKiosk } from './use-kiosk.ts';

export function Thanks(): ReactNode {
  const { text, canPrint, receiptPrinted, hasReceipt, mailed, onPaper, ticketCount, basket } = useKiosk();
  const actions = (
    <>
      {canPrint && (
        <Button icon={Printer} disabled={receiptPrinted} onPress={() => send('kiosk.receipt', {})}>
          {text.thanks.receipt}
        </Button>
      )}
      <MailButton />
      <Finish first />
    </>
  );
  return (
    <Page
      title={ticketCount === 0 ? text.badge.toppedUp : onPaper ? text.thanks.printed : text.thanks.kept}
      className="kiosk-message"
      actions={actions}
    >
      <Ticket />
      <h2>{text.thanks.wish}</h2>
      {ticketCount > 0 && basket.lines.some(({ topUp }) => topUp) && <p data-spoken>{text.badge.toppedUp}</p>}
      <Balances />
      {hasReceipt && <p data-spoken>{text.thanks.takeReceipt}</p>}
      {mailed && <p data-spoken>{text.email.queued}</p>}
      <LastPayment />
    </Page>
  );
}

export function Collecting(): ReactNode {
  const { text } = useKiosk();
  return (
    <Page title={text.printing} className="kiosk-message" actions={<Finish first />}>
      <p data-spoken>{text.collect.advice}</p>
    </Page>
  );
}

export function Ended(): ReactNode {
  const { text, ending, money } = useKiosk();
  if (!ending) return null;
  const { reason, returned, atCounter, inDoubt } = ending;
  return (
    <Page title={text.ended.title} className="kiosk-message" actions={<Finish first={atCounter === 0} />}>
      <Undo2 />
      {reason === 'fault' && <p data-spoken>{text.ended.fault}</p>}
      {reason === 'slot-gone' && <p data-spoken>{text.problems.slotGone}</p>}
      {returned > 0 && <h2>{text.ended.returned(money(returned))}</h2>}
      {atCounter > 0 && <h2>{text.ended.atCounter(money(atCounter))}</h2>}
      {inDoubt && <h2>{text.ended.inDoubt}</h2>}
      {atCounter > 0 ? <ReferenceToNote of={ending} /> : <Reference of={ending} />}
    </Page>
  );
}
