import type { Payment } from '../../../shared/invoicing/standing.ts';
import { entryOf } from '../../../shared/journal/entries.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { Db, Tables } from '../store/tables.ts';

async function isClosed(db: Db, environment: Environment, row: Tables['journal']): Promise<boolean> {
  const closings = await db
    .selectFrom('closings')
    .select(['epoch', 'seq'])
    .where((where) => where.and({ environment, terminal: row.terminal }))
    .where('day', '>=', row.day)
    .execute();
  return closings.some(({ epoch, seq }) => (epoch - row.epoch || seq - row.seq) > 0);
}

/** The payments of an invoice or a booking, without those that were cancelled and their cancellations. */
export async function paymentsInto(db: Db, environment: Environment, pocket: string): Promise<Payment[]> {
  const rows = await db.selectFrom('journal').selectAll().where('about', '=', pocket).execute();
  const settlements = rows
    .sort((a, b) => a.at - b.at || a.seq - b.seq)
    .flatMap((row) => {
      const { kind, entry } = entryOf(row);
      return kind === 'settlement' && entry.environment === environment ? { ...entry, row } : [];
    });
  const undone = new Set(settlements.map(({ undoes }) => undoes?.id));
  const payments = new Map<string, Payment>();
  for (const { settlementId: id, amount, way, own, note, terminalId, undoes, row } of settlements) {
    if (undoes || undone.has(id)) continue;
    const taken = { day: row.day, terminal: row.terminal, closed: await isClosed(db, environment, row) };
    payments.set(id, { id, amount, way, own, note, terminalId, ...taken });
  }
  return [...payments.values()];
}
