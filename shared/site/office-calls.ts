import { z } from 'zod';
import type { ClosingRecord } from '../closing.ts';
import type { JournalRow } from '../journal/entries.ts';
import type { ZoneLog } from '../occupancy.ts';
import type { Takings } from '../takings.ts';
import { count, environment, key, STAFFED, text } from './fields.ts';
import type { ConnectItem } from './payouts.ts';
import { call } from './wire.ts';

// The calls by which a back office reads the whole site.

/** A null terminal stands for them all. */
const terminal = key.nullable();
const days = { environment, from: z.int(), until: z.int(), terminal };
const rowKey = z.object({ seq: count, epoch: count });

export const CLAIMED_AT_ONCE = 200;

export const OFFICE_CALLS = {
  /** Finds the sales that `named` names, then the `latest` that match some filters. */
  'sales.find': call(STAFFED, {
    terminal,
    named: z
      .object({
        idStart: z.string().regex(/^[\da-f]{16,17}$/),
        ticketId: key,
        number: count,
        references: z.array(text(200)).max(4),
        /** The digest of a web buyer's e-mail address. */
        buyer: key,
      })
      .partial(),
    latest: z
      .object({
        from: z.int().nullable(),
        until: z.int().nullable(),
        /** A kind of tender, or `abandoned`. */
        tender: key.nullable(),
        total: z.int().nullable(),
        count: z.int().min(1).max(1000),
      })
      .nullable(),
  }),
  'days.read': call(STAFFED, days, 'manager'),
  'closings.read': call(STAFFED, days, 'manager'),
  /** The sales, refunds and give-backs that one of a terminal's days counts, with its training sales. */
  'pieces.read': call(
    STAFFED,
    { environment, day: z.int(), terminal: key, after: rowKey.nullable() },
    'manager',
  ),
  /** A terminal's last rows before one, apart from its selling, newest first. */
  'actions.read': call(STAFFED, { terminal: key, before: count }, 'manager'),
  'zones.read': call(STAFFED, { environment, from: z.int(), until: z.int() }),
  /** Every terminal's Connect payments and give-backs, a page at a time. */
  'connect.read': call(STAFFED, { environment, after: text(200) }, 'manager'),
  /** Asks to be the terminal that announces some discrepancies. The first to ask for one always gets it. */
  'discrepancies.claim': call(STAFFED, { ids: z.array(key).max(CLAIMED_AT_ONCE) }),
};

export interface FoundSale {
  terminal: string;
  day: number;
  /** The row that ended the sale, then those that any terminal journalled about it later. */
  rows: JournalRow[];
}

export interface TerminalDay {
  terminal: string;
  day: number;
  takings: Takings;
  admissions: number;
}

export interface TerminalClosing {
  terminal: string;
  day: number;
  seq: number;
  /** With the reason for its gap, even if that was given later. */
  record: ClosingRecord;
}

/** Whole days, in order. The next page begins on the day after `until`. */
export interface PageOfDays<Item> {
  items: Item[];
  until: number;
}

export interface OfficeAnswers {
  'sales.find': { named: FoundSale[]; latest: FoundSale[] };
  'days.read': PageOfDays<TerminalDay>;
  'closings.read': PageOfDays<TerminalClosing>;
  'pieces.read': { rows: JournalRow[]; next: z.infer<typeof rowKey> | null };
  'actions.read': JournalRow[];
  'zones.read': ZoneLog;
  /** The first page also has each terminal's first trading day, by its id. */
  'connect.read': { items: ConnectItem[]; next: string | null; firstDays: Record<string, number> };
  'discrepancies.claim': string[];
}
