import { hash } from 'node:crypto';
import { asRead, requireAsRead } from '../../../shared/contract/as-read.ts';
import type { AnyTerms, Edited } from '../../../shared/contract/prices.ts';
import { formatDay } from '../../../shared/moment.ts';
import {
  codeKey,
  PRICE_LIMITS,
  type PriceKind,
  type PriceTerms,
  requireSoundPromotion,
  requireSoundRule,
} from '../../../shared/price-terms.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { searchForm } from '../../../shared/text.ts';
import { requireRightClock } from '../../books/day/wrong-clock.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Core, Handlers } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { hasBacklog } from '../../selling/catalog/backlog.ts';
import { adoptLists, pricingMoment } from '../../selling/catalog/price-book.ts';
import { allTerms, findTerms, saveTerms } from '../../selling/catalog/price-terms.ts';
import { productBySku, saveProducts } from '../../selling/catalog/products.ts';
import { requireCategory } from '../../selling/sales/quoting.ts';
import { isKnownToSite } from '../../site/records.ts';

const MOST: Record<PriceKind, number> = {
  'customer-category': PRICE_LIMITS.categories,
  'price-rule': PRICE_LIMITS.rules,
  'price-list': PRICE_LIMITS.lists,
  promotion: PRICE_LIMITS.promotions,
};

/** A list can be too long to send back, so a form names what it read by a digest. */
const digestOf = (value: object): string => hash('sha256', asRead(value));
const nameOf = (value: PriceTerms[PriceKind]): string => ('code' in value ? value.code : value.name);
const keyOf = (value: PriceTerms[PriceKind]): string =>
  'code' in value ? codeKey(value.code) : searchForm(value.name);

function edited<Kind extends PriceKind>(store: Store, kind: Kind): Edited<Kind>[] {
  return allTerms(store, kind).map((named) => {
    const { id: _, ...value } = named;
    return { ...named, read: digestOf(value) };
  });
}

/** A category's id is read by people, in files and commands. One that customers may still carry is not given again. */
function newCategoryId({ store, newId }: Core, name: string): string {
  const id = searchForm(name)
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');
  const isTaken =
    findTerms(store, 'customer-category', id) ||
    isKnownToSite(store, 'customer-category', id) ||
    store.get('SELECT 1 FROM customers WHERE category = ?', id);
  return id === '' || isTaken ? `${id}-${newId().slice(0, 6)}` : id;
}

function requireSound(core: Core, { kind, value }: AnyTerms): void {
  if (kind === 'promotion') requireSoundPromotion(value);
  if (kind === 'price-rule') {
    requireSoundRule(value);
    for (const id of value.customerCategories) requireCategory(core.store, id);
  }
  if (kind === 'price-list' && value.from !== null && value.from < pricingMoment(core).day)
    throw new Refusal('price-list-past', formatDay(value.from));
}

/** A rule that lost its only category would apply to everyone, so it must be changed first. */
function forgetCategory(store: Store, id: string): void {
  const rule = allTerms(store, 'price-rule').find(({ customerCategories }) =>
    customerCategories.includes(id),
  );
  if (rule) throw new Refusal('customer-category-in-use', rule.name);
  const without = <Item extends { prices?: Record<string, number> | undefined }>(item: Item): Item => {
    const { [id]: _, ...others } = item.prices ?? {};
    return { ...item, prices: Object.keys(others).length > 0 ? others : undefined };
  };
  const priced = store
    .tuples<[string]>('SELECT sku FROM products, json_each(prices) WHERE prices IS NOT NULL AND key = ?', id)
    .flatMap(([sku]) => productBySku(store, sku) ?? []);
  saveProducts(store, priced.map(without));
  for (const { id: listId, ...list } of allTerms(store, 'price-list'))
    if (list.products.some(({ prices }) => prices?.[id] !== undefined))
      saveTerms(store, 'price-list', listId, { ...list, products: list.products.map(without) });
}

export function priceEditing(core: Core): Pick<Handlers, `price.${'read' | 'save' | 'remove' | 'adopt'}`> {
  const { store } = core;

  function change(by: string, work: () => void): undefined {
    requireRightClock(core);
    if (hasBacklog(store)) throw new Refusal('stale');
    adoptLists(core, by);
    store.write(work);
  }

  return {
    'price.read'() {
      const [rules, promotions] = [edited(store, 'price-rule'), edited(store, 'promotion')];
      const skus = [
        ...[...rules, ...promotions].flatMap(({ products }) => products.skus),
        ...rules.flatMap(({ effect }) => (effect.kind === 'free' ? effect.of.skus : [])),
      ];
      return {
        'customer-category': edited(store, 'customer-category'),
        'price-rule': rules,
        'price-list': edited(store, 'price-list'),
        promotion: promotions,
        names: Object.fromEntries(
          [...new Set(skus)].map((sku) => [sku, productBySku(store, sku)?.name ?? sku]),
        ),
      };
    },

    'price.save': ({ id: given, terms, read }, by) =>
      change(by, () => {
        const { kind, value } = terms;
        const before = given === null ? null : findTerms(store, kind, given);
        if (given !== null && !before) throw new Refusal('edited-elsewhere');
        requireAsRead(read, before && digestOf(before));
        requireSound(core, terms);
        const others = allTerms(store, kind).filter(({ id }) => id !== given);
        if (others.length >= MOST[kind]) throw new Refusal('price-terms-too-many', String(MOST[kind]));
        if (others.some((other) => keyOf(other) === keyOf(value)))
          throw new Refusal('name-taken', nameOf(value));
        const id = given ?? (kind === 'customer-category' ? newCategoryId(core, value.name) : core.newId());
        saveTerms(store, kind, id, value);
        recordAction(core, by, 'prices', nameOf(value));
      }),

    'price.remove': ({ kind, id }, by) =>
      change(by, () => {
        const before = findTerms(store, kind, id);
        if (!before) throw new Refusal('not-found');
        if (kind === 'customer-category') forgetCategory(store, id);
        saveTerms(store, kind, id, null);
        recordAction(core, by, 'prices', `${nameOf(before)} : suppression`);
      }),

    'price.adopt': (_input, by) => change(by, () => {}),
  };
}
