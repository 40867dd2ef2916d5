import { z } from 'zod';
import type { FetchReport, FileOutcome, Reconciliation } from '../payouts.ts';
import { command, filled, id, MANAGER } from './command.ts';
import type { Parcel } from './office.ts';

// « Rapprochement »: ANCV's journals against the till.

/** Six months of the four folders. */
export const JOURNALS_AT_ONCE = 1000;
export const NOTE_MAX_LENGTH = 200;

export const PAYOUT_COMMANDS = {
  'payouts.read': command(MANAGER, {}),
  'payouts.fetch': command(MANAGER, {}),
  /** Files sent with `file.send`. They come together, so that no alarm rests on half of them. */
  'payouts.import': command(MANAGER, {
    files: z.array(z.object({ fileId: id, name: z.string().max(1000) })).max(JOURNALS_AT_ONCE),
  }),
  'payouts.export': command(MANAGER, {}),
  'payouts.original': command(MANAGER, { id: z.int() }),
  'payouts.deal-with': command(MANAGER, { id, note: filled(NOTE_MAX_LENGTH) }),
  'payouts.reopen': command(MANAGER, { id }),
};

export interface PayoutResults {
  'payouts.read': Reconciliation;
  'payouts.fetch': FetchReport;
  'payouts.import': FileOutcome[];
  'payouts.export': Parcel;
  'payouts.original': Parcel;
}

/** What the last reconciliation came to. */
export interface PayoutsView {
  /** Whether ANCV's SFTP space is set up. */
  fetches: boolean;
  /** The open discrepancies, and one more if the last fetch failed or refused a file. */
  alerts: number;
  /** Changes when journals arrive, or a fetch ends. */
  edition: string;
}
