import type { Line } from './pricing.ts';

/** How long before its start a ticket can still be changed online, in hours. Null forbids it. */
export interface ChangeRules {
  moveHours: number | null;
  cancelHours: number | null;
}

/** What a manager decides for the site's web shops. */
export interface ShopTerms extends ChangeRules {
  /** A shop that is not open takes no new order, and still serves those that it has. */
  open: boolean;
  /** The products that a kiosk or a till sells, and the shop does not. */
  hidden: string[];
  /** The kinds of card on Lyra's page, as `vads_payment_cards` names them. */
  cards: string[];
  // The rest is what the law has a seller show.
  email: string;
  phone: string;
  publisher: string;
  host: string;
  mediator: string;
  /** The merchant's own conditions, which follow those that Guichet words. */
  conditions: string;
  accessibility: string;
}

export const USUAL_SHOP_TERMS: ShopTerms = {
  ...{ open: true, hidden: [], cards: ['CB', 'VISA', 'MASTERCARD'], moveHours: 2, cancelHours: 24 },
  ...{ email: '', phone: '', publisher: '', host: '', mediator: '', conditions: '', accessibility: '' },
};

export const LEGAL_FIELDS = ['email', 'phone', 'publisher', 'host', 'mediator'] as const;

export const SHOP_TEXT_MAX_LENGTH = 15_000;
export const CHANGE_HOURS_MAX = 24 * 90;
export const WITHDRAWAL_DAYS = 14;

/** What a buyer can ask by a form, with no account: to withdraw from a purchase, or to end a subscription. */
export const REQUEST_KINDS = ['withdrawal', 'termination'] as const;
export type RequestKind = (typeof REQUEST_KINDS)[number];

/** Leisure on a set date has no right of withdrawal. A ticket that lasts several days is given the benefit of the doubt. */
export function isOnSetDate({ ticket, visit }: Pick<Line, 'ticket' | 'visit'>): boolean {
  return !!visit?.slot || ticket?.days === 1;
}

/** How many orders one shop lets wait for their payment at once, unless it is told otherwise. */
export const SHOP_CAPACITY = 300;

/** The most tickets and cards that a shop offers, which keeps its first page light. */
export const SHOP_PRODUCTS_MAX = 200;

/** What a shop can open without, and serves its buyers less well for. */
export type ShopLack = 'mail' | 'ancv' | 'cards' | 'notifications' | 'address' | 'products' | 'legal';

/** What a shop tells the site of itself. A newer one may name lacks that are not known here. */
export interface ShopReport {
  url: string;
  lacks: string[];
}

/** The commands of « À vérifier » that a till can send to a shop. */
export const DECISIONS = [
  'review.settle-payment',
  'review.settle-give-back',
  'review.settle-restored',
  'review.validate',
  'review.resend-mails',
  'review.dismiss',
] as const;
export type ShopDecisionName = (typeof DECISIONS)[number];

/** What staff ask of a shop, or have done for it, through the hub's mail. */
export type ShopMail =
  /** A till has given this much of an order back, the way that it came. */
  | { kind: 'returned'; saleId: string; giveBackId: string; amount: number }
  | { kind: 'unsubscribe'; id: string; day: number; by: string }
  | { kind: 'forget-buyer'; email: string }
  | { kind: 'decision'; name: ShopDecisionName; input: unknown; by: string };
