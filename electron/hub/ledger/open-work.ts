import type { FactOf } from '../../../shared/site/facts.ts';
import type { Change, Hub, HubHandlers } from '../core/hub.ts';
import { readRecord, sendMail } from '../core/records.ts';
import type { Db } from '../store/tables.ts';

// The hub keeps each terminal's open work as it came, and reads none of it.

const AT_ONCE = 20;

export async function takeOpenWork(
  db: Db,
  terminal: string,
  { subject, work }: FactOf<'open-work'>,
): Promise<void> {
  if (work === null)
    await db
      .deleteFrom('open_work')
      .where((where) => where.and({ terminal, subject }))
      .execute();
  else
    await db
      .insertInto('open_work')
      .values({ terminal, subject, work, heir: null })
      .onConflict((conflict) => conflict.columns(['terminal', 'subject']).doUpdateSet({ work, heir: null }))
      .execute();
}

/** A restored hub may not know yet who the heir was, so a retired terminal's work goes on its heir's word. */
export async function takeInherited(
  db: Db,
  heir: string,
  { from, subject }: FactOf<'inherited'>,
): Promise<void> {
  const work = db.deleteFrom('open_work').where((where) => where.and({ terminal: from, subject }));
  const retired = (await readRecord(db, 'terminal', from))?.status === 'retired';
  await (retired ? work : work.where('heir', '=', heir)).execute();
}

/** The work that a terminal has, or has yet to take over. */
export async function hasOpenWork(db: Db, id: string): Promise<boolean> {
  const found = await db
    .selectFrom('open_work')
    .select('subject')
    .where((where) => where.or({ terminal: id, heir: id }))
    .limit(1)
    .executeTakeFirst();
  return found !== undefined;
}

/** Has `heir` take over a terminal's open work. A terminal whose folder has forgotten some is its own heir. */
export async function bequeath(change: Change, from: string, heir: string): Promise<void> {
  const { numUpdatedRows } = await change.db
    .updateTable('open_work')
    .set({ heir })
    .where((where) =>
      where.or([where('heir', '=', from), where('terminal', '=', from).and('heir', 'is', null)]),
    )
    .executeTakeFirstOrThrow();
  if (numUpdatedRows > 0) await sendMail(change, heir, { kind: 'inherit', revision: change.next() });
}

export function openWorkCalls({ db }: Hub): HubHandlers<'work.inherited'> {
  return {
    'work.inherited': ({ after }, { id }) =>
      db
        .selectFrom('open_work')
        .select(['terminal as from', 'subject', 'work'])
        .where('heir', '=', id)
        .where('subject', '>', after)
        .orderBy('subject')
        .limit(AT_ONCE)
        .execute(),
  };
}
