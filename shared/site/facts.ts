import { z } from 'zod';
import type { SaleStory } from '../contract/office.ts';
import type { JournalRow } from '../journal/entries.ts';
import { MOVE_WAYS, ZONE_LIMIT_MAX } from '../occupancy.ts';
import { TICKET_ZONES_MAX, TICKETS_MAX } from '../ticket.ts';
import { count, environment, key, text } from './fields.ts';
import { noticeAnswer } from './notices.ts';
import { connectFact } from './payouts.ts';
import { RECORD_KINDS } from './records.ts';

// Facts are what a terminal owns and tells the hub. The hub takes each once, in the order of the terminal's outbox.

export const FACTS_AT_ONCE = 500;

const validity = { firstDay: z.int(), lastDay: z.int().nullable(), entries: count.nullable() };

const slotTime = z.object({
  minutes: count.max(24 * 60),
  before: count.max(0xffff),
  after: count.max(0xffff),
});

const stamp = z.object({
  terminalId: text(60),
  serials: z.array(z.object({ lineId: count, first: count, count })).max(TICKETS_MAX),
});

const scope = z.object({
  tariff: z.string().regex(/^[\da-f]{8}$/),
  heads: z.int().min(1).max(255),
  returns: z.boolean(),
  zones: z.array(z.string().regex(/^[\da-f]{4}$/)).max(TICKET_ZONES_MAX),
  slot: slotTime.optional(),
  booking: z
    .object({
      activity: key,
      environment,
      forcedBy: text(100).optional(),
      moved: z.literal(true).optional(),
      stamp: stamp.optional(),
    })
    .optional(),
});

/** A ticket's code is not sent: it follows from these fields and the seller's key. */
const soldTicket = z.object({
  id: key,
  lineId: count,
  position: count,
  name: text(200),
  ...validity,
  scope: scope.optional(),
  status: z.enum(['valid', 'refunded', 'void', 'moved']),
});
export type SoldTicket = z.infer<typeof soldTicket>;

/** What another till needs of a payment to refund it. It names nobody. */
export interface SharedAttempt {
  id: string;
  createdAt: number;
  asked: number;
  notes: object;
}

/** What a terminal knows of a sale beside its journal. The hub keeps it as it came. */
export interface Dossier {
  origin: string;
  createdAt: number;
  attempts: SharedAttempt[];
  timeline: SaleStory['timeline'];
}

const journalRow: z.ZodType<JournalRow> = z.object({
  seq: count,
  version: count,
  kind: text(50),
  at: z.int(),
  body: z.string(),
  signature: text(64),
});

/** One scan that let someone in, and spent one of a ticket's entries. */
export const entry = z.object({
  id: key,
  ticketId: key,
  at: z.int(),
  /** The trading day. */
  day: z.int(),
  environment,
  /** The limit that the code carries. It is null for a code that has none, or an entry older than the site. */
  entries: count.nullable(),
  zone: key.nullable().default(null),
  heads: count.max(ZONE_LIMIT_MAX).default(1),
});
export type Entry = z.infer<typeof entry>;

/** Any way in or out, or staff's word on who is inside. `note` is their reason, or a group's name. */
const movement = entry.extend({
  way: z.enum(MOVE_WAYS),
  ticketId: key.nullable(),
  note: text(200).optional(),
  by: text(100).optional(),
});
export type Movement = z.infer<typeof movement>;

export const claim = z.object({ ...validity, scope: scope.optional() });

export const fact = z.discriminatedUnion('kind', [
  /** A row of the journal, with the trading day of its closing. A row about a sale brings that sale's present state. */
  z.object({
    kind: z.literal('row'),
    row: journalRow,
    day: z.int(),
    tickets: z.array(soldTicket).optional(),
    /** A `Dossier`, as JSON. */
    dossier: z.string().optional(),
    /** For a web order: the digest of its buyer's address, and when to forget it. */
    buyer: z.object({ saleId: key, digest: key, keepUntil: z.int() }).optional(),
  }),
  /** Tickets that were given other dates, or moved to another slot. */
  z.object({ kind: z.literal('tickets'), saleId: key, tickets: z.array(soldTicket) }),
  /** An entry, which confirms the request of the same id if there was one. */
  entry.extend({ kind: z.literal('entry') }),
  /** Any other movement. It too confirms the request of the same id. */
  movement.extend({ kind: z.literal('movement') }),
  /** Nobody went through the turnstile that this movement had opened, so it no longer counts. */
  z.object({ kind: z.literal('unwalked'), id: key }),
  /** A change to the site's data. `read` is the revision that it was made on, and a null value deletes. */
  z.object({
    kind: z.literal('edit'),
    of: z.enum(RECORD_KINDS),
    id: key,
    value: z.unknown(),
    read: count,
    by: text(100).nullable(),
  }),
  /** From now on, the hub says who may refund this terminal's sales up to this row of its journal. */
  z.object({ kind: z.literal('hand-over'), upTo: count }),
  /** The same, for one sale that another till has asked for. */
  z.object({ kind: z.literal('cede'), saleId: key }),
  /** The terminal has no more use for what it asked under this key, whether or not it was granted. */
  z.object({ kind: z.literal('release'), key }),
  /** Whether a notification that the hub asked about is this terminal's. */
  noticeAnswer,
  /** A sale or a subscription that the terminal still has work on, as JSON that names nobody. Null once it has none. */
  z.object({ kind: z.literal('open-work'), subject: key, work: text(2_000_000).nullable() }),
  /** The terminal has taken over the work that another left on this subject. */
  z.object({ kind: z.literal('inherited'), from: key, subject: key }),
  /** A Connect payment as it now stands, for the site's reconciliation. */
  connectFact,
  /** Stands for an edit that a hub has already answered. */
  z.object({ kind: z.literal('spent') }),
]);

export type Fact = z.infer<typeof fact>;
export type FactOf<Kind extends Fact['kind']> = Extract<Fact, { kind: Kind }>;
