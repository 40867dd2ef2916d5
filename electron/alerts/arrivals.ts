import type { Arrival } from '../../shared/contract/alerts.ts';
import { PAGE_SIZE } from '../../shared/contract/office.ts';
import type { Core } from '../core.ts';
import { notificationOf } from '../notifications/inbox.ts';
import type { Receiver } from '../notifications/listener.ts';
import { findAttempt } from '../payments/attempts.ts';
import type { Store } from '../store/store.ts';
import { allowance } from '../system/allowance.ts';
import { witness } from './announce.ts';

// « Reçues ». It serves people who ask what happened: no decision rests on it.

/** Anyone can send these, so they must not be able to fill the disk or push out what is signed. */
const UNVERIFIED_KEPT = 200;
const UNVERIFIED_PER_MINUTE = 300;

/** For one provider's unsigned calls. A signed one is never counted, so no flood can keep it out. */
export function unverifiedAllowance({ clock }: Core): () => boolean {
  return allowance(clock, UNVERIFIED_PER_MINUTE, 60_000);
}

type Details = Omit<Arrival, 'seq' | 'at' | 'provider'>;

function keep(
  { store, clock }: Core,
  provider: Arrival['provider'],
  verified: boolean,
  details: Details,
): void {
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

/** `reference` is our own: nothing that the caller wrote is kept. */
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

/** Lists each of Lyra's calls. What one changed is what was announced while it was handled. */
export function withArrivals(core: Core, receive: Receiver): Receiver {
  const { store } = core;
  const hasRoom = unverifiedAllowance(core);
  return (body) => {
    const [answer, announced] = witness(store, () => receive(body));
    // A forgotten day is closed by whatever is booked next.
    const changes = announced.filter((type) => type !== 'day.closed');
    const kept = answer.status === 200 ? notificationOf(store, body) : undefined;
    if (kept) {
      const { source: trigger, amount, currency, attemptId, orderId, deliveries } = kept;
      const reference = findAttempt(store, attemptId ?? '')?.reference ?? orderId;
      const verdict = deliveries > 1 && changes.length === 0 ? 'repeated' : kept.verdict;
      keep(core, 'lyra', true, { trigger, verdict, reference, amount, currency, changes });
    } else if (answer.status !== 200 && hasRoom()) noteUnverified(core, 'lyra', 'rejected');
    return answer;
  };
}

/** Newest first. */
export function arrivalsBefore(store: Store, before: number | null): Arrival[] {
  return store
    .all<Omit<Arrival, keyof Details> & { arrival: string }>(
      `SELECT seq, at, provider, arrival FROM arrivals WHERE seq < ? ORDER BY seq DESC LIMIT ${PAGE_SIZE}`,
      before ?? Number.MAX_SAFE_INTEGER,
    )
    .map(({ arrival, ...row }) => ({ ...row, ...JSON.parse(arrival) }));
}
