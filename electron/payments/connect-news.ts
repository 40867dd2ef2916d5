import { isConnect } from '../../shared/means.ts';
import type { Store } from '../platform/store/store.ts';
import { post } from '../site/outbox.ts';
import { waysInSql } from './attempts.ts';

const IS_CONNECT = `SELECT 1 FROM attempts WHERE id = ? AND method IN ${waysInSql(isConnect)}`;

/** Owes the hub the state of a Connect payment. Call it in the transaction that changes it, its capture or a give-back. */
export function tellOfConnect(store: Store, attemptId: string): void {
  if (store.get(IS_CONNECT, attemptId)) post(store, 'connect', attemptId);
}
