import type { When } from '../../../shared/contract/slots.ts';
import { sum } from '../../../shared/money.ts';
import { codeKey } from '../../../shared/price-terms.ts';
import type { Basket, Line } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { foldLines } from '../../../shared/quote.ts';
import { oneLine, searchForm } from '../../../shared/text.ts';
import { canBeDated, type Visit } from '../../../shared/ticket.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { bookOf } from '../../selling/catalog/price-book.ts';
import { productBySku } from '../../selling/catalog/products.ts';
import { addItem, itemOf, requireWithinLimits } from '../../selling/sales/basket.ts';
import { promotionFor } from '../../selling/sales/promotions.ts';
import { asSold, quoted, withBasis } from '../../selling/sales/quoting.ts';
import { requireUsableTickets } from '../../selling/sales/ticket-dates.ts';
import { activityOf, visitFor } from '../../selling/slots/calendar.ts';
import { ticketsOf } from '../../selling/tickets/tickets.ts';
import { type ChargeOptions, takePayment } from './charge.ts';
import { type Exit, type Invocation, UsageError } from './invocation.ts';

/** A reference can itself end in a colon and digits, and is then taken whole. */
function readItem(typed: string, isSku: (sku: string) => boolean): [sku: string, quantity: number] {
  const item = oneLine(typed);
  const [, sku, count] = /^(.+):(\d+)$/.exec(item) ?? [];
  if (sku === undefined || isSku(item)) return [item, 1];
  if (Number(count) === 0) throw new UsageError(`${item}: the quantity must be at least 1.`);
  return [sku, Number(count)];
}

/** `--at` dates the tickets that can be, and leaves the rest of the basket as it is. */
function visitOf(core: Core, { lines }: Basket, product: Product, at: When | undefined): Visit | undefined {
  const takesDate = canBeDated(product.ticket) || activityOf(core, product.ticket) !== undefined;
  return visitFor(
    core,
    { environment: environmentOf(core.settings), lines },
    product,
    takesDate ? at : undefined,
  );
}

function isAt({ visit }: Line, { day, minutes }: When): boolean {
  return !visit || (visit.day === day && (!visit.slot || visit.slot.minutes === minutes));
}

interface SellOptions extends ChargeOptions {
  at?: When;
  category?: string;
  promotion?: string;
}

function isNamed(category: Basket['customerCategory'], typed: string): boolean {
  return !!category && [category.id, category.name].some((each) => searchForm(each) === searchForm(typed));
}

function categoryNamed({ store }: Core, typed: string | undefined): Basket['customerCategory'] {
  if (typed === undefined) return undefined;
  const { categories } = bookOf(store);
  const found = categories.find(({ id }) => id === typed) ?? categories.find((each) => isNamed(each, typed));
  if (found) return { id: found.id, name: found.name };
  throw new UsageError(
    `No customer category is named ${typed}. The site has: ${categories.map(({ id }) => id).join(', ') || 'none'}.`,
  );
}

function basketOf(core: Core, items: string[], { at, category, promotion: code }: SellOptions): Basket {
  const { store, settings } = core;
  let basket: Basket = { lines: [], discount: null, customerCategory: categoryNamed(core, category) };
  for (const [sku, quantity] of items.map((item) => readItem(item, (each) => !!productBySku(store, each)))) {
    const listed = productBySku(store, sku);
    if (!listed) throw new UsageError(`No product has the reference ${sku}.`);
    const product = asSold(store, listed);
    if (product.subscription) throw new UsageError(`${sku} is a subscription, which is signed at a till.`);
    if (product.credit) throw new UsageError(`${sku} goes on a card, which is shown at a till or a kiosk.`);
    const item = itemOf(product, visitOf(core, basket, product, at));
    ({ basket } = addItem(basket, withBasis(core, basket, product, item), quantity));
  }
  basket = quoted(core, {
    ...basket,
    promotion: code === undefined ? undefined : promotionFor(core, basket, code),
  });
  requireWithinLimits(basket, settings.shop.currency);
  requireUsableTickets(core, basket.lines);
  return basket;
}

function tally(items: [sku: string | null, quantity: number][]): string {
  return [...Map.groupBy(items, ([sku]) => sku)]
    .map(([sku, same]) => `${sku}:${sum(same.map(([, quantity]) => quantity))}`)
    .sort()
    .join(' ');
}

/** `charge`, for products of the catalogue. A sale that is run again keeps the prices that it began with. */
export function sell(invocation: Invocation, items: string[], options: SellOptions): Promise<Exit> {
  const { at, category, promotion } = options;
  return takePayment(invocation, options, {
    basket: (core) => basketOf(core, items, options),
    differenceFrom({ basket }) {
      const lines = foldLines(basket.lines);
      const sold = tally(lines.map(({ sku, quantity }) => [sku, quantity]));
      const asked = tally(
        items.map((item) => readItem(item, (sku) => lines.some((line) => line.sku === sku))),
      );
      if (sold !== asked) return `basket: ${sold}`;
      if (category === undefined ? basket.customerCategory : !isNamed(basket.customerCategory, category))
        return `customer category: ${basket.customerCategory?.id ?? 'none'}`;
      if (codeKey(promotion ?? '') !== codeKey(basket.promotion?.code ?? ''))
        return `promotion code: ${basket.promotion?.code ?? 'none'}`;
      return !at || lines.every((line) => isAt(line, at)) ? null : 'day or slot';
    },
    extras({ id, basket }, { store }) {
      const tickets = ticketsOf(store, id)
        .filter(({ status }) => status === 'valid')
        .map(({ code, lineId }) => ({ code, sku: basket.lines.find((line) => line.id === lineId)?.sku }));
      const lines = basket.lines.map(({ sku, quantity, unitPrice, net, reasons = [], pack }) => ({
        ...{ sku, quantity, unitPrice, total: net, reasons },
        ...(pack && { pack: pack.sku }),
      }));
      return { value: { tickets, lines }, lines: tickets.map(({ code, sku }) => `${sku} ${code}`) };
    },
  });
}
