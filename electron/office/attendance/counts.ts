import { DAYS_AHEAD_MAX } from '../../../shared/activity.ts';
import {
  addCounts,
  type Count,
  channelOf,
  countsOfSale,
  enteredOn,
  type Passage,
  soldTo,
  type ZoneDay,
} from '../../../shared/attendance.ts';
import { entryOf } from '../../../shared/journal/entries.ts';
import { endOfDay, tradingDay } from '../../../shared/moment.ts';
import type { SaleRecord } from '../../../shared/sale-record.ts';
import { recorded } from '../../books/journal/journal.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { breathe } from '../../platform/system/long-work.ts';
import type { HubReader } from '../../site/link.ts';
import { readFromHub } from '../../site/reading.ts';
import { sourceOf } from '../figures/books.ts';
import type { Days } from '../figures/stretches.ts';

export interface Counted {
  counts: Count[];
  zones: ZoneDay[];
}

async function* fromHub({ settings }: Books, hub: HubReader, days: Days): AsyncGenerator<Counted> {
  for (let { from } = days; from <= days.until; await breathe()) {
    const page = await readFromHub(hub, 'attendance.read', {
      environment: environmentOf(settings),
      from,
      until: days.until,
    });
    if ('left' in page) continue;
    yield page;
    from = page.until + 1;
  }
}

function saleOf({ store }: Books, saleId: string): [SaleRecord, origin: string] | null {
  const sale = store.get<{ seq: number | null; origin: string }>(
    'SELECT journal_seq AS seq, origin FROM sales WHERE id = ?',
    saleId,
  );
  return sale?.seq ? [recorded(store, 'sale', sale.seq).entry, sale.origin] : null;
}

async function ownSold(books: Books, { from, until }: Days): Promise<Count[]> {
  let counts: Count[] = [];
  for await (const { rows, environment } of sourceOf(books, null, {
    from: from - DAYS_AHEAD_MAX,
    until: Infinity,
  }).rows()) {
    const more = rows.map(entryOf).flatMap(({ kind, entry }) => {
      const sold =
        (kind === 'sale' || kind === 'refund') &&
        entry.environment === environment &&
        saleOf(books, entry.saleId);
      return sold ? countsOfSale(...sold, kind === 'refund' ? entry.lines : undefined) : [];
    });
    counts.push(...addCounts(more.filter(({ day }) => from <= day && day <= until)));
    if (counts.length > 200_000) counts = addCounts(counts);
    await breathe();
  }
  return counts;
}

function ownPassages(books: Books, { from, until }: Days): Map<number, Passage[]> {
  const { store, settings } = books;
  const { timeZone } = settings.shop;
  const environment = environmentOf(settings);
  const rows = store.all<Passage & { name: string | null; saleId: string | null; origin: string | null }>(
    `SELECT way, zone, heads, at, ticket_id AS ticketId, name, sale_id AS saleId, origin FROM movements
     LEFT JOIN tickets ON tickets.id = ticket_id LEFT JOIN sales ON sales.id = sale_id
     WHERE at BETWEEN ? AND ? AND NOT unwalked AND coalesce(movements.environment, sales.environment, ?) = ? ORDER BY at`,
    ...[endOfDay(from - 1, timeZone), endOfDay(until + 1, timeZone), environment, environment],
  );
  const passages = rows.map(({ name, saleId, origin, ...passage }): Passage => {
    const group = saleId !== null && passage.heads > 1 ? saleOf(books, saleId) : null;
    const alone =
      name === null
        ? undefined
        : {
            channel: channelOf(origin ?? undefined, false),
            tariffs: [[name, passage.heads]] as [string, number][],
          };
    return { ...passage, sold: (group && soldTo(group[0], passage.heads)) ?? alone };
  });
  return Map.groupBy(passages, ({ at }) => tradingDay(at, timeZone, settings.dayEndsAt));
}

/** A terminal that has never needed a hub reads its own journal through, which takes longer. */
async function fromOwnBooks(books: Books, days: Days): Promise<Counted> {
  const entered = [...ownPassages(books, days)]
    .filter(([day]) => days.from <= day && day <= days.until)
    .map(([day, passages]) => enteredOn(day, passages, books.settings.shop.timeZone));
  return {
    counts: addCounts([...(await ownSold(books, days)), ...entered.flatMap(({ counts }) => counts)]),
    zones: entered.flatMap(({ zones }) => zones),
  };
}

/** Some days' visitors, a few whole days at a time. */
export async function* visitorsOf(books: Books, hub: HubReader | null, days: Days): AsyncGenerator<Counted> {
  if (hub) yield* fromHub(books, hub, days);
  else yield await fromOwnBooks(books, days);
}
