import { z } from 'zod';
import type { Answered, Numbers } from './calls.ts';
import type { Entry, FactOf } from './facts.ts';
import { count, key, SELLING, STAFFED, text } from './fields.ts';
import { call } from './wire.ts';

// A terminal that is gone is either replaced, and goes on in another folder, or retired, and leaves its work to an heir.

/** The calls of a folder that is becoming a dead terminal. `credential` is the one that it drew, not its digest. */
export const REPLACEMENT_CALLS = {
  /** Uses an invitation that `replaces` a terminal. The old credential is refused from then on. */
  'pairing.replace': z.object({ secret: key, credential: key, currency: key }),
  'pairing.estate': z.object({ credential: key }),
  /** The terminal's rows after `row`, then its entries after the id `entry`. An empty page is the last. */
  'pairing.past': z.object({ credential: key, row: count, entry: text(200) }),
};

export const SUCCESSION_CALLS = {
  /** A terminal with no open work needs no heir. */
  'terminal.retire': call(STAFFED, { id: key, heir: key.nullable() }, 'manager'),
  /** The open work that waits for the caller, by subject, until an `inherited` fact says that it has it. */
  'work.inherited': call(SELLING, { after: text(200) }),
};

/** What makes a folder the terminal that it replaces. */
export interface Estate {
  enrolled: Answered<'pairing.join'>;
  terminalId: string;
  journalKey: string;
  ticketKey: string;
  numbers: Numbers;
  /** When the hub last had all that the terminal had done. It may have gone on selling since. */
  silentSince: number;
}

export interface PastRow extends Omit<FactOf<'row'>, 'kind'> {
  /** The row that ended the sale which this one is about, if that is not in this journal. */
  foreign?: Pick<FactOf<'row'>, 'row' | 'dossier'>;
}

export interface Past {
  rows: PastRow[];
  entries: Omit<Entry, 'entries'>[];
}

export interface Bequest {
  /** The terminal that left it. */
  from: string;
  subject: string;
  work: string;
}

export interface SuccessionAnswers {
  'pairing.estate': Estate;
  'pairing.past': Past;
  'work.inherited': Bequest[];
}
