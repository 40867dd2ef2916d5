import { STAFFED } from '../../../shared/site/fields.ts';
import { digestOf } from '../../platform/system/site-secrets.ts';
import type { Hub } from '../core/hub.ts';
import { allRecords, readRecord } from '../core/records.ts';
import type { Db } from '../store/tables.ts';
import { ApiError } from './errors.ts';

export const REQUESTS_PER_MINUTE = 120;
const WRONG_TOKENS_PER_MINUTE = 20;

/** A restored hub learns of the revocations that it has lost from the first till that refills it. */
async function awaitsRefill(db: Db): Promise<boolean> {
  const refilling = await db.selectFrom('terminals').select('id').where('refilling', '=', 1).execute();
  if (refilling.length === 0) return false;
  const staffed = (await allRecords(db, 'terminal')).filter(
    ({ duty, status }) => STAFFED.includes(duty) && status === 'active',
  );
  // The hub's own folder may have been put back with it.
  const witnesses = staffed.length > 1 ? staffed.filter(({ home }) => !home) : staffed;
  return witnesses.every((witness) => refilling.some(({ id }) => id === witness.id));
}

/** Returns the check that each request must pass. `from` is its sender's address. */
export function createAdmission({ db, clock }: Hub): (authorization: string, from: string) => Promise<void> {
  let minute = { since: -Infinity, counts: new Map<string, number>() };

  function spend(payer: string, most: number): void {
    if (clock.elapsed() - minute.since >= 60_000) minute = { since: clock.elapsed(), counts: new Map() };
    const spent = (minute.counts.get(payer) ?? 0) + 1;
    minute.counts.set(payer, spent);
    if (spent > most) throw new ApiError('too-many-requests', `More than ${most} such requests in a minute.`);
  }

  return async (authorization, from) => {
    const token = /^Bearer (\S+)$/i.exec(authorization)?.[1];
    const id = digestOf(token ?? '');
    if (!token || !(await readRecord(db, 'api-token', id))) {
      spend(from, WRONG_TOKENS_PER_MINUTE);
      throw new ApiError(
        'unauthorized',
        token ? 'This token is unknown, or was revoked.' : 'Send a token, as “Authorization: Bearer TOKEN”.',
      );
    }
    spend(id, REQUESTS_PER_MINUTE);
    if (await awaitsRefill(db))
      throw new ApiError('unavailable', 'The hub was restored, and waits for a till to bring it up to date.');
  };
}
