import type { PeriodView } from '../../../shared/contract/customers.ts';
import type { SitePass } from '../../../shared/site/memberships.ts';
import type { Store } from '../../platform/store/store.ts';
import { digestOf } from '../../platform/system/site-secrets.ts';
import { periodsOf } from './schedule.ts';

// The passes that other terminals of the site hold, as those terminals last published them.

export function cardMark(token: string): string {
  return digestOf(`card ${token}`).slice(0, 16);
}

function select(store: Store, column: 'id' | 'customer_id' | 'card', value: string): SitePass[] {
  return store
    .tuples<[string]>(
      `SELECT standing FROM site_passes WHERE ${column} = ?
       AND NOT EXISTS (SELECT 1 FROM subscriptions WHERE id = standing ->> 'subscriptionId') ORDER BY rowid`,
      value,
    )
    .map(([standing]) => JSON.parse(standing));
}

export function otherPass(store: Store, passId: string): SitePass | undefined {
  return select(store, 'id', passId)[0];
}

export function otherPassesOf(store: Store, customerId: string): SitePass[] {
  return select(store, 'customer_id', customerId);
}

export function passesOnCard(store: Store, token: string): SitePass[] {
  return select(store, 'card', cardMark(token));
}

/** The periods that a pass's terminal has published, then those that have come since, and the next. */
export function periodsOfPass(
  { plan, cancelDay, status, periods: known }: SitePass,
  today: number,
): PeriodView[] {
  return periodsOf(plan, Math.min(today, Math.max(cancelDay ?? today, plan.startDay)), 1)
    .flatMap((period): PeriodView[] => {
      const published = known.find(({ number }) => number === period.number);
      if (published) return [{ ...period, ...published }];
      if (status === 'cancelled' || period.number < (known.at(-1)?.number ?? 0)) return [];
      return [{ ...period, state: period.firstDay > today ? 'to-come' : 'awaited', cause: null }];
    })
    .filter(({ firstDay, state }) => firstDay <= (cancelDay ?? Infinity) || state === 'paid');
}

export function isHeldElsewhere(store: Store, subscriptionId: string): boolean {
  const published = store.get(
    "SELECT 1 FROM site_passes WHERE standing ->> 'subscriptionId' = ?",
    subscriptionId,
  );
  return !!published && !store.get('SELECT 1 FROM subscriptions WHERE id = ?', subscriptionId);
}
