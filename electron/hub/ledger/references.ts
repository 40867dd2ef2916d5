import type { JournalEntry } from '../../../shared/journal/entries.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { TENDER_CALLS } from '../../../shared/site/tenders.ts';
import type { Change, Hub, HubHandlers } from '../core/hub.ts';
import { nameOfTerminal, raiseConflict, readRecord, writeRecord } from '../core/records.ts';
import type { Db, Tables, TenderReference } from '../store/tables.ts';
import { isReleased } from './releases.ts';

// The references of the merchant's tenders that pay only once on the site.

/** A use that the hub has cleared comes first, whatever the terminals' clocks say. */
function usesOf(db: Db, of: TenderReference): Promise<Tables['reference_uses'][]> {
  return db
    .selectFrom('reference_uses')
    .selectAll()
    .where((where) => where.and({ ...of }))
    .orderBy('state')
    .orderBy('at')
    .orderBy('attempt_id')
    .execute();
}

/** Of any number of tills that race for one reference, one gets it. */
export function referenceCalls(hub: Hub): HubHandlers<keyof typeof TENDER_CALLS> {
  return {
    'tender.claim': ({ environment, tender, keys, key }, till) =>
      hub.change(async ({ db }) => {
        if (await isReleased(db, key)) throw new Refusal('stale');
        const wanted = keys.map((reference) => ({ environment, tender, reference }));
        for (const of of wanted) {
          const used = (await usesOf(db, of)).find(({ state }) => state !== 'freed');
          const held = await db
            .selectFrom('held_references')
            .select('terminal')
            .where((where) => where.and(of))
            .where('key', '<>', key)
            .executeTakeFirst();
          const rival = used ?? held;
          if (rival) {
            const terminal = await nameOfTerminal(db, rival.terminal);
            return { taken: of.reference, terminal, sale: used?.sale ?? null };
          }
        }
        for (const of of wanted)
          await db
            .insertInto('held_references')
            .values({ ...of, terminal: till.id, key })
            .onConflict((conflict) => conflict.doNothing())
            .execute();
        return null;
      }),
  };
}

/** Lists each use of a reference but the first. One that a return has since explained is taken off. */
async function listDoubleUses(change: Change, of: TenderReference, name: string): Promise<void> {
  const uses = await usesOf(change.db, of);
  const doubles = uses.filter(({ state }) => state !== 'freed').slice(1);
  for (const use of uses) {
    const subject = `${use.attempt_id} ${of.reference}`;
    const id = `double-tender ${subject}`.slice(0, 200);
    if (doubles.includes(use)) {
      const where = { terminal: use.terminal, reference: use.sale };
      await raiseConflict(change, subject, {
        kind: 'double-tender',
        ...where,
        detail: `${name} ${of.reference}`,
      });
    } else if (await readRecord(change.db, 'conflict', id)) await writeRecord(change, 'conflict', id, null);
  }
}

/** Another till can refund a payment, so the row that frees a reference may come before the one that used it. */
export async function takeReferences(
  change: Change,
  rows: { stored: Tables['journal']; read: JournalEntry }[],
): Promise<void> {
  for (const { stored, read } of rows) {
    if (read.kind !== 'tender-use') continue;
    const { environment, tender, name, keys, attemptId, reference: sale, state } = read.entry;
    for (const reference of keys) {
      const of = { environment, tender, reference };
      await change.db
        .insertInto('reference_uses')
        .values({ ...of, attempt_id: attemptId, state, terminal: stored.terminal, sale, at: stored.at })
        .onConflict((conflict) => {
          const same = conflict.columns(['environment', 'tender', 'reference', 'attempt_id']);
          return state === 'freed' ? same.doUpdateSet({ state }) : same.doNothing();
        })
        .execute();
      await listDoubleUses(change, of, name);
    }
  }
}
