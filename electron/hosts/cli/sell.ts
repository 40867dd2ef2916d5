import type { When } from '../../../shared/contract/slots.ts';
import { sum } from '../../../shared/money.ts';
import type { Basket, Line } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { oneLine } from '../../../shared/text.ts';
import { canBeDated, type Visit } from '../../../shared/ticket.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { productBySku } from '../../selling/catalog/products.ts';
import { addItem, itemOf, requireWithinLimits } from '../../selling/sales/basket.ts';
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

function linesOf(core: Core, items: string[], at: When | undefined): Line[] {
  const { store, settings } = core;
  let basket: Basket = { lines: [], discount: null };
  for (const [sku, quantity] of items.map((item) => readItem(item, (each) => !!productBySku(store, each)))) {
    const product = productBySku(store, sku);
    if (!product) throw new UsageError(`No product has the reference ${sku}.`);
    if (product.subscription) throw new UsageError(`${sku} is a subscription, which is signed at a till.`);
    if (product.credit) throw new UsageError(`${sku} goes on a card, which is shown at a till or a kiosk.`);
    ({ basket } = addItem(basket, itemOf(product, visitOf(core, basket, product, at)), quantity));
  }
  requireWithinLimits(basket, settings.shop.currency);
  requireUsableTickets(core, basket.lines);
  return basket.lines;
}

function tally(items: [sku: string | null, quantity: number][]): string {
  return [...Map.groupBy(items, ([sku]) => sku)]
    .map(([sku, same]) => `${sku}:${sum(same.map(([, quantity]) => quantity))}`)
    .sort()
    .join(' ');
}

/** `charge`, for products of the catalogue. A sale that is run again keeps the prices that it began with. */
export function sell(
  invocation: Invocation,
  items: string[],
  options: ChargeOptions & { at?: When },
): Promise<Exit> {
  const { at } = options;
  return takePayment(invocation, options, {
    lines: (core) => linesOf(core, items, at),
    differenceFrom({ basket: { lines } }) {
      const sold = tally(lines.map(({ sku, quantity }) => [sku, quantity]));
      const asked = tally(
        items.map((item) => readItem(item, (sku) => lines.some((line) => line.sku === sku))),
      );
      if (sold !== asked) return `basket: ${sold}`;
      return !at || lines.every((line) => isAt(line, at)) ? null : 'day or slot';
    },
    extras({ id, basket }, { store }) {
      const tickets = ticketsOf(store, id)
        .filter(({ status }) => status === 'valid')
        .map(({ code, lineId }) => ({ code, sku: basket.lines.find((line) => line.id === lineId)?.sku }));
      return { value: { tickets }, lines: tickets.map(({ code, sku }) => `${sku} ${code}`) };
    },
  });
}
