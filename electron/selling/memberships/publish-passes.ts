import { isDeepStrictEqual } from 'node:util';
import { SELLING } from '../../../shared/site/fields.ts';
import { type SitePass, sitePass } from '../../../shared/site/memberships.ts';
import { calendarDay } from '../../books/day/day.ts';
import type { Core } from '../../platform/core/core.ts';
import type { JobResult } from '../../platform/store/queue.ts';
import type { Store } from '../../platform/store/store.ts';
import { breathe } from '../../platform/system/long-work.ts';
import { loadMembership } from '../../site/membership.ts';
import { type Copy, noteEdit } from '../../site/records.ts';
import { touchCustomers } from './customers.ts';
import { cardMark } from './other-passes.ts';
import { PERIODS_SHOWN, periodViews, standing, wasHeldThenCancelled } from './pass.ts';
import { findSubscription, type Subscription } from './subscriptions.ts';

// A subscription stays with the terminal that signed it. That terminal publishes its standing, for the whole site.

const PUBLISHED_AT_ONCE = 25;

function standingOf(core: Core, subscription: Subscription): SitePass {
  const { id, customerId, environment, item, status, trouble, plan, cancelDay } = subscription;
  const periods = periodViews(core, subscription, PERIODS_SHOWN);
  return sitePass.parse({
    ...{ terminal: loadMembership(core.store).id, subscriptionId: id, customerId, environment },
    ...{
      card: cardMark(subscription.token),
      sku: item.sku,
      name: item.name,
      status,
      trouble,
      plan,
      cancelDay,
    },
    heldThenCancelled: wasHeldThenCancelled(core, subscription),
    lapsed: standing(periods, calendarDay(core)).kind === 'unpaid',
    periods: periods.filter(({ state }) => state !== 'to-come'),
  });
}

function published(store: Store, passId: string): SitePass | null {
  const row = store.get<{ standing: string }>('SELECT standing FROM site_passes WHERE id = ?', passId);
  return row ? JSON.parse(row.standing) : null;
}

function keep(store: Store, passId: string, pass: SitePass): void {
  store.run(
    `INSERT INTO site_passes VALUES (?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET
       (customer_id, card, standing) = (excluded.customer_id, excluded.card, excluded.standing)`,
    ...[passId, pass.customerId, pass.card, JSON.stringify(pass)],
  );
}

export function passCopy(store: Store): Copy<SitePass> {
  return {
    ids: () =>
      store
        .tuples<[string]>(
          "SELECT p.id FROM site_passes p JOIN subscriptions s ON s.id = standing ->> 'subscriptionId'",
        )
        .flat(),
    read: (id) => published(store, id),
    write(id, pass) {
      if (pass) keep(store, id, pass);
      else store.run('DELETE FROM site_passes WHERE id = ?', id);
      // After a restore, the site's record of one of this terminal's own passes may not be what it would say.
      store.run(
        'INSERT OR IGNORE INTO stale_passes SELECT id FROM subscriptions WHERE id = ?',
        pass?.subscriptionId ?? null,
      );
      touchCustomers(store);
    },
  };
}

function publish(core: Core, subscriptionId: string): void {
  const { store } = core;
  const subscription = findSubscription(store, subscriptionId);
  const { duty } = loadMembership(store);
  if (!subscription || !SELLING.includes(duty)) return;
  // Any stranger can begin a signing at a web shop.
  if (duty === 'shop' && ['signing', 'failed'].includes(subscription.status)) return;
  const pass = standingOf(core, subscription);
  if (isDeepStrictEqual(pass, published(store, subscription.passId))) return;
  keep(store, subscription.passId, pass);
  noteEdit(store, 'pass', subscription.passId);
}

/** The queue's worker. */
export async function publishPasses(core: Core): Promise<JobResult> {
  const { store, log } = core;
  for (;;) {
    const ids = store
      .tuples<[string]>(`SELECT subscription_id FROM stale_passes LIMIT ${PUBLISHED_AT_ONCE}`)
      .flat();
    store.write(() => {
      for (const id of ids) {
        store.apart(
          () => publish(core, id),
          (error) => log.error({ err: error, id }, 'a pass could not be published'),
        );
        store.run('DELETE FROM stale_passes WHERE subscription_id = ?', id);
      }
    });
    if (ids.length < PUBLISHED_AT_ONCE) return { kind: 'done' };
    await breathe();
  }
}

/** Has each pass published whenever it may have changed, starting with those that never were. */
export function watchPasses({ store, queue, log }: Core): void {
  let asking = false;
  function ask(): void {
    if (asking || !store.get('SELECT 1 FROM stale_passes')) return;
    asking = true;
    store.apart(
      () => store.draft(() => queue.add('site-passes', '')),
      (error) => log.error({ err: error }, 'passes could not be queued for publishing'),
    );
    asking = false;
  }
  store.onCommit(ask);
  const unpublished =
    "SELECT id FROM subscriptions WHERE facts ->> 'passId' NOT IN (SELECT id FROM site_passes)";
  if (store.get(unpublished))
    store.draft(() => store.run(`INSERT OR IGNORE INTO stale_passes ${unpublished}`));
  else ask();
}
