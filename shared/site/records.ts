import { z } from 'zod';
import { PAGE_TERMS } from '../contract/books.ts';
import { organisation } from '../contract/groups.ts';
import { STAFF_ROLES } from '../contract/office.ts';
import { customerCategory, priceList, priceRule, promotion } from '../contract/price-terms.ts';
import { activity } from '../contract/slots.ts';
import { tenderTerms } from '../contract/tenders.ts';
import { codeKey } from '../price-terms.ts';
import { searchForm } from '../text.ts';
import { REQUEST_KINDS } from '../web-shop.ts';
import { apiToken } from './api-calls.ts';
import { lastBackup } from './backups.ts';
import { arrival, groupBooking, invoice, remittance } from './books.ts';
import { count, key, SELLING, SITE_DUTIES, type SiteDuty, STAFFED, text } from './fields.ts';
import { siteCustomer, sitePass } from './memberships.ts';
import { siteListener } from './notices.ts';
import { markIn, markOfTerminal } from './order-marks.ts';
import { ancvFile, dealing } from './payouts.ts';
import { siteBalances, sitePurse } from './purses.ts';
import { reportedReview } from './review.ts';
import { siteAccounts, siteSettings } from './settings.ts';
import { siteStock } from './stock.ts';

// Records are the site's data. The hub owns them, and each terminal keeps a copy of those that its duty needs.

export const RECORD_KINDS = [
  'product',
  'picture',
  'activity',
  'customer-category',
  'price-rule',
  'price-list',
  'promotion',
  'tender',
  'staff',
  'settings',
  'accounts',
  'customer',
  'pass',
  'purse',
  'balances',
  'stock',
  'rule',
  'template',
  'ticket-key',
  'listener',
  'api-token',
  'terminal',
  'conflict',
  'review',
  'ancv-file',
  'ancv-part',
  'dealing',
  'silence',
  'zone',
  'backup',
  'organisation',
  'group-booking',
  'arrival',
  'invoice',
  'remittance',
  'safe',
  'chart',
  'invoice-terms',
  'regie-terms',
  'survey',
  'web-shop',
] as const;
export type RecordKind = (typeof RECORD_KINDS)[number];

export interface RecordRules<Value = unknown> {
  value: z.ZodType<Value>;
  readers: readonly SiteDuty[];
  /** The least that an editor must be. A `terminal` edits by itself, and only the `hub` writes its own kinds. */
  editor: 'terminal' | 'cashier' | 'manager' | 'hub';
  /** What no two records of the kind may share. */
  label?(value: Value): string;
  /** Narrows what a terminal with no back office is told. */
  isForPublicDuty?(value: Value, duty: SiteDuty): boolean;
  /** Leaves out the fields that a terminal with no back office has no use for. */
  forPublicDuty?(value: Value, duty: SiteDuty): unknown;
  /** A web shop reads and edits only the records of this kind that it made. */
  isMadeBy?(shop: string, id: string, value: Value | null): boolean;
  /** A terminal keeps its copy encrypted, so that its database alone tells nothing. */
  secret?: true;
  /** Its deletion needs a manager, wins over any edit, and is never undone. */
  erasable?: true;
  /** Its id is a digest of what it holds, so a second terminal that writes it disagrees with nobody. */
  writtenOnce?: true;
}

function rules<Value>(declared: RecordRules<Value>): RecordRules<Value> {
  return declared;
}

/** The disagreements that a cut network or a mishap has let through, and that a manager must see. */
export const CONFLICT_KINDS = [
  'double-entry',
  'refunded-entry',
  'refunded-twice',
  'overdraft',
  'double-tender',
  'moved-entry',
  'oversold',
  'forced-sale',
  'edit-refused',
  'bad-fact',
  'broken-journal',
  'put-back',
  'rolled-back',
  'copied-folder',
  'number-reused',
  ...REQUEST_KINDS,
] as const;

const conflict = z.object({
  kind: z.enum(CONFLICT_KINDS),
  /** The id of the terminal at which it happened. */
  terminal: key,
  at: z.int(),
  /** What it is about, for people: a tariff, a sale's reference or a row's number. */
  detail: text(500),
  saleId: key.nullable(),
  /** That sale's reference, if the hub had the sale by then. */
  reference: text(200).optional(),
  /** A manager has seen it. */
  settled: z.boolean(),
});
export type Conflict = z.infer<typeof conflict>;

