import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import type { ClosingRecord } from '../../../shared/closing.ts';
import { entryOf } from '../../../shared/journal/entries.ts';
import type { Answered, Asked } from '../../../shared/site/calls.ts';
import type { TerminalClosing } from '../../../shared/site/office-calls.ts';
import type { Hub, HubHandlers } from '../core/hub.ts';
import { bareRow } from '../ledger/sale-files.ts';
import type { Db, Tables } from '../store/tables.ts';
import { isRowOf } from '../store/tables.ts';

// The terminals' days, closings and rows, in pages small enough for a hub that shares its process with a till.

type Days = Asked<'days.read'>;

const DAYS_AT_ONCE = 100;
const ROWS_AT_ONCE = 200;
const ACTIONS_AT_ONCE = 50;
const ROW = ['seq', 'epoch', 'version', 'kind', 'at', 'body', 'signature'] as const;

export function bookCalls({
  db,
}: Hub): HubHandlers<'days.read' | 'closings.read' | 'pieces.read' | 'actions.read'> {
  return {
    async 'days.read'(asked) {
      const page = await firstPage(db, 'days', asked);
      const days = await db
        .selectFrom('days')
        .select(['terminal', 'day', 'takings', 'admissions'])
        .where(within(page))
        .orderBy('day')
        .execute();
      return { until: page.until, items: days.map((day) => ({ ...day, takings: JSON.parse(day.takings) })) };
    },
    async 'closings.read'(asked) {
      const page = await firstPage(db, 'closings', asked);
      return { until: page.until, items: await closingsOf(db, page) };
    },
    'pieces.read': (asked) => piecesOf(db, asked),
    async 'actions.read'({ terminal, before }) {
      const rows = await db
        .selectFrom('journal')
        .select(ROW)
        .where('terminal', '=', terminal)
        .where('seq', '<', before)
        .where('lost', '=', 0)
        .where('kind', 'not in', ['sale', 'give-back', 'duplicate', 'closing-duplicate'])
        .orderBy('seq', 'desc')
        .limit(ACTIONS_AT_ONCE)
        .execute();
      return rows.map(bareRow);
    },
  };
}

function within({
  environment,
  from,
  until,
  terminal,
}: Days): (where: ExpressionBuilder<Tables, 'days' | 'closings'>) => Expression<SqlBool> {
  return (where) =>
    where
      .and(terminal === null ? { environment } : { environment, terminal })
      .and(where.between('day', from, until));
}

/** The first of the days asked for, as many as make a page. A day is never split. */
async function firstPage(db: Db, table: 'days' | 'closings', asked: Days): Promise<Days> {
  const beyond = await db
    .selectFrom(table)
    .select('day')
    .where(within(asked))
    .orderBy('day')
    .limit(1)
    .offset(DAYS_AT_ONCE)
    .executeTakeFirst();
  return beyond ? { ...asked, until: Math.max(asked.from, beyond.day - 1) } : asked;
}

async function closingsOf(db: Db, days: Days): Promise<TerminalClosing[]> {
  const rows = await db
    .selectFrom(db.selectFrom('closings').selectAll().where(within(days)).as('listed'))
    .innerJoin('journal', (join) => join.on(isRowOf('listed')))
    .select(['listed.terminal', 'listed.day', 'listed.seq', 'reason', 'body', 'lost'])
    .orderBy('listed.day')
    .orderBy('listed.seq')
    .execute();
  const closings = rows.map(({ body, reason, lost, ...closing }) => {
    const record: ClosingRecord = JSON.parse(body);
    if (record.drawer && reason !== null) record.drawer.reason = reason;
    const start = `${closing.terminal} ${closing.day} ${record.perpetual.sales - record.takings.sales}`;
    return { closing: { ...closing, record }, lost, start };
  });
  // A restored terminal closes its day again. The closing that it forgot began at the same total, and would count twice.
  const kept = new Set(closings.filter(({ lost }) => !lost).map(({ start }) => start));
  return closings.filter(({ lost, start }) => !lost || !kept.has(start)).map(({ closing }) => closing);
}

async function piecesOf(
  db: Db,
  { environment, day, terminal, after }: Asked<'pieces.read'>,
): Promise<Answered<'pieces.read'>> {
  const { first, last } = await db
    .selectFrom('days')
    .select(({ fn }) => [fn.min('first_seq').as('first'), fn.max('last_seq').as('last')])
    .where('environment', 'in', [environment, 'training'])
    .where((where) => where.and({ day, terminal }))
    .executeTakeFirstOrThrow();
  if (first === null || last === null) return { rows: [], next: null };
  const { seq, epoch } = after ?? { seq: first, epoch: -1 };
  const page = await db
    .selectFrom('journal')
    .select([...ROW, 'day', 'about'])
    .where('terminal', '=', terminal)
    .where((where) => where.between('seq', seq, last))
    .where((where) => where('seq', '>', seq).or('epoch', '>', epoch))
    .orderBy('seq')
    .orderBy('epoch')
    .limit(ROWS_AT_ONCE)
    .execute();
  const end = page[ROWS_AT_ONCE - 1];
  // Only the rows that the day's takings count are listed as sales, or say which sale they are about.
  const listed = await db
    .selectFrom('sales')
    .select(['seq', 'epoch'])
    .where(
      'tenders',
      'in',
      db.selectFrom('shelves').select('shelves.tenders').where('shelves.terminal', '=', terminal),
    )
    .where((where) => where.and({ terminal, day }))
    .where((where) => where.between('seq', seq, end?.seq ?? last))
    .execute();
  const sales = new Set(listed.map((sale) => `${sale.seq} ${sale.epoch}`));
  const rows = page
    .filter(
      (row) =>
        row.day === day &&
        (row.kind === 'sale'
          ? sales.has(`${row.seq} ${row.epoch}`)
          : row.about !== null || row.kind === 'settlement'),
    )
    .filter((row) => {
      const { kind, entry } = entryOf(row);
      const isPiece = kind === 'sale' || kind === 'refund' || kind === 'give-back' || kind === 'settlement';
      return isPiece && (entry.environment === environment || entry.environment === 'training');
    });
  return { rows: rows.map(bareRow), next: end ? { seq: end.seq, epoch: end.epoch } : null };
}
