import { z } from 'zod';
import type { Resolved } from '../price-resolver.ts';
import type { CustomerCategory, Named, PriceKind, PriceList, PriceTerms } from '../price-terms.ts';
import { QUANTITY_MAX } from '../pricing.ts';
import { amount, command, day, id, line, MANAGER, rate, STAFF, VISITOR } from './command.ts';
import { customerCategory, priceList, priceRule, promotion } from './price-terms.ts';

const terms = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('customer-category'), value: customerCategory }),
  z.object({ kind: z.literal('price-rule'), value: priceRule }),
  z.object({ kind: z.literal('price-list'), value: priceList }),
  z.object({ kind: z.literal('promotion'), value: promotion }),
]);
export type AnyTerms = z.infer<typeof terms>;

/** With null, the basket has none. */
const code = { code: line(60).nullable() };

export const PRICE_COMMANDS = {
  /** With null, the usual prices. With no basket, it holds for the next one. */
  'basket.set-category': command(STAFF, { id: id.nullable() }),
  /** Gives the basket that customer's category. */
  'basket.set-customer': command(STAFF, { id }),
  'basket.set-promotion': command(STAFF, code),
  'kiosk.set-category': command(VISITOR, { id: id.nullable() }),
  'kiosk.set-promotion': command(VISITOR, code),

  'price.read': command(MANAGER, {}),
  /** With no id, it adds. `read` is the one that `price.read` gave. */
  'price.save': command(MANAGER, { id: id.nullable(), terms, read: id.optional() }),
  'price.remove': command(MANAGER, {
    kind: z.enum(['customer-category', 'price-rule', 'price-list', 'promotion']),
    id,
  }),
  /** Writes the lists whose day has come into the catalogue. No price changes by it. */
  'price.adopt': command(MANAGER, {}),
  /** Every price of the catalogue and of the rules, raised and then rounded to a `step`. It saves nothing. */
  'price.raise': command(MANAGER, { basisPoints: rate, step: amount.positive() }),
  /** What some products would cost. `listId` names a list to take as being in force. */
  'price.preview': command(MANAGER, {
    day,
    minutes: z.int().min(0).max(1439),
    quantity: z.int().min(1).max(QUANTITY_MAX),
    listId: id.nullable(),
    query: line(200),
  }),
  /** How many sales have used each code, in the whole site. */
  'price.uses': command(MANAGER, {}),
};

export type Edited<Kind extends PriceKind> = Named<PriceTerms[Kind]> & { read: string };

export interface PriceResults {
  'price.read': { [Kind in PriceKind]: Edited<Kind>[] } & {
    /** The names of the products that the rules and the codes mention, by reference. */
    names: Record<string, string>;
  };
  'price.raise': Pick<PriceList, 'products' | 'rules'>;
  /** Each row has the usual price, then one for each customer category. */
  'price.preview': { rows: { sku: string; name: string; prices: Resolved[] }[]; more: boolean };
  'price.uses': Record<string, number>;
}

export interface PricesView {
  categories: Named<CustomerCategory>[];
  /** The category of the till's basket, or of its next one. */
  chosen: string | null;
  /** It changes whenever time alone can change a price. */
  period: string;
  /** Whether a code is good today. */
  takesCodes: boolean;
  /** Whether a list has come into force, and is not in the catalogue yet. */
  hasDueList: boolean;
}