/** A buyer's request names them, which is forgotten once it has been dealt with. */
export function filedAway(listed: Conflict): Conflict {
  const namesSomeone = REQUEST_KINDS.some((kind) => kind === listed.kind);
  return { ...listed, settled: true, ...(namesSomeone && { detail: '' }) };
}

const terminal = z.object({
  /** The id that its receipts carry, made unique within the site. */
  terminalId: text(60),
  name: text(60),
  /** Small and never reused, from 1. */
  number: count,
  duty: z.enum(SITE_DUTIES),
  /** A revoked terminal is refused. A retired one is also no longer waited for. */
  status: z.enum(['active', 'revoked', 'retired']),
  /** The SHA-256 of its credential. With it, any till can put the roster back into a restored hub. */
  credential: key,
  /** Whether the hub is in its folder. */
  home: z.boolean(),
  /** The id of the terminal that has a retired one's open work. */
  heir: key.optional(),
  /** The digests of the credentials of the folders that it was in before it was replaced. */
  formerCredentials: z.array(key).optional(),
  /** The id of the record that holds its tickets' key. */
  ticketKeyId: key.optional(),
});
export type SiteTerminal = z.infer<typeof terminal>;

const product = z.object({
  sku: key,
  name: z.string(),
  price: count,
  vatRate: count,
  barcode: z.string().nullable(),
  category: z.string().nullable(),
  ancvEligible: z.boolean(),
  ticket: z.looseObject({ admissions: count }).nullable(),
  subscription: z.looseObject({ rhythm: z.string() }).optional(),
  credit: z.looseObject({ unit: z.string() }).optional(),
  kiosk: z.boolean(),
  picture: z.string().nullable(),
  names: z.record(z.string(), z.string()),
  place: z.int(),
  stock: z.looseObject({ cost: count.nullable(), alertAt: count.nullable() }).optional(),
});

const zone = z.object({ name: key, limit: count.nullable(), dailyLimit: count.nullable() });

const member = z.object({ name: key, role: z.enum(STAFF_ROLES), pinHash: key });

const rule = z.object({
  enabled: z.boolean(),
  events: z.array(z.string()),
  conditions: z.array(z.unknown()),
  action: z.looseObject({ kind: z.string() }),
  /** What signs a webhook's calls. */
  secret: key.nullable(),
});

