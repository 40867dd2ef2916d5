import { isDeepStrictEqual } from 'node:util';
import type { When } from '../../../shared/contract/slots.ts';
import { formatMoney, sum } from '../../../shared/money.ts';
import type { Line } from '../../../shared/pricing.ts';
import { type Basket, type Discount, giftsAmong, type PricedBasket, price } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { oneLine } from '../../../shared/text.ts';
import { requireFloat, tillEnvironment } from '../../books/day/day.ts';
import { recordTrace, type Trace } from '../../books/day/traces.ts';
import { markSettledSeen } from '../../payments/give-backs.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { requireVatRate } from '../../platform/settings/settings.ts';
import { badgeById, badgeToCredit, hasBadges, printedBadge } from '../../selling/badges/reading.ts';
import { topUpOf } from '../../selling/badges/top-ups.ts';
import { productBySku } from '../../selling/catalog/products.ts';
import { loadCustomer } from '../../selling/memberships/customers.ts';
import { categoryOfCustomer } from '../../selling/memberships/holders.ts';
import {
  addItem,
  type Edited,
  itemOf,
  lineOf,
  requireWithinLimits,
  setLineDiscount,
  setQuantity,
  setVisit,
  topUpItem,
} from '../../selling/sales/basket.ts';
import { grantDiscounts, requireModestDiscounts } from '../../selling/sales/discounts.ts';
import { holderOf, promotionFor, releaseUses, withUse } from '../../selling/sales/promotions.ts';
import { asSold, folded, quoted, requireCategory, withBasis } from '../../selling/sales/quoting.ts';
import { openSale, requireUnpaid, type Sale, saveBasket } from '../../selling/sales/sales.ts';
import { requireUsableTickets } from '../../selling/sales/ticket-dates.ts';
import { activityOf, type Shopping, visitFor } from '../../selling/slots/calendar.ts';
import { holdingOf, holdPlaces, slotOf } from '../../selling/slots/places.ts';
import type { SiteLink } from '../../site/link.ts';
import { tillCategory } from './pricing.ts';
import { changeScreen, NO_SALE, readScreen, saleInHand } from './screen.ts';

const EMPTY = price({ lines: [], discount: null });

/** Edits the basket on screen, as it was chosen, and prices it again. After a completed sale, the first edit is the next customer's. */
export function editBasket(
  core: Core,
  change: (basket: PricedBasket) => Edited,
  manager = core.manager(),
): undefined {
  const sale = saleInHand(core);
  const before = sale ? folded(sale.basket) : { ...EMPTY, customerCategory: tillCategory(core) };
  const { basket: chosen, lineId } = change(before);
  const edited = quoted(core, chosen);
  const removals = sale ? removalsFrom({ ...sale, basket: before }, chosen) : [];
  core.store[removals.length > 0 ? 'write' : 'draft'](() => {
    const basket = manager === null ? edited : grantDiscounts(edited, manager);
    requireWithinLimits(basket, core.settings.shop.currency);
    requireModestDiscounts(basket, core.settings.discountLimit);
    if (!sale) requireFloat(core);
    if (sale) saveBasket(core.store, sale, basket);
    if (sale && before.promotion?.id !== basket.promotion?.id)
      releaseUses(core.store, holderOf(sale), basket.promotion);
    for (const removal of removals) recordTrace(core, removal);
    if (!sale) markSettledSeen(core.store);
    const saleId = sale?.id ?? openSale(core, 'till', basket);
    holdPlaces(
      core,
      { holder: saleId, environment: sale?.environment ?? tillEnvironment(core) },
      basket.lines,
      sale?.basket.lines,
    );
    const dismissedAttemptId = sale?.attempts.at(-1)?.id ?? null;
    changeScreen(core, { ...NO_SALE, saleId, selectedLineId: lineId, dismissedAttemptId });
  });
}

/** Lowering a quantity removes as much as deleting a line does. */
function removalsFrom({ basket, reference }: Sale, edited: Basket): Trace[] {
  const units = ({ lines }: Basket): number => sum(lines.map(({ quantity }) => quantity));
  if (units(edited) >= units(basket)) return [];
  return basket.lines.flatMap(({ id, name, quantity, unitPrice }): Trace[] => {
    const gone = quantity - (edited.lines.find((line) => line.id === id)?.quantity ?? 0);
    return gone > 0
      ? [{ what: 'line-removed', amount: gone * unitPrice, detail: `${gone} × ${name}`, reference }]
      : [];
  });
}

/** The basket that the next product would join. */
export function tillShopping(core: Core): Shopping {
  return { environment: tillEnvironment(core), lines: saleInHand(core)?.basket.lines ?? [] };
}

function withVisit(core: Core, basket: PricedBasket, lineId: number, when: When): Edited {
  const line = lineOf(basket, lineId);
  const slot = slotOf(line);
  const isMoved = (other: Line): boolean =>
    other === line || (!!slot && isDeepStrictEqual(slotOf(other), slot));
  return { basket: setVisit(basket, isMoved, visitFor(core, tillShopping(core), line, when)), lineId };
}

/** With no basket, the category waits on the screen for the first product. */
function setCategory(
  core: Core,
  customerCategory: Basket['customerCategory'],
  manager = core.manager(),
): undefined {
  if (!saleInHand(core))
    return void changeScreen(core, {
      ...NO_SALE,
      quantity: readScreen(core).quantity,
      customerCategory: customerCategory?.id ?? null,
    });
  const lineId = readScreen(core).selectedLineId;
  return editBasket(core, (basket) => ({ basket: { ...basket, customerCategory }, lineId }), manager);
}

