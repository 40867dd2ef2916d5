import type { JournalEntry } from '../../../shared/journal/entries.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Asked } from '../../../shared/site/calls.ts';
import type { PROMOTION_CALLS } from '../../../shared/site/promotions.ts';
import { noticePutBack } from '../core/generations.ts';
import type { Change, Hub, HubHandlers } from '../core/hub.ts';
import { readRecord } from '../core/records.ts';
import { type Db, inChunks } from '../store/tables.ts';
import { unheardTill } from './refund-rights.ts';
import { isReleased } from './releases.ts';

// The one door to a code's uses. The hub never ends a hold by its own clock, since a till that is cut off may have sold.

async function holdUse(
  change: Change,
  terminal: string,
  asked: Asked<'promotion.hold'>,
): Promise<Refusal | null> {
  const { db } = change;
  const { environment, id: promotion, key, bookmark } = asked;
  await noticePutBack(change, bookmark);
  // After a restore, a till may have used the code in sales that the hub does not have.
  const unheard = await unheardTill(db);
  if (unheard) return new Refusal('promotion-site-refilling', unheard);
  if (await isReleased(db, key)) return new Refusal('stale');
  if (await db.selectFrom('promotion_holds').select('key').where('key', '=', key).executeTakeFirst())
    return null;
  const terms = await readRecord(db, 'promotion', promotion);
  if (!terms) return new Refusal('promotion-unknown');

  async function countIn(table: 'promotion_holds' | 'promotion_uses'): Promise<number> {
    const { count } = await db
      .selectFrom(table)
      .select(({ fn }) => fn.countAll<number>().as('count'))
      .where((where) => where.and({ environment, promotion }))
      .executeTakeFirstOrThrow();
    return Number(count);
  }
  const taken = (await countIn('promotion_uses')) + (await countIn('promotion_holds'));
  if (terms.uses !== null && taken >= terms.uses) return new Refusal('promotion-used-up', terms.code);
  await db.insertInto('promotion_holds').values({ key, terminal, environment, promotion }).execute();
  return null;
}

export function promotionCalls(hub: Hub): HubHandlers<keyof typeof PROMOTION_CALLS> {
  return {
    async 'promotion.hold'(asked, till) {
      // A refusal is thrown after the change, which may have found that the hub was put back.
      const { refusal, generation } = await hub.change(async (change) => ({
        refusal: await holdUse(change, till.id, asked),
        generation: change.site.generation,
      }));
      if (refusal) throw refusal;
      return { generation };
    },

    async 'promotions.used'({ environment }) {
      const counts = await hub.db
        .selectFrom('promotion_uses')
        .select(({ fn }) => ['promotion', fn.countAll<number>().as('count')])
        .where('environment', '=', environment)
        .groupBy('promotion')
        .execute();
      return Object.fromEntries(counts.map(({ promotion, count }) => [promotion, Number(count)]));
    },
  };
}

/** Counts the codes that these rows' sales used. What was sold is counted, even past a code's limit. */
export async function countUses(db: Db, rows: JournalEntry[]): Promise<void> {
  const uses = rows.flatMap(({ kind, entry }) =>
    kind === 'sale' && entry.basket.promotion
      ? { sale_id: entry.saleId, environment: entry.environment, promotion: entry.basket.promotion.id }
      : [],
  );
  for (const chunk of inChunks(uses))
    await db
      .insertInto('promotion_uses')
      .values(chunk)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
}
