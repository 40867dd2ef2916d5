import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Product } from '../../../shared/product.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/fields.tsx';

const OFFERED_MAX = 8;

interface Props {
  isOffered(product: Product): boolean;
  onPick(product: Product): void;
}

/** A search of the catalogue, whose first results are buttons. */
export function ProductPicker({ isOffered, onPick }: Props): ReactNode {
  const { search } = useTexts().prices.scope;
  const [query, setQuery] = useState('');
  const answer = useAnswer('catalog.browse', { query, category: null });
  const found = answer?.ok && query.trim() !== '' ? answer.value.products.filter(isOffered) : [];
  return (
    <>
      <TextField
        label={search}
        maxLength={100}
        value={query}
        onChange={setQuery}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      {found.length > 0 && (
        <div className="row">
          {found.slice(0, OFFERED_MAX).map((product) => (
            <Button
              key={product.sku}
              icon={Plus}
              onPress={() => {
                onPick(product);
                setQuery('');
              }}
            >
              {product.name}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
