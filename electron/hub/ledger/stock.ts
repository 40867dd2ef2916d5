import type { JournalEntry } from '../../../shared/journal/entries.ts';
import { stockMovesOf } from '../../../shared/journal/row-stock.ts';
import { sum } from '../../../shared/money.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { SELLING } from '../../../shared/site/fields.ts';
import type { RecordValue } from '../../../shared/site/records.ts';
import { type STOCK_CALLS, shelfId } from '../../../shared/site/stock.ts';
import { isAfterCount, isLow, type StockMove } from '../../../shared/stock.ts';
import type { Change, Hub, HubHandlers } from '../core/hub.ts';
import { readRecord, sendMail, writeRecord } from '../core/records.ts';
import { type Db, inChunks, type Tables } from '../store/tables.ts';

// A level is the last count, plus the movements that came after it. It follows from the set of movements alone, so
// neither the order in which terminals tell them nor a restore can change it.

type Standing = RecordValue<'stock'>;
type Told = StockMove & { environment: Environment; terminal: string };

const RESTOCKS: StockMove['kind'][] = ['delivery', 'count'];
const MOVES_SHOWN = 50;

async function lastCount(db: Db, shelf: string): Promise<StockMove | null> {
  const row = await db
    .selectFrom('stock_moves')
    .select('body')
    .where('shelf', '=', shelf)
    .where('rank', 'is not', null)
    .orderBy('rank', 'desc')
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  return JSON.parse(row?.body ?? 'null');
}

async function addUp(db: Db, shelf: string, told: Standing['told']): Promise<Standing> {
  const count = await lastCount(db, shelf);
  const moves = db.selectFrom('stock_moves').where('shelf', '=', shelf);
  const since = count ? count.at + Math.min(0, ...Object.values(count.count?.aheadMs ?? {})) : 0;
  const later = await moves
    .select(['terminal', 'at', 'quantity'])
    .where('kind', '<>', 'count')
    .where('at', '>', since)
    .execute();
  const { restocks } = await moves
    .select(({ fn }) => fn.countAll().as('restocks'))
    .where('kind', 'in', RESTOCKS)
    .executeTakeFirstOrThrow();
  const moved = sum(later.filter((move) => isAfterCount(count, move)).map(({ quantity }) => quantity));
  return {
    level: (count?.quantity ?? 0) + moved,
    rank: count?.count?.rank ?? 0,
    restocks: Number(restocks),
    told,
  };
}

/** Only a count makes the hub read a product's past again, so a sale costs the same all season. */
async function standingAfter(db: Db, shelf: string, fresh: Told[]): Promise<Standing> {
  const before = await readRecord(db, 'stock', shelf);
  if (!before || fresh.some(({ kind }) => kind === 'count')) return addUp(db, shelf, before?.told ?? null);
  const count = await lastCount(db, shelf);
  return {
    ...before,
    level:
      before.level + sum(fresh.filter((move) => isAfterCount(count, move)).map(({ quantity }) => quantity)),
    restocks: before.restocks + fresh.filter(({ kind }) => RESTOCKS.includes(kind)).length,
  };
}

/** A shortage is announced once, by the terminal whose sale or loss shows it, until the next delivery or count. */
async function tellIfLow(change: Change, standing: Standing, fresh: Told[]): Promise<Standing> {
  const { level, restocks, told } = standing;
  const cause = fresh.findLast(({ quantity }) => quantity < 0);
  if (!cause || (told !== null && told >= restocks)) return standing;
  const { product: id, environment, terminal } = cause;
  const product = await readRecord(change.db, 'product', id);
  if (!product?.stock || !isLow(level, product.stock)) return standing;
  const sender = await readRecord(change.db, 'terminal', terminal);
  if (!sender || !SELLING.includes(sender.duty)) return standing;
  const occurrence = `${shelfId(environment, id)} ${restocks}`;
  const { sku, name } = product;
  await sendMail(change, terminal, { kind: 'stock-low', occurrence, environment, sku, name, level });
  return { ...standing, told: restocks };
}

/** Books what new rows of a journal do to the stock. What really happened is never refused, even below zero. */
export async function takeStockMoves(
  change: Change,
  rows: { read: JournalEntry; stored: Tables['journal'] }[],
): Promise<void> {
  const { db } = change;
  const told = rows.flatMap(({ read, stored: { terminal, at } }): Told[] => {
    if (!('environment' in read.entry)) return [];
    const { environment } = read.entry;
    return stockMovesOf(read, at).map((move) => ({ ...move, environment, terminal }));
  });
  const isNew = new Set<string>();
  for (const chunk of inChunks(told)) {
    const values = chunk.map(({ environment, terminal, ...move }) => ({
      ...{ id: move.id, shelf: shelfId(environment, move.product), terminal, kind: move.kind },
      ...{ quantity: move.quantity, at: move.at, rank: move.count?.rank ?? null, body: JSON.stringify(move) },
    }));
    const inserted = await db
      .insertInto('stock_moves')
      .values(values)
      .onConflict((conflict) => conflict.doNothing())
      .returning('id')
      .execute();
    for (const { id } of inserted) isNew.add(id);
  }
  const byShelf = Map.groupBy(
    told.filter(({ id }) => isNew.delete(id)),
    ({ environment, product }) => shelfId(environment, product),
  );
  for (const [shelf, fresh] of byShelf) {
    const standing = await standingAfter(db, shelf, fresh);
    await writeRecord(change, 'stock', shelf, await tellIfLow(change, standing, fresh));
  }
}

/** Of a level that a terminal gives back to a restored hub, only whether it was announced is believed. */
export async function republishStock(change: Change, shelf: string): Promise<void> {
  const given = await readRecord(change.db, 'stock', shelf);
  await writeRecord(change, 'stock', shelf, await addUp(change.db, shelf, given?.told ?? null));
}

export function stockCalls({ db }: Hub): HubHandlers<keyof typeof STOCK_CALLS> {
  return {
    async 'stock.moves'({ environment, product }) {
      const shelf = shelfId(environment, product);
      const count = await lastCount(db, shelf);
      const rows = await db
        .selectFrom('stock_moves')
        .select(['id', 'terminal', 'kind', 'at', 'body'])
        .where('shelf', '=', shelf)
        .orderBy('at', 'desc')
        .limit(MOVES_SHOWN)
        .execute();
      return rows.map((row) => ({
        ...JSON.parse(row.body),
        terminal: row.terminal,
        absorbed: row.kind === 'count' ? row.id !== count?.id : !isAfterCount(count, row),
      }));
    },
  };
}
