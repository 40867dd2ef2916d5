import { z } from 'zod';
import type { SlotId } from '../activity.ts';
import type { StatusView } from '../contract/views.ts';
import type { ShopMail } from '../web-shop.ts';
import type { SoldTicket } from './facts.ts';
import { count, key, type SiteDuty, text } from './fields.ts';
import { type NoticeMail, siteListener } from './notices.ts';
import { reportedReview } from './review.ts';
import type { LowStockMail } from './stock.ts';

// How a call travels between a terminal and the hub.

export const BODY_MAX_BYTES = 8_000_000;
/** A newer terminal may report more, and the hub keeps it all. */
const REPORT_MAX_LENGTH = 10_000;
export const PULL_WAIT_MS = 25_000;

export interface CallRules<Input = unknown> {
  duties: readonly SiteDuty[];
  /** The role that the acting member must have, when a member acts. */
  role: 'cashier' | 'manager';
  input: z.ZodType<Input>;
}

export function call<Shape extends z.ZodRawShape>(
  duties: readonly SiteDuty[],
  shape: Shape,
  role: CallRules['role'] = 'cashier',
): CallRules<z.infer<z.ZodObject<Shape>>> {
  return { duties, role, input: z.object(shape) };
}

/** The body of a paired terminal's call. */
export const envelope = z.object({
  epoch: count,
  /** A digest of the terminal's machine and folder, by which a copy is told from the original. */
  place: key,
  /** The member who acts. Null for a script, or for the terminal's own work. */
  by: text(100).nullable(),
  input: z.unknown(),
});

export interface HubRequest {
  /** The protocol's version, then the call: `1/push`. */
  path: string;
  credential: string | null;
  body: string;
  signal: AbortSignal;
}

/** With a status other than 200, the body is a `Problem`. */
export interface HubReply {
  status: number;
  body: string;
}

/** Carries a request to the hub. It rejects if no reply came, and the hub may then have acted or not. */
export type HubWire = (request: HubRequest) => Promise<HubReply>;

/** What a terminal says of itself each time that it calls. */
export const report = z
  .looseObject({
    version: text(30),
    /** Its clock. */
    now: z.int(),
    /** The facts that still wait after this call. */
    backlog: count,
    /** False for a single command, and for a terminal that is being stopped. Only a running one can fall silent. */
    running: z.boolean(),
    /** The last generation of the hub that it has refilled. */
    generation: key,
    printer: z.custom<StatusView['printer']>((value) => typeof value === 'string').optional(),
    /** Why its kiosk is not selling. */
    outage: text(100).nullish(),
    /** One that cannot be read is left out, so that it never holds the terminal's facts back. */
    review: reportedReview.optional().catch(undefined),
    /** Only a running web shop says this. */
    shop: z
      .object({ url: text(500), lacks: z.array(text(50)).max(20) })
      .optional()
      .catch(undefined),
    /** Only the terminal whose folder holds the hub says this. It is null if that folder has no listener. */
    listener: siteListener.nullish(),
  })
  .refine(({ review, ...rest }) => JSON.stringify(rest).length <= REPORT_MAX_LENGTH, 'is too long');
export type TerminalReport = z.infer<typeof report>;

/** What the hub hands to one terminal, whenever that one is back. It can come twice. */
export type Mail =
  | NoticeMail
  | LowStockMail
  | ShopMail
  | { kind: 'cede'; saleId: string }
  /** Another till has refunded one of this terminal's sales. */
  | { kind: 'refunded'; saleId: string; refundId: string }
  /** The slot of some of this terminal's tickets was cancelled. */
  | { kind: 'slot-cancelled'; saleId: string; slot: SlotId }
  /** Another till has moved tickets of one of this terminal's sales. These are the new ones. */
  | { kind: 'moved'; saleId: string; tickets: SoldTicket[] }
  /** Open work waits for the terminal. `revision` only tells two such messages apart. */
  | { kind: 'inherit'; revision: number }
  /** This terminal is the one that raises the alert about another's silence. */
  | { kind: 'silent'; terminal: string; name: string; since: number };
