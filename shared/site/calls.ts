import { z } from 'zod';
import type { JournalRow } from '../journal/entries.ts';
import type { HeadCount, Move } from '../occupancy.ts';
import type { Environment } from '../sale-record.ts';
import type { Admission } from '../ticket.ts';
import { API_CALLS, type ApiAnswers } from './api-calls.ts';
import { BACKUP_CALLS } from './backups.ts';
import { BOOK_CALLS, type BookAnswers } from './books.ts';
import { claim, entry, FACTS_AT_ONCE, type SoldTicket } from './facts.ts';
import {
  bookmark,
  count,
  environment,
  key,
  type Position,
  position,
  SELLING,
  SITE_DUTIES,
  type SiteDuty,
  STAFFED,
  text,
} from './fields.ts';
import { OFFICE_CALLS, type OfficeAnswers } from './office-calls.ts';
import { PROMOTION_CALLS, type PromotionAnswers } from './promotions.ts';
import { badge, PURSE_CALLS, type PurseAnswers } from './purses.ts';
import { type Conflict, type Revised, revised, type SiteTerminal } from './records.ts';
import { ROSTER_CALLS, type RosterAnswers } from './roster-calls.ts';
import type { SiteSettings } from './settings.ts';
import type { ShopAnswers } from './shop.ts';
import { SHOP_CALLS } from './shop.ts';
import { SLOT_CALLS, type SlotAnswers, type SlotCount } from './slots.ts';
import { STOCK_CALLS, type StockAnswers } from './stock.ts';
import { REPLACEMENT_CALLS, SUCCESSION_CALLS, type SuccessionAnswers } from './succession-calls.ts';
import { TENDER_CALLS, type TenderAnswers } from './tenders.ts';
import { call, type Mail, report, type TerminalReport } from './wire.ts';

const secret = z.string().regex(/^[\da-f]{20}$/);
const days = { from: z.int(), until: z.int(), environment };

/** The calls of a terminal that has no credential yet. Each needs an invitation. */
export const PAIRING_CALLS = {
  ...REPLACEMENT_CALLS,
  /** `invitation` is the digest of the code's secret. The answer proves that the certificate is the hub's. */
  'pairing.greet': z.object({ invitation: key }),
  'pairing.preview': z.object({ secret }),
  'pairing.join': z.object({
    secret,
    id: key,
    terminalId: text(50).min(1),
    /** Whether its journal has sales, which fixes its `terminalId`. */
    hasSold: z.boolean(),
    currency: key,
    /** The terminal draws its own credential, and sends only the digest. */
    credential: key,
    ticketKey: text(1000),
  }),
};

export const EPOCHS_RECALLED = 5;

/** Every call that a paired terminal can make, with who may make it. The hub checks both. */
export const CALLS = {
  ...ROSTER_CALLS,
  ...OFFICE_CALLS,
  ...API_CALLS,
  ...PURSE_CALLS,
  ...TENDER_CALLS,
  ...SLOT_CALLS,
  ...STOCK_CALLS,
  ...PROMOTION_CALLS,
  ...BACKUP_CALLS,
  ...BOOK_CALLS,
  ...SHOP_CALLS,
  /** Begins an epoch, at pairing or after a restore. `from` is the last row that the terminal knows the hub to hold. */
  resume: call(SITE_DUTIES, {
    nonce: key,
    /** The nonces of the last epochs, so that a late copy of a first call cannot begin one again. */
    ended: z.array(key).max(EPOCHS_RECALLED).default([]),
    journalKey: key,
    from: position.extend({ row: count, signature: text(64) }).nullable(),
  }),
  /** Sends the facts that follow `after`. The hub takes them only if it stands exactly there. */
  push: call(SITE_DUTIES, {
    after: position,
    bookmark: bookmark.optional(),
    facts: z.array(z.object({ mark: count, fact: z.unknown() })).max(FACTS_AT_ONCE),
    report,
  }),
  /** With `wait`, the hub holds the call until it has news, or for 25 seconds. */
  pull: call(SITE_DUTIES, {
    generation: key,
    era: key.optional(),
    after: count,
    today: z.int(),
    wait: z.boolean(),
  }),
  /** Gives a restored hub the records that it may have lost. */
  refill: call(STAFFED, { records: z.array(revised).max(FACTS_AT_ONCE) }),
  /** The terminal has found that the hub holds facts of its own that it never wrote. */
  diverged: call(SITE_DUTIES, {}),
  status: call(SITE_DUTIES, {}),
  report: call(STAFFED, days, 'manager'),

  /** Asks for one entry, which is held under its id until a fact confirms or releases it. */
  admit: call([...STAFFED, 'gate'], {
    entry,
    claim,
    today: z.int(),
    minutes: count.max(24 * 60),
    badge: badge.optional(),
  }),
  'sale.read': call(SELLING, { saleId: key }),
  'sale.named': call(STAFFED, { reference: key }),
  /** Asks for the right to move a sale's money, which is held under `key` until a fact releases it. */
  'sale.hold': call(SELLING, { saleId: key, key }, 'manager'),

  /** With `replaces`, the code makes an unused folder that terminal, which keeps its own duty. */
  invite: call(STAFFED, { duty: z.enum(SITE_DUTIES), replaces: key.optional() }, 'manager'),
  'terminal.rename': call(STAFFED, { id: key, name: text(60).min(1) }, 'manager'),
  'terminal.revoke': call(STAFFED, { id: key }, 'manager'),
  ...SUCCESSION_CALLS,
};

