import { type ReactNode, type SubmitEvent, useMemo, useState } from 'react';
import { create } from 'zustand';
import { ask, send, useView, useViewPart } from '../../core/connection.ts';
import { sendEdit } from '../parts/edit-basket.ts';
import { CategoryBar } from './category-bar.tsx';
import { FamilyTile } from './family-tile.tsx';
import { SlotTile } from './slot-tile.tsx';
import { tellingWords } from './telling-words.ts';
import { colourOf, Tile } from './tile.tsx';
import { flushTypedQuantity } from './typed-quantity.ts';
import './catalog.css';
import { Calculator, PackageSearch, Search } from 'lucide-react';
import type { Product } from '../../../shared/product.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { openDialog } from '../parts/use-dialog.ts';

export const SEARCH_FIELD_ID = 'search';

const QUERY_MAX_LENGTH = 100;
/** The pause is longer than the gaps of a keyboard scanner, whose keys pass through the field and are taken back. */
const TYPING_PAUSE_MS = 60;

/** The category that is open stays so while a payment takes the catalogue's place. */
const useCategory = create<{ category: string | null }>(() => ({ category: null }));

/** The variants that share a tile with each product. One that takes a slot needs a tile of its own, to show that slot. */
function familiesAmong(products: Product[]): Map<string, Product[]> {
  const variants = products.filter(({ variant, ticket }) => variant && !ticket?.activity);
  const families = [...Map.groupBy(variants, ({ variant }) => variant?.family).values()];
  return new Map(
    families.filter(({ length }) => length > 1).flatMap((family) => family.map(({ sku }) => [sku, family])),
  );
}

export function Catalog(): ReactNode {
  const text = useText().catalog;
  const { categories } = useView('terminal');
  const [query, setQuery] = useState('');
  const chosen = useCategory((state) => state.category);
  const category = categories.find((name) => name === chosen) ?? null;
  const quantity = useViewPart('till', (till) => till.quantity);
  const edition = useViewPart('editions', (editions) => editions.catalog);
  const tariff = useViewPart('prices', ({ period, chosen: id }) => period && `${period} ${id}`);
  const offered = useViewPart('slots', (slots) =>
    slots?.activities.map((each) => `${each.offered?.day} ${each.offered?.minutes}`).join(),
  );
  const found = useAnswer(
    'catalog.browse',
    { query, category, forSale: true },
    {
      edition: `${edition} ${tariff && `${tariff} ${offered}`}`,
      pauseMs: query === '' ? 0 : TYPING_PAUSE_MS,
    },
  );
  const page = useMemo(() => {
    if (!found?.ok) return null;
    const prices = new Map(Object.entries(found.value.prices ?? {}));
    const products = found.value.products.map((each) => ({
      ...each,
      price: prices.get(each.sku) ?? each.price,
    }));
    return { ...found.value, products, families: familiesAmong(products) };
  }, [found]);
  const telling = useMemo(() => tellingWords(page?.products.map(({ name }) => name) ?? []), [page]);

  function add(product: Product): void {
    flushTypedQuantity();
    if (product.subscription) openDialog({ kind: 'subscribe', product });
    else if (product.credit) openDialog({ kind: 'top-up', product });
    else sendEdit('basket.add', { sku: product.sku });
    setQuery('');
  }

  async function addOnlyMatch(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const reply = await ask('catalog.browse', { query, category });
    const [only, another] = reply.ok && query.trim() !== '' ? reply.value.products : [];
    if (only && !another) add(only);
  }

  return (
    <section className="catalog" aria-label={text.title}>
      <form className="catalog-search" onSubmit={addOnlyMatch}>
        <label>
          <Search size={20} />
          <input
            id={SEARCH_FIELD_ID}
            type="search"
            autoComplete="off"
            maxLength={QUERY_MAX_LENGTH}
            aria-label={text.search}
            placeholder={text.search}
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
        </label>
        <Button
          className="figure next-quantity"
          aria-label={`× ${quantity ?? 1}, ${text.nextQuantity}`}
          aria-pressed={quantity !== null}
          onPress={() =>
            quantity === null
              ? openDialog({ kind: 'next-quantity' })
              : send('till.type-quantity', { digits: '' })
          }
        >
          × {quantity ?? 1}
        </Button>
        <Button icon={Calculator} onPress={() => openDialog({ kind: 'free-amount' })}>
          {text.freeAmount}
        </Button>
      </form>
      <CategoryBar />
      {categories.length > 0 && (
        <div className="catalog-categories">
          {[null, ...categories].map((name) => (
            <Button
              key={name ?? ''}
              style={colourOf(categories, name)}
              aria-pressed={query === '' && name === category}
              onPress={() => {
                setQuery('');
                useCategory.setState({ category: name });
              }}
            >
              {name ?? text.all}
            </Button>
          ))}
        </div>
      )}
      {page?.products.length === 0 ? (
        <div className="empty">
          <PackageSearch size={40} strokeWidth={1.5} />
          <p>{query === '' ? text.empty : text.noMatch(query)}</p>
        </div>
      ) : (
        <div className="catalog-grid">
          {page?.products.map((product, index) => {
            const variants = page.families.get(product.sku);
            if (variants && variants[0] !== product) return null;
            if (variants)
              return (
                <FamilyTile
                  key={product.sku}
                  family={product.variant?.family ?? ''}
                  variants={variants}
                  colour={colourOf(categories, product.category)}
                  onPress={add}
                />
              );
            const tile = (
              <Tile
                key={product.sku}
                product={product}
                colour={colourOf(categories, product.category)}
                telling={telling[index]}
                onPress={() => add(product)}
              />
            );
            return product.ticket?.activity ? (
              <SlotTile key={product.sku} product={product}>
                {tile}
              </SlotTile>
            ) : (
              tile
            );
          })}
          {page?.more && <p className="muted">{text.more}</p>}
        </div>
      )}
    </section>
  );
}