export const RECORDS = {
  product: rules({
    value: product.loose(),
    readers: SITE_DUTIES,
    editor: 'manager',
    label: ({ sku }) => sku,
    // A gate names a ticket of which it has heard nothing from its tariff, and has no use for prices.
    isForPublicDuty: ({ ticket }, duty) => duty !== 'gate' || ticket !== null,
    forPublicDuty: (whole, duty) =>
      duty === 'gate' ? { name: whole.name, ticket: { proof: whole.ticket?.proof } } : whole,
  }),
  zone: rules({
    value: zone,
    readers: SITE_DUTIES,
    editor: 'manager',
  }),
  picture: rules({
    value: z.object({ type: key, base64: z.string() }),
    readers: SITE_DUTIES,
    editor: 'manager',
  }),
  activity: rules({ value: activity, readers: SELLING, editor: 'manager' }),
  'customer-category': rules({
    value: customerCategory,
    readers: SELLING,
    editor: 'manager',
    label: ({ name }) => searchForm(name),
  }),
  'price-rule': rules({ value: priceRule, readers: SELLING, editor: 'manager' }),
  'price-list': rules({ value: priceList, readers: SELLING, editor: 'manager' }),
  promotion: rules({
    value: promotion,
    readers: SELLING,
    editor: 'manager',
    label: ({ code }) => codeKey(code),
  }),
  tender: rules({
    value: tenderTerms,
    readers: SELLING,
    editor: 'manager',
    label: ({ name }) => searchForm(name),
  }),
  staff: rules({
    value: member,
    readers: [...STAFFED, 'gate'],
    editor: 'manager',
    label: ({ name }) => searchForm(name),
    isForPublicDuty: ({ role }) => role === 'manager',
  }),
  settings: rules({ value: siteSettings, readers: SITE_DUTIES, editor: 'manager' }),
  accounts: rules({
    value: siteAccounts,
    readers: SELLING,
    editor: 'manager',
    secret: true,
    forPublicDuty: ({ journals: _, ...others }) => others,
  }),
  customer: rules({
    value: siteCustomer,
    readers: SELLING,
    editor: 'cashier',
    erasable: true,
    isMadeBy: (shop, id) => markIn(id) === markOfTerminal(shop),
  }),
  pass: rules({
    value: sitePass,
    readers: SITE_DUTIES,
    editor: 'terminal',
    isMadeBy: (shop, _id, pass) => pass?.terminal === shop,
  }),
  purse: rules({
    value: sitePurse,
    readers: [...STAFFED, 'gate'],
    editor: 'cashier',
    forPublicDuty: (purse) => ({ ...purse, customerId: null }),
  }),
  balances: rules({
    value: siteBalances,
    readers: [...STAFFED, 'gate'],
    editor: 'hub',
    forPublicDuty: ({ postings, ...rest }) => ({
      ...rest,
      postings: postings.filter(({ kind, of }) => kind === 'exit' || of.unit !== 'money'),
    }),
  }),
  stock: rules({ value: siteStock, readers: STAFFED, editor: 'hub' }),
  rule: rules({ value: rule, readers: SELLING, editor: 'manager' }),
  template: rules({
    value: z.object({ subject: z.string(), body: z.string() }),
    readers: SELLING,
    editor: 'manager',
  }),
  'ticket-key': rules({ value: z.string(), readers: [...STAFFED, 'gate'], editor: 'hub', secret: true }),
  'api-token': rules({ value: apiToken, readers: STAFFED, editor: 'hub', erasable: true }),
  listener: rules({ value: siteListener, readers: SELLING, editor: 'hub' }),
  terminal: rules({ value: terminal, readers: STAFFED, editor: 'hub' }),
  conflict: rules({ value: conflict, readers: STAFFED, editor: 'manager' }),
  /** A running terminal, by its id, that the hub has not heard from `since`. It is deleted when the terminal is back. */
  silence: rules({
    value: z.object({ since: z.int(), settled: z.boolean() }),
    readers: STAFFED,
    editor: 'manager',
  }),
  backup: rules({ value: lastBackup, readers: STAFFED, editor: 'hub' }),
  review: rules({ value: reportedReview, readers: STAFFED, editor: 'hub' }),
  'ancv-file': rules({ value: ancvFile, readers: STAFFED, editor: 'terminal', writtenOnce: true }),
  'ancv-part': rules({ value: z.base64(), readers: STAFFED, editor: 'terminal', writtenOnce: true }),
  dealing: rules({ value: dealing, readers: STAFFED, editor: 'manager' }),
  organisation: rules({ value: organisation, readers: STAFFED, editor: 'manager' }),
  'group-booking': rules({ value: groupBooking, readers: STAFFED, editor: 'cashier' }),
  arrival: rules({ value: arrival, readers: STAFFED, editor: 'hub' }),
  invoice: rules({ value: invoice, readers: STAFFED, editor: 'hub' }),
  remittance: rules({ value: remittance, readers: STAFFED, editor: 'hub' }),
  /** The cash that the safe holds, by environment. */
  safe: rules({ value: z.object({ cash: z.int() }), readers: STAFFED, editor: 'hub' }),
  chart: rules({ value: PAGE_TERMS.chart, readers: STAFFED, editor: 'manager' }),
  'invoice-terms': rules({ value: PAGE_TERMS['invoice-terms'], readers: STAFFED, editor: 'manager' }),
  'regie-terms': rules({ value: PAGE_TERMS['regie-terms'], readers: STAFFED, editor: 'manager' }),
  survey: rules({ value: PAGE_TERMS.survey, readers: SELLING, editor: 'manager' }),
  'web-shop': rules({ value: PAGE_TERMS['web-shop'], readers: SELLING, editor: 'manager' }),
} satisfies Record<RecordKind, unknown>;

export type RecordValue<Kind extends RecordKind> = z.infer<(typeof RECORDS)[Kind]['value']>;

export function rulesOf(kind: RecordKind): RecordRules {
  return RECORDS[kind] as RecordRules;
}

/** A record at one revision. A null value is a tombstone. */
export const revised = z.object({ kind: z.enum(RECORD_KINDS), id: key, revision: count, value: z.unknown() });
export type Revised = z.infer<typeof revised>;

/** Whether a terminal that reads a kind of record may have this one. */
export function isOpenTo(
  terminal: { id: string; duty: SiteDuty },
  { kind, id, value }: Omit<Revised, 'revision'>,
): boolean {
  return terminal.duty !== 'shop' || (rulesOf(kind).isMadeBy?.(terminal.id, id, value) ?? true);
}
