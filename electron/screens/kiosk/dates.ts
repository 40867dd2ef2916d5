import type { Moment } from '../../../shared/activity.ts';
import type { Basket, Line } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { canBeDated, type Visit } from '../../../shared/ticket.ts';
import type { Core } from '../../platform/core/core.ts';
import { addItem, itemOf, setVisit } from '../../selling/sales/basket.ts';
import { withBasis } from '../../selling/sales/quoting.ts';
import { activityOf, requireSellableDay, visitFor } from '../../selling/slots/calendar.ts';
import { readVisit, visitorShopping } from './visit.ts';

// A visitor chooses one slot in each activity, and one day for all their other tickets.

type Ticketed = Pick<Line | Product, 'name' | 'ticket'>;

export function visitOf(core: Core, item: Ticketed, day = readVisit(core).day): Visit | undefined {
  const isDated = day !== null && canBeDated(item.ticket) && !activityOf(core, item.ticket);
  return visitFor(core, visitorShopping(core), item, isDated ? { day } : undefined);
}

export function inSlot(core: Core, basket: Basket, product: Product, at: Moment): Basket {
  const activity = activityOf(core, product.ticket);
  if (!activity) throw new Refusal('not-found');
  const visit = visitFor(core, visitorShopping(core), product, at);
  const moved = setVisit(basket, ({ ticket }) => ticket?.activity === activity, visit);
  return moved.lines.some(({ sku }) => sku === product.sku)
    ? moved
    : addItem(moved, withBasis(core, moved, product, itemOf(product, visit))).basket;
}

export function onDay(core: Core, basket: Basket, day: number): Basket {
  if (!core.settings.features?.slots) throw new Refusal('not-found');
  requireSellableDay(core, {}, day);
  return basket.lines
    .filter(({ ticket }) => !activityOf(core, ticket))
    .reduce((dated, line) => setVisit(dated, ({ id }) => id === line.id, visitOf(core, line, day)), basket);
}
