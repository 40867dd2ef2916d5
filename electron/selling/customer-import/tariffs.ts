import { type TariffReading, UNNAMED_TARIFFS } from '../../../shared/customer-import.ts';
import type { Product } from '../../../shared/product.ts';
import { type Holding, MONEY } from '../../../shared/purse.ts';
import { searchForm } from '../../../shared/text.ts';
import { holdingOf } from '../badges/top-ups.ts';

/** Tells what each of a file's tariffs is in the catalogue. */
export interface Tariffs {
  /** Null if the user must say. */
  holdingOf(key: string): Holding | null;
  /** Those that were asked about, in the file's order. */
  met(): TariffReading[];
}

/** A tariff is the product that the user chose, or else the only one of its reference, its name or its unit. */
export function createTariffs(products: Product[], answers: Record<string, string> = {}): Tariffs {
  const formOf = (key: string): string => (key.startsWith('(') ? key : searchForm(key));
  const answered = new Map(Object.entries(answers).map(([key, sku]) => [formOf(key), sku]));
  const met = new Map<string, { key: string; of: Holding | null }>();

  function find(key: string): Holding | null {
    const [form, answer] = [formOf(key), answered.get(formOf(key))];
    if (answer === '') return MONEY;
    const unit = Object.entries(UNNAMED_TARIFFS).find(([, unnamed]) => unnamed === key)?.[0];
    const [only, other] = products.filter(({ sku, name, credit }) => {
      if (answer !== undefined) return sku === answer;
      return unit ? credit?.unit === unit : searchForm(sku) === form || searchForm(name) === form;
    });
    return only && !other ? holdingOf(only) : null;
  }

  return {
    holdingOf(key) {
      const known = met.get(formOf(key)) ?? { key, of: find(key) };
      met.set(formOf(key), known);
      return known.of;
    },
    met: () => [...met.values()].map(({ key, of }) => ({ key, sku: of?.sku ?? null })),
  };
}
