import { slotKey } from '../../../shared/activity.ts';
import { VISIT_UNITS_MAX } from '../../../shared/contract/kiosk-view.ts';
import { formatDay } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import type { Basket } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import type { Badge } from '../../../shared/purse.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Visit } from '../../../shared/ticket.ts';
import { canBeDated } from '../../../shared/ticket.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { printedBadge, readBadge } from '../../selling/badges/reading.ts';
import { topUpOf } from '../../selling/badges/top-ups.ts';
import type { Item } from '../../selling/sales/basket.ts';
import { addItem, itemOf, requireWithinLimits, topUpItem } from '../../selling/sales/basket.ts';
import { knownPromotion, promotionFor } from '../../selling/sales/promotions.ts';
import { customerCategoryOf, quoted, withBasis } from '../../selling/sales/quoting.ts';
import type { Sale } from '../../selling/sales/sales.ts';
import { requireUsableTickets } from '../../selling/sales/ticket-dates.ts';
import { activityOf, visitFor } from '../../selling/slots/calendar.ts';
import { needsOf } from '../../selling/slots/places.ts';
import { opensFullZone } from '../../selling/zones/zones.ts';
import { HUB_PATIENCE_MS } from '../../site/link.ts';
import { requireCompany } from '../kiosk/tariffs.ts';
import { requireRoom, spend } from './limits.ts';
import { categoriesOnOffer, hasRoomIn, isSoldFor, requireOnCalendar } from './offer.ts';
import type { Shop } from './shop.ts';

/** What a buyer has picked. It lives in the page's address, so browsing holds nothing and leaves no trace. */
export interface Choice {
  day: number | null;
  /** The start of the chosen slot in each activity, in minutes. */
  slots: Map<string, number>;
  /** How many of each product, by its reference. */
  counts: Map<string, number>;
  category: string | null;
  promotion: string | null;
  /** The card to top up. With none, each credit is a new card. */
  card: Badge | null;
}

function visitOf(shop: Shop, product: Product, { day, slots }: Choice): Visit | undefined {
  const { core } = shop;
  const activity = activityOf(core, product.ticket);
  if (!activity && !canBeDated(product.ticket)) return undefined;
  if (day === null) throw new Refusal('visit-day-invalid');
  requireOnCalendar(shop, day);
  if (!isSoldFor(shop, product, day)) throw new Refusal('visit-day-invalid', formatDay(day));
  const when = activity ? { day, minutes: slots.get(activity) } : { day };
  // A ticket for today has its day too, since it may be paid after midnight.
  return visitFor(core, { environment: environmentOf(core.settings), lines: [] }, product, when) ?? { day };
}

function creditItem({ core }: Shop, product: Product, card: Badge | null): Item {
  if (card) return topUpItem(product, topUpOf(product, { badge: card }));
  const seed = core.newId();
  const { badge } = printedBadge(core, seed, environmentOf(core.settings));
  return topUpItem(product, topUpOf(product, { badge, seed }));
}

/** A wrong code counts against its sender, who soon gets no answer at all, right or wrong. */
function withPromotion({ core }: Shop, basket: Basket, code: string, sender: string): Basket {
  requireRoom(core, 'guesses', { sender });
  if (!knownPromotion(core, code)) spend(core, 'guesses', { sender });
  return quoted(core, { ...basket, promotion: promotionFor(core, basket, code) });
}

/** Prices a choice, or refuses it with the reason. */
export function basketOf(shop: Shop, choice: Choice, sender: string): Basket {
  const { core } = shop;
  const products = shop.products();
  if (choice.counts.size === 0) throw new Refusal('basket-empty');
  if (sum([...choice.counts.values()]) > VISIT_UNITS_MAX)
    throw new Refusal('too-many-tickets', String(VISIT_UNITS_MAX));
  const category = categoriesOnOffer(shop).find(({ id }) => id === choice.category);
  let basket: Basket = {
    lines: [],
    discount: null,
    customerCategory: customerCategoryOf(core.store, category?.id),
  };
  for (const [sku, count] of choice.counts) {
    const product = products.find((each) => each.sku === sku && !each.subscription);
    if (!product) throw new Refusal('product-gone');
    const items = product.credit
      ? Array.from({ length: count }, () => creditItem(shop, product, choice.card))
      : [itemOf(product, visitOf(shop, product, choice))];
    for (const item of items)
      ({ basket } = addItem(basket, withBasis(core, basket, product, item), count / items.length));
  }
  basket = quoted(core, basket);
  requireWithinLimits(basket, core.settings.shop.currency);
  requireUsableTickets(core, basket.lines);
  requireCompany(products, basket);
  if (basket.lines.some(opensFullZone(core))) throw new Refusal('zone-full');
  return choice.promotion === null ? basket : withPromotion(shop, basket, choice.promotion, sender);
}

/** `replaced` is the unpaid order that this one would replace, and whose places it can have. */
export function requirePlacesLeft(shop: Shop, { lines }: Basket, replaced: Sale | null): void {
  const freed = new Map(needsOf(replaced?.basket.lines ?? []).map((need) => [slotKey(need), need.places]));
  const fits = needsOf(lines).every((need) =>
    hasRoomIn(shop, need.activity, need, need.places - (freed.get(slotKey(need)) ?? 0)),
  );
  if (!fits) throw new Refusal('slot-full');
}

/** Asks the hub for a card that is to be topped up. A wrong number counts against its sender. */
export async function knownCard({ core, site }: Shop, badge: string, sender: string): Promise<Badge> {
  requireRoom(core, 'guesses', { sender });
  if (!site) throw new Refusal('badge-unknown');
  return site.ask('purse.known', { badge }, { timeoutMs: HUB_PATIENCE_MS }).catch((error) => {
    if (error instanceof Refusal && error.problem.code.startsWith('badge-'))
      spend(core, 'guesses', { sender });
    throw error;
  });
}

export function cardTyped(shop: Shop, text: string, sender: string): Promise<Badge> {
  const { badge } = readBadge(shop.core, { text, environment: environmentOf(shop.core.settings) });
  return knownCard(shop, badge.id, sender);
}
