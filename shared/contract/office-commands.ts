import { z } from 'zod';
import { type ImportPreview, VAT_GROUPS_MAX } from '../catalog-import.ts';
import type { Report } from '../closing.ts';
import { VISITOR_LANGUAGES } from '../language.ts';
import { TENDER_KINDS } from '../means.ts';
import { AMOUNT_MAX } from '../money.ts';
import { OTHER_BARCODES_MAX } from '../product.ts';
import type { Slip } from '../slip/layout.ts';
import { PROOF_MAX_LENGTH, TICKET_ZONES_MAX } from '../ticket.ts';
import { read } from './as-read.ts';
import { creditTerms } from './badges.ts';
import {
  amount,
  command,
  day,
  filled,
  id,
  line,
  MANAGER,
  pin,
  rate,
  STAFF,
  STAFF_WINDOW,
  scan,
} from './command.ts';
import { subscriptionTerms } from './customers.ts';
import {
  type ActionEntry,
  CHUNK_BYTES,
  type ClosingSummary,
  type Figures,
  type JournalVerdict,
  type Parcel,
  REASON_MAX_LENGTH,
  type SaleStory,
  STAFF_ROLES,
} from './office.ts';
import { categoryPrices, conditions, packParts } from './price-terms.ts';
import { RECOVERY_COMMANDS, type RecoveryResults } from './recovery.ts';
import {
  type Folder,
  type FoundDevice,
  PRIVATE_KEY_MAX_LENGTH,
  type SaveOutcome,
  type SecretField,
  type SettingsForm,
  TESTED_PARTS,
  type Trial,
} from './settings-form.ts';
import { stockTerms } from './stock.ts';
import { tableAnswers } from './table-import.ts';
import type { PastSale } from './views.ts';

/** In a site, the id of one terminal. With none, a command is about them all. */
const terminal = id.nullish();
const days = { from: day, until: day, terminal };
/** `query` is a receipt's number, a reference, an amount, or the code on a receipt or a ticket. */
const search = {
  query: line(200),
  from: day.nullish(),
  until: day.nullish(),
  tender: z.enum([...TENDER_KINDS, 'abandoned']).nullish(),
  count: z.int().min(1).max(1000).optional(),
  terminal,
};
const piles = z.array(z.object({ value: amount.positive(), count: z.int().min(0).max(99_999) })).max(20);
/** The longest field is a private key. */
const form = z.record(z.string().max(60), z.string().max(PRIVATE_KEY_MAX_LENGTH));

const ticket = z
  .object({
    admissions: z.int().min(1).max(10),
    entries: z.int().min(1).max(255).nullable(),
    days: z.int().min(1).max(3660).nullable(),
    from: day.nullable(),
    until: day.nullable(),
    activity: id.optional(),
    zones: z.array(id).max(TICKET_ZONES_MAX).optional(),
    proof: filled(PROOF_MAX_LENGTH).optional(),
    returns: z.boolean().optional(),
  })
  .refine((terms) => !terms.activity || terms.entries === 1, 'must give one entry to take a place')
  .refine((terms) => terms.days === null || terms.until === null, 'cannot have both days and until')
  .refine(({ from, until }) => from === null || until === null || from <= until, 'ends before it starts')
  .refine((terms) => (terms.entries ?? terms.days ?? terms.until) !== null, 'has no limit');

const product = z.object({
  sku: filled(64),
  name: filled(120),
  price: amount,
  vatRate: rate,
  barcode: filled(128).nullable(),
  otherBarcodes: z
    .array(z.string().regex(/^\d{8,14}$/))
    .min(1)
    .max(OTHER_BARCODES_MAX)
    .optional(),
  category: filled(60).nullable(),
  ancvEligible: z.boolean(),
  ticket: ticket.nullable(),
  subscription: subscriptionTerms.optional(),
  credit: creditTerms.optional(),
  variant: z.object({ family: filled(120), label: filled(120) }).optional(),
  prices: categoryPrices.optional(),
  conditions: conditions.optional(),
  accompanied: z.literal(true).optional(),
  pack: packParts.optional(),
  kiosk: z.boolean(),
  picture: id.nullable(),
  names: z.partialRecord(z.enum(VISITOR_LANGUAGES), filled(120)),
  stock: stockTerms.optional(),
});

const catalogAnswers = z.object({
  ...tableAnswers,
  prices: z.enum(['with-vat', 'before-vat']).optional(),
  vat: rate.optional(),
  vatFor: z
    .record(z.string().max(60), rate)
    .refine((rates) => Object.keys(rates).length <= 2 * VAT_GROUPS_MAX)
    .optional(),
});

