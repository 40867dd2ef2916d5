import { Mail, Monitor, ReceiptText } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PayableCode } from '../ancv/index.ts';
import { formatEuros } from './euros.ts';

const MEDIA = {
  email: { Icon: Mail, name: 'E-mail' },
  slip: { Icon: ReceiptText, name: 'QR Code imprimé' },
  screen: { Icon: Monitor, name: 'Autre QR Code affiché' },
};

const DEADLINE = new Intl.DateTimeFormat('fr-FR', {
  day: 'numeric',
  month: 'short',
  hour: '2-digit',
  minute: '2-digit',
  timeZone: 'Europe/Paris',
});

export function Requests({
  requests,
  onOpen,
}: {
  requests: PayableCode[];
  onOpen(qrText: string): void;
}): ReactNode {
  if (requests.length === 0) return null;
  return (
    <div className="requests">
      <h3>Demandes de paiement</h3>
      <ul>
        {requests.map(({ qrText, medium, to, amount, label, expiresAt }) => {
          const { Icon, name } = MEDIA[medium];
          return (
            <li key={qrText}>
              <strong>
                <Icon /> {formatEuros(amount)}
              </strong>
              <button
                type="button"
                aria-label={`Ouvrir la demande de ${formatEuros(amount)}`}
                onClick={() => onOpen(qrText)}
              >
                Ouvrir
              </button>
              {label && <p>{label}</p>}
              <p className="hint">{to ? `${name} à ${to}` : name}</p>
              <p className="hint">Expire le {DEADLINE.format(expiresAt)}</p>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
