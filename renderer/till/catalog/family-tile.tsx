import type { CSSProperties, ReactNode } from 'react';
import type { Product } from '../../../shared/product.ts';
import { useMoney } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import './family-tile.css';

interface Props {
  family: string;
  variants: Product[];
  colour: CSSProperties | undefined;
  onPress(product: Product): void;
}

/** One tile for a family, on which each variant is still one touch. */
export function FamilyTile({ family, variants, colour, onPress }: Props): ReactNode {
  const money = useMoney();
  return (
    <div className="family-tile" style={colour} data-many={variants.length > 3 ? '' : undefined}>
      <span>{family}</span>
      <div>
        {variants.map((product) => (
          <Button
            key={product.sku}
            repeats={!product.subscription && !product.credit}
            aria-label={`${family}, ${product.variant?.label} ${money(product.price)}`}
            onPress={() => onPress(product)}
          >
            {product.variant?.label} <b className="figure">{money(product.price)}</b>
          </Button>
        ))}
      </div>
    </div>
  );
}
