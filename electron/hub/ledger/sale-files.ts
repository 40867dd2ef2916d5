import type { JournalRow } from '../../../shared/journal/entries.ts';
import { entryOf } from '../../../shared/journal/entries.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { SaleRecord } from '../../../shared/sale-record.ts';
import type { SaleFile } from '../../../shared/site/calls.ts';
import { nameOfTerminal } from '../core/records.ts';
import type { Db, Tables } from '../store/tables.ts';
import { salesWithRows } from '../store/tables.ts';
import { soldTicketOf, standingOf } from './tickets.ts';

/** A row as its terminal wrote it, without what the hub keeps beside it. */
export function bareRow({ seq, version, kind, at, body, signature }: JournalRow): JournalRow {
  return { seq, version, kind, at, body, signature };
}

function filed(stored: Tables['journal']): SaleFile['rows'][number] {
  return { terminal: stored.terminal, dossier: stored.dossier, row: bareRow(stored) };
}

/** The sale's own row, then what each terminal journalled about it later, in that terminal's order. */
export async function rowsOfSale(db: Db, saleId: string): Promise<Tables['journal'][]> {
  const own = await salesWithRows(db).selectAll('journal').where('sales.id', '=', saleId).executeTakeFirst();
  if (!own) return [];
  const later = await db.selectFrom('journal').selectAll().where('about', '=', saleId).execute();
  return [own, ...later.sort((a, b) => a.epoch - b.epoch || a.seq - b.seq)];
}

export async function saleFile(db: Db, saleId: string): Promise<SaleFile> {
  const rows = await rowsOfSale(db, saleId);
  if (!rows[0]) throw new Refusal('not-found');
  const { terminal } = rows[0];
  const tickets = await db
    .selectFrom('tickets')
    .selectAll()
    .where('sale_id', '=', saleId)
    .orderBy('position')
    .execute();
  const entries = await db
    .selectFrom('tickets')
    .innerJoin('entries', 'entries.ticket_id', 'tickets.id')
    .select(['ticket_id as ticketId', 'terminal', 'at'])
    .where('sale_id', '=', saleId)
    .where('confirmed', '=', 1)
    .execute();
  return {
    seller: { id: terminal, name: await nameOfTerminal(db, terminal) },
    rows: rows.map(filed),
    entries,
    tickets: tickets.map((ticket) => ({
      ...standingOf(ticket),
      ...soldTicketOf(ticket),
      revision: ticket.sent,
    })),
  };
}

/** The sale's receipt among its rows. It has more than one if a folder that was put back has sold it again. */
export function endingsOf(rows: Tables['journal'][]): SaleRecord[] {
  return rows.map(entryOf).flatMap(({ kind, entry }) => (kind === 'sale' ? [entry] : []));
}
