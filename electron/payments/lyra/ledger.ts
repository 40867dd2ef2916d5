import { sum } from '../../../shared/money.ts';
import type { Proof } from '../../../shared/payment.ts';
import {
  type CardFault,
  type CardTransaction,
  outcomeOf,
  type TransactionOutcome,
} from '../../connectors/lyra/transaction.ts';

export interface LedgerEntry extends CardTransaction {
  /** The highest amount ever seen for this transaction. */
  peak: number;
}

/** All that Lyra has said of one order, by reads and notifications alike, in the order of first hearing. */
export type Ledger = LedgerEntry[];

/** A transaction only moves down this list, so older news is known by its rank, whenever it arrives. */
const RANKS: TransactionOutcome[] = [
  'unknown',
  'pending',
  'scheduled',
  'refused',
  'authorised',
  'captured',
  'undone',
];

function rank({ status, operation }: CardTransaction): number {
  // A bank can turn a refund down after Lyra accepted it. A payment that was authorised is never refused.
  const outcome = operation === 'CREDIT' && status === 'REFUSED' ? 'undone' : outcomeOf(status);
  return RANKS.indexOf(outcome) - (status.endsWith('_TO_VALIDATE') ? 0.5 : 0);
}

export function isLive({ status }: CardTransaction): boolean {
  return ['scheduled', 'authorised', 'captured'].includes(outcomeOf(status));
}

/** Whether Lyra has sent the transaction to the merchant's bank. */
export function isRemitted(transaction: CardTransaction | undefined): boolean {
  return transaction !== undefined && outcomeOf(transaction.status) === 'captured';
}

export function merge(ledger: Ledger, news: CardTransaction[]): Ledger {
  const entries = new Map(ledger.map((entry) => [entry.uuid, entry]));
  for (const heard of news) {
    const known = entries.get(heard.uuid) ?? { ...heard, peak: 0 };
    const latest = rank(heard) > rank(known) ? heard : known;
    // An instalment was counted on from the start, even if the first news of it is its refusal.
    const peak = Math.max(known.peak, isLive(latest) || heard.later ? heard.amount : 0);
    // Lyra can lower an amount, never raise it.
    const amount = Math.min(known.amount, heard.amount);
    const parentUuid = known.parentUuid ?? heard.parentUuid;
    // A notification can explain a refusal that a read has already told of.
    const cardFault = latest.cardFault ?? (heard.status === latest.status ? heard.cardFault : undefined);
    entries.set(heard.uuid, { ...latest, amount, peak, parentUuid, ...(cardFault && { cardFault }) });
  }
  return [...entries.values()];
}

export function debits<Kind extends CardTransaction>(transactions: Kind[]): Kind[] {
  return transactions.filter((transaction) => transaction.operation === 'DEBIT');
}

/** A refund that is still on its way counts: sending another would repay twice. */
function credits(ledger: Ledger): Ledger {
  return ledger.filter(
    ({ operation, status, parentUuid }) =>
      operation === 'CREDIT' &&
      !['refused', 'undone'].includes(outcomeOf(status)) &&
      (parentUuid === undefined || ledger.some(({ uuid }) => uuid === parentUuid)),
  );
}

/** The sum that the merchant holds or is promised, net of refunds. */
export function held(ledger: Ledger): number {
  const amounts = (entries: Ledger): number => sum(entries.map((entry) => entry.amount));
  return Math.max(0, amounts(debits(ledger).filter(isLive)) - amounts(credits(ledger)));
}

export function heldOn(ledger: Ledger, debit: LedgerEntry): number {
  return held([debit, ...credits(ledger).filter(({ parentUuid }) => parentUuid === debit.uuid)]);
}

export function everHeld(ledger: Ledger): number {
  return sum(debits(ledger).map((entry) => entry.peak));
}

/** These codes keep the prefix of refusals, by which a webhook's receiver or an older terminal knows them. */
const FAULT_CAUSES: Record<CardFault, string> = {
  expired: 'CARD_REFUSED_OUT_OF_DATE',
  purged: 'CARD_REFUSED_PURGED',
};

/** Why the last try did not pay, as a code for `explainPayment`. */
export function lastSetback(ledger: Ledger): string | undefined {
  const last = debits(ledger).findLast((entry) => ['refused', 'undone'].includes(outcomeOf(entry.status)));
  if (last?.status !== 'REFUSED') return last && `CARD_${last.status}`;
  if (last.cardFault) return FAULT_CAUSES[last.cardFault];
  if (last.card.threeDSecure === 'FAILED') return 'CARD_NOT_AUTHENTICATED';
  if (last.card.risk?.includes('=ERROR')) return 'CARD_RISK';
  return `CARD_REFUSED_${last.authorisationResult?.padStart(2, '0') ?? ''}`;
}

export function proofOf(paying: Ledger): Proof {
  const parts = paying.map(({ uuid, amount, card }) => ({ transactionId: uuid, amount, ...card }));
  const [first] = paying;
  return { transactionId: first?.uuid, ...first?.card, parts: parts.length > 1 ? parts : undefined };
}
