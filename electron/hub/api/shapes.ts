import { z } from 'zod';
import { TENDER_KINDS } from '../../../shared/means.ts';
import { SITE_DUTIES } from '../../../shared/site/fields.ts';

// What the API answers. A field that is not here does not leave the hub, and none of them names a person.

const money = z.int().describe('In minor units, VAT included unless its name says otherwise.');
const rate = z.int().describe('In basis points: 1000 is 10 %.');
const day = z.iso.date().describe('The trading day.');
const moment = z.iso.datetime().describe('In UTC, by the terminal’s clock.');
const terminalId = z.string().describe('The id of one of /terminals.');
const kind = z.string().describe(`Its line in the closings, such as ${TENDER_KINDS.join(', ')}.`);
const vat = z.array(z.object({ rate, total: money, base: money, vat: money }).meta({ id: 'Vat' }));
const issued = { id: z.string(), terminalId, number: z.int(), day, at: moment, currency: z.string() };
const line = {
  lineId: z.int(),
  sku: z.string().nullable(),
  name: z.string(),
  quantity: z.int(),
  vatRate: rate,
  gift: z.literal(true).optional().describe('It is a gift card: no turnover, and no VAT.'),
};
const own = z
  .object({ id: z.string(), name: z.string() })
  .optional()
  .describe('Which of the merchant’s own tenders it is, where the kind is own.');
const tender = z
  .object({
    method: z.string(),
    kind,
    own,
    amount: money,
    change: money.optional().describe('Cash that was given back on a merchant’s tender, beside the amount.'),
  })
  .meta({ id: 'Tender' });

const takings = z
  .object({
    saleCount: z.int(),
    sales: money,
    discounts: money,
    refundCount: z.int(),
    refunds: money,
    net: money.describe('Sales less refunds.'),
    losses: money.describe('Payments that were undone at the provider after their sale.'),
    giftsSold: money.describe('Gift cards are a debt, and count in neither sales nor refunds.'),
    giftsRefunded: money,
    vat,
    tenders: z.array(z.object({ kind, own, received: money, returned: money })),
  })
  .meta({ id: 'Takings' });

export const SHAPES = {
  terminals: z
    .object({
      id: z.string().describe('As its receipts give it.'),
      name: z.string(),
      duty: z.enum(SITE_DUTIES),
      status: z.enum(['active', 'revoked', 'retired']),
      lastSeenAt: z.iso
        .datetime()
        .nullable()
        .describe('What it has done since then has not reached the hub.'),
    })
    .meta({ id: 'Terminal' }),
  sales: z
    .object({
      ...issued,
      reference: z.string(),
      total: money,
      lines: z.array(z.object({ ...line, unitPrice: money, total: money.describe('After every discount.') })),
      vat,
      tenders: z.array(tender),
    })
    .meta({ id: 'Sale' }),
  refunds: z
    .object({
      ...issued,
      saleId: z.string(),
      reference: z.string().describe('The sale’s.'),
      total: money,
      lines: z.array(z.object({ ...line, total: money })),
      vat,
      tenders: z.array(tender).describe('The ways by which the money was to go back.'),
    })
    .meta({ id: 'Refund' }),
  closings: z
    .object({
      ...issued,
      period: z.enum(['day', 'month', 'year']),
      firstDay: day,
      lastDay: day,
      takings,
      perpetual: z.object({ sales: money, refunds: money }).describe('Since the terminal’s first sale.'),
      cashDifference: money.nullable().describe('Counted less expected. Null if nobody counted.'),
    })
    .meta({ id: 'Closing' }),
  days: z.object({ day, terminalId, currency: z.string(), takings, admissions: z.int() }).meta({ id: 'Day' }),
  entries: z
    .object({
      id: z.string(),
      givenBack: z.boolean().describe('Nobody walked through the turnstile, so the entry no longer counts.'),
      terminalId,
      day,
      at: moment,
      name: z
        .string()
        .nullable()
        .describe('The tariff’s name. Null for a pass, or until its sale has reached the hub.'),
    })
    .meta({ id: 'Entry' }),
  products: z
    .object({
      id: z.string(),
      sku: z.string(),
      name: z.string(),
      category: z.string().nullable(),
      price: money,
      vatRate: rate,
      ancvEligible: z.boolean(),
    })
    .meta({ id: 'Product' }),
};

export type ListName = keyof typeof SHAPES;
export type Item<Name extends ListName> = z.infer<(typeof SHAPES)[Name]>;
