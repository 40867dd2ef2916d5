import type { ReactNode } from 'react';
import { type Currency, parseMoney, typedMoney } from '../../../shared/money.ts';
import { STOCK_MAX, type StockTerms } from '../../../shared/stock.ts';
import { useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Checkbox, type Edits, partsOf, TextField } from '../../ui/fields.tsx';

type Typed = Record<keyof StockTerms, string>;

export function typedStock(terms: StockTerms | undefined, currency: Currency): Typed | null {
  if (!terms) return null;
  return {
    cost: terms.cost === null ? '' : typedMoney(terms.cost, currency),
    alertAt: String(terms.alertAt ?? ''),
  };
}

export function readStock(typed: Typed | null, currency: Currency): StockTerms | undefined {
  if (!typed) return undefined;
  return {
    cost: typed.cost.trim() === '' ? null : parseMoney(typed.cost, currency),
    alertAt: typed.alertAt === '' ? null : Number(typed.alertAt),
  };
}

export function StockFields({ value: typed, onChange }: Edits<Typed | null>): ReactNode {
  const text = useTexts().stock.product;
  const { vatExemption } = useView('terminal').shop;
  const part = typed && partsOf(typed, onChange);
  return (
    <>
      <Checkbox
        label={text.keep}
        checked={typed !== null}
        onChange={(on) => onChange(on ? { cost: '', alertAt: '' } : null)}
      />
      {part && (
        <div className="fields">
          <TextField
            label={vatExemption ? text.plainCost : text.cost}
            inputMode="decimal"
            {...part('cost')}
          />
          <TextField label={text.alertAt} type="number" min={0} max={STOCK_MAX} {...part('alertAt')} />
        </div>
      )}
    </>
  );
}
