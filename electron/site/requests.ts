import type { Store } from '../platform/store/store.ts';
import { post } from './outbox.ts';

// A request for something scarce is written before it leaves, since the hub may grant it and its reply be lost.
// It ends with a fact that confirms it, or one that releases it.

export function noteRequest(store: Store, key: string, subject: string): void {
  store.run('INSERT INTO site_requests (key, subject) VALUES (?, ?)', key, subject);
}

export function noteGranted(store: Store, key: string): void {
  store.run('UPDATE site_requests SET granted = 1 WHERE key = ?', key);
}

export function isGranted(store: Store, subject: string): boolean {
  return !!store.get('SELECT 1 FROM site_requests WHERE subject = ? AND granted', subject);
}

/** Ends a request that a fact confirms, or that the hub has plainly refused. */
export function closeRequest(store: Store, key: string): boolean {
  return store.run('DELETE FROM site_requests WHERE key = ?', key) > 0;
}

export function releaseRequest(store: Store, key: string): void {
  store.write(() => closeRequest(store, key) && post(store, 'release', key));
}

/** Releases what an earlier run had asked for when it died. */
export function releaseLeftOver(store: Store): void {
  for (const key of store.tuples<[string]>('SELECT key FROM site_requests').flat())
    releaseRequest(store, key);
}

/** Releases the keys that the hub holds, and that a power cut or a folder put back has made this terminal forget. */
export function releaseForgotten(store: Store, held: string[]): void {
  const known = `SELECT 1 FROM site_requests WHERE key = ? UNION ALL SELECT 1 FROM places WHERE key = ?
    UNION ALL SELECT 1 FROM promotion_holds WHERE key = ?`;
  for (const key of held) if (!store.get(known, key, key, key)) post(store, 'release', key);
}
