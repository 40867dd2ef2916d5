import { isoDay } from '../../../shared/moment.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { allRecords } from '../core/records.ts';
import { endOfFeed, type FeedKind } from '../ledger/feed.ts';
import { terminalStates } from '../roster/terminals.ts';
import type { Db } from '../store/tables.ts';
import { isRowOf } from '../store/tables.ts';
import { closingItem, isoMoment, type Place, refundItem, saleItem, takingsItem } from './items.ts';
import type { Item, ListName } from './shapes.ts';

/** A page looks at no more of a feed than this, so that a narrow filter holds up no till. */
export const SEARCHED_AT_ONCE = 10_000;

/** A point in a list: a number, then a text that orders equal numbers. */
export type Position = [number, string];
export const LIST_START: Position = [0, ''];

export interface PageWish {
  after: Position;
  limit: number;
  environment: Environment;
  from: number;
  until: number;
  currency: string;
}

export interface Page<Shown> {
  items: Shown[];
  next: Position;
  more: boolean;
}

/** `rows` has one row more than the page, if there is one. */
function pageOf<Row, Shown>(
  rows: Row[],
  { limit, after }: PageWish,
  positionOf: (row: Row) => Position,
  itemOf: (row: Row) => Shown,
): Page<Shown> {
  const shown = rows.slice(0, limit);
  const last = shown.at(-1);
  return {
    items: shown.map(itemOf),
    next: last ? positionOf(last) : after,
    more: rows.length > limit,
  };
}

async function terminalNamer(db: Db): Promise<(id: string) => string> {
  const names = new Map((await allRecords(db, 'terminal')).map(({ id, terminalId }) => [id, terminalId]));
  return (id) => names.get(id) ?? id;
}

function feedLines(
  db: Db,
  kind: FeedKind,
  { after, limit, environment, from, until }: PageWish,
  upTo: number,
) {
  return db
    .selectFrom('feed')
    .select(['feed.position', 'feed.day', 'feed.terminal'])
    .where('feed.kind', '=', kind)
    .where((where) => where.between('feed.position', after[0] + 1, upTo))
    .where('feed.environment', '=', environment)
    .where((where) => where.between('feed.day', from, until))
    .orderBy('feed.position')
    .limit(limit + 1);
}

async function feedPage<Row extends { position: number; terminal: string }, Shown>(
  db: Db,
  kind: FeedKind,
  wish: PageWish,
  read: (lines: ReturnType<typeof feedLines>) => Promise<Row[]>,
  itemOf: (row: Row, terminalId: string) => Shown,
): Promise<Page<Shown>> {
  const end = await endOfFeed(db, kind);
  const upTo = Math.min(end, wish.after[0] + SEARCHED_AT_ONCE);
  const [rows, nameOf] = [await read(feedLines(db, kind, wish, upTo)), await terminalNamer(db)];
  const page = pageOf(
    rows,
    wish,
    ({ position }) => [position, ''],
    (row) => itemOf(row, nameOf(row.terminal)),
  );
  return page.more ? page : { ...page, next: [upTo, ''], more: upTo < end };
}

function journalList<Body, Shown>(kind: FeedKind, itemOf: (body: Body, place: Place) => Shown): List<Shown> {
  return (db, wish) =>
    feedPage(
      db,
      kind,
      wish,
      (lines) =>
        lines
          // A left join leaves the database no other order than the feed's.
          .leftJoin('journal', (join) => join.on(isRowOf('feed')))
          .select(['body', 'signature'])
          .execute(),
      ({ body, day, signature }, terminalId) =>
        itemOf(JSON.parse(body ?? ''), { terminalId, day, signature: signature ?? '' }),
    );
}

type List<Shown> = (db: Db, wish: PageWish) => Promise<Page<Shown>>;

export const LISTS: { [Name in ListName]: List<Item<Name>> } = {
  sales: journalList('sale', saleItem),
  refunds: journalList('refund', refundItem),
  closings: journalList('closing', closingItem),

  entries: (db, wish) =>
    feedPage(
      db,
      'entry',
      wish,
      (lines) =>
        lines
          .leftJoin('movements', 'movements.id', 'feed.entry_id')
          .leftJoin('tickets', 'tickets.id', 'movements.ticket_id')
          .select(['movements.id', 'movements.at', 'unwalked', 'tickets.name'])
          .execute(),
      ({ id, day, at, name, unwalked }, terminalId) => ({
        ...{ id: id ?? '', terminalId, name, givenBack: unwalked === 1 },
        ...{ day: isoDay(day), at: isoMoment(at ?? 0) },
      }),
    ),

  async days(db, wish) {
    const { after, limit, environment, from, until, currency } = wish;
    const rows = await db
      .selectFrom('days')
      .selectAll()
      .where('environment', '=', environment)
      .where((where) => where.between('day', Math.max(from, after[0]), until))
      .where((where) => where('day', '>', after[0]).or('terminal', '>', after[1]))
      .orderBy('day')
      .orderBy('terminal')
      .limit(limit + 1)
      .execute();
    const nameOf = await terminalNamer(db);
    return pageOf(
      rows,
      wish,
      ({ day, terminal }) => [day, terminal],
      ({ day, terminal, takings, admissions }) => ({
        ...{ day: isoDay(day), terminalId: nameOf(terminal), currency, admissions },
        takings: takingsItem(JSON.parse(takings)),
      }),
    );
  },

  async terminals(db, wish) {
    return pageOf(
      (await terminalStates(db)).filter(({ number }) => number > wish.after[0]),
      wish,
      ({ number }) => [number, ''],
      ({ terminalId: id, name, duty, status, lastSeenAt }) => ({
        ...{ id, name, duty, status },
        lastSeenAt: lastSeenAt === null ? null : isoMoment(lastSeenAt),
      }),
    );
  },

  async products(db, wish) {
    const rows = await db
      .selectFrom('records')
      .select(['id', 'value'])
      .where('kind', '=', 'product')
      .where('id', '>', wish.after[1])
      .where('value', 'is not', null)
      .orderBy('id')
      .limit(wish.limit + 1)
      .execute();
    return pageOf(
      rows,
      wish,
      ({ id }) => [0, id],
      ({ id, value }) => ({ ...JSON.parse(value ?? ''), id }),
    );
  },
};
