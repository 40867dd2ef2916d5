import { salesIn } from './site-books.ts';

/** A folder that is put back in mid-sale has a basket again, with its code, that had been sold or given up. */
function basketsEndedTwice(rows) {
  const ends = rows.filter(({ kind }) => kind === 'sale' || kind === 'abandon');
  const bySale = Map.groupBy(ends, ({ entry }) => entry.saleId);
  return new Set([...bySale].flatMap(([saleId, same]) => (same.length > 1 ? saleId : [])));
}

/** No promotion code serves more sales than it has uses. Once the site is calm, only open baskets hold any. */
export function* codesWithinUses({ everDone, stillKnown, terminals, codes, restores, hub, excuse }) {
  const sales = salesIn(stillKnown.rows).filter(({ entry }) => entry.basket.promotion);
  const byCode = Map.groupBy(sales, ({ entry }) => entry.basket.promotion.id);
  const putBack = basketsEndedTwice(everDone.rows);
  for (const { id, value } of hub.records.filter(({ kind }) => kind === 'promotion')) {
    const uses = byCode.get(id) ?? [];
    if (uses.length <= value.uses) continue;
    const shown = codes.filter(({ saleId }) => uses.some(({ entry }) => entry.saleId === saleId));
    const from = Math.min(...shown.map(({ askedAt }) => askedAt));
    const until = Math.max(...shown.map(({ endedAt }) => endedAt));
    const isResold = uses.filter(({ entry }) => !putBack.has(entry.saleId)).length <= value.uses;
    if (restores.some(({ at }) => at >= from && (isResold || at <= until)))
      excuse('a code used past its limit');
    else yield `the code ${value.code} served ${uses.length} sales, for ${value.uses} uses`;
  }
  const inBaskets = new Set(terminals.flatMap(({ usesInBaskets }) => usesInBaskets.map(({ key }) => key)));
  for (const { key, promotion } of hub.heldUses)
    if (!inBaskets.has(key)) yield `the hub still holds a use of the code ${promotion}`;
}