/** A card that is shown while the basket is being filled gives it its holder's category, if they have one. */
export function welcomeHolder(core: Core, customerId: string | null | undefined): void {
  const category = categoryOfCustomer(core.store, customerId);
  const sale = saleInHand(core);
  if (!category || (sale && (readScreen(core).panel !== 'basket' || sale.awaited || sale.tenders.length > 0)))
    return;
  if (category.id !== tillCategory(core)?.id) setCategory(core, category);
}

export async function setPromotion(
  core: Core,
  site: SiteLink | null,
  code: string | null,
  manager = core.manager(),
): Promise<undefined> {
  const sale = saleInHand(core);
  if (!sale || sale.basket.lines.length === 0) throw new Refusal('basket-empty');
  requireUnpaid(sale);
  const promotion = code === null ? undefined : promotionFor(core, sale.basket, code);
  function apply(): undefined {
    // The cashier may have gone on while the hub was asked.
    if (saleInHand(core)?.id !== sale?.id) throw new Refusal('stale');
    const lineId = readScreen(core).selectedLineId;
    return editBasket(core, (basket) => ({ basket: { ...basket, promotion }, lineId }), manager);
  }
  return promotion
    ? withUse(core, site, { holder: holderOf(sale), environment: sale.environment }, promotion, apply)
    : apply();
}

export function addProduct(core: Core, listed: Product, manager = core.manager(), when?: When): void {
  const product = asSold(core.store, listed);
  if (product.subscription) throw new Refusal('is-a-subscription', product.name);
  if (product.credit) throw new Refusal('needs-badge', product.name);
  requireUsableTickets(core, [itemOf(product)]);
  const isDated = when !== undefined || activityOf(core, product.ticket) !== undefined;
  const item = itemOf(product, isDated ? visitFor(core, tillShopping(core), product, when) : undefined);
  editBasket(
    core,
    (basket) => addItem(basket, withBasis(core, basket, product, item), readScreen(core).quantity ?? 1),
    manager,
  );
}

export function basketCommands(
  core: Core,
  site: SiteLink | null,
): Omit<Topic<'basket'>, `basket.${string}-group`> {
  function discount(basket: PricedBasket, lineId: number | null, asked: Discount | null): Edited {
    if (basket.lines.length === 0) throw new Refusal('basket-empty');
    const line = lineId === null ? null : lineOf(basket, lineId);
    const worth = line ? line.unitPrice * line.quantity : basket.subtotal - giftsAmong(basket.lines);
    if (asked?.kind === 'amount' && asked.amount > worth) {
      throw new Refusal('discount-too-large', formatMoney(worth, core.settings.shop.currency));
    }
    const granted = asked && (asked.kind === 'amount' ? asked.amount : asked.basisPoints) > 0 ? asked : null;
    return line
      ? setLineDiscount(basket, line.id, granted)
      : { basket: { ...basket, discount: granted }, lineId };
  }

  return {
    'basket.add'({ sku, when }, by, asManager) {
      const product = productBySku(core.store, sku);
      if (!product) throw new Refusal('not-found');
      addProduct(core, product, asManager ? by : null, when);
    },

    'basket.top-up'({ sku, code: text }, by, asManager) {
      const product = productBySku(core.store, sku);
      if (!product) throw new Refusal('not-found');
      if (!hasBadges(core)) throw new Refusal('badges-off');
      const [environment, seed] = [tillEnvironment(core), core.newId()];
      const target =
        text === null
          ? { badge: printedBadge(core, seed, environment).badge, seed }
          : { badge: badgeToCredit(core, { text, environment }) };
      const item = topUpItem(product, topUpOf(product, target));
      const holders = categoryOfCustomer(core.store, badgeById(core, target.badge.id)?.purse.customerId);
      editBasket(
        core,
        (basket) =>
          addItem(
            { ...basket, customerCategory: holders ?? basket.customerCategory },
            withBasis(core, basket, product, item),
          ),
        asManager ? by : null,
      );
    },

    'basket.add-free-amount'({ amount, name, vatRate, ancvEligible }, by, asManager) {
      requireVatRate(core.settings, vatRate);
      const item = {
        sku: null,
        name: oneLine(name) || 'Montant libre',
        unitPrice: amount,
        vatRate,
        ancvEligible,
      };
      editBasket(core, (basket) => addItem(basket, item), asManager ? by : null);
    },

    'basket.set-quantity': ({ lineId, quantity }, by, asManager) =>
      editBasket(core, (basket) => setQuantity(basket, lineId, quantity), asManager ? by : null),

    'basket.step-quantity': ({ lineId, by: step }, by, asManager) =>
      editBasket(
        core,
        (basket) => setQuantity(basket, lineId, lineOf(basket, lineId).quantity + step),
        asManager ? by : null,
      ),

    'basket.set-visit': ({ lineId, when }, by, asManager) =>
      editBasket(core, (basket) => withVisit(core, basket, lineId, when), asManager ? by : null),
    'basket.set-category': ({ id }, by, asManager) =>
      setCategory(core, requireCategory(core.store, id), asManager ? by : null),
    'basket.set-customer': ({ id }, by, asManager) =>
      setCategory(
        core,
        categoryOfCustomer(core.store, loadCustomer(core.store, id).id),
        asManager ? by : null,
      ),
    'basket.set-promotion': ({ code }, by, asManager) =>
      setPromotion(core, site, code, asManager ? by : null),
    'basket.hold-places'() {
      const sale = saleInHand(core);
      if (sale) holdPlaces(core, holdingOf(sale), sale.basket.lines);
    },
    'basket.set-discount': ({ lineId, discount: asked }, by, asManager) =>
      editBasket(core, (basket) => discount(basket, lineId, asked), asManager ? by : null),
  };
}
