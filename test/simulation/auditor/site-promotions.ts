import { salesIn } from './site-books.ts';

/** No promotion code serves more sales than it has uses, and the hub holds none once the site is calm. */
export function* codesWithinUses({ stillKnown, codes, restores, hub, excuse }) {
  const sales = salesIn(stillKnown.rows).filter(({ entry }) => entry.basket.promotion);
  const byCode = Map.groupBy(sales, ({ entry }) => entry.basket.promotion.id);
  for (const { id, value } of hub.records.filter(({ kind }) => kind === 'promotion')) {
    const uses = byCode.get(id) ?? [];
    if (uses.length <= value.uses) continue;
    // A folder that is put back in mid-sale can sell that basket again, with its code.
    const isResold = new Set(uses.map(({ entry }) => entry.saleId)).size <= value.uses;
    const shown = codes.filter(({ saleId }) => uses.some(({ entry }) => entry.saleId === saleId));
    const from = Math.min(...shown.map(({ askedAt }) => askedAt));
    const until = Math.max(...shown.map(({ endedAt }) => endedAt));
    if (restores.some(({ at }) => at >= from && (isResold || at <= until)))
      excuse('a code used past its limit');
    else yield `the code ${value.code} served ${uses.length} sales, for ${value.uses} uses`;
  }
  for (const { promotion } of hub.heldUses) yield `the hub still holds a use of the code ${promotion}`;
}
