import './mailbox.css';
import { Mail } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { MailView, PanelView } from '../panel/view.ts';
import { Notice } from './notice.tsx';

export function Mailbox({ view: { mails, activeOutages } }: { view: PanelView }): ReactNode {
  return (
    <section aria-label="Boîte aux lettres">
      <h2>
        <Mail /> Boîte aux lettres
      </h2>
      {activeOutages.includes('mailDown') && (
        <Notice tone="failure">Le serveur d’e-mail est en panne.</Notice>
      )}
      {mails.length === 0 ? (
        <p className="hint">Les e-mails de la caisse arriveront ici, quelle que soit l’adresse.</p>
      ) : (
        <div className="mails">
          {mails.map((mail) => (
            <Message key={mail.url} {...mail} />
          ))}
        </div>
      )}
    </section>
  );
}

function Message({ subject, to, url }: MailView): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details name="mail" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <strong>{subject}</strong>
        <span>À {to}</span>
      </summary>
      {open && <iframe title={subject} src={url} sandbox="" />}
    </details>
  );
}
