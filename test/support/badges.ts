import { UID, WITH_BADGES } from './badges-catalogue.ts';
import { openSite } from './whole-site.ts';

export const openBadgeSite = (database = undefined, config = {}) =>
  openSite({ database, config: { ...WITH_BADGES, ...config } });

/** Sells a top-up for cash, and returns the sale's id. */
export async function topUp(till, sku, code = UID) {
  till.do('basket.top-up', { sku, code });
  await till.pay({ method: 'cash', handed: 10_000 });
  return till.views().status.lastSale.id;
}

/** What a badge holds, by unit. */
export async function heldOn(till, text = UID) {
  const { balances } = await till.obey('lookup.code', { text });
  return Object.fromEntries(balances.map(({ of, left }) => [of.unit, left]));
}
