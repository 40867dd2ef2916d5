import { sum } from './books.ts';
import { ofKind, salesIn } from './site-books.ts';

// The product adds up the movements that its rows name. This counts the units on the receipts and the refunds instead.

const SKU = 'cap';

const unitsIn = (lines) =>
  sum(
    lines.filter(({ sku }) => sku === SKU),
    ({ quantity }) => quantity,
  );

function levelBy(rows) {
  const sheets = Map.groupBy(ofKind(rows, 'stock'), ({ entry }) => entry.kind);
  const entered = (kind, sign) =>
    (sheets.get(kind) ?? []).map(({ terminal, entry: { lines } }) => ({
      ...{ terminal, at: lines[0].at, units: sign * lines[0].quantity },
    }));
  const moves = [
    ...salesIn(rows).map((row) => ({ ...row, units: -unitsIn(row.entry.basket.lines) })),
    ...ofKind(rows, 'refund').map((row) => ({ ...row, units: unitsIn(row.entry.lines) })),
    ...entered('delivery', 1),
    ...entered('loss', -1),
  ];
  const last = (sheets.get('count') ?? [])
    .map(({ entry }) => entry)
    .sort((a, b) => a.timing.rank - b.timing.rank || (a.sheetId < b.sheetId ? -1 : 1))
    .at(-1);
  const [found] = last?.lines ?? [{ quantity: 0, at: -Infinity }];
  const later = moves.filter(({ terminal, at }) => at - (last?.timing.aheadMs[terminal] ?? 0) > found.at);
  return found.quantity + sum(later, ({ units }) => units);
}

/** The hub and every till hold the level of the last count, with what came and went since. */
export function* stockAddsUp({ stillKnown, hub, terminals }) {
  const expected = levelBy(stillKnown.rows);
  const { id } = ofKind(hub.records, 'product').find(({ value }) => value.sku === SKU);
  const shelf = `test ${id}`;
  const level = ofKind(hub.records, 'stock').find((record) => record.id === shelf)?.value.level ?? 0;
  if (level !== expected) yield `the hub has ${level} in stock, and ${expected} by the receipts`;
  for (const { name, duty, stock } of terminals) {
    const known = sum(
      stock.filter((part) => part.shelf === shelf),
      ({ units }) => units,
    );
    if (duty !== 'gate' && duty !== 'shop' && known !== level)
      yield `${name} has ${known} in stock, and the hub ${level}`;
  }
}
