import type { ReactNode } from 'react';
import { Badges } from './badges.tsx';
import { CardTerminal } from './card-terminal.tsx';
import { OWN_TERMINAL, useLiveView } from './connection.ts';
import { Mailbox } from './mailbox.tsx';
import { Notice } from './notice.tsx';
import { Outages } from './outages.tsx';
import { Phone } from './phone.tsx';
import { Printer } from './printer.tsx';
import { Site } from './site.tsx';
import { Turnstile } from './turnstile.tsx';

export function Panel(): ReactNode {
  const { view, lost } = useLiveView();
  // A gate takes no payment, unless it is the only terminal.
  const isGate = !!view && view.terminals.length > 1 && view.turnstile?.terminal === OWN_TERMINAL;
  return (
    <main className="panel" aria-label="Simulateurs">
      <h1 className="unseen">Simulateurs</h1>
      <div className="devices">
        {lost && <Notice tone="failure">Les simulateurs ne répondent pas. Reconnexion en cours…</Notice>}
        {!view && !lost && <Notice tone="neutral">Connexion aux simulateurs…</Notice>}
        {view && isGate && <Turnstile view={view} />}
        {view && !isGate && <Phone view={view} />}
        {view && !isGate && <CardTerminal view={view} />}
        {view && !isGate && <Turnstile view={view} />}
        {view && <Mailbox view={view} />}
        {view && <Printer view={view} />}
      </div>
      {view && view.terminals.length > 0 && <Badges />}
      {view && view.terminals.length > 1 && <Site view={view} />}
      {view && <Outages view={view} />}
    </main>
  );
}
