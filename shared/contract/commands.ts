import { z } from 'zod';
import { LANGUAGES, VISITOR_LANGUAGES } from '../language.ts';
import { COUNTER_METHODS, REMOTE_METHODS, WAYS } from '../means.ts';
import type { Product } from '../product.ts';
import type { RefundPlan } from '../refund.ts';
import { SCAN_MAX_LENGTH } from '../scan/read-scan.ts';
import type { Slip } from '../slip/layout.ts';
import { TICKETS_MAX } from '../ticket.ts';
import { DECISIONS } from '../web-shop.ts';
import { ACCEPTANCE_COMMANDS, type AcceptanceResults } from './acceptance.ts';
import { ALERT_COMMANDS, type AlertResults } from './alerts.ts';
import { BADGE_COMMANDS, type BadgeResults } from './badges.ts';
import { BOOK_COMMANDS, type BookResults } from './books.ts';
import {
  AT_GATE,
  amount,
  command,
  EVERYONE,
  id,
  line,
  MANAGER,
  pin,
  rate,
  STAFF,
  STAFF_WINDOW,
  scan,
  VISITOR,
} from './command.ts';
import { CUSTOMER_IMPORT_COMMANDS, type CustomerImportResults } from './customer-import.ts';
import { CUSTOMER_COMMANDS, type CustomerResults } from './customers.ts';
import { FOLLOW_UP_COMMANDS, type FollowUpResults } from './follow-ups.ts';
import { GATE_COMMANDS, type GateResults } from './gate.ts';
import { GROUP_COMMANDS, type GroupResults } from './groups.ts';
import { INVOICE_COMMANDS, type InvoiceResults } from './invoices.ts';
import { AIDS, KIOSK_PAGES } from './kiosk-view.ts';
import { OFFICE_COMMANDS, type OfficeResults } from './office-commands.ts';
import { OVERVIEW_COMMANDS, type OverviewResults } from './overview.ts';
import { PAYOUT_COMMANDS, type PayoutResults } from './payouts.ts';
import { PRICE_COMMANDS, type PriceResults } from './prices.ts';
import { RETIREMENT_COMMANDS } from './retirement.ts';
import { SITE_PAGE_COMMANDS, type SitePageResults } from './site-page.ts';
import { force, SLOT_COMMANDS, type SlotResults, when } from './slots.ts';
import { STOCK_COMMANDS, type StockResults } from './stock.ts';
import { ownOffer, TENDER_COMMANDS, type TenderResults } from './tenders.ts';
import { UPDATE_COMMANDS } from './updates.ts';
import { PANELS, type ParkedSale, type ReviewItem } from './views.ts';

/** The copy of another terminal's give-back is named by two ids. */
const giveBackId = z.string().min(1).max(129);

const lineId = z.int().positive();

const discount = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('percent'), basisPoints: rate }),
  z.object({ kind: z.literal('amount'), amount }),
]);

const buyer = z
  .object({
    email: z.string().max(150),
    firstName: z.string().max(63),
    lastName: z.string().max(63),
    language: z.enum(VISITOR_LANGUAGES),
  })
  .partial();
const refundLines = z.array(z.object({ lineId, quantity: z.int().min(0) })).max(1000);
const way = z.enum(WAYS);

/** Most means of payment need nothing but their name. */
const byName = z.object({
  method: z.literal(
    REMOTE_METHODS.filter((method) => method !== 'ancv-id' && method !== 'card-form' && method !== 'balance'),
  ),
});
const byAncvId = z.object({ method: z.literal('ancv-id'), beneficiary: z.string().max(SCAN_MAX_LENGTH) });
const byBadge = z.object({ method: z.literal('balance'), code: z.string().max(SCAN_MAX_LENGTH) });
const byForm = z.object({ method: z.literal('card-form') });

const offer = z.discriminatedUnion('method', [
  byName,
  byAncvId,
  byBadge,
  byForm.extend({ instalments: z.boolean().optional(), buyer: buyer.optional() }),
  z.object({ method: z.literal('card-manual'), authorization: z.string().max(12).optional() }),
  z.object({ method: z.literal('cash'), handed: amount.positive(), nonResident: z.boolean().optional() }),
  z.object({ method: z.literal('paper-voucher'), handed: amount.positive() }),
  ownOffer,
]);

/** Only what a provider confirms: a visitor's own word pays for nothing. */
const unattendedOffer = z.discriminatedUnion('method', [byName, byAncvId, byBadge, byForm]);

const SCREENS = ['till', 'kiosk', 'control', 'office', 'stock'] as const;
/** Those that take scans. */
export type Screen = (typeof SCREENS)[number];

