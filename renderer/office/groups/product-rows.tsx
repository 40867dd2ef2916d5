import { X } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import type { Product } from '../../../shared/product.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { type Edits, TextField } from '../../ui/fields.tsx';
import { ProductPicker } from '../parts/product-picker.tsx';

/** A product, with a figure as it is typed: a price, or a number of people. */
export interface ProductRow {
  sku: string;
  name: string;
  typed: string;
}

interface Props extends Edits<ProductRow[]> {
  most: number;
  field: Partial<ComponentProps<typeof TextField>>;
  isOffered(product: Product): boolean;
  first(product: Product): string;
}

export function ProductRows({ value: rows, onChange, most, field, isOffered, first }: Props): ReactNode {
  const { drop } = useTexts().groups.file;
  return (
    <>
      {rows.length > 0 && (
        <div className="fields">
          {rows.map((row, index) => (
            <div key={row.sku} className="product-row">
              <TextField
                required
                {...field}
                label={row.name}
                value={row.typed}
                onChange={(typed) => onChange(rows.with(index, { ...row, typed }))}
              />
              <Button
                tone="quiet"
                icon={X}
                aria-label={drop(row.name)}
                onPress={() => onChange(rows.toSpliced(index, 1))}
              />
            </div>
          ))}
        </div>
      )}
      {rows.length < most && (
        <ProductPicker
          isOffered={(product) => isOffered(product) && rows.every(({ sku }) => sku !== product.sku)}
          onPick={(product) =>
            onChange([...rows, { sku: product.sku, name: product.name, typed: first(product) }])
          }
        />
      )}
    </>
  );
}