export const OFFICE_COMMANDS = {
  'staff.sign-in': command(STAFF_WINDOW, { id, pin }),
  'staff.lock': command(STAFF_WINDOW, {}),
  /** Someone is at the screen, reading or typing. */
  'staff.stay': command(STAFF, {}),
  /** With no id, a member is added. With no PIN, the member keeps their PIN. */
  'staff.save': command(MANAGER, {
    id: id.nullable(),
    name: filled(50),
    role: z.enum(STAFF_ROLES),
    pin,
    read,
  }),
  'staff.remove': command(MANAGER, { id }),

  'day.open': command(STAFF, { float: amount }),
  /** `id` names the move, so that sending it twice makes one. */
  'day.move-cash': command(STAFF, {
    id,
    amount: z.int().min(-AMOUNT_MAX).max(AMOUNT_MAX).refine(Boolean, 'is zero'),
    reason: filled(100),
    /** The cash goes to the régie's safe, or comes from it. */
    safe: z.boolean().optional(),
  }),
  'day.report': command(STAFF, {}),
  'day.print-report': command(STAFF, {}),
  'day.close': command(STAFF, {
    count: z
      .object({ cash: piles, vouchers: piles, own: z.array(z.object({ id, amount })).max(100).optional() })
      .nullable(),
    reason: line(REASON_MAX_LENGTH).optional(),
  }),
  /** Explains the gap of the last day's closing, which a blind count shows only afterwards. */
  'closing.explain': command(STAFF, { seq: z.int(), reason: filled(REASON_MAX_LENGTH) }),
  'closing.list': command(STAFF, { before: z.int().nullable() }),
  'closing.show': command(STAFF, { seq: z.int() }),
  'closing.print': command(STAFF, { seq: z.int() }),
  'training.start': command(MANAGER, {}),
  'training.stop': command(STAFF, {}),

  'history.find': command(STAFF, search),
  /** The same search, whose answer also says whether the site was out of reach. */
  'history.search': command(STAFF, search),
  'history.story': command(STAFF, { saleId: id }),
  /** The log of one terminal, which is this one unless another is named. */
  'history.actions': command(MANAGER, { before: z.int().nullable(), terminal }),
  'figures.read': command(MANAGER, days),
  'figures.export': command(MANAGER, { ...days, of: z.enum(['lines', 'closings']) }),
  'office.scan': command(STAFF, scan),

  /** `was` is the product's former reference, or null for a new product. */
  'product.save': command(MANAGER, { was: id.nullable(), product, read }),
  'product.remove': command(MANAGER, { sku: id }),
  'product.put-first': command(MANAGER, { sku: id }),
  /** A product moves among those of its own category. */
  'product.move': command(MANAGER, { sku: id, to: z.enum(['top', 'up', 'down']) }),
  'product.move-category': command(MANAGER, { name: filled(60), to: z.enum(['up', 'down']) }),
  /** A name that exists joins the two categories, and a blank one leaves the products with no category. */
  'product.rename-category': command(MANAGER, { from: filled(60), to: line(60) }),
  'product.keep-picture': command(MANAGER, { fileId: id }),
  /** With no `answers`, those given for the last file of the same shape apply. */
  'product.plan-import': command(MANAGER, { fileId: id, answers: catalogAnswers.optional() }),
  'product.import': command(MANAGER, { fileId: id }),
  'product.export': command(MANAGER, { format: z.enum(['csv', 'xlsx']) }),

  'data.verify': command(MANAGER, {}),
  'data.accept-rollback': command(MANAGER, {}),
  'data.back-up': command(MANAGER, {}),
  'data.archive': command(MANAGER, { year: z.int().min(2000).max(2099) }),
  'data.support-bundle': command(MANAGER, {}),

  /** A chunk with no id begins a file. */
  'file.send': command(MANAGER, { id: id.nullable(), base64: z.base64().max((CHUNK_BYTES * 4) / 3) }),
  'file.fetch': command(MANAGER, { id, offset: z.int().min(0) }),

  'settings.read': command(MANAGER, {}),
  'settings.test': command(MANAGER, { part: z.enum(TESTED_PARTS), form }),
  /** `read` is the `revision` that the form was filled from. */
  'settings.save': command(MANAGER, { form, onlyCheck: z.boolean().optional(), read: id.optional() }),
  'settings.devices': command(MANAGER, { part: z.enum(['printer', 'scanner']) }),
  'settings.folders': command(MANAGER, { path: z.string().max(1000) }),
  /** This command restores only into an empty data folder. */
  'settings.restore': command(MANAGER, { fileId: id }),

  ...RECOVERY_COMMANDS,
};

export interface OfficeResults extends RecoveryResults {
  /** Null when no day is open. */
  'day.report': { report: Report; slip: Slip } | null;
  'day.close': { seq: number };
  'closing.list': ClosingSummary[];
  'closing.show': Slip;
  'history.find': PastSale[];
  /** Cut off from its site, a terminal finds only its own sales. */
  'history.search': { sales: PastSale[]; cutOff: boolean };
  'history.story': SaleStory;
  'history.actions': ActionEntry[];
  'figures.read': Figures;
  'figures.export': Parcel;
  'product.keep-picture': { path: string };
  'product.plan-import': ImportPreview;
  'product.export': Parcel;
  'data.verify': JournalVerdict;
  'data.archive': Parcel;
  'data.support-bundle': Parcel;
  'file.send': { id: string };
  'file.fetch': { base64: string };
  /** Only a terminal of a site gives a `revision`. */
  'settings.read': { form: SettingsForm; held: SecretField[]; unavailable: string[]; revision?: string };
  'settings.test': Trial;
  'settings.save': SaveOutcome;
  'settings.devices': FoundDevice[];
  'settings.folders': Folder;
}
