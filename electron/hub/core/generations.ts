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
