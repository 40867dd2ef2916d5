import type { Bookmark } from '../../../shared/site/fields.ts';
import type { Db } from '../store/tables.ts';
import type { Change } from './hub.ts';

/** Revisions leap this far at a restore, so that a later edit outranks all those that the hub has forgotten. */
const LEAP = 2 ** 32;

/**
 * Call it when the hub is known to be older than its terminals. Each then gives back its records and its facts, and
 * nobody is granted a refund until the tills have.
 */
export async function beginGeneration({ db, site, newId }: Change, knownRevision = 0): Promise<void> {
  site.generation = newId();
  site.revision = Math.max(site.revision, knownRevision) + LEAP;
  await db.updateTable('terminals').set({ refilling: 1 }).execute();
}

/** A revision that parts the changes of the present generation from all earlier ones. */
export function beforeGeneration({ revision }: Change['site']): number {
  return revision - LEAP;
}

/** Whether a terminal has been told news that this database never held. Later revisions cannot hide that. */
export async function isForgotten(
  db: Db,
  site: Pick<Change['site'], 'era' | 'revision'>,
  { era = site.era, revision }: Bookmark,
): Promise<boolean> {
  if (era === site.era) return revision > site.revision;
  const past = await db
    .selectFrom('past_eras')
    .select('last_revision')
    .where('id', '=', era)
    .executeTakeFirst();
  return revision > (past?.last_revision ?? -1);
}

/** Begins a generation if a terminal's bookmark shows that the hub was put back. The same era then shows it no more. */
export async function noticePutBack(change: Change, bookmark: Bookmark): Promise<void> {
  const { db, site } = change;
  if (!(await isForgotten(db, site, bookmark))) return;
  const known = { last_revision: Number.MAX_SAFE_INTEGER };
  await db
    .insertInto('past_eras')
    .values({ id: bookmark.era ?? site.era, ...known })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(known))
    .execute();
  await beginGeneration(change, bookmark.revision);
}

export async function awaitsRefillFrom(db: Db, terminal: string): Promise<boolean> {
  const found = await db
    .selectFrom('terminals')
    .select('refilling')
    .where('id', '=', terminal)
    .executeTakeFirst();
  return found?.refilling === 1;
}