/** How a customer offers to pay. The core decides the amount. */
export type Offer = z.infer<typeof offer>;

/** Every command that a window can send, with who may send it. The core checks both. */
export const COMMANDS = {
  ...OFFICE_COMMANDS,
  ...FOLLOW_UP_COMMANDS,
  ...ALERT_COMMANDS,
  ...BADGE_COMMANDS,
  ...CUSTOMER_COMMANDS,
  ...CUSTOMER_IMPORT_COMMANDS,
  ...PAYOUT_COMMANDS,
  ...OVERVIEW_COMMANDS,
  ...UPDATE_COMMANDS,
  ...RETIREMENT_COMMANDS,
  ...SITE_PAGE_COMMANDS,
  ...ACCEPTANCE_COMMANDS,
  ...SLOT_COMMANDS,
  ...TENDER_COMMANDS,
  ...STOCK_COMMANDS,
  ...PRICE_COMMANDS,
  ...GATE_COMMANDS,
  ...GROUP_COMMANDS,
  ...INVOICE_COMMANDS,
  ...BOOK_COMMANDS,

  'system.ping': command(EVERYONE, {}),
  'system.take-scanner': command(AT_GATE, { screen: z.enum(SCREENS) }),

  /** The machine's date is right, whatever the journal or the providers say. */
  'clock.confirm': command(MANAGER, {}),

  'kiosk.add': command(VISITOR, { sku: id, by: z.literal([-1, 1]) }),
  'kiosk.show': command(VISITOR, { page: z.enum(KIOSK_PAGES) }),
  /** With no offer, for tickets that are free. */
  'kiosk.pay': command(VISITOR, { remaining: amount, offer: unattendedOffer.nullable() }),
  'kiosk.scan': command(VISITOR, scan),
  'kiosk.prefer': command(VISITOR, {
    language: z.enum(VISITOR_LANGUAGES),
    aids: z.array(z.enum(AIDS)).max(AIDS.length),
  }),
  'kiosk.stay': command(VISITOR, {}),
  /** From then on the sale stands. */
  'kiosk.show-tickets': command(VISITOR, {}),
  'kiosk.have-tickets': command(VISITOR, {}),
  'kiosk.receipt': command(VISITOR, {}),
  /** Opens the page on which the visitor types an address, or leaves it. */
  'kiosk.ask-email': command(VISITOR, { shown: z.boolean() }),
  'kiosk.mail-receipt': command(VISITOR, { email: line(254) }),
  'kiosk.leave': command(VISITOR, {}),
  'kiosk.unlock': command(VISITOR, { pin }),

  /** `forSale` also asks for the `prices` that differ for the till's customer, just now. */
  'catalog.browse': command(STAFF, {
    query: z.string().max(200),
    category: z.string().max(200).nullable(),
    forSale: z.boolean().optional(),
  }),

  'till.scan': command(STAFF, scan),
  /** Adds digits to the quantity that the next product gets. With none, it clears that quantity. */
  'till.type-quantity': command(STAFF, { digits: z.string().regex(/^\d{0,9}$/) }),
  'till.dismiss-scan-problem': command(STAFF, {}),
  /** The panel `own` is that of one `tender`. */
  'till.show': command(STAFF, { panel: z.enum(PANELS), tender: id.optional() }),
  'till.select-line': command(STAFF, { lineId }),
  'till.set-language': command(STAFF_WINDOW, { language: z.enum(LANGUAGES) }),
  'till.next-customer': command(STAFF, {}),

  /** With no `when`, a ticket is for today, and a place is in the slot that the till offers. */
  'basket.add': command(STAFF, { sku: id, when: when.optional(), force }),
  'basket.add-free-amount': command(STAFF, {
    amount: amount.positive(),
    name: z.string().max(120),
    vatRate: rate,
    ancvEligible: z.boolean(),
  }),
  'basket.set-quantity': command(STAFF, { lineId, quantity: z.int(), force }),
  'basket.step-quantity': command(STAFF, { lineId, by: z.literal([-1, 1]), force }),
  /** The other lines that have places in the same slot move with it. */
  'basket.set-visit': command(STAFF, { lineId, when, force }),
  /** Takes again the places that a basket has lost. */
  'basket.hold-places': command(STAFF, { force }),
  /** Past the shop's limit, it needs a manager. */
  'basket.set-discount': command(STAFF, { lineId: lineId.nullable(), discount: discount.nullable() }),

  /** More of them than the view holds. */
  'sale.list-parked': command(STAFF, { count: z.int().positive() }),
  'sale.park': command(STAFF, {}),
  'sale.resume': command(STAFF, { saleId: id }),
  'sale.abandon': command(STAFF, { saleId: id }),
  'sale.complete-free': command(STAFF, { saleId: id }),

  /** `remaining` is what the screen showed: the second half of a double tap no longer matches it. */
  'payment.start': command(STAFF, { saleId: id, remaining: amount, offer }),
  'payment.abandon': command(STAFF, { attemptId: id }),
  /** Gives back all that the sale has taken, and keeps the basket. */
  'payment.cancel-all': command(STAFF, { saleId: id }),
  /** Hands back one payment by a merchant's tender, and keeps the sale's others. */
  'payment.hand-back': command(STAFF, { attemptId: id }),
  'payment.acknowledge-give-back': command(STAFF, { giveBackId }),

  'refund.plan': command(STAFF, { saleId: id, lines: refundLines }),
  /** `earlierRefunds` is what the plan showed: sent twice, it no longer matches. */
  'refund.make': command(MANAGER, {
    saleId: id,
    lines: refundLines,
    earlierRefunds: z.int(),
    otherWay: way.optional(),
    /** The customer hands back the cash of the plan's `wholeAgain`. */
    takeBack: z.boolean().optional(),
    /** The paper vouchers stay in the drawer, and what they paid for goes back the other way. */
    keepVouchers: z.boolean().optional(),
    /** All that was not paid in Chèque-Vacances goes back as one credit note. */
    creditNote: z.boolean().optional(),
    /** The goods are not fit to sell again, or were not brought back. */
    noRestock: z.boolean().optional(),
    /** Which of the lines' tickets are taken back, where that matters. */
    ticketIds: z.array(id).max(TICKETS_MAX).optional(),
    /** What the plan showed. A badge may have been used since. */
    total: amount.optional(),
  }),

  'print.receipt': command(STAFF, { saleId: id }),
  'print.tickets': command(STAFF, { saleId: id }),
  /** Prints the tickets of an order that was made online. */
  'print.order': command(STAFF, { saleId: id }),
  'print.payment-slip': command(STAFF, { attemptId: id }),
  'print.again': command(STAFF, { jobId: id }),
  'print.discard': command(STAFF, { jobId: id }),
  'print.open-drawer': command(STAFF, {}),

  /** `paid` is the amount that the provider's own records show, 0 if none. */
  'review.settle-payment': command(MANAGER, { attemptId: id, paid: amount }),
  /** A provider's way asks that provider again. Any other records what the manager did. */
  'review.settle-give-back': command(MANAGER, { giveBackId, way, note: z.string().trim().max(200) }),
  /** More lines of each kind than the view holds. */
  'review.list': command(STAFF, { count: z.int().positive() }),
  /** Whether a sale that a restore brought back `ended` after the backup, and if so how its `rest` was paid. */
  'review.settle-restored': command(MANAGER, {
    saleId: id,
    ended: z.boolean(),
    rest: z.union([z.enum(COUNTER_METHODS), z.object({ tender: id })]).optional(),
  }),
  /** Sends one of the other commands of this topic to a web shop. */
  'review.at-shop': command(MANAGER, { terminal: id, name: z.enum(DECISIONS), input: z.json() }),
  'review.validate': command(MANAGER, { attemptId: id }),
  /** Tries once more each message that was given up. */
  'review.resend-mails': command(MANAGER, {}),
  /** For a line that only needed a manager's eyes, or that was dealt with outside the till. */
  'review.dismiss': command(MANAGER, { id }),
};

/** The commands that answer something. All others change the views. */
interface Results
  extends AcceptanceResults,
    GateResults,
    GroupResults,
    InvoiceResults,
    BookResults,
    OfficeResults,
    OverviewResults,
    FollowUpResults,
    AlertResults,
    BadgeResults,
    SitePageResults,
    SlotResults,
    TenderResults,
    StockResults,
    PriceResults,
    CustomerResults,
    CustomerImportResults,
    PayoutResults {
  'refund.plan': RefundPlan;
  /** The credit note, where no printer gives it. */
  'refund.make': Slip | undefined;
  'review.list': ReviewItem[];
  'sale.list-parked': ParkedSale[];
  'system.ping': { now: number };
  'catalog.browse': { products: Product[]; more: boolean; prices?: Record<string, number> };
}

export type CommandName = keyof typeof COMMANDS;
export type Input<Name extends CommandName> = z.infer<(typeof COMMANDS)[Name]['input']>;
export type Result<Name extends CommandName> = Name extends keyof Results ? Results[Name] : undefined;
