import type { LyraKeys } from '../../connectors/lyra/account.ts';
import { type Reading, readNotification } from '../../connectors/lyra/notification.ts';
import type { LyraShop } from '../../platform/settings/accounts.ts';
import type { Db } from '../store/tables.ts';

export interface LyraAccount {
  shop: LyraShop;
  keys: LyraKeys;
}

export async function readWithSiteKeys(_db: Db, body: string, own: LyraAccount | null): Promise<Reading> {
  return own ? readNotification(body, own.shop, own.keys) : { fault: 'Lyra is not set up' };
}
