import { z } from 'zod';
import {
  type Arrival,
  BILLINGS,
  type Buyer,
  GROUP_LIMITS,
  type GroupBooking,
  type Organisation,
} from '../organisation.ts';
import type { Named } from '../price-terms.ts';
import { QUANTITY_MAX } from '../pricing.ts';
import { read } from './as-read.ts';
import { amount, command, day, filled, id, line, MANAGER, STAFF } from './command.ts';
import type { Parcel } from './office.ts';

/** People type numbers in groups, and copy them with dots or in small letters. */
export const compact = (max: number): z.ZodType<string> =>
  line(max).transform((text) => text.replace(/[\s.-]/g, '').toUpperCase());

const buyerFields = {
  name: filled(100),
  street: line(120),
  postcode: line(12),
  city: line(60),
  country: compact(2).refine((code) => /^[A-Z]{2}$/.test(code), 'is not two letters'),
  siret: compact(30),
  vatNumber: compact(30),
  serviceCode: line(100),
  email: line(254),
};
export const buyer: z.ZodType<Buyer> = z.object(buyerFields);

export const organisation: z.ZodType<Organisation> = z.object({
  ...buyerFields,
  billing: z.enum(BILLINGS),
  needsOrder: z.boolean(),
  category: id.nullable(),
  prices: z
    .record(id, amount)
    .refine((prices) => Object.keys(prices).length <= GROUP_LIMITS.prices, 'are too many'),
  closed: z.literal(true).optional(),
});

const quantity = z.int().min(0).max(QUANTITY_MAX);

export const bookingFields = {
  organisation: id,
  label: line(60),
  days: z.array(day).min(1).max(GROUP_LIMITS.days),
  minutes: z
    .int()
    .min(0)
    .max(24 * 60 - 1),
  lines: z
    .array(z.object({ sku: id, quantity: quantity.min(1) }))
    .min(1)
    .max(GROUP_LIMITS.lines),
  order: line(GROUP_LIMITS.order),
};
export type BookingDraft = Omit<GroupBooking, 'environment' | 'holds'>;

export const GROUP_COMMANDS = {
  'organisation.find': command(STAFF, { query: line(100) }),
  'organisation.read': command(STAFF, { id }),
  'organisation.save': command(MANAGER, { id: id.nullable(), organisation, read }),
  'organisation.remove': command(MANAGER, { id }),

  /** The bookings of one organisation, or those that are expected on one day. */
  'booking.list': command(STAFF, { organisation: id.optional(), day: day.optional() }),
  'booking.save': command(STAFF, { id: id.nullable(), booking: z.object(bookingFields), read }),
  'booking.remove': command(STAFF, { id }),
  'booking.quote': command(STAFF, { id }),
  /** The total of its quote. */
  'booking.total': command(STAFF, { id }),

  /** Says whom the basket is for, and whether they enter `together`, on one ticket. */
  'basket.set-group': command(STAFF, { organisation: id.nullable(), together: z.boolean() }),
  /** Begins the sale of a group that was booked for today. `counts` follow the booking's lines. */
  'basket.receive-group': command(STAFF, {
    booking: id,
    counts: z.array(quantity).max(GROUP_LIMITS.lines),
    force: z.boolean().optional(),
  }),
};

export interface BookingView extends Named<GroupBooking> {
  /** The organisation's name, then the group's. */
  name: string;
  /** The names of its lines' products. */
  products: string[];
  arrivals: (Arrival & { day: number })[];
  /** The days on which its slot has since been cancelled. */
  cancelled: number[];
}

export interface GroupsView {
  /** It changes whenever a file, a booking, an invoice or an arrival does. */
  edition: number;
  /** Today, and how many of its groups have yet to come. */
  day: number;
  expected: number;
}

export interface GroupResults {
  'organisation.find': { items: Named<Organisation>[]; more: boolean };
  /** It comes with the names of the products that it has prices for. */
  'organisation.read': Named<Organisation> & { products: Record<string, string> };
  'organisation.save': { id: string };
  'booking.list': BookingView[];
  'booking.save': { id: string };
  'booking.quote': Parcel;
  'booking.total': number;
}
