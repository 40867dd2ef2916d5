import { type KioskView, VISIT_UNITS_MAX } from '../../../shared/contract/kiosk-view.ts';
import { sum } from '../../../shared/money.ts';
import type { Basket } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { badgeById } from '../../selling/badges/reading.ts';
import { topUpOf } from '../../selling/badges/top-ups.ts';
import {
  addItem,
  type Item,
  itemOf,
  requireWithinLimits,
  setQuantity,
  topUpItem,
} from '../../selling/sales/basket.ts';
import { abandonSale } from '../../selling/sales/checkout.ts';
import { promotionFor, releaseUses, withUse } from '../../selling/sales/promotions.ts';
import { recallProvenance } from '../../selling/sales/provenances.ts';
import { folded, quoted, requireCategory, withBasis } from '../../selling/sales/quoting.ts';
import { requireUnpaid } from '../../selling/sales/sales.ts';
import { slotsOnOffer } from '../../selling/slots/calendar.ts';
import { holdPlaces, VISITOR } from '../../selling/slots/places.ts';
import type { SiteLink } from '../../site/link.ts';
import { inSlot, onDay, visitOf } from './dates.ts';
import { isHandingOver } from './lifecycle.ts';
import { changeVisit, readVisit, saleOf, type Visit } from './visit.ts';

type BasketCommand =
  'add' | 'set-category' | 'set-promotion' | 'calendar' | 'pick-slot' | 'pick-day' | 'provenance';

export interface Choosing {
  shopping(): Visit;
  changeBasket(visit: Visit, chosen: Basket): void;
  holdVisitorsPlaces(basket: Basket): void;
  setPromotion(code: string | null): Promise<undefined>;
  commands: Pick<Topic<'kiosk'>, `kiosk.${BasketCommand}`>;
}

/** How a visitor fills their basket: its products, dates, category and code. */
export function choosing(
  core: Core,
  payments: Payments,
  site: SiteLink | null,
  view: () => KioskView,
): Choosing {
  const { store } = core;

  /** The current visit, provided that the visitor can still choose and pay. Its basket is folded, to be edited. */
  function shopping(): Visit {
    const visit = readVisit(core);
    const { outage } = view();
    if (visit.stage === 'welcome' && outage) throw new Refusal('out-of-service');
    const paid = saleOf(core, visit)?.remaining === 0;
    if (paid || isHandingOver(visit) || visit.stage === 'ended') throw new Refusal('stale');
    return { ...visit, basket: folded(visit.basket) };
  }

  function topUpFor({ badgeId }: Visit, product: Product): Item {
    const found = badgeById(core, badgeId ?? undefined);
    if (!found || found.blocked) throw new Refusal(found ? 'badge-blocked' : 'badge-unknown');
    return topUpItem(product, topUpOf(product, { badge: found.badge }));
  }

  function reopenBasket(visit: Visit): void {
    const sale = saleOf(core, visit);
    if (!sale) return;
    requireUnpaid(sale);
    abandonSale(core, payments, sale.id);
  }

  function onSale(sku: string): Product {
    const product = view().storefront.products.find((each) => each.sku === sku);
    if (!product) throw new Refusal('not-found');
    return product;
  }

  function holdVisitorsPlaces({ lines }: Basket, before?: Basket): void {
    holdPlaces(core, { holder: VISITOR, environment: environmentOf(core.settings) }, lines, before?.lines);
  }

  function changeBasket(visit: Visit, chosen: Basket): void {
    const basket = quoted(core, chosen);
    if (sum(basket.lines.map(({ quantity }) => quantity)) > VISIT_UNITS_MAX)
      throw new Refusal('too-many-tickets', String(VISIT_UNITS_MAX));
    requireWithinLimits(basket, core.settings.shop.currency);
    store[visit.saleId ? 'write' : 'draft'](() => {
      holdVisitorsPlaces(basket, visit.basket);
      reopenBasket(visit);
      if (visit.basket.promotion?.id !== basket.promotion?.id) releaseUses(store, VISITOR, basket.promotion);
      changeVisit(core, {
        stage: 'choose',
        basket,
        day: visit.day,
        saleId: null,
        awaited: null,
        problem: null,
      });
    });
  }

  async function setPromotion(code: string | null): Promise<undefined> {
    const { id, basket } = shopping();
    if (basket.lines.length === 0) throw new Refusal('basket-empty');
    const promotion = code === null ? undefined : promotionFor(core, basket, code);
    function apply(): undefined {
      // The visitor may have gone on, or left, while the hub was asked.
      const visit = shopping();
      if (visit.id !== id || visit.basket.lines.length === 0) throw new Refusal('stale');
      changeBasket(visit, { ...visit.basket, promotion });
    }
    const holding = { holder: VISITOR, environment: environmentOf(core.settings) };
    return promotion ? withUse(core, site, holding, promotion, apply) : apply();
  }

  const commands: Choosing['commands'] = {
    'kiosk.add'({ sku, by }) {
      const product = onSale(sku);
      const visit = shopping();
      const line = visit.basket.lines.findLast(
        (each) => each.sku === sku && (!each.topUp || each.topUp.badge.id === visit.badgeId),
      );
      if (!line && by < 0) return;
      if (by > 0 && view().full.includes(sku)) throw new Refusal('zone-full');
      const { basket } =
        line && !(line.topUp && by > 0)
          ? setQuantity(visit.basket, line.id, line.quantity + by)
          : addItem(
              visit.basket,
              withBasis(
                core,
                visit.basket,
                product,
                product.credit ? topUpFor(visit, product) : itemOf(product, visitOf(core, product)),
              ),
            );
      changeBasket(visit, basket);
    },

    'kiosk.set-category'({ id }) {
      const visit = shopping();
      if (id !== null && !view().tariffs.categories.some((each) => each.id === id))
        throw new Refusal('not-found');
      changeBasket(visit, { ...visit.basket, customerCategory: requireCategory(store, id) });
    },

    'kiosk.set-promotion': ({ code }) => setPromotion(code),

    'kiosk.provenance'({ provenance }) {
      shopping();
      if (!view().provenances) throw new Refusal('stale');
      store.draft(() => {
        changeVisit(core, {
          asked: true,
          basket: { ...readVisit(core).basket, provenance: provenance ?? undefined },
        });
        if (provenance) recallProvenance(store, provenance);
      });
    },

    'kiosk.calendar': ({ activity, days }) =>
      slotsOnOffer(core, environmentOf(core.settings), activity, days),

    'kiosk.pick-slot'({ sku, at }) {
      const visit = shopping();
      changeBasket(visit, inSlot(core, visit.basket, onSale(sku), at));
    },

    'kiosk.pick-day'({ day }) {
      const visit = shopping();
      changeBasket({ ...visit, day }, onDay(core, visit.basket, day));
    },
  };
  return { shopping, changeBasket, holdVisitorsPlaces, setPromotion, commands };
}
