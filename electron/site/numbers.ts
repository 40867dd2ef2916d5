import { DAY_MS } from '../../shared/moment.ts';
import type { Numbers } from '../../shared/site/calls.ts';
import { TICKET_SERIES } from '../../shared/ticket.ts';
import type { Books } from '../platform/core/core.ts';
import { environmentOf } from '../platform/settings/settings.ts';
import type { Store } from '../platform/store/store.ts';
import { changeMembership, loadMembership } from './membership.ts';

// A terminal that was cut off before it died has printed numbers that nobody knows. Its series therefore go on well
// beyond any that it can have reached, and the jump is journalled.

/** More than a terminal can use in a day. */
const DAILY_MOST = { sale: 10_000, refund: 1000, dayClosing: 10, ticket: 10_000 };

export function highestOf(a: Numbers, b: Numbers): Numbers {
  return Object.fromEntries(
    Object.keys({ ...a, ...b }).map((series) => [series, Math.max(a[series] ?? 0, b[series] ?? 0)]),
  );
}

/** The row of `ticket_series` above which every series goes on, even one that this folder has never used. */
const EVERY_SERIES = '';

function raiseSeries(store: Store, series: string, last: number): void {
  store.run(
    'INSERT INTO ticket_series VALUES (?, ?) ON CONFLICT DO UPDATE SET last = max(last, excluded.last)',
    series,
    last,
  );
}

/** Takes so many serial numbers of a series of tickets, and returns the first. */
export function takeSerials(store: Store, series: string, count: number): number {
  const last =
    store.get<{ last: number | null }>(
      'SELECT max(last) AS last FROM ticket_series WHERE series IN (?, ?)',
      series,
      EVERY_SERIES,
    )?.last ?? 0;
  raiseSeries(store, series, last + count);
  return last + 1;
}

/** Has the series of tickets go on after the numbers that the hub has seen. Returns the other series. */
export function resumeSerials(store: Store, known: Numbers): Numbers {
  const { tickets = [], others = [] } = Object.groupBy(Object.entries(known), ([series]) =>
    series.startsWith(TICKET_SERIES) ? 'tickets' : 'others',
  );
  for (const [series, last] of tickets) raiseSeries(store, series, last);
  return Object.fromEntries(others);
}

function numbersInFolder(store: Store): Numbers {
  return Object.fromEntries(
    store.tuples<[string, number]>(
      `SELECT 'sale', coalesce(max(number), 0) FROM sales UNION ALL SELECT 'refund', coalesce(max(number), 0) FROM refunds
       UNION ALL SELECT 'closing ' || environment || ' ' || period, max(number) FROM closings GROUP BY environment, period`,
    ),
  );
}

/** Skips every number that may have been used since `knownUntil`. Returns the journal's words for the jump. */
export function skipNumbers({ store, settings, clock }: Books, known: Numbers, knownUntil: number): string {
  const used = highestOf(
    highestOf(resumeSerials(store, known), loadMembership(store).numbers),
    numbersInFolder(store),
  );
  const days = Math.max(1, Math.ceil((clock.now() - knownUntil) / DAY_MS));
  const beyond = (series: string, most: number): number =>
    (Math.ceil((used[series] ?? 0) / most) + days) * most;
  // A month or a year is closed once, after its end.
  const [from, to] = [new Date(knownUntil - DAY_MS), new Date(clock.now() + DAY_MS)];
  const years = Math.max(0, to.getUTCFullYear() - from.getUTCFullYear());
  const months = Math.max(0, 12 * years + to.getUTCMonth() - from.getUTCMonth());
  const closing = `closing ${environmentOf(settings)}`;
  const [sale, refund] = [beyond('sale', DAILY_MOST.sale), beyond('refund', DAILY_MOST.refund)];
  const day = beyond(`${closing} day`, DAILY_MOST.dayClosing);
  const serial = store.get<{ last: number | null }>('SELECT max(last) AS last FROM ticket_series')?.last ?? 0;
  raiseSeries(store, EVERY_SERIES, (Math.ceil(serial / DAILY_MOST.ticket) + days) * DAILY_MOST.ticket);
  changeMembership(store, {
    numbers: {
      ...{ ...used, sale, refund, [`${closing} day`]: day },
      [`${closing} month`]: (used[`${closing} month`] ?? 0) + months,
      [`${closing} year`]: (used[`${closing} year`] ?? 0) + years,
    },
  });
  return `les numéros reprennent à ${sale + 1} (tickets), ${refund + 1} (remboursements) et ${day + 1} (clôtures)`;
}
