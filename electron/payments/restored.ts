import { Refusal } from '../../shared/refusal.ts';
import { storeJob } from '../platform/store/queue.ts';
import type { Store } from '../platform/store/store.ts';

// A sale that was under way in a restored backup has gone on since, in a way that the backup cannot know. Until its
// providers or a manager have said how, no money moves for it and no ticket leaves.

/** The cause of a give-back that was stopped for this reason. */
export const RESTORED = 'RESTORED';

export function isRestored(store: Store, saleId: string): boolean {
  return store.get('SELECT 1 FROM restored_sales WHERE sale_id = ?', saleId) !== undefined;
}

export function requireNotRestored(store: Store, { id, reference }: { id: string; reference: string }): void {
  if (isRestored(store, id)) throw new Refusal('restored-sale', reference);
}

export function markRestored(store: Store, saleId: string): void {
  store.run('REPLACE INTO restored_sales (sale_id) VALUES (?)', saleId);
}

/** The same, in a folder that is stopped. Its providers are asked at the next start. */
export function holdAsRestored(store: Store, saleId: string): void {
  markRestored(store, saleId);
  storeJob(store, 'restored', saleId);
}

/** Lists a restored sale in « À vérifier ». `cause` is why a provider could not be asked, if so. */
export function listRestored(store: Store, saleId: string, at: number, cause: string | null): void {
  store.run(
    'UPDATE restored_sales SET listed_at = coalesce(listed_at, ?), cause = ? WHERE sale_id = ?',
    at,
    cause,
    saleId,
  );
}

export function clearRestored(store: Store, saleId: string): void {
  store.run('DELETE FROM restored_sales WHERE sale_id = ?', saleId);
}

export function restoredToReview(store: Store, most: number): { saleId: string; cause: string | null }[] {
  return store.all(
    'SELECT sale_id AS saleId, cause FROM restored_sales WHERE listed_at IS NOT NULL ORDER BY listed_at LIMIT ?',
    most,
  );
}
