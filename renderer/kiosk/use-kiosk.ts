import type { KioskView } from '../../shared/contract/kiosk-view.ts';
import { TEXTS, type Texts } from '../../shared/language.ts';
import { formatMoney } from '../../shared/money.ts';
import type { Product } from '../../shared/product.ts';
import { type Choice, foldLines } from '../../shared/quote.ts';
import { useView } from '../core/connection.ts';

/** The visit, with the ways to say things in the visitor's language. */
export interface Visit extends KioskView {
  text: Texts['kiosk'];
  shopName: string;
  remaining: number;
  /** The basket's lines, as the visitor chose them. */
  choices: Choice[];
  priceOf(product: Product): number;
  money(amount: number): string;
  nameOf(item: { sku?: string | null; name: string }): string;
}

export function useKiosk(): Visit {
  const kiosk = useView('kiosk');
  const { shop } = useView('terminal');
  if (!kiosk) throw new Error('This terminal is not a kiosk.');
  const { language, storefront, tariffs, sale, basket } = kiosk;
  return {
    ...kiosk,
    text: TEXTS[language].kiosk,
    shopName: shop.name,
    remaining: sale?.remaining ?? basket.total,
    choices: foldLines(basket.lines),
    priceOf: ({ sku, price }) =>
      Object.hasOwn(tariffs.prices, sku) ? (tariffs.prices[sku] ?? price) : price,
    money: (amount) => formatMoney(amount, shop.currency, language),
    nameOf: ({ sku, name }) =>
      storefront.products.find((product) => (sku ? product.sku === sku : product.name === name))?.names[
        language
      ] ?? name,
  };
}
