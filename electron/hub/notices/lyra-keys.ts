import { WHOLE_SITE } from '../../../shared/site/settings.ts';
import { type Reading, readNotification } from '../../connectors/lyra/notification.ts';
import { readRecord } from '../core/records.ts';
import type { Db } from '../store/tables.ts';

/** Checks a notification with the site's keys as they stand now. Null if the site has no account at Lyra. */
export async function readWithSiteKeys(db: Db, body: string): Promise<Reading | null> {
  const lyra = (await readRecord(db, 'accounts', WHOLE_SITE))?.lyra;
  return lyra ? readNotification(body, lyra.settings, lyra.keys ?? {}) : null;
}
