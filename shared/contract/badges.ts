import { z } from 'zod';
import type { Moment } from '../activity.ts';
import type { Product } from '../product.ts';
import { type Balance, CREDIT_MAX, type Owed, type StatementLine, UNITS } from '../purse.ts';
import { SCAN_MAX_LENGTH } from '../scan/read-scan.ts';
import type { Slip } from '../slip/layout.ts';
import {
  type Admission,
  PROOF_MAX_LENGTH,
  type SlotTime,
  TICKET_ZONES_MAX,
  type Validity,
} from '../ticket.ts';
import { command, filled, id, line, MANAGER, STAFF, scan } from './command.ts';
import type { PastSale } from './views.ts';

export const creditTerms = z
  .object({
    unit: z.enum(UNITS),
    amount: z.int().positive().nullable(),
    missedExit: z
      .int()
      .min(0)
      .max(24 * 60)
      .optional(),
    zones: z.array(id).max(TICKET_ZONES_MAX).optional(),
    proof: filled(PROOF_MAX_LENGTH).optional(),
  })
  .refine(
    ({ unit, amount }) =>
      unit === 'money' ? amount === null : amount !== null && amount <= CREDIT_MAX[unit],
    'does not suit its unit',
  );

/** A badge as it was scanned or typed. With null, Guichet prints a code. */
const code = z.string().max(SCAN_MAX_LENGTH).nullable();

export const BADGE_COMMANDS = {
  'basket.top-up': command(STAFF, { sku: id, code }),
  /** Tells what a ticket, a pass or a badge is. It uses nothing up. */
  'lookup.code': command(STAFF, scan),
  'badge.show': command(STAFF, { purseId: id }),
  /** `query` is a holder's name, the end of a badge's code, or the reference of a sale. */
  'badge.search': command(STAFF, { query: line(100) }),
  'badge.products': command(STAFF, {}),
  'badge.name': command(STAFF, { purseId: id, customerId: id.nullable() }),
  'badge.block': command(STAFF, { purseId: id }),
  'badge.unblock': command(MANAGER, { purseId: id }),
  /** Blocks the purse's badge, and gives it another. */
  'badge.replace': command(MANAGER, { purseId: id, code }),
  'badge.owed': command(MANAGER, {}),
  /** The text is a badge that the site knows, as this terminal's reader types it. Null stands for the last code that a
   * gate's other reader could not place. */
  'badge.learn-reader': command(MANAGER, { text: code }),
};

export interface PurseSummary {
  id: string;
  /** The end of the code of the badge that opens it now. */
  label: string;
  blocked: boolean;
  holder: { id: string; name: string } | null;
  balances: Balance[];
}

export interface PurseView extends PurseSummary {
  /** Set when the badge that was scanned has been replaced. */
  replaced: boolean;
  /** When its holder came in on minutes, if they are still inside. */
  insideSince: number | null;
  /** Newest first. */
  lines: (Pick<StatementLine, 'id' | 'kind' | 'of' | 'amount' | 'at' | 'reference'> & {
    terminal: string | null;
  })[];
  /** The hub is out of reach: the balances are the last that were heard, and there are no lines. */
  cutOff: boolean;
}

export interface TicketLookup {
  name: string | null;
  /** Whether it would admit now, gate and zone aside. Null if only the hub could tell. */
  standing: Admission | null;
  validity: (Validity & { slot?: SlotTime | undefined }) | null;
  /** Set if it has, or had, a place in a slot. `movedTo` gives the slots of its sale's new tickets. */
  place?: { ticketId: string; lineId: number; movedTo: Moment[] } | undefined;
  useCount: number;
  /** The latest uses that are known here, newest first. */
  uses: { at: number; terminal: string | null }[];
  sale: PastSale | null;
  cutOff: boolean;
}

export type Lookup = ({ kind: 'purse' } & PurseView) | ({ kind: 'ticket' | 'pass' } & TicketLookup);

export interface BadgeResults {
  'lookup.code': Lookup;
  'badge.show': PurseView;
  'badge.search': PurseSummary[];
  'badge.products': Product[];
  /** The printed code, where no printer gives it. */
  'badge.replace': Slip | null;
  'badge.owed': Owed;
  'badge.learn-reader': { label: string };
}
