import type { Arrival } from '../../../shared/contract/alerts.ts';
import { PAGE_SIZE } from '../../../shared/contract/office.ts';
import type { Receiver } from '../../connectors/notifications/listener.ts';
import { unverifiedAllowance } from '../../connectors/notifications/unverified.ts';
import { findAttempt } from '../../payments/attempts.ts';
import { notificationOf } from '../../payments/inbox/inbox.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { announcedDuring } from './announce.ts';

// The list « Reçues » is for people who ask what happened. No decision rests on it.

/** Anyone can send unsigned calls, so they must not fill the disk or push the signed ones out. */
const UNVERIFIED_KEPT = 200;

type Details = Omit<Arrival, 'seq' | 'at' | 'provider'>;

/** The replays of a notification share the row of its first call. */
interface Kept extends Details {
  notificationId?: string;
  replays?: { firstAt: number; times: number; changes: Arrival['changes'] };
}

function keep({ store, clock }: Core, provider: Arrival['provider'], verified: boolean, details: Kept): void {
  store.draft(() => {
    store.run(
      'INSERT INTO arrivals (at, provider, verified, arrival) VALUES (?, ?, ?, ?)',
      clock.now(),
      provider,
      Number(verified),
      JSON.stringify(details),
    );
    store.run(
      `DELETE FROM arrivals WHERE seq IN (
         SELECT seq FROM arrivals WHERE NOT verified ORDER BY seq DESC LIMIT -1 OFFSET ${UNVERIFIED_KEPT})`,
    );
  });
}

/** Lists an unsigned call. `reference` is our own: nothing that the caller wrote is kept. */
export function noteUnverified(
  core: Core,
  provider: Arrival['provider'],
  verdict: 'rejected' | 'prompted' | 'ignored',
  reference: string | null = null,
): void {
  keep(core, provider, false, {
    verdict,
    reference,
    trigger: null,
    amount: null,
    currency: null,
    changes: [],
  });
}

/** Counts a replay on its first call's row, which moves to the top. False if that row has gone. */
function countReplay({ store, clock }: Core, notificationId: string, changes: Arrival['changes']): boolean {
  const row = store.get<{ seq: number; at: number; arrival: string }>(
    "SELECT seq, at, arrival FROM arrivals WHERE arrival ->> 'notificationId' = ? ORDER BY seq DESC LIMIT 1",
    notificationId,
  );
  if (!row) return false;
  const kept: Kept = JSON.parse(row.arrival);
  const { firstAt = row.at, times = 0, changes: earlier = [] } = kept.replays ?? {};
  kept.replays = { firstAt, times: times + 1, changes: [...new Set([...earlier, ...changes])] };
  store.draft(() =>
    store.run(
      'UPDATE arrivals SET seq = (SELECT max(seq) + 2 FROM arrivals), at = ?, arrival = ? WHERE seq = ?',
      clock.now(),
      JSON.stringify(kept),
      row.seq,
    ),
  );
  return true;
}

/** Lists each of Lyra's calls, with the events that were announced while it was handled. */
export function withArrivals(core: Core, receive: Receiver): Receiver {
  const { store } = core;
  const hasRoom = unverifiedAllowance(core);
  return (body) => {
    const [answer, announced] = announcedDuring(store, () => receive(body));
    // A forgotten day is closed by whatever is booked next.
    const changes = announced.filter((type) => type !== 'day.closed');
    const kept = answer.status === 200 ? notificationOf(store, body) : undefined;
    if (kept) {
      const { id: notificationId, source: trigger, amount, currency, attemptId, orderId, deliveries } = kept;
      if (deliveries > 1 && countReplay(core, notificationId, changes)) return answer;
      const reference = findAttempt(store, attemptId ?? '')?.reference ?? orderId;
      const verdict = deliveries > 1 && changes.length === 0 ? 'repeated' : kept.verdict;
      keep(core, 'lyra', true, { trigger, verdict, reference, amount, currency, changes, notificationId });
    } else if (answer.status !== 200 && hasRoom()) noteUnverified(core, 'lyra', 'rejected');
    return answer;
  };
}

function entriesOf({ notificationId: _, replays, ...first }: Arrival & Kept): Arrival[] {
  if (!replays) return [first];
  const { firstAt, times, changes } = replays;
  return [
    { ...first, times, changes, verdict: changes.length === 0 ? 'repeated' : first.verdict },
    { ...first, seq: first.seq - 1, at: firstAt },
  ];
}

/** A page of arrivals, newest first, except that a notification which came again follows its replays. */
export function arrivalsBefore(store: Store, before: number | null): Arrival[] {
  const end = before ?? Number.MAX_SAFE_INTEGER;
  return store
    .all<Omit<Arrival, keyof Details> & { arrival: string }>(
      `SELECT seq, at, provider, arrival FROM arrivals WHERE seq <= ? ORDER BY seq DESC LIMIT ${PAGE_SIZE + 1}`,
      end,
    )
    .flatMap(({ arrival, ...row }) => entriesOf({ ...row, ...JSON.parse(arrival) }))
    .filter(({ seq }) => seq < end)
    .slice(0, PAGE_SIZE);
}
