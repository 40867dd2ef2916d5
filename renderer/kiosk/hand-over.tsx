import { ChevronLeft, ChevronRight, Mail, Printer, Ticket, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { QrCode } from '../ui/qr-code.tsx';
import { Spinner } from '../ui/spinner.tsx';
import { Leave, Page } from './page.tsx';
import { LastPayment } from './review.tsx';
import { useKiosk } from './use-kiosk.ts';

export function Printing(): ReactNode {
  return (
    <Page title={useKiosk().text.printing} className="kiosk-message">
      <Spinner />
      <LastPayment />
    </Page>
  );
}

/** One at a time, so that a photograph holds one code. Having them all can be confirmed only from the last. */
export function OnScreen(): ReactNode {
  const { text, tickets, nameOf, sale } = useKiosk();
  const onTerminal = sale?.tenders.some(({ method }) => method === 'card-terminal');
  const [index, setIndex] = useState(0);
  const ticket = tickets[index];
  const last = index >= tickets.length - 1;
  const actions = (
    <>
      <Leave label={text.onScreen.haveNot} />
      {index > 0 && (
        <Button icon={ChevronLeft} aria-label={text.onScreen.previous} onPress={() => setIndex(index - 1)} />
      )}
      <Button
        tone="primary"
        icon={last ? undefined : ChevronRight}
        onPress={() => (last ? send('kiosk.have-tickets', {}) : setIndex(index + 1))}
      >
        {last ? text.onScreen.have : text.onScreen.next}
      </Button>
    </>
  );
  return (
    <Page title={text.onScreen.title} className="kiosk-halves" actions={actions}>
      <div className="kiosk-picture kiosk-ticket">{ticket && <QrCode text={ticket.code} />}</div>
      <div className="stack">
        <h2>
          {text.onScreen.which(index + 1, tickets.length)} · {ticket && nameOf(ticket)}
        </h2>
        <p data-spoken>{onTerminal ? text.onScreen.adviceTerminal : text.onScreen.advice}</p>
        <Reference of={sale} />
      </div>
    </Page>
  );
}

function Reference({ of }: { of: { reference: string } | null }): ReactNode {
  return (
    <p className="muted">
      {useKiosk().text.review.reference} <span className="figure">{of?.reference}</span>
    </p>
  );
}

function Finish(): ReactNode {
  return (
    <Button tone="primary" onPress={() => send('kiosk.leave', {})}>
      {useKiosk().text.thanks.finish}
    </Button>
  );
}

export function Thanks(): ReactNode {
  const { text, canPrint, receiptPrinted, canMail, mailed, onPaper } = useKiosk();
  const actions = (
    <>
      {canPrint && (
        <Button icon={Printer} disabled={receiptPrinted} onPress={() => send('kiosk.receipt', {})}>
          {text.thanks.receipt}
        </Button>
      )}
      {canMail && (
        <Button icon={Mail} onPress={() => send('kiosk.ask-email', { shown: true })}>
          {text.email.action}
        </Button>
      )}
      <Finish />
    </>
  );
  return (
    <Page
      title={onPaper ? text.thanks.printed : text.thanks.kept}
      className="kiosk-message"
      actions={actions}
    >
      <Ticket />
      <h2>{text.thanks.wish}</h2>
      {mailed && <p data-spoken>{text.email.queued}</p>}
      <LastPayment />
    </Page>
  );
}

export function Ended(): ReactNode {
  const { text, ending, money } = useKiosk();
  if (!ending) return null;
  const { reason, returned, atCounter, inDoubt } = ending;
  return (
    <Page title={text.ended.title} className="kiosk-message" actions={<Finish />}>
      <Undo2 />
      {reason === 'fault' && <p data-spoken>{text.ended.fault}</p>}
      {returned > 0 && <h2>{text.ended.returned(money(returned))}</h2>}
      {atCounter > 0 && <h2>{text.ended.atCounter(money(atCounter))}</h2>}
      {inDoubt && <h2>{text.ended.inDoubt}</h2>}
      <Reference of={ending} />
    </Page>
  );
}
