import { z } from 'zod';
import { DAY_MS } from '../moment.ts';
import { STAFFED, text } from './fields.ts';
import { call } from './wire.ts';

// The hub is backed up with the folder that holds it. Every till is told how that went.

/** The kind `backup` has one record, under this id. */
export const LAST_BACKUP = 'hub';
export const BACKUP_EVERY_MS = DAY_MS;
export const BACKUP_OVERDUE_MS = 2 * DAY_MS;
export const FAULT_MAX_LENGTH = 500;

const fault = text(FAULT_MAX_LENGTH).nullable();

/** `at` is the last backup that passed its check, and `fault` says why a later one did not. */
export const lastBackup = z.object({ at: z.int().nullable(), fault });

export const BACKUP_CALLS = {
  /** Only the terminal whose folder holds the hub may say how its backup went. */
  'backup.report': call(STAFFED, { fault }),
};
