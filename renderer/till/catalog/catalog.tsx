import './catalog.css';
import { Calculator, PackageSearch, Search, TicketCheck } from 'lucide-react';
import { type ReactNode, type SubmitEvent, useState } from 'react';
import type { Product } from '../../../shared/product.ts';
import { ask, send, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useCustomersText } from '../../customers/use-customers-text.ts';
import { useMoney, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { openDialog } from '../dialogs/use-dialog.ts';
import { SEARCH_FIELD_ID } from '../shortcuts.ts';

const QUERY_MAX_LENGTH = 100;
/** Longer than the gaps of a keyboard scanner, whose keys pass through the field and are taken back. */
const TYPING_PAUSE_MS = 60;

export function Catalog(): ReactNode {
  const text = useText().catalog;
  const { categories } = useView('terminal');
  const [query, setQuery] = useState('');
  const [category, setCategory] = useState<string | null>(null);
  const found = useAnswer(
    'catalog.browse',
    { query, category },
    { pauseMs: query === '' ? 0 : TYPING_PAUSE_MS },
  );
  const page = found?.ok ? found.value : null;

  function add(product: Product): void {
    if (product.subscription) openDialog({ kind: 'subscribe', product });
    else send('basket.add', { sku: product.sku });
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
        <Button icon={Calculator} onPress={() => openDialog({ kind: 'free-amount' })}>
          {text.freeAmount}
        </Button>
      </form>
      {categories.length > 0 && (
        <div className="catalog-categories">
          {[null, ...categories].map((name) => (
            <Button
              key={name ?? ''}
              aria-pressed={query === '' && name === category}
              onPress={() => {
                setQuery('');
                setCategory(name);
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
          {page?.products.map((product) => (
            <Tile key={product.sku} product={product} onPress={() => add(product)} />
          ))}
          {page?.more && <p className="muted">{text.more}</p>}
        </div>
      )}
    </section>
  );
}

function Tile({ product, onPress }: { product: Product; onPress(): void }): ReactNode {
  const { eligible } = useText().catalog;
  const { per } = useCustomersText();
  const money = useMoney();
  return (
    <Button className="tile" repeats={!product.subscription} onPress={onPress}>
      <span className="tile-name">
        {product.picture && <img src={product.picture} alt="" loading="lazy" />}
        {product.name}
      </span>
      <span className="tile-price figure">
        {money(product.price)} {product.subscription && per[product.subscription.rhythm]}
        {product.ancvEligible && (
          <TicketCheck size={18} role="img" aria-label={eligible}>
            <title>{eligible}</title>
          </TicketCheck>
        )}
      </span>
    </Button>
  );
}