/** All that a gate needs to know of a ticket beside its code. */
export interface TicketStanding {
  id: string;
  /** Null until its sale has reached the hub. */
  name: string | null;
  status: SoldTicket['status'];
  lastDay: number | null;
  /** Its entries, by the id of the terminal that admitted them. */
  uses: Record<string, number>;
  lastAt: number | null;
  /** Its latest days' ways in and out, in order. */
  moves: Move[];
}

/** The zones' head counts of these days, and how many of the terminal's own facts they take into account. */
export interface SiteCounts {
  taken: number;
  zones: (HeadCount & { zone: string; day: number; environment: Environment })[];
}

export interface News {
  /** This changes when the hub has been restored. The rest is then empty, until the terminal has refilled it. */
  generation: string;
  /** The era and the revision to pull after next. */
  era: string;
  upTo: number;
  more: boolean;
  /** The terminal's day, or the hub's if that is earlier. Tickets that ended before its eve are not sent. */
  today: number;
  /** How many of the terminal's own facts these records take into account. */
  taken: number;
  records: Revised[];
  tickets: TicketStanding[];
  slots: SlotCount[];
  mail: Mail[];
  counts?: SiteCounts;
}

/** The last number of each gapless series, such as `sale` or `closing live day`. */
export type Numbers = Record<string, number>;

export interface TerminalState extends Omit<SiteTerminal, 'credential'> {
  id: string;
  lastSeenAt: number | null;
  /** How far its clock was ahead of the hub's. */
  driftMs: number;
  report: TerminalReport | null;
}

/** A sale, with every row that any terminal has journalled about it. */
export interface SaleFile {
  seller: { id: string; name: string };
  /** The sale's own row comes first. A `dossier` is a `Dossier` as JSON. */
  rows: { terminal: string; row: JournalRow; dossier: string | null }[];
  /** `revision` is the one at which the ticket last changed. */
  tickets: (SoldTicket & TicketStanding & { revision: number })[];
  entries: { ticketId: string; terminal: string; at: number }[];
}

export interface Invitation {
  secret: string;
  expiresAt: number;
  /** Where the hub listens, as `host:port`. */
  addresses: string[];
}

interface Answers
  extends PurseAnswers,
    BookAnswers,
    ShopAnswers,
    TenderAnswers,
    SlotAnswers,
    StockAnswers,
    PromotionAnswers,
    ApiAnswers,
    SuccessionAnswers,
    RosterAnswers,
    OfficeAnswers {
  'pairing.greet': { proof: string };
  'pairing.preview': {
    /** The site's id, by which a terminal knows its own site again. */
    site: string;
    name: string;
    currency: string;
    duty: SiteDuty;
    /** Enough to create a folder with. Null until the site's first terminal has given its settings. */
    settings: Pick<SiteSettings, 'shop' | 'vatRates' | 'defaultVatRate' | 'environment'> | null;
    terminalIds: string[];
    products: { sku: string; name: string; price: number }[];
    staff: string[];
    /** The terminal that the folder would become, if the code replaces one. */
    replaces?: { id: string; terminalId: string; name: string };
  };
  'pairing.join': { site: string; number: number; duty: SiteDuty; generation: string; addresses: string[] };
  resume: { epoch: number; taken: Position; numbers: Numbers };
  /** `refused` gives the cause of each edit that the hub did not accept. A push with no facts is told the keys `held` for it. */
  push: { taken: Position; generation: string; addresses: string[]; refused: string[]; held: string[] };
  pull: News;
  status: { now: number; terminals: TerminalState[]; conflicts: (Conflict & { id: string })[] };
  report: {
    sales: number;
    net: number;
    admissions: number;
    terminals: { id: string; name: string; sales: number; net: number; admissions: number }[];
  };
  admit: { admission: Admission; name: string | null };
  'sale.read': SaleFile;
  'sale.named': { saleId: string; terminal: string }[];
  /** `asked` names the seller, which has not handed the sale over yet, and has been asked to. */
  'sale.hold': { file: SaleFile } | { asked: string };
  invite: Invitation;
}

export type PairingCall = keyof typeof PAIRING_CALLS;
export type Call = keyof typeof CALLS;

export type Asked<Name extends Call | PairingCall> = Name extends Call
  ? z.infer<(typeof CALLS)[Name]['input']>
  : z.infer<(typeof PAIRING_CALLS)[Name & PairingCall]>;
export type Answered<Name extends Call | PairingCall> = Name extends keyof Answers ? Answers[Name] : null;

/** A terminal, as it presents itself to a hub. */
export type Applicant = Omit<Asked<'pairing.join'>, 'secret'>;
