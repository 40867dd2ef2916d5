import type { Entries } from '../../../shared/journal/entries.ts';
import type { FactOf } from '../../../shared/site/facts.ts';
import { digestOfEmail } from '../../platform/system/site-secrets.ts';
import type { Change } from '../core/hub.ts';
import { readRecord, sendMail } from '../core/records.ts';
import { inChunks } from '../store/tables.ts';

/** Notes whose orders these rows are, and forgets the buyers whose time is up. */
export async function takeBuyers({ db, now }: Change, facts: FactOf<'row'>[]): Promise<void> {
  const buyers = facts.flatMap(({ buyer }) =>
    buyer ? { sale_id: buyer.saleId, digest: buyer.digest, keep_until: buyer.keepUntil } : [],
  );
  for (const chunk of inChunks(buyers))
    await db
      .insertInto('web_buyers')
      .values(chunk)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  // Every site closes its days, even one whose shop has gone.
  if (facts.some(({ row }) => row.kind === 'closing'))
    await db.deleteFrom('web_buyers').where('keep_until', '<=', now).execute();
}

export async function dropBuyer({ db }: Change, email: string): Promise<void> {
  await db.deleteFrom('web_buyers').where('digest', '=', digestOfEmail(email)).execute();
}

/** Only a shop knows its buyer, so it is told when another terminal has given that buyer money back. */
export async function followGiveBack(
  change: Change,
  terminal: string,
  entry: Entries['give-back'],
): Promise<void> {
  const { saleId, giveBackId, refundId, amount, status, way, method } = entry;
  if (refundId === null || status !== 'done' || way !== method) return;
  const sale = await change.db
    .selectFrom('sales')
    .select('terminal')
    .where('id', '=', saleId)
    .executeTakeFirst();
  if (!sale || sale.terminal === terminal) return;
  if ((await readRecord(change.db, 'terminal', sale.terminal))?.duty === 'shop')
    await sendMail(change, sale.terminal, { kind: 'returned', saleId, giveBackId, amount });
}
