import type { Outage } from '../kiosk.ts';
import type { VisitorLanguage } from '../language.ts';
import type { Way } from '../means.ts';
import type { Environment } from '../sale-record.ts';

export const EVENT_GROUPS = {
  payments: [
    'payment.accepted',
    'payment.refused',
    'payment.abandoned',
    'payment.pending',
    'payment.refunded',
    'payment.cancelled',
    'payment.authorised',
    'payment.authorisation-refused',
    'payment.validated',
    'payment.remitted',
    'payment.modified',
    'payment.duplicated',
    'payment.late',
  ],
  customers: [
    'token.created',
    'token.updated',
    'token.expiring',
    'subscription.created',
    'subscription.instalment',
    'subscription.refused',
    'subscription.ended',
  ],
  terminal: [
    'payment.unknown',
    'capture.due',
    'printer.paper-low',
    'kiosk.out-of-service',
    'terminal.silent',
    'key.refused',
    'discrepancy.found',
    'day.closed',
    'stock.low',
    'cash.ceiling',
    'attendance.summary',
  ],
} as const;

export const EVENT_TYPES = Object.values(EVENT_GROUPS).flat();
export type EventType = (typeof EVENT_TYPES)[number];

/** The events that mean something to a buyer. */
export const BUYER_EVENTS = [
  'payment.accepted',
  'payment.refused',
  'payment.refunded',
  'payment.cancelled',
  'payment.authorised',
  'payment.authorisation-refused',
  ...EVENT_GROUPS.customers,
] as const satisfies EventType[];
export type BuyerEvent = (typeof BUYER_EVENTS)[number];

export function isBuyerEvent(type: string): type is BuyerEvent {
  return BUYER_EVENTS.some((each) => each === type);
}

/** `provider` is what happened without the terminal: in a Back Office, or in a nightly batch. */
export const SOURCES = [
  'till',
  'kiosk',
  'shop',
  'request',
  'deposit',
  'subscription',
  'command-line',
  'provider',
] as const;
export type Source = (typeof SOURCES)[number];

export interface Addressee {
  email: string;
  /** The name is empty if it is unknown. */
  name: string;
  language: VisitorLanguage;
}

/** Each fact is given when it is known. E-mails list them, and rules compare some of them. */
export interface Facts {
  reference?: string | undefined;
  amount?: number | undefined;
  method?: Way | undefined;
  source?: Source | undefined;
  /** A payment made at once has 1 instalment. */
  instalments?: number | undefined;
  risk?: 'passed' | 'failed' | undefined;
  /** A code for `explainPayment`. */
  cause?: string | undefined;
  /** The card's masked number. */
  card?: string | undefined;
  product?: string | undefined;
  /** The day that the event is about, counted from 1970: a due date, an expiry, the day that was closed. */
  day?: number | undefined;
  deadline?: number | undefined;
  /** The number of sales, of discrepancies, or of units in stock. */
  count?: number | undefined;
  /** What was counted in the drawer, less what was expected. */
  difference?: number | undefined;
  /** The two parts of `difference`, which can hide each other in it. */
  cashDifference?: number | undefined;
  voucherDifference?: number | undefined;
  /** The merchant's own tenders that have a gap. */
  tenderDifferences?: { id: string; name: string; amount: number }[] | undefined;
  /** The staff's explanation of a difference. */
  reason?: string | undefined;
  /** A day's visitors. `lastYear` is how many tickets the same weekday had, 52 weeks earlier. */
  visitors?:
    | {
        paid: number;
        free: number;
        entered: number;
        lastYear: number | undefined;
        peaks: { zone: string; peak: number }[];
      }
    | undefined;
  outage?: Outage | undefined;
  buyer?: Addressee | undefined;
  customerId?: string | undefined;
}

export interface AlertEvent extends Facts {
  type: EventType;
  /** For what can be noticed more than once: of the events of one type with this key, only the first counts. */
  occurrence?: string | undefined;
  /** The environment is the terminal's, unless one is given. */
  environment?: Environment | undefined;
}
