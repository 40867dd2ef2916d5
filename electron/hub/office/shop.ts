import { Refusal } from '../../../shared/refusal.ts';
import type { SitePass } from '../../../shared/site/memberships.ts';
import { filedAway } from '../../../shared/site/records.ts';
import type { SHOP_CALLS } from '../../../shared/site/shop.ts';
import type { Hub, HubHandlers } from '../core/hub.ts';
import { allRecords, raiseConflict, readRecord, sendMail, writeRecord } from '../core/records.ts';
import { openPurse, purseOf } from '../ledger/purses.ts';
import { dropBuyer } from '../ledger/web-buyers.ts';
import { addresseesIn, successorOf } from '../notices/addressees.ts';
import type { Db } from '../store/tables.ts';
import { inChunks } from '../store/tables.ts';

async function runningPasses(db: Db): Promise<SitePass[]> {
  return (await allRecords(db, 'pass')).filter(({ status }) => status === 'active');
}

async function heldUnder(db: Db, email: string, passes: SitePass[]): Promise<SitePass[]> {
  const holders = new Set<string>();
  for (const ids of inChunks(passes.flatMap(({ customerId }) => customerId ?? []))) {
    const rows = await db
      .selectFrom('records')
      .select(['id', 'value'])
      .where('kind', '=', 'customer')
      .where('id', 'in', ids)
      .execute();
    for (const { id, value } of rows)
      if (email !== '' && JSON.parse(value ?? '{}').email?.toLowerCase() === email.toLowerCase())
        holders.add(id);
  }
  return passes.filter(({ customerId }) => holders.has(customerId ?? ''));
}

export function shopCalls(hub: Hub): HubHandlers<keyof typeof SHOP_CALLS> {
  return {
    async 'purse.known'({ badge }) {
      const { postings, blocked } = await openPurse(hub.db, badge);
      if (blocked) throw new Refusal('badge-blocked');
      const record = await readRecord(hub.db, 'purse', await purseOf(hub.db, badge));
      const known = [...(record?.badges ?? []), ...postings.map((posting) => posting.badge)].find(
        ({ id }) => id === badge,
      );
      if (!known) throw new Refusal('badge-unknown');
      return { id: known.id, label: known.label, ...(known.aliases && { aliases: known.aliases }) };
    },

    'buyer.request': ({ id, ...request }, caller) =>
      hub.change(async (change) => {
        await raiseConflict(change, id, { ...request, terminal: caller.id });
        return null;
      }),

    async 'buyer.subscriptions'({ email }) {
      const passes = await heldUnder(hub.db, email, await runningPasses(hub.db));
      return passes.map(({ subscriptionId, name }) => ({ subscriptionId, name }));
    },

    'subscription.end': ({ id, day, email = '', request }, caller) =>
      hub.change(async (change) => {
        const { db } = change;
        const named = (await runningPasses(db)).filter(({ subscriptionId }) => subscriptionId === id);
        const [pass] = caller.duty === 'shop' ? await heldUnder(db, email, named) : named;
        const holder = successorOf(await addresseesIn(db), pass?.terminal);
        if (!holder) throw new Refusal('stale');
        await sendMail(change, holder, { kind: 'unsubscribe', id, day, by: caller.by ?? caller.name });
        const listed = await readRecord(db, 'conflict', `termination ${request}`);
        if (listed) await writeRecord(change, 'conflict', `termination ${request}`, filedAway(listed));
        return null;
      }),

    'buyer.forget': ({ email }) =>
      hub.change(async (change) => {
        await dropBuyer(change, email);
        for (const { id, duty, status } of await allRecords(change.db, 'terminal'))
          if (duty === 'shop' && status !== 'retired')
            await sendMail(change, id, { kind: 'forget-buyer', email });
        return null;
      }),

    'shop.decide': ({ terminal, name, input }, caller) =>
      hub.change(async (change) => {
        if ((await readRecord(change.db, 'terminal', terminal))?.duty !== 'shop')
          throw new Refusal('not-found');
        await sendMail(change, terminal, { kind: 'decision', name, input, by: caller.by ?? caller.name });
        return null;
      }),
  };
}
