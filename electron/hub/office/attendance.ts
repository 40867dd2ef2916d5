import { type RawBuilder, type SqlBool, sql } from 'kysely';
import {
  addCounts,
  type Count,
  channelOf,
  countsOfSale,
  enteredOn,
  type Passage,
  soldTo,
} from '../../../shared/attendance.ts';
import { entryOf } from '../../../shared/journal/entries.ts';
import type { Environment, SaleRecord } from '../../../shared/sale-record.ts';
import { ATTENDANCE_DAYS_AT_ONCE } from '../../../shared/site/books.ts';
import { breathe } from '../../platform/system/long-work.ts';
import type { Hub, HubHandlers } from '../core/hub.ts';
import { markUncounted } from '../ledger/days.ts';
import { endOfFeed } from '../ledger/feed.ts';
import { unheardTill } from '../ledger/refund-rights.ts';
import { rowsOfSale } from '../ledger/sale-files.ts';
import { timeZoneOf } from '../ledger/slot-counts.ts';
import { type Db, inChunks, isRowOf, type Tables } from '../store/tables.ts';

// Visitors are counted by day when someone asks, a little at each call. Each sale is read once, so a period costs the
// same however many sales it had, and those made before these tables existed are counted too.

const ROWS_AT_ONCE = { sale: 400, refund: 50 } as const;
const LAST_STEPS = 4;
type Fed = keyof typeof ROWS_AT_ONCE;

const originIn = (dossier: string | null): string | undefined =>
  /"origin":"([^"]*)"/.exec(dossier ?? '')?.[1];

async function saleNamed(db: Db, saleId: string): Promise<[SaleRecord, origin: string | undefined] | null> {
  const [own] = await rowsOfSale(db, saleId);
  const read = own && entryOf(own);
  return own && read?.kind === 'sale' ? [read.entry, originIn(own.dossier)] : null;
}

async function countsOfRow(db: Db, row: Tables['journal']): Promise<Count[]> {
  const { kind, entry } = entryOf(row);
  if (kind === 'sale') return countsOfSale(entry, originIn(row.dossier));
  const sold = kind === 'refund' && (await saleNamed(db, entry.saleId));
  return sold ? countsOfSale(...sold, entry.lines) : [];
}

async function addToCounts(db: Db, environment: Environment, counts: Count[]): Promise<void> {
  for (const chunk of inChunks(counts))
    await db
      .insertInto('visitor_counts')
      .values(chunk.map((count) => ({ ...count, environment })))
      .onConflict((conflict) =>
        conflict.columns(['environment', 'day', 'facet', 'key']).doUpdateSet({
          paid: sql`visitor_counts.paid + excluded.paid`,
          free: sql`visitor_counts.free + excluded.free`,
          entered: sql`visitor_counts.entered + excluded.entered`,
        }),
      )
      .execute();
}

async function countedUpTo(db: Db, kind: Fed): Promise<number> {
  return (
    (await db.selectFrom('counted_feeds').select('position').where('kind', '=', kind).executeTakeFirst())
      ?.position ?? 0
  );
}

async function countSold(db: Db, kind: Fed): Promise<void> {
  const after = await countedUpTo(db, kind);
  const position = Math.min(after + ROWS_AT_ONCE[kind], await endOfFeed(db, kind));
  const rows = await db
    .selectFrom('feed')
    .innerJoin('journal', (join) => join.on(isRowOf('feed')))
    .selectAll('journal')
    .select('environment')
    .where('feed.kind', '=', kind)
    .where((where) => where.between('position', after + 1, position))
    .execute();
  for (const [environment, same] of Map.groupBy(rows, (row) => row.environment)) {
    const counts: Count[] = [];
    for (const row of same) counts.push(...(await countsOfRow(db, row)));
    await addToCounts(db, environment, addCounts(counts));
    // A gate may have admitted these tickets before their sales had come, and so under no tariff.
    for (const day of new Set(counts.map((count) => count.day)))
      await markUncounted(db, { environment, day });
  }
  await db
    .insertInto('counted_feeds')
    .values({ kind, position })
    .onConflict((conflict) => conflict.column('kind').doUpdateSet({ position }))
    .execute();
}

