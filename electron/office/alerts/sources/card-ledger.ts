import type { EventType } from '../../../../shared/alerts/events.ts';
import { sum } from '../../../../shared/money.ts';
import { awaitsValidation, outcomeOf } from '../../../connectors/lyra/transaction.ts';
import { giveBacksOf } from '../../../payments/give-backs.ts';
import { debits, isLive, isRemitted, type LedgerEntry, lastSetback } from '../../../payments/lyra/ledger.ts';
import type { LyraAttempt } from '../../../payments/lyra/notes.ts';
import type { Core } from '../../../platform/core/core.ts';
import { announce } from '../announce.ts';
import { aboutAttempt, aboutCard, isRefused } from './payments.ts';

export function announceLedger(core: Core, before: LyraAttempt, after: LyraAttempt): void {
  const { ledger = [] } = after.notes;
  const known = debits(before.notes.ledger ?? []);
  const paid = before.state.status === 'paid' && known.some(isLive);
  for (const entry of debits(ledger)) {
    const earlier = known.find(({ uuid }) => uuid === entry.uuid);
    for (const type of newsOf(earlier, entry, paid)) {
      if (type === 'payment.modified' && entry.peak - entry.amount <= owedOnCard(core, before)) continue;
      // A subscription tells of its own debits, and the terminal that made a sale tells of its payment.
      if (type === 'payment.remitted' && (after.notes.instalment || after.saleOrigin === 'elsewhere'))
        continue;
      const isBatch = type === 'payment.authorised' || type === 'payment.authorisation-refused';
      announce(core, {
        ...aboutAttempt(core, before),
        ...aboutCard(entry.card),
        type,
        amount: entry.amount,
        ...(isRefused(entry) && { cause: lastSetback([entry]) }),
        ...(isBatch && { source: 'provider' }),
      });
    }
  }
}

/** Before its capture, a payment is refunded by lowering it. */
function owedOnCard({ store }: Core, { id, method }: LyraAttempt): number {
  const ours = giveBacksOf(store, id).filter(({ way, reason }) => way === method && reason !== 'outside');
  return sum(ours.map(({ amount }) => amount));
}

function newsOf(earlier: LedgerEntry | undefined, entry: LedgerEntry, paid: boolean): EventType[] {
  const deferred = earlier ? outcomeOf(earlier.status) === 'scheduled' : entry.later;
  if (isRefused(entry)) {
    if (earlier && isRefused(earlier)) return [];
    return [deferred ? 'payment.authorisation-refused' : 'payment.refused'];
  }
  if (!isLive(entry)) return [];
  const wasLive = earlier !== undefined && isLive(earlier);
  const news: [EventType, boolean][] = [
    ['payment.validated', wasLive && awaitsValidation(earlier.status) && !awaitsValidation(entry.status)],
    ['payment.authorised', deferred && outcomeOf(entry.status) !== 'scheduled'],
    ['payment.remitted', isRemitted(entry) && !isRemitted(earlier)],
    ['payment.modified', wasLive && entry.amount < earlier.amount],
    ['payment.duplicated', paid && !wasLive && !entry.later],
  ];
  return news.flatMap(([type, happened]) => (happened ? [type] : []));
}
