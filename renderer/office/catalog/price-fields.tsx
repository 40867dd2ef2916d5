import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Currency, parseMoney, typedMoney } from '../../../shared/money.ts';
import { PRICE_LIMITS } from '../../../shared/price-terms.ts';
import { isFitForPack, type PackPart, type Product } from '../../../shared/product.ts';
import { useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Checkbox, type Edits, Select, TextField } from '../../ui/fields.tsx';
import { ProductPicker } from '../parts/product-picker.tsx';

type Typed = Record<string, string>;

export function typedPrices(prices: Product['prices'], currency: Currency): Typed {
  return Object.fromEntries(
    Object.entries(prices ?? {}).map(([id, price]) => [id, typedMoney(price, currency)]),
  );
}

export function readPrices(typed: Typed, currency: Currency): Product['prices'] {
  const filled = Object.entries(typed).filter(([, price]) => price.trim() !== '');
  return filled.length > 0
    ? Object.fromEntries(filled.map(([id, price]) => [id, parseMoney(price, currency)]))
    : undefined;
}

/** A field for each customer category. One that is left blank pays the `usual` price. */
export function CategoryPrices({ value, usual, onChange }: Edits<Typed> & { usual: string }): ReactNode {
  const { priceFor } = useTexts().prices.product;
  return useView('prices').categories.map(({ id, name }) => (
    <TextField
      key={id}
      label={priceFor(name)}
      inputMode="decimal"
      placeholder={usual}
      value={Object.hasOwn(value, id) ? value[id] : ''}
      onChange={(typed) => onChange({ ...value, [id]: typed })}
    />
  ));
}

const QUANTITIES = Object.fromEntries(
  Array.from({ length: PRICE_LIMITS.packQuantity }, (_, at) => [at + 1, String(at + 1)]),
);

function Part({
  value: { sku, quantity },
  onChange,
}: {
  value: PackPart;
  onChange(part: PackPart | null): void;
}): ReactNode {
  const text = useTexts().prices;
  const answer = useAnswer('catalog.browse', { query: sku, category: null });
  const name = (answer?.ok && answer.value.products.find((each) => each.sku === sku)?.name) || sku;
  return (
    <div className="toolbar">
      <Select
        label={text.product.quantityOf(name)}
        names={QUANTITIES}
        value={String(quantity)}
        onChange={(chosen) => onChange({ sku, quantity: Number(chosen) })}
      />
      <Button icon={X} aria-label={`${text.remove}, ${name}`} onPress={() => onChange(null)} />
    </div>
  );
}

export function PackFields({
  value: parts,
  own,
  onChange,
}: Edits<PackPart[] | undefined> & { own: string }): ReactNode {
  const text = useTexts().prices.product;
  return (
    <>
      <Checkbox label={text.isPack} checked={!!parts} onChange={(on) => onChange(on ? [] : undefined)} />
      {parts && <p className="muted">{text.packAdvice}</p>}
      {parts?.map((part) => (
        <Part
          key={part.sku}
          value={part}
          onChange={(changed) => onChange(parts.flatMap((each) => (each === part ? (changed ?? []) : each)))}
        />
      ))}
      {parts && parts.length < PRICE_LIMITS.packParts && (
        <ProductPicker
          isOffered={(product) =>
            isFitForPack(product) && ![own, ...parts.map(({ sku }) => sku)].includes(product.sku)
          }
          onPick={({ sku }) => onChange([...parts, { sku, quantity: 1 }])}
        />
      )}
    </>
  );
}
