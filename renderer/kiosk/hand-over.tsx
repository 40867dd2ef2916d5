import { Camera, ChevronLeft, ChevronRight, Eye, Mail, Store } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { QrCode } from '../ui/qr-code.tsx';
import { Spinner } from '../ui/spinner.tsx';
import { LastPayment } from './last-payment.tsx';
import { Leave } from './leave.tsx';
import { Page } from './page.tsx';
import { useKiosk } from './use-kiosk.ts';

export function Printing(): ReactNode {
  const { text, basket } = useKiosk();
  return (
    <Page
      title={basket.lines.some(({ ticket }) => ticket) ? text.printing : text.badge.recording}
      className="kiosk-message"
    >
      <Spinner />
      <LastPayment />
    </Page>
  );
}

/** No code has left yet, so this is the last moment at which the visitor can cancel. */
export function NoPaper(): ReactNode {
  const { text, sale, basket, money, refundAtCounter } = useKiosk();
  const { advice, adviceTerminal, ifCancelled } = text.noPaper;
  const actions = (
    <>
      {refundAtCounter ? (
        <ToCounter label={text.noPaper.refundAtCounter} />
      ) : (
        <Leave label={text.noPaper.cancel} />
      )}
      <ShowTickets tone="primary" />
    </>
  );

  return (
    <Page title={text.noPaper.title} className="kiosk-message" actions={actions}>
      <Camera />
      <h2>{text.noPaper.offer}</h2>
      <p data-spoken>{refundAtCounter ? adviceTerminal : advice}</p>
      {!refundAtCounter && basket.total > 0 && <p data-spoken>{ifCancelled(money(basket.total))}</p>}
      <Reference of={sale} />
    </Page>
  );
}

/** It cancels nothing: the sale stands, and the next screen can still show the tickets. */
function ToCounter({ label, first }: { label: string; first?: boolean }): ReactNode {
  return (
    <Button icon={Store} data-first={first || undefined} onPress={() => send('kiosk.leave', {})}>
      {label}
    </Button>
  );
}

function ShowTickets({ tone }: { tone?: 'primary' }): ReactNode {
  return (
    <Button tone={tone} icon={Eye} data-first onPress={() => send('kiosk.show-tickets', {})}>
      {useKiosk().text.noPaper.show}
    </Button>
  );
}

export function MailButton(): ReactNode {
  const { text, canMail } = useKiosk();
  return (
    canMail && (
      <Button icon={Mail} onPress={() => send('kiosk.ask-email', { shown: true })}>
        {text.email.action}
      </Button>
    )
  );
}

/** One at a time, so that a photograph holds one code. Having them all can be confirmed only from the last. */
export function OnScreen(): ReactNode {
  const { text, tickets, ticketCount, printedCount, nameOf, sale, mailed } = useKiosk();
  const [wanted, setIndex] = useState(0);
  // A ticket leaves the list if the printer turns out to have finished it.
  const index = Math.min(wanted, tickets.length - 1);
  const ticket = tickets[index];
  const last = index >= tickets.length - 1;
  const actions = (
    <>
      <MailButton />
      <ToCounter label={text.onScreen.collect} first={last} />
      {index > 0 && (
        <Button icon={ChevronLeft} aria-label={text.onScreen.previous} onPress={() => setIndex(index - 1)} />
      )}
      <Button
        // A second Enter must not put away a ticket that nobody has photographed, so the focus is not handed on.
        key={last ? 'have' : 'next'}
        tone="primary"
        data-first={!last || undefined}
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
        {ticket && (
          <h2>
            {text.onScreen.which(ticket.position, ticketCount)} · {nameOf(ticket)}
          </h2>
        )}
        <p data-spoken>{mailed ? text.email.queued : text.onScreen.advice}</p>
        {printedCount > 0 && <p data-spoken>{text.onScreen.printed(printedCount)}</p>}
        <Reference of={sale} />
      </div>
    </Page>
  );
}

export function AtCounter(): ReactNode {
  const { text, sale, printedCount, refundAtCounter } = useKiosk();
  const actions = (
    <>
      <ShowTickets />
      <Finish />
    </>
  );

  return (
    <Page title={text.atCounter.title} className="kiosk-message" actions={actions}>
      <Store />
      <p data-spoken>
        {text.atCounter.advice} {refundAtCounter && printedCount === 0 && text.atCounter.refund}
      </p>
      {printedCount > 0 && <p data-spoken>{text.onScreen.printed(printedCount)}</p>}
      <ReferenceToNote of={sale} />
    </Page>
  );
}

export function Reference({ of }: { of: { reference: string } | null }): ReactNode {
  return (
    <p className="muted">
      {useKiosk().text.review.reference} <span className="figure">{of?.reference}</span>
    </p>
  );
}

/** As large as an amount, since the counter will ask for it. */
export function ReferenceToNote({ of }: { of: { reference: string } | null }): ReactNode {
  return (
    <h2 className="kiosk-amount">
      {useKiosk().text.review.reference} <strong className="figure">{of?.reference}</strong>
    </h2>
  );
}

export function Finish({ first }: { first?: boolean }): ReactNode {
  return (
    <Button tone="primary" data-first={first || undefined} onPress={() => send('kiosk.leave', {})}>
      {useKiosk().text.thanks.finish}
    </Button>
  );
}
