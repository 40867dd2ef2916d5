import { CircleAlert, CircleCheck, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from './connection.ts';

const ICONS = { success: CircleCheck, neutral: Info, failure: CircleAlert };

export type Tone = keyof typeof ICONS;

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  const Icon = ICONS[tone];
  return (
    <p className={`notice ${tone}`} role={tone === 'failure' ? 'alert' : 'status'}>
      <Icon />
      <span>{children}</span>
    </p>
  );
}

const PROBLEMS: Record<Problem, string> = {
  NO_DEVICE: 'Ce compte n’a pas de téléphone enregistré.',
  UNKNOWN_QR: 'Ce QR Code est inconnu.',
  QR_NOT_PAYABLE: 'Ce QR Code n’est plus valable.',
  SHOP_INACTIVE: 'Ce point d’accueil est désactivé.',
  OTHER_TRANSACTION_PENDING: 'Un autre paiement est en cours sur ce compte.',
  INSUFFICIENT_BALANCE: 'Le solde de ce compte est insuffisant.',
  NOTHING_PENDING: 'Cette demande n’est plus en attente.',
  NOT_ADJUSTABLE: 'Ce montant ne peut plus être modifié.',
  INVALID_AMOUNT: 'Saisissez un montant entre 0,01 € et le montant demandé.',
  UNREACHABLE: 'Les simulateurs ne répondent pas.',
  FAILED: 'Le simulateur n’a pas pu faire cette action.',
};

export function ProblemNotice({ problem }: { problem: Problem | null }): ReactNode {
  return problem && <Notice tone="failure">{PROBLEMS[problem]}</Notice>;
}
