import type { SoldTicket } from '../../../shared/site/facts.ts';
import type { Past, PastRow } from '../../../shared/site/succession-calls.ts';
import type { Db, Tables } from '../store/tables.ts';
import { readRow } from './read-row.ts';
import { rowsOfSale } from './sale-files.ts';
import { soldTicketOf } from './tickets.ts';

const ROWS_AT_ONCE = 200;
const ENTRIES_AT_ONCE = 2000;

type Stored = Tables['journal'];

function pastRow({ seq, version, kind, at, body, signature, day, dossier }: Stored): PastRow {
  return { row: { seq, version, kind, at, body, signature }, day, ...(dossier !== null && { dossier }) };
}

/** The tickets of the sales that these rows end, by row. */
async function ticketsByRow(db: Db, rows: Stored[]): Promise<Map<number, SoldTicket[]>> {
  const ended = new Map(rows.flatMap((row) => saleEndedBy(row).map((id) => [id, row.seq] as const)));
  if (ended.size === 0) return new Map();
  const tickets = await db
    .selectFrom('tickets')
    .selectAll()
    .where('sale_id', 'in', [...ended.keys()])
    .execute();
  const byRow = Map.groupBy(tickets, ({ sale_id }) => ended.get(sale_id ?? '') ?? 0);
  return new Map([...byRow].map(([seq, sold]) => [seq, sold.map(soldTicketOf)]));
}

function saleEndedBy(row: Stored): string[] {
  try {
    const { kind, entry } = readRow(row).read;
    return kind === 'sale' || kind === 'abandon' ? [entry.saleId] : [];
  } catch {
    // An illegible row is passed on as it is, and `verify` reports it.
    return [];
  }
}

/** One page of all that a terminal has sent: its journal as it last stood, then its entries. */
export async function pastOf(db: Db, terminal: string, after: { row: number; entry: string }): Promise<Past> {
  const stored = await db
    .selectFrom('journal')
    .selectAll()
    .where((where) => where.and({ terminal, lost: 0 }))
    .where('seq', '>', after.row)
    .orderBy('seq')
    .limit(ROWS_AT_ONCE)
    .execute();
  const tickets = await ticketsByRow(db, stored);
  const rows: PastRow[] = [];
  for (const each of stored) {
    const [ending] = each.about === null ? [] : await rowsOfSale(db, each.about);
    const isForeign = ending && (ending.terminal !== terminal || ending.lost);
    rows.push({
      ...pastRow(each),
      tickets: tickets.get(each.seq),
      ...(isForeign && { foreign: pastRow(ending) }),
    });
  }
  if (rows.length > 0) return { rows, entries: [] };
  const entries = await db
    .selectFrom('entries')
    .select(['id', 'ticket_id as ticketId', 'at', 'day', 'environment', 'zone', 'heads'])
    .where((where) => where.and({ terminal, confirmed: 1 }))
    .where('id', '>', after.entry)
    .orderBy('id')
    .limit(ENTRIES_AT_ONCE)
    .execute();
  return { rows, entries };
}
