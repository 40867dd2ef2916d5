import { z } from 'zod';
import type { Currency } from '../money.ts';
import { command, id, MANAGER, pin, VISITOR } from './command.ts';
import type { Views } from './views.ts';

// The way back from a data folder that is damaged.

/** What keeps a folder that was in use from opening. */
export type Damage = 'database-missing' | 'database-damaged' | 'keys-lost';

export interface RecoveryView {
  damage: Damage;
  /** The public faces a kiosk and a display, and a display can do nothing. */
  screen: 'till' | 'kiosk' | 'display';
  /** False until a manager has given a PIN. */
  open: boolean;
}

/** While `recovery` is set, no app runs, and so a window has no other view to show. */
export type WindowViews = Partial<Views> & { recovery?: RecoveryView | null };

export interface FoundBackup {
  path: string;
  madeAt: number;
  timeZone: string;
  /** A check takes long, so those older than the first good one are checked only if they are chosen. */
  state: 'good' | 'unchecked' | 'bad';
}

export interface FoundBackups {
  /** Where they were looked for. */
  folders: string[];
  backups: FoundBackup[];
}

export type Loss =
  /** The database is sound and stays: the backup gives only its keys. */
  | { kind: 'keys-only' }
  /** The terminal is sound and stays: the backup gives only the site's hub, which its terminals refill. */
  | { kind: 'hub-only' }
  /** `first` and `last` are receipt numbers. */
  | { kind: 'sales'; count: number; first: number; last: number; total: number; currency: Currency }
  /** Nothing was journalled after the backup, or no sale was. */
  | { kind: 'no-sale' }
  /** The database can no longer tell what was sold after the backup. */
  | { kind: 'unknown' };

/** What a restore would do. */
export interface RestorePlan {
  madeAt: number;
  timeZone: string;
  loss: Loss;
}

export function lostSalesOf(loss: Loss): number | null {
  return loss.kind === 'sales' ? loss.count : null;
}

/** A file that the window has sent, or one of the backups that were found. */
const source = z.union([z.object({ fileId: id }), z.object({ path: z.string().max(2000) })]);
export type BackupSource = z.infer<typeof source>;

export const RECOVERY_COMMANDS = {
  'recovery.unlock': command(VISITOR, { pin }),
  'recovery.list': command(MANAGER, {}),
  'recovery.plan': command(MANAGER, { source }),
  /** `lostSales` is the number that the manager was shown: a till may have sold more since. */
  'recovery.restore': command(MANAGER, { source, lostSales: z.int().nullable() }),
};

export interface RecoveryResults {
  'recovery.list': FoundBackups;
  'recovery.plan': RestorePlan;
}
