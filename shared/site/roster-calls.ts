import { count, key, SITE_DUTIES, STAFFED } from './fields.ts';
import { call } from './wire.ts';

/** A running terminal reports twice a minute. One that has not for this long has fallen silent. */
export const SILENCE_MS = 5 * 60_000;

export const ROSTER_CALLS = {
  /** Asks who has used an invitation, which is named by the digest of its secret. */
  'invite.taken': call(STAFFED, { invitation: key }, 'manager'),
  /** Has the hub look for silent terminals. `witnessedMs` is how long the caller has been in touch with it. */
  watch: call(STAFFED, { witnessedMs: count }),
  /** The terminal is being stopped on purpose, so its silence will be no fault. */
  stopping: call(SITE_DUTIES, {}),
};

export interface RosterAnswers {
  /** Null until a terminal has joined with it. */
  'invite.taken': { name: string } | null;
}
