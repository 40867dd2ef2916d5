import { z } from 'zod';
import {
  type Count,
  FACETS,
  PROVENANCE,
  type SurveyTerms,
  USUAL_SURVEY,
  type ZoneDay,
} from '../attendance.ts';
import type { TariffTakings } from '../breakdown.ts';
import { ACCOUNT_NUMBER, ACCOUNT_ROLES, type Chart, NO_CHART } from '../chart.ts';
import { type InvoiceTerms, USUAL_INVOICE_TERMS } from '../invoicing/invoice.ts';
import type { TenderName } from '../own-tender.ts';
import { type HeldSum, REMITTED_AT_ONCE, type RegieTerms, type Remittance } from '../safe.ts';
import type { ShopTerms } from '../web-shop.ts';
import { CHANGE_HOURS_MAX, SHOP_TEXT_MAX_LENGTH, USUAL_SHOP_TERMS } from '../web-shop.ts';
import { read } from './as-read.ts';
import { amount, command, day, filled, id, line, MANAGER, STAFF, VISITOR } from './command.ts';
import { compact } from './groups.ts';
import type { Parcel } from './office.ts';
import type { Unheard } from './overview.ts';

// The régie, the accountant's entries and the attendance.

const account = compact(24).refine(
  (number) => number === '' || ACCOUNT_NUMBER.test(number),
  'is not an account',
);
const hours = z.int().min(0).max(CHANGE_HOURS_MAX).nullable();
const few = (map: object): boolean => Object.keys(map).length <= 500;

/** The settings that are edited on their own page. A site has one of each. */
export const PAGE_TERMS = {
  chart: z.object({
    roles: z.partialRecord(z.enum(ACCOUNT_ROLES), account),
    categories: z
      .record(z.string().max(200), z.object({ account, line: line(60) }))
      .refine(few, 'are too many'),
    tenders: z.record(id, account).refine(few, 'are too many'),
  }) as z.ZodType<Chart>,
  'invoice-terms': z.object({
    days: z.int().min(0).max(120),
    iban: compact(50),
    penalties: filled(300),
    recoveryFee: filled(300),
    discount: filled(300),
  }) as z.ZodType<InvoiceTerms>,
  'regie-terms': z.object({
    ceiling: amount.nullable(),
    name: line(80),
    keeper: line(80),
  }) as z.ZodType<RegieTerms>,
  survey: z.object({
    asks: z.boolean(),
    summaryAt: z
      .int()
      .min(0)
      .max(24 * 60 - 1),
  }) as z.ZodType<SurveyTerms>,
  'web-shop': z.object({
    open: z.boolean(),
    hidden: z.array(id).max(500),
    cards: z.array(z.string().regex(/^[A-Z\d_-]{1,30}$/)).max(20),
    moveHours: hours,
    cancelHours: hours,
    email: line(150),
    phone: line(40),
    publisher: line(120),
    host: line(300),
    mediator: line(300),
    conditions: z.string().max(SHOP_TEXT_MAX_LENGTH),
    accessibility: z.string().max(SHOP_TEXT_MAX_LENGTH),
  }) as z.ZodType<ShopTerms>,
};
export type PageTerms = { [Kind in keyof typeof PAGE_TERMS]: z.infer<(typeof PAGE_TERMS)[Kind]> };

export const USUAL_TERMS: PageTerms = {
  chart: NO_CHART,
  'invoice-terms': USUAL_INVOICE_TERMS,
  'regie-terms': { ceiling: null, name: '', keeper: '' },
  survey: USUAL_SURVEY,
  'web-shop': USUAL_SHOP_TERMS,
};

export const EXPORT_FORMATS = ['fec', 'lines', 'closings', 'attendance', 'e-reporting'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const ATTENDANCE_TABLES = [...FACETS, 'peaks', 'slots'] as const;
export type AttendanceTable = (typeof ATTENDANCE_TABLES)[number];

const days = { from: day, until: day };
const provenance = z.string().regex(PROVENANCE).nullable();

export const BOOK_COMMANDS = {
  'terms.read': command(MANAGER, {}),
  'terms.save': command(MANAGER, { terms: z.object(PAGE_TERMS).partial(), read }),

  'accounts.export': command(MANAGER, { format: z.enum(EXPORT_FORMATS), ...days }),

  'regie.read': command(MANAGER, {}),
  /** `id` is drawn by the window, so that asking twice makes one remittance. */
  'regie.remit': command(MANAGER, { id, sums: z.array(z.string().max(200)).min(1).max(REMITTED_AT_ONCE) }),
  'regie.remittances': command(MANAGER, { count: z.int().positive() }),
  'regie.slip': command(MANAGER, { id }),
  'regie.day': command(MANAGER, { day }),
  /** The statement of that day's tickets, or of its whole month. */
  'regie.statement': command(MANAGER, { of: z.enum(['day', 'month']), day }),

  'attendance.read': command(MANAGER, days),
  'attendance.export': command(MANAGER, { table: z.enum(ATTENDANCE_TABLES), ...days }),
  /** A pool's figures for each day, as a PDF for its health log. */
  'attendance.log': command(MANAGER, days),

  'sale.set-provenance': command(STAFF, { saleId: id, provenance }),
  /** Null skips the question. */
  'kiosk.provenance': command(VISITOR, { provenance }),
};

export interface SlotFill {
  name: string;
  day: number;
  minutes: number;
  sold: number;
  /** Null for a slot that the timetable no longer has. */
  capacity: number | null;
}

export type Visitors = Pick<Count, 'paid' | 'free' | 'entered'>;

export interface Attendance {
  /** Those of the facet `day` have their day for a key. A zone's key is its name. */
  totals: Omit<Count, 'day'>[];
  /** The same weekdays, 52 weeks earlier. Each is under the day that it is compared with. */
  lastYear: (Visitors & { day: number })[];
  zones: (ZoneDay & { limit: number | null })[];
  slots: SlotFill[];
  unheard: Unheard[];
}

/** Each terminal's tickets of one day. A day that is still `open` can change. */
export interface TicketStatement {
  terminals: { name: string; open: boolean; tariffs: TariffTakings[] }[];
  unheard: Unheard[];
}

export interface BooksView {
  /** It changes with the terms, the safe and the remittances. */
  edition: number;
  /** Set while the safe alone holds more cash than the régie's ceiling. */
  overCeiling: { cash: number; ceiling: number } | null;
  /** Set where the till asks where visitors come from: the answers that it was given most of late. */
  provenances: string[] | null;
}

export interface BookResults {
  'terms.read': PageTerms;
  'accounts.export': Parcel;
  /** `inDrawers` is the cash of the days that are not closed yet. */
  'regie.read': {
    tenders: (TenderName & { sums: HeldSum[]; total: number; count: number })[];
    inDrawers: number;
    ceiling: number | null;
  };
  'regie.remit': { number: string };
  'regie.remittances': {
    items: (Pick<Remittance, 'number' | 'day' | 'by' | 'tender'> & { id: string; total: number })[];
    more: boolean;
  };
  'regie.slip': Parcel;
  'regie.day': TicketStatement;
  'regie.statement': Parcel;
  'attendance.read': Attendance;
  'attendance.export': Parcel;
  'attendance.log': Parcel;
}