async function passagesOn(db: Db, { environment, day }: Tables['uncounted_days']): Promise<Passage[]> {
  const rows = await db
    .selectFrom('movements')
    .leftJoin('tickets', 'tickets.id', 'movements.ticket_id')
    .leftJoin('sales', 'sales.id', 'tickets.sale_id')
    .leftJoin('journal', (join) => join.on(isRowOf('sales')))
    .select(['way', 'zone', 'heads', 'moment as at', 'ticket_id as ticketId', 'name', 'sale_id as saleId'])
    .select(sql<string | null>`substr(dossier, 1, 40)`.as('dossier'))
    .where('movements.day', '=', day)
    .where('movements.environment', '=', environment)
    .where((where) => where.and({ confirmed: 1, unwalked: 0 }))
    .orderBy('moment')
    .orderBy('arrival')
    .execute();
  const passages: Passage[] = [];
  for (const { name, saleId, dossier, ...passage } of rows) {
    const group = saleId !== null && passage.heads > 1 ? await saleNamed(db, saleId) : null;
    const alone =
      name === null
        ? undefined
        : {
            channel: channelOf(originIn(dossier), false),
            tariffs: [[name, passage.heads]] as [string, number][],
          };
    passages.push({ ...passage, sold: (group && soldTo(group[0], passage.heads)) ?? alone });
  }
  return passages;
}

async function countEntered(db: Db, key: Tables['uncounted_days']): Promise<void> {
  const { environment, day } = key;
  const { counts, zones } = enteredOn(day, await passagesOn(db, key), await timeZoneOf(db));
  await db
    .updateTable('visitor_counts')
    .set({ entered: 0 })
    .where((where) => where.and(key))
    .execute();
  await addToCounts(db, environment, counts);
  for (const table of ['zone_days', 'uncounted_days'] as const)
    await db
      .deleteFrom(table)
      .where((where) => where.and(key))
      .execute();
  if (zones.length > 0)
    await db
      .insertInto('zone_days')
      .values(zones.map(({ peakAt, ...zone }) => ({ ...zone, environment, peak_at: peakAt })))
      .execute();
}

/** The next step of the counting, with how many steps are left. A refund is counted after its sale. */
async function nextStep(db: Db, days: Days): Promise<{ left: number; take(db: Db): Promise<void> } | null> {
  const behind = async (kind: Fed): Promise<number> =>
    Math.ceil(((await endOfFeed(db, kind)) - (await countedUpTo(db, kind))) / ROWS_AT_ONCE[kind]);
  // While a restored hub is refilled, a refund can be here before its sale.
  const [sales, refunds] = [await behind('sale'), (await unheardTill(db)) ? 0 : await behind('refund')];
  const stale = await db.selectFrom('uncounted_days').selectAll().where(within(days)).execute();
  const left = sales + refunds + stale.length;
  if (sales + refunds > 0) return { left, take: (each) => countSold(each, sales > 0 ? 'sale' : 'refund') };
  const [day] = stale;
  return day ? { left, take: (each) => countEntered(each, day) } : null;
}

interface Days {
  environment: Environment;
  from: number;
  until: number;
}

function within({ environment, from, until }: Days): RawBuilder<SqlBool> {
  return sql`environment = ${environment} AND day BETWEEN ${from} AND ${until}`;
}

export function attendanceCalls(hub: Hub): HubHandlers<'attendance.read'> {
  const { db } = hub;
  return {
    async 'attendance.read'(asked) {
      const days = { ...asked, until: Math.min(asked.until, asked.from + ATTENDANCE_DAYS_AT_ONCE - 1) };
      // A busy site always has one more sale to count, so the last steps and the reading are one call.
      for (let steps = 0; ; steps++) {
        const step = await nextStep(db, days);
        if (step && step.left > LAST_STEPS && steps > 0) return { left: step.left };
        if (!step || steps > 2 * LAST_STEPS) break;
        await hub.change((change) => step.take(change.db));
        await breathe();
      }
      const counts = await db
        .selectFrom('visitor_counts')
        .select(['day', 'facet', 'key', 'paid', 'free', 'entered'])
        .where(within(days))
        .execute();
      const zones = await db
        .selectFrom('zone_days')
        .select(['day', 'zone', 'total', 'peak', 'peak_at as peakAt'])
        .where(within(days))
        .execute();
      return { until: days.until, counts, zones };
    },
  };
}
