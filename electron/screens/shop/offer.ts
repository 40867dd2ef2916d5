import type { Moment, Period } from '../../../shared/activity.ts';
import { weekdayOf } from '../../../shared/activity.ts';
import type { OfferedSlot } from '../../../shared/contract/slots.ts';
import { formatDay } from '../../../shared/moment.ts';
import { resolvePrice } from '../../../shared/price-resolver.ts';
import type { CustomerCategory } from '../../../shared/price-terms.ts';
import type { Basket } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { canBeDated } from '../../../shared/ticket.ts';
import { calendarDay } from '../../books/day/day.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { bookOf, hasFixedPrice, pricingMoment } from '../../selling/catalog/price-book.ts';
import { customerCategoryOf } from '../../selling/sales/quoting.ts';
import { findActivity } from '../../selling/slots/activities.ts';
import { activityOf, slotsOnOffer } from '../../selling/slots/calendar.ts';
import type { Shop } from './shop.ts';

export const DAYS_SHOWN = 14;
/** How far ahead the shop sells. */
export const DAYS_AHEAD = 182;

export interface Tariff {
  product: Product;
  price: number;
  /** Set if another slot of that day costs more. */
  varies: boolean;
}

/** Tickets that are chosen together: those of one activity, with its slots, or all those that take no place. */
export interface TariffGroup {
  activity: { id: string; name: string; slots: OfferedSlot[] } | null;
  tariffs: Tariff[];
}

export interface CalendarDay {
  day: number;
  state: 'open' | 'full' | 'none';
}

export const isOnSale = ({ over, capacity }: OfferedSlot): boolean => !over && capacity > 0;

export function slotsOf({ core }: Shop, activity: string, days: Period): OfferedSlot[] {
  return slotsOnOffer(core, environmentOf(core.settings), activity, days).filter(isOnSale);
}

export function requireOnCalendar({ core }: Shop, day: number): void {
  const today = calendarDay(core);
  if (day < today || day > today + DAYS_AHEAD) throw new Refusal('visit-day-invalid', formatDay(day));
}

/** A ticket that takes no place is not sold for a weekday on which the kiosk's hours say that the site is shut. */
export function isSoldFor({ core }: Shop, { ticket }: Product, day: number): boolean {
  if (!canBeDated(ticket)) return !!ticket;
  const isShut = !activityOf(core, ticket) && core.settings.kiosk.hours?.[weekdayOf(day)]?.length === 0;
  return !isShut && day >= (ticket.from ?? day) && day <= (ticket.until ?? day);
}

/** Two weeks of days, from a Monday, for these products. */
export function calendarFor(shop: Shop, products: Product[], from: number): CalendarDay[] {
  const { core } = shop;
  const today = calendarDay(core);
  const period = { from: Math.max(from, today), until: from + DAYS_SHOWN - 1 };
  const activities = new Set(products.flatMap(({ ticket }) => activityOf(core, ticket) ?? []));
  const slots = new Map([...activities].map((id) => [id, slotsOf(shop, id, period)]));
  return Array.from({ length: DAYS_SHOWN }, (_, index): CalendarDay => {
    const day = from + index;
    if (day < today || day > today + DAYS_AHEAD) return { day, state: 'none' };
    const rooms = products
      .filter((product) => canBeDated(product.ticket) || activityOf(core, product.ticket))
      .filter((product) => isSoldFor(shop, product, day))
      .flatMap(({ ticket }) => {
        const own = slots.get(activityOf(core, ticket) ?? '');
        return own ? own.filter((slot) => slot.day === day).map(({ free }) => free) : [Infinity];
      });
    return { day, state: rooms.some((free) => free > 0) ? 'open' : rooms.length > 0 ? 'full' : 'none' };
  });
}

export function priceAt(
  { core }: Shop,
  product: Product,
  when: { day: number; minutes: number | null },
  customerCategory: Basket['customerCategory'],
): number {
  if (hasFixedPrice(product)) return product.price;
  return resolvePrice(bookOf(core.store), product, { ...when, customerCategory, count: () => 1 }).price;
}

/** What can be bought for one day. An activity with no slot that day is left out. */
export function tariffsOn(shop: Shop, day: number, category: string | null): TariffGroup[] {
  const { core } = shop;
  const now = pricingMoment(core);
  const customerCategory = customerCategoryOf(core.store, category);
  const tickets = shop.products().filter((product) => isSoldFor(shop, product, day));
  return [...Map.groupBy(tickets, ({ ticket }) => activityOf(core, ticket))].flatMap(([id, products]) => {
    const slots = id === undefined ? [] : slotsOf(shop, id, { from: day, until: day });
    if (id !== undefined && slots.length === 0) return [];
    const tariffs = products.map((product) => {
      const alone = canBeDated(product.ticket) && day !== now.day ? { day, minutes: null } : now;
      const prices = (id === undefined ? [alone] : slots).map((when) =>
        priceAt(shop, product, when, customerCategory),
      );
      return { product, price: Math.min(...prices), varies: new Set(prices).size > 1 };
    });
    return {
      activity: id === undefined ? null : { id, name: findActivity(core.store, id)?.name ?? id, slots },
      tariffs,
    };
  });
}

/** The customer categories that a buyer may claim by themselves, as at a kiosk. */
export function categoriesOnOffer({ core }: Shop): (CustomerCategory & { id: string })[] {
  return bookOf(core.store).categories.filter(({ kiosk }) => kiosk);
}

/** Whether the hub last said that a slot has this many places. A rush is thus refused without asking it. */
export function hasRoomIn(shop: Shop, activity: string, at: Moment, places: number): boolean {
  const slots = slotsOf(shop, activity, { from: at.day, until: at.day });
  return slots.some(({ minutes, free }) => minutes === at.minutes && free >= places);
}
