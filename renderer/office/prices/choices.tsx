import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isEveryProduct, PRICE_LIMITS, type ProductScope } from '../../../shared/price-terms.ts';
import { useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import type { Edits, Labelled } from '../../ui/fields.tsx';
import { ProductPicker } from '../parts/product-picker.tsx';

function toggled<Value>(values: Value[], value: Value): Value[] {
  return values.includes(value) ? values.filter((each) => each !== value) : [...values, value];
}

interface SeveralProps<Value> extends Labelled<Value[]> {
  /** What choosing none of them means. */
  none: string;
  options: [value: Value, name: string][];
}

export function Several<Value extends string | number>({
  label,
  none,
  options,
  value,
  onChange,
}: SeveralProps<Value>): ReactNode {
  return (
    <fieldset className="field">
      <legend>{label}</legend>
      <div className="row">
        <Button aria-pressed={value.length === 0} onPress={() => onChange([])}>
          {none}
        </Button>
        {options.map(([option, name]) => (
          <Button
            key={option}
            aria-pressed={value.includes(option)}
            onPress={() => onChange(toggled(value, option))}
          >
            {name}
          </Button>
        ))}
      </div>
    </fieldset>
  );
}

interface ScopeProps extends Edits<ProductScope> {
  label: string;
  names: Record<string, string>;
  /** Set where choosing nothing does not mean every product. */
  required?: true;
}

export function ScopeField({ label, names, required, value: scope, onChange }: ScopeProps): ReactNode {
  const { scope: text, remove } = useTexts().prices;
  const { categories } = useView('terminal');
  const [known, setKnown] = useState(() => new Map(Object.entries(names)));
  return (
    <fieldset className="field price-scope">
      <legend>{label}</legend>
      <div className="row">
        {!required && (
          <Button aria-pressed={isEveryProduct(scope)} onPress={() => onChange({ skus: [], categories: [] })}>
            {text.all}
          </Button>
        )}
        {[...new Set([...categories, ...scope.categories])].map((name) => (
          <Button
            key={name}
            aria-label={text.category(name)}
            aria-pressed={scope.categories.includes(name)}
            onPress={() => onChange({ ...scope, categories: toggled(scope.categories, name) })}
          >
            {name}
          </Button>
        ))}
        {scope.skus.map((sku) => (
          <Button
            key={`sku ${sku}`}
            icon={X}
            aria-pressed
            aria-label={`${remove}, ${known.get(sku) ?? sku}`}
            onPress={() => onChange({ ...scope, skus: toggled(scope.skus, sku) })}
          >
            {known.get(sku) ?? sku}
          </Button>
        ))}
      </div>
      <ProductPicker
        isOffered={({ sku }) => !scope.skus.includes(sku) && scope.skus.length < PRICE_LIMITS.scope}
        onPick={({ sku, name }) => {
          setKnown(new Map([...known, [sku, name]]));
          onChange({ ...scope, skus: [...scope.skus, sku] });
        }}
      />
    </fieldset>
  );
}
