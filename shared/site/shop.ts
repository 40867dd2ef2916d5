import { z } from 'zod';
import type { Badge } from '../purse.ts';
import { DECISIONS, REQUEST_KINDS } from '../web-shop.ts';
import { key, SELLING, STAFFED, text } from './fields.ts';
import type { SitePass } from './memberships.ts';
import { call } from './wire.ts';

// What the web shop asks of the hub, and what staff ask of the shop, which has no screens of its own.

const email = text(150);

export const SHOP_CALLS = {
  /** Whether a card can be topped up. It tells nothing of the balance or of the holder. */
  'purse.known': call(SELLING, { badge: key }),
  /** Lists a buyer's request in « À vérifier », once for each id. */
  'buyer.request': call(SELLING, {
    id: key,
    kind: z.enum(REQUEST_KINDS),
    detail: text(500),
    saleId: key.nullable(),
  }),
  /** The running subscriptions of whoever has this address. */
  'buyer.subscriptions': call(SELLING, { email }),
  /** Has a subscription's terminal end it as of that day. A shop must give its holder's address. */
  'subscription.end': call(SELLING, {
    id: key,
    day: z.int(),
    email: email.optional(),
    /** The buyer's request that this settles. */
    request: key.optional(),
  }),
  /** Has every web shop forget whoever has this address. */
  'buyer.forget': call(STAFFED, { email }, 'manager'),
  'shop.decide': call(STAFFED, { terminal: key, name: z.enum(DECISIONS), input: z.json() }, 'manager'),
};

export interface ShopAnswers {
  'purse.known': Badge;
  'buyer.subscriptions': Pick<SitePass, 'subscriptionId' | 'name'>[];
}
