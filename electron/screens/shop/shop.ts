import { serviceOf } from '../../../shared/means.ts';
import type { Product } from '../../../shared/product.ts';
import { POLLED_PAYMENTS_MAX } from '../../../shared/subscription.ts';
import { hasEnded } from '../../../shared/ticket.ts';
import type { ShopTerms } from '../../../shared/web-shop.ts';
import { SHOP_PRODUCTS_MAX } from '../../../shared/web-shop.ts';
import { calendarDay } from '../../books/day/day.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core } from '../../platform/core/core.ts';
import { hasBadges } from '../../selling/badges/reading.ts';
import {
  cachedFromCatalog,
  kioskProductCount,
  subscriptionProducts,
} from '../../selling/catalog/products.ts';
import type { SiteLink } from '../../site/link.ts';
import { readMembership } from '../../site/membership.ts';
import { listenerOf } from '../../site/notices.ts';
import { pageTerms } from '../../site/terms.ts';
import { productsOnOffer } from '../kiosk/tariffs.ts';
import type { Surroundings } from '../till/status.ts';
import type { News } from './news.ts';
import { createNews } from './news.ts';

export interface ShopOptions {
  /** The address at which buyers reach this shop, with no slash at its end. */
  url: string;
  /** How many orders may be waiting for their payment at once. */
  capacity: number;
}

/** What every step of a web buyer's visit works with. */
export interface Shop extends ShopOptions {
  core: Core;
  payments: Payments;
  site: SiteLink | null;
  news: News;
  terms(): ShopTerms;
  /** The tickets, credits and subscriptions that are on sale. */
  products(): Product[];
  hasTooManyProducts(): boolean;
  /** The means of payment that work now. */
  methods(): OnlineMethod[];
  /** Whether a provider that it would offer is not answering. */
  hasOutage(): boolean;
}

export const ONLINE_METHODS = ['ancv-id', 'ancv-qr', 'card-form', 'balance'] as const;
export type OnlineMethod = (typeof ONLINE_METHODS)[number];

interface Parts extends Pick<Shop, 'core' | 'payments' | 'site'> {
  surroundings: Surroundings;
}

/** Lyra's page needs REST too, or nothing could be given back unattended. */
export function takesCards({ methods }: Core): boolean {
  return methods.includes('card-form') && methods.includes('card-link');
}

export function createShop({ core, payments, site, surroundings }: Parts, options: ShopOptions): Shop {
  const { store, methods } = core;
  const catalog = cachedFromCatalog(store, () => [
    ...productsOnOffer(store, SHOP_PRODUCTS_MAX),
    ...subscriptionProducts(store),
  ]);
  const terms = (): ShopTerms => pageTerms(store, 'web-shop');

  function isSellable({ ticket, credit, subscription }: Product): boolean {
    if (!subscription) return credit ? hasBadges(core) : !hasEnded(ticket, calendarDay(core));
    return (
      takesCards(core) &&
      (listenerOf(core) !== null || (subscription.count ?? Infinity) <= POLLED_PAYMENTS_MAX)
    );
  }

  function works(method: OnlineMethod): boolean {
    if (!methods.includes(method)) return false;
    if (method === 'balance') return !site?.state().fault;
    return surroundings[serviceOf(method)].kind !== 'down' && (method !== 'card-form' || takesCards(core));
  }

  return {
    ...{ ...options, core, payments, site, terms },
    news: createNews(core),
    products() {
      const { hidden } = terms();
      return catalog().filter((product) => !hidden.includes(product.sku) && isSellable(product));
    },
    hasTooManyProducts: cachedFromCatalog(store, () => kioskProductCount(store) > SHOP_PRODUCTS_MAX),
    methods: () => ONLINE_METHODS.filter(works),
    hasOutage: () =>
      (methods.includes('ancv-id') && !works('ancv-id')) || (takesCards(core) && !works('card-form')),
  };
}

/** A shop that is closed takes no new order. Those that it has go on. */
export function isClosed({ core, terms }: Shop): boolean {
  return !terms().open || core.timekeeper.isWrong() || !!readMembership(core.store)?.refusal;
}
