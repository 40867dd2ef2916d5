import type { VisitorLanguage } from '../../../shared/language.ts';
import { TEXTS } from '../../../shared/language.ts';
import { formatDay } from '../../../shared/moment.ts';
import type { Line } from '../../../shared/pricing.ts';
import { describeAmount } from '../../../shared/slip/balance-words.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { printedBadge } from '../badges/reading.ts';
import { productBySku } from '../catalog/products.ts';
import { passCode } from '../memberships/pass.ts';
import { findSubscription } from '../memberships/subscriptions.ts';
import { refundsOf } from '../refunds/refunds.ts';
import type { Sale } from '../sales/sales.ts';
import type { WebOrder } from './orders.ts';

/** A code that a web buyer shows: a ticket, a gift card or a pass. The page, the e-mail and the PDF all draw it from this. */
export interface ShownCode {
  kind: 'ticket' | 'card' | 'pass';
  /** What tells it from the order's other codes. */
  name: string;
  title: string;
  lines: string[];
  code: string;
}

export function productName(
  store: Store,
  { sku, name }: Pick<Line, 'sku' | 'name'>,
  language: VisitorLanguage,
): string {
  return (sku && productBySku(store, sku)?.names[language]) || name;
}

/** The new cards and the pass of a completed order, less what has been refunded or has ended. */
export function cardsOfOrder(core: Core, sale: Sale, { subscriptionId, language }: WebOrder): ShownCode[] {
  const { store, settings } = core;
  const text = TEXTS[language].shop.order;
  const refunded = refundsOf(store, sale.id).flatMap(({ lines }) => lines.map(({ lineId }) => lineId));
  const cards = sale.basket.lines.flatMap((line): ShownCode[] => {
    if (!line.topUp?.seed || refunded.includes(line.id)) return [];
    const { of, amount, seed, badge } = line.topUp;
    const { code } = printedBadge(core, seed, sale.environment);
    const worth = describeAmount(of.unit, amount, settings.shop.currency, language);
    const lines = [text.loaded(worth), code.replace(/\d{4}(?=\d)/g, '$& '), text.hasValue];
    return [
      { kind: 'card', name: text.card(badge.label), title: productName(store, line, language), lines, code },
    ];
  });
  const subscription = subscriptionId === undefined ? undefined : findSubscription(store, subscriptionId);
  if (!subscription || subscription.status === 'failed') return cards;
  const { item, plan } = subscription;
  const lines = [TEXTS[language].validity.from(formatDay(plan.startDay, language))];
  const title = productName(store, item, language);
  return [...cards, { kind: 'pass', name: text.pass, title, lines, code: passCode(core, subscription) }];
}
