import type { FactOf } from '../../../shared/site/facts.ts';
import { digestOfEmail } from '../../platform/system/site-secrets.ts';
import type { Change } from '../core/hub.ts';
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
