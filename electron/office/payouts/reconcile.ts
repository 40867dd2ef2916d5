import type { Unheard } from '../../../shared/contract/overview.ts';
import { DAY_MS } from '../../../shared/moment.ts';
import {
  DISCREPANCY_KINDS,
  type Discrepancy,
  type Excerpt,
  type Reconciliation,
  type Tally,
} from '../../../shared/payouts.ts';
import type { Books } from '../../platform/core/core.ts';
import { createPace } from '../../platform/system/long-work.ts';
import { gapsIn } from './coverage.ts';
import { dealingsById } from './dealings.ts';
import { fetchHistory } from './fetch.ts';
import { pagesOfMatches } from './match.ts';
import { type Scope, scopeOf } from './scope.ts';
import type { SiteSide, SiteTakings } from './site-takings.ts';
import { createSlips } from './slips.ts';
import { judge, type PayoutVerdict, totalOf } from './verdict.ts';

const LISTED_ON_SCREEN = 200;
const AGES_DAYS = [0, 8, 15, 31];

type Tallies = Pick<Reconciliation, 'owed' | 'reserved' | 'unverified'>;

/**
 * Compares ANCV's journals with the sales. It only reads, and the till keeps answering. Each list stops at
 * `limit`, but the figures count everything, and `onEach` is told of every discrepancy.
 */
export async function reconcile(
  books: Books,
  limit = LISTED_ON_SCREEN,
  onEach: (discrepancy: Discrepancy) => void = () => {},
  site: SiteSide = null,
): Promise<Reconciliation> {
  const scope = scopeOf(books, site);
  const dealings = dealingsById(books.store);
  const [slips, open, dealtWith] = [createSlips(), createShortlist(limit), createShortlist(limit)];
  const setApart = { otherShop: 0, otherTerminal: 0, earlier: 0, unattributed: 0 };
  const tallies = emptyTallies();

  let unsettled = 0;
  const pace = createPace();
  for (const page of pagesOfMatches(books.store, scope)) {
    for (const match of page) {
      if (match.reported) slips.add(match.reported, match.kind !== 'apart');
      if (match.kind === 'apart') {
        setApart[match.why] += 1;
        continue;
      }
      const verdict = judge(scope, match);
      count(tallies, verdict, scope.now);
      if (verdict.standing === 'unsettled') unsettled += 1;
      for (const discrepancy of verdict.discrepancies) {
        onEach(discrepancy);
        const dealing = dealings.get(discrepancy.id);
        if (dealing) dealtWith.add({ ...discrepancy, dealtWith: dealing });
        else open.add(discrepancy);
      }
    }
    if (pace.due()) await pace.pause();
  }

  const excerpt = <Item>(items: Item[]): Excerpt<Item> => ({
    count: items.length,
    items: items.slice(0, limit),
  });
  const paid = slips.list();
  return {
    ...totalOf(paid),
    asOf: scope.asOf,
    payoutDays: scope.payoutDays,
    discrepancies: open.excerpt(),
    dealtWith: dealtWith.excerpt(),
    slips: excerpt(paid),
    files: excerpt(
      scope.files.map(({ id, name, kind, createdAt, importedAt, rows }) => ({
        id,
        name,
        kind,
        createdAt,
        importedAt,
        rows,
      })),
    ),
    gaps: excerpt(gapsIn(scope.spans)),
    ...tallies,
    setApart,
    lastFetch: fetchHistory(books)?.last ?? null,
    ...(site && {
      site: {
        cutOff: site === 'cut-off',
        unheard:
          site === 'cut-off' || (setApart.otherTerminal === 0 && unsettled === 0)
            ? []
            : unheardBy(site, scope),
      },
    }),
  };
}

/** The terminals that the hub has not heard from since some time that the journals cover. */
function unheardBy({ sellers }: SiteTakings, { spans }: Scope): Unheard[] {
  const until = spans.at(-1)?.until ?? 0;
  return sellers
    .filter(({ knownUntil }) => knownUntil < until)
    .map(({ name, lastSeenAt }) => ({ name, lastSeenAt }));
}

function emptyTallies(): Tallies {
  const none = (): Tally => ({ count: 0, amount: 0 });
  const byAge = AGES_DAYS.map((fromDays, index) => {
    const next = AGES_DAYS[index + 1];
    return { fromDays, toDays: next === undefined ? null : next - 1, ...none() };
  });
  return { owed: { ...none(), byAge }, reserved: none(), unverified: none() };
}

function count(tallies: Tallies, { standing, here, owedSince }: PayoutVerdict, now: number): void {
  if (standing !== 'owed' && standing !== 'reserved' && standing !== 'unverified') return;
  const days = Math.max(0, now - owedSince) / DAY_MS;
  const age =
    standing === 'owed' ? tallies.owed.byAge.findLast(({ fromDays }) => days >= fromDays) : undefined;
  for (const tally of age ? [tallies[standing], age] : [tallies[standing]]) {
    tally.count += 1;
    tally.amount += here ?? 0;
  }
}

function byUrgency(a: Discrepancy, b: Discrepancy): number {
  return (
    DISCREPANCY_KINDS.indexOf(a.kind) - DISCREPANCY_KINDS.indexOf(b.kind) ||
    b.at - a.at ||
    (a.id < b.id ? -1 : 1)
  );
}

/** Keeps the most urgent discrepancies, and never many more than it will show. */
function createShortlist(limit: number): { add(item: Discrepancy): void; excerpt(): Excerpt<Discrepancy> } {
  const items: Discrepancy[] = [];
  let count = 0;
  function trim(): void {
    items.sort(byUrgency).splice(limit);
  }
  return {
    add(item) {
      count += 1;
      if (items.push(item) > 2 * limit) trim();
    },
    excerpt() {
      trim();
      return { count, items };
    },
  };
}
