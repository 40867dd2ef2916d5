import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { plannedOnce } from '../../electron/platform/store/planned-once.ts';
import { topUp } from '../support/badges.ts';
import { UID, WITH_BADGES } from '../support/badges-catalogue.ts';
import { atCounter, CLASS, SCHOOL } from '../support/groups.ts';
import { MORNING, withLesson } from '../support/slots.ts';
import { lastTickets, openSite } from '../support/whole-site.ts';
import { ZONED } from '../support/zones.ts';

/** These tables and indexes hold only the site's terminals, what is under way, or what has yet to be remitted. */
const SMALL =
  /^SCAN (site|terminals|shelves|holds|held_\w+|unclaimed_notices|safe_sums|CONSTANT|\d+)\b|stale_head_counts/;

test('no query that a sale, its invoice, a scan or a refund costs the hub reads a table that grows', async () => {
  const { activities, products } = withLesson();
  const site = await openSite({
    config: {
      ...ZONED,
      ...WITH_BADGES,
      features: { ...WITH_BADGES.features, groups: true, regie: true, attendance: true },
      activities,
      products: [...new Set([...products, ...WITH_BADGES.products])],
    },
  });
  const [till, other] = [atCounter(site.first), await site.add('caisse-2')];
  await other.mend();
  const { id: organisation } = await till.obey('organisation.save', { id: null, organisation: SCHOOL });
  const { id: booking } = await till.obey('booking.save', {
    id: null,
    booking: { ...CLASS, organisation, lines: [{ sku: 'junior', quantity: 2 }] },
  });
  const queries = new Map();
  const hubFile = join(till.path, 'hub.db');
  const executor = site.hub().db.getExecutor();
  const { compileQuery } = Object.getPrototypeOf(executor);
  vi.spyOn(Object.getPrototypeOf(executor), 'compileQuery').mockImplementation(function (...node) {
    const query = compileQuery.apply(this, node);
    queries.set(query.sql, query.parameters);
    return query;
  });

  await topUp(till, 'gift');
  await topUp(till, 'two');
  await till.obey('basket.add', { sku: 'lesson', when: MORNING });
  await till.sell(['adult', 'child'], { method: 'balance', code: UID });
  for (const text of [UID, ...lastTickets(till).slice(0, 2)])
    for (const direction of ['in', 'out']) await other.obey('control.scan', { text, direction });
  const saleId = till.views().status.lastSale.id;
  await other.obey('refund.make', { saleId, lines: [{ lineId: 3, quantity: 1 }], earlierRefunds: 0 });
  await till.obey('basket.receive-group', { booking, counts: [2] });
  await till.obey('invoice.pockets', { organisation });
  await till.issue({ of: 'sale', saleId: await till.onAccount(), buyer: null });
  await till.obey('day.close', { count: null });
  await other.mend();

  const file = new Database(hubFile, { readonly: true });
  onTestFinished(() => file.close());
  const wholeReads = [...queries].flatMap(([sql, values]) =>
    file
      .prepare(`EXPLAIN QUERY PLAN ${plannedOnce(sql)}`)
      .all(values)
      .filter(({ detail }) => /^SCAN|AUTOMATIC/.test(detail) && !SMALL.test(detail))
      .map(({ detail }) => `${detail}: ${sql}`),
  );
  expect(queries.size).toBeGreaterThan(60);
  expect(wholeReads).toEqual([]);
});
