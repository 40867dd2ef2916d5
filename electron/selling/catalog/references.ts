import type { ProductScope } from '../../../shared/price-terms.ts';
import { isFitForPack, type Product } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { WHOLE_SITE } from '../../../shared/site/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import { listTerms, pageTerms, writeTerms } from '../../site/terms.ts';
import { allTenders, saveTender } from '../tenders/definitions.ts';
import { allTerms, saveTerms } from './price-terms.ts';
import { productBySku, saveProducts } from './products.ts';

// Packs, rules, lists, codes and tenders name products by reference, and the catalogue's categories by name.

export function packsHolding(store: Store, sku: string): Product[] {
  return store
    .tuples<[string]>(
      "SELECT DISTINCT sku FROM products, json_each(pack) WHERE pack IS NOT NULL AND value ->> 'sku' = ?",
      sku,
    )
    .flatMap(([pack]) => productBySku(store, pack) ?? []);
}

export function requireInNoPack(store: Store, sku: string): void {
  const [pack] = packsHolding(store, sku);
  if (pack) throw new Refusal('pack-holds-it', pack.name);
}

/** A pack's products. Another terminal or an import may have changed one since the pack was made. */
export function partsOf(store: Store, { pack = [] }: Product): { product: Product; quantity: number }[] {
  return pack.map(({ sku, quantity }) => {
    const product = productBySku(store, sku);
    if (!product) throw new Refusal('pack-part-missing', sku);
    if (!isFitForPack(product)) throw new Refusal('pack-part-unfit', product.name);
    return { product, quantity };
  });
}

function renameInScopes(store: Store, list: keyof ProductScope, from: string, to: string): void {
  const change = (scope: ProductScope): ProductScope =>
    scope[list].includes(from)
      ? { ...scope, [list]: [...new Set(scope[list].map((each) => (each === from ? to : each)))] }
      : scope;
  const differ = (a: object, b: object): boolean => JSON.stringify(a) !== JSON.stringify(b);
  for (const { id, ...rule } of allTerms(store, 'price-rule')) {
    const effect = rule.effect.kind === 'free' ? { ...rule.effect, of: change(rule.effect.of) } : rule.effect;
    const changed = { ...rule, products: change(rule.products), effect };
    if (differ(rule, changed)) saveTerms(store, 'price-rule', id, changed);
  }
  for (const { id, ...promotion } of allTerms(store, 'promotion')) {
    const changed = { ...promotion, products: change(promotion.products) };
    if (differ(promotion, changed)) saveTerms(store, 'promotion', id, changed);
  }
  for (const { id, ...tender } of allTenders(store)) {
    const changed = { ...tender, pays: tender.pays && change(tender.pays) };
    if (differ(tender, changed)) saveTender(store, id, changed);
  }
}

export function followReference(store: Store, from: string, to: string): void {
  const renamed = <Item extends { sku: string }>(item: Item): Item =>
    item.sku === from ? { ...item, sku: to } : item;
  saveProducts(
    store,
    packsHolding(store, from).map((product) => ({ ...product, pack: product.pack?.map(renamed) })),
  );
  renameInScopes(store, 'skus', from, to);
  for (const { id, ...list } of allTerms(store, 'price-list'))
    if (list.products.some(({ sku }) => sku === from))
      saveTerms(store, 'price-list', id, { ...list, products: list.products.map(renamed) });
  for (const { id, ...booking } of listTerms(store, 'group-booking'))
    if (booking.lines.some(({ sku }) => sku === from))
      writeTerms(store, 'group-booking', id, { ...booking, lines: booking.lines.map(renamed) });
  for (const { id, prices, ...file } of listTerms(store, 'organisation')) {
    const { [from]: agreed, ...others } = prices;
    if (Object.hasOwn(prices, from))
      writeTerms(store, 'organisation', id, { ...file, prices: { ...others, [to]: agreed ?? 0 } });
  }
}

export function followCategory(store: Store, from: string, to: string): void {
  renameInScopes(store, 'categories', from, to);
  // Past closings keep the old name, so both names lead to the account.
  const chart = pageTerms(store, 'chart');
  const { categories } = chart;
  if (Object.hasOwn(categories, from) && categories[from])
    writeTerms(store, 'chart', WHOLE_SITE, {
      ...chart,
      categories: { [to]: categories[from], ...categories },
    });
}
