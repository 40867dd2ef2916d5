import { sql } from 'kysely';
import type { Asked } from '../../../shared/site/calls.ts';
import type { FoundSale } from '../../../shared/site/office-calls.ts';
import type { Hub, HubHandlers } from '../core/hub.ts';
import { bareRow } from '../ledger/sale-files.ts';
import { shelvesFor } from '../ledger/shelves.ts';
import type { Db, Tables } from '../store/tables.ts';
import { salesWithRows } from '../store/tables.ts';

type Search = Asked<'sales.find'>;
type Listed = Pick<Tables['sales'], 'id' | 'day' | 'at' | 'seq'>;

const LISTED = ['id', 'day', 'at', 'seq'] as const;
const ROW = ['journal.seq', 'version', 'kind', 'journal.at', 'body', 'signature'] as const;
/** SQLite limits the parts of one statement. */
const SHELVES_AT_ONCE = 50;
const NAMED_MAX = 200;

const newestFirst = (a: Listed, b: Listed): number => b.day - a.day || b.at - a.at || b.seq - a.seq;

export function searchCalls({ db }: Hub): HubHandlers<'sales.find'> {
  return {
    'sales.find': async (search) => ({
      named: await withRows(db, await namedSales(db, search)),
      latest: await withRows(db, await latestSales(db, search)),
    }),
  };
}

/** Every terminal has its own numbers, so the choice of a terminal narrows a number. A code needs no narrowing. */
async function namedSales(db: Db, { terminal, named }: Search): Promise<Listed[]> {
  const { idStart, ticketId, number, references = [], buyer } = named;
  const sales = db.selectFrom('sales').select([...LISTED, 'terminal']);
  const found = [
    ...(idStart ? await sales.where((where) => where.between('id', idStart, `${idStart}g`)).execute() : []),
    ...(ticketId
      ? await sales
          .where('id', '=', db.selectFrom('tickets').select('sale_id').where('tickets.id', '=', ticketId))
          .execute()
      : []),
    ...(buyer
      ? await sales
          .where('id', 'in', db.selectFrom('web_buyers').select('sale_id').where('digest', '=', buyer))
          .execute()
      : []),
    ...(references.length > 0 ? await sales.where('reference', 'in', references).execute() : []),
    ...(number ? await sales.where('number', '=', number).execute() : []).filter(
      (sale) => terminal === null || sale.terminal === terminal,
    ),
  ];
  return found.sort(newestFirst).slice(0, NAMED_MAX);
}

/** An index gives each shelf's end in order, so no search reads more as sales pile up. */
async function latestSales(db: Db, { terminal, latest }: Search): Promise<Listed[]> {
  if (!latest) return [];
  const { from, until, tender, total, count } = latest;
  const ends = (await shelvesFor(db, terminal, tender)).map((shelf) =>
    db
      .selectFrom('sales')
      .select(LISTED)
      .where((where) => where.and(total === null ? shelf : { ...shelf, total }))
      .where((where) => where.between('day', from ?? 0, until ?? Number.MAX_SAFE_INTEGER))
      .orderBy('day', 'desc')
      .orderBy('seq', 'desc')
      .limit(count),
  );
  const found: Listed[] = [];
  for (let at = 0; at < ends.length; at += SHELVES_AT_ONCE) {
    const some = ends.slice(at, at + SHELVES_AT_ONCE).map((end) => sql`SELECT * FROM ${end} AS shelf`);
    const merged = sql<Listed>`${sql.join(some, sql` UNION ALL `)} ORDER BY day DESC, at DESC, seq DESC LIMIT ${count}`;
    found.push(...(await merged.execute(db)).rows);
  }
  return found.sort(newestFirst).slice(0, count);
}

async function withRows(db: Db, sales: Listed[]): Promise<FoundSale[]> {
  const ids = sales.map(({ id }) => id);
  if (ids.length === 0) return [];
  const endings = await salesWithRows(db)
    .select(['id', 'sales.terminal', ...ROW])
    .where('id', 'in', ids)
    .execute();
  const later = await db
    .selectFrom('journal')
    .select(['about', ...ROW])
    .where('about', 'in', ids)
    .execute();
  const [byId, bySale] = [
    new Map(endings.map((row) => [row.id, row])),
    Map.groupBy(later, ({ about }) => about),
  ];
  return sales.flatMap(({ id, day }) => {
    const ending = byId.get(id);
    return ending
      ? [{ terminal: ending.terminal, day, rows: [ending, ...(bySale.get(id) ?? [])].map(bareRow) }]
      : [];
  });
}
