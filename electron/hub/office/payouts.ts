import type { Environment } from '../../../shared/sale-record.ts';
import type { FactOf } from '../../../shared/site/facts.ts';
import type { ConnectItem } from '../../../shared/site/payouts.ts';
import type { Hub, HubHandlers } from '../core/hub.ts';
import { type Db, inChunks, type Tables } from '../store/tables.ts';

const ITEMS_AT_ONCE = 1000;

/** Stores where some payments stand. A give-back has a row of its own, so a restored terminal cannot take one away. */
export async function takeConnect(db: Db, terminal: string, facts: FactOf<'connect'>[]): Promise<void> {
  const rows = new Map<string, Tables['connect_items']>();
  for (const { environment, payment, giveBacks } of facts) {
    const keep = (id: string, item: ConnectItem): unknown =>
      rows.set(id, { environment, id, item: JSON.stringify(item) });
    if (payment) keep(payment.attemptId, { terminal, payment });
    for (const giveBack of giveBacks) keep(giveBack.id, { terminal, giveBack });
  }
  for (const chunk of inChunks([...rows.values()]))
    await db
      .insertInto('connect_items')
      .values(chunk)
      .onConflict((conflict) =>
        conflict.columns(['environment', 'id']).doUpdateSet(({ ref }) => ({ item: ref('excluded.item') })),
      )
      .execute();
}

async function firstDays(db: Db, environment: Environment): Promise<Record<string, number>> {
  const rows = await db
    .selectFrom('days')
    .select(({ fn }) => ['terminal', fn.min('day').as('day')])
    .where('environment', '=', environment)
    .groupBy('terminal')
    .execute();
  return Object.fromEntries(rows.map(({ terminal, day }) => [terminal, day]));
}

export function payoutCalls(hub: Hub): HubHandlers<'connect.read' | 'discrepancies.claim'> {
  return {
    async 'connect.read'({ environment, after }) {
      const rows = await hub.db
        .selectFrom('connect_items')
        .select(['id', 'item'])
        .where('environment', '=', environment)
        .where('id', '>', after)
        .orderBy('id')
        .limit(ITEMS_AT_ONCE)
        .execute();
      return {
        items: rows.map(({ item }) => JSON.parse(item)),
        next: rows[ITEMS_AT_ONCE - 1]?.id ?? null,
        firstDays: after === '' ? await firstDays(hub.db, environment) : {},
      };
    },

    'discrepancies.claim': ({ ids }, { id: terminal }) =>
      hub.change(async ({ db }) => {
        if (ids.length === 0) return [];
        await db
          .insertInto('discrepancies')
          .values(ids.map((id) => ({ id, terminal })))
          .onConflict((conflict) => conflict.doNothing())
          .execute();
        const own = await db
          .selectFrom('discrepancies')
          .select('id')
          .where('id', 'in', ids)
          .where('terminal', '=', terminal)
          .execute();
        return own.map(({ id }) => id);
      }),
  };
}
