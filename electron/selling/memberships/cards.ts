import type { SavedCard } from '../../../shared/contract/customers.ts';
import { calendarDay } from '../../books/day/day.ts';
import type { LyraClient } from '../../connectors/lyra/client.ts';
import type { CardTransaction } from '../../connectors/lyra/transaction.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { JobResult } from '../../platform/store/queue.ts';
import type { Store } from '../../platform/store/store.ts';
import { noteEdit } from '../../site/records.ts';
import { touchCustomers } from './customers.ts';
import { passesOnCard } from './other-passes.ts';

/** A card is flagged two monthly debits before it expires, which leaves time to reach the customer. */
const EXPIRING_DAYS = 60;
/** How often a card's change is sent again, when the hub has refused it for another edit of the same customer. */
const SENDINGS = 3;

export function cardsOf(core: Core, customerId: string | null): SavedCard[] {
  const today = calendarDay(core);
  return core.store
    .all<Omit<SavedCard, 'state' | 'shared'> & { dead: number; holders: number }>(
      `SELECT token, brand, number, last_day AS lastDay, dead,
         (SELECT count(*) FROM cards WHERE token = c.token) AS holders
       FROM cards c WHERE customer_id = ? AND environment = ? ORDER BY rowid`,
      customerId,
      environmentOf(core.settings),
    )
    .map(({ dead, holders, ...card }) => {
      const daysLeft = (card.lastDay ?? Infinity) - today;
      const living = daysLeft < 0 ? 'expired' : daysLeft <= EXPIRING_DAYS ? 'expiring' : 'valid';
      return { ...card, state: dead ? 'dead' : living, shared: holders > 1 };
    });
}

export function isKnownToken(store: Store, token: string): boolean {
  return store.get('SELECT 1 FROM cards WHERE token = ?', token) !== undefined;
}

/** Saves a card in a customer's file. Its details are updated for everyone who shares its token. */
export function keepCard(core: Core, customerId: string, token: string, seen?: CardTransaction): void {
  const { store } = core;
  store.run(
    "INSERT OR IGNORE INTO cards (customer_id, token, environment, brand, number) VALUES (?, ?, ?, '', '')",
    customerId,
    token,
    environmentOf(core.settings),
  );
  store.run(
    `UPDATE cards SET brand = coalesce(?, brand), number = coalesce(?, number), last_day = coalesce(?, last_day),
       dead = 0 WHERE token = ?`,
    seen?.card.cardBrand ?? null,
    seen?.card.holder ?? null,
    seen?.cardLastDay ?? null,
    token,
  );
  noteCardChange(store, token);
}

/** Tells the screens and the site of a change that Lyra made, which no one asked the hub about first. */
function noteCardChange(store: Store, token: string): void {
  const holders = store.tuples<[string]>(
    'UPDATE cards SET sendings = ? WHERE token = ? RETURNING customer_id',
    SENDINGS,
    token,
  );
  for (const [customerId] of holders) noteEdit(store, 'customer', customerId);
  touchCustomers(store);
}

/** Removes a card from the customer's file at once, and from Lyra as soon as Lyra can be told. */
export function dropCard({ store, queue }: Core, customerId: string, token: string): void {
  store.run('DELETE FROM cards WHERE customer_id = ? AND token = ?', customerId, token);
  queue.add('token', token);
  noteEdit(store, 'customer', customerId);
  touchCustomers(store);
}

export function markDead(store: Store, token: string): void {
  store.write(() => {
    if (store.run('UPDATE cards SET dead = 1 WHERE token = ? AND NOT dead', token) > 0)
      noteCardChange(store, token);
  });
}

/**
 * Marks the saved card that Lyra refused as purged or expired. An expired card is not dead: it can be replaced under
 * its token, and its subscriptions then carry on. True if the card's standing changed.
 */
export function markRefused(core: Core, { token, cardFault, cardLastDay, card }: CardTransaction): boolean {
  const { store } = core;
  if (token === undefined || cardFault === undefined) return false;
  const saved = store.get<{ number: string; lastDay: number | null; dead: number }>(
    'SELECT number, last_day AS lastDay, dead FROM cards WHERE token = ?',
    token,
  );
  if (!saved || saved.dead) return false;
  // The news can be late, and about a card that has since been replaced.
  const otherNumber = saved.number !== '' && card.holder !== undefined && card.holder !== saved.number;
  const otherDate = saved.lastDay !== null && cardLastDay !== undefined && cardLastDay !== saved.lastDay;
  if (otherNumber || otherDate) return false;
  if (cardFault === 'purged') markDead(store, token);
  // A card whose last day is known shows as expired by that day alone.
  else if (saved.lastDay !== null) return false;
  else
    store.write(() => {
      store.run('UPDATE cards SET last_day = ? WHERE token = ?', cardLastDay ?? calendarDay(core) - 1, token);
      noteCardChange(store, token);
    });
  return true;
}

/** The queue's worker: checks that a token is alive, and cancels it if nobody holds it any more. */
export async function tendToken({ store, log }: Core, client: LyraClient, token: string): Promise<JobResult> {
  const alive = await client.isTokenAlive(token);
  if (alive.kind === 'ok' && !alive.value) markDead(store, token);
  if (alive.kind !== 'ok') return { kind: 'retry', atMostMs: 3_600_000 };
  if (!alive.value || isKnownToken(store, token)) return { kind: 'done' };
  // Lyra needs the token to cancel a subscription, so the subscription is cancelled first.
  if (store.get("SELECT 1 FROM subscriptions WHERE token = ? AND status IN ('active', 'cancelling')", token))
    return { kind: 'retry' };
  if (passesOnCard(store, token).some(({ status }) => status === 'active' || status === 'cancelling'))
    return { kind: 'retry' };
  const answer = await client.cancelToken(token);
  log.info({ answer }, 'token cancellation');
  return answer.kind === 'ok' ? { kind: 'done' } : { kind: 'retry', atMostMs: 3_600_000 };
}
