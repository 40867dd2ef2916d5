import { sum } from './money.ts';

// The finer parts of some takings, which the régie's statements and the accountant's entries are made from.

/** A run of serial numbers, from the first to the last. */
export type Range = [first: number, last: number];

/** The tickets of one tariff at one price, which have a series of numbers of their own on each terminal. */
export interface TariffTakings {
  sku: string;
  name: string;
  price: number;
  issued: number;
  cancelled: number;
  /** After discounts and refunds. */
  total: number;
  ranges: Range[];
}

/** Sales less refunds, VAT included. */
export interface Turnover {
  /** It is empty for a product that has none, and for a sale made before lines kept their category. */
  category: string;
  nature: 'services' | 'goods';
  rate: number;
  total: number;
}

export interface CustomerTakings {
  id: string;
  name: string;
  /** What it took on account, less refunds. */
  charged: number;
  /** What it paid against its invoices, and ahead of its bookings. */
  paid: number;
  advanced: number;
}

/** One row for each value of the `keys`, with every other field added up. */
export function merged<Row extends object>(rows: Row[], ...keys: (keyof Row)[]): Row[] {
  const totals = new Map<string, Row>();
  for (const row of rows) {
    const key = keys.map((name) => row[name]).join('\n');
    const total = totals.get(key) as Record<string, number> | undefined;
    if (!total) totals.set(key, { ...row });
    else
      for (const field in total)
        if (!keys.includes(field as keyof Row))
          total[field] = Number(total[field]) + Number(row[field as keyof Row]);
  }
  return [...totals.values()];
}

function joined(ranges: Range[]): Range[] {
  const runs: Range[] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const run = runs.at(-1);
    if (run && first <= run[1] + 1) run[1] = Math.max(run[1], last);
    else runs.push([first, last]);
  }
  return runs;
}

/** One line for each tariff and price, under its latest name. */
export function addTariffs(lines: TariffTakings[]): TariffTakings[] {
  return [...Map.groupBy(lines, ({ sku, price }) => `${price} ${sku}`).values()]
    .map(
      (same): TariffTakings => ({
        ...(same.at(-1) as TariffTakings),
        issued: sum(same.map(({ issued }) => issued)),
        cancelled: sum(same.map(({ cancelled }) => cancelled)),
        total: sum(same.map(({ total }) => total)),
        ranges: joined(same.flatMap(({ ranges }) => ranges)),
      }),
    )
    .sort((a, b) => (a.sku === b.sku ? b.price - a.price : a.sku < b.sku ? -1 : 1));
}

export function addCustomers(lines: CustomerTakings[]): CustomerTakings[] {
  const names = new Map(lines.map(({ id, name }) => [id, name]));
  return merged(
    lines.map((line) => ({ ...line, name: names.get(line.id) ?? '' })),
    'id',
    'name',
  );
}

export function formatRanges(ranges: Range[]): string {
  return ranges.map(([first, last]) => (first === last ? `${first}` : `${first} à ${last}`)).join(', ');
}
