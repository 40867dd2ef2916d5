import { TICKET_PRODUCTS } from './site.ts';
import { openSite } from './whole-site.ts';

export const CREDIT_PRODUCTS = [
  { sku: 'gift', name: 'Carte cadeau 50 €', price: 50, vat: 20, ancvEligible: true, credit: 'money' },
  { sku: 'two', name: 'Carte 2 entrées', price: 20, vat: 10, ancvEligible: true, credit: { entries: 2 } },
  {
    sku: 'hours',
    name: 'Carte 10 heures',
    price: 30,
    vat: 10,
    credit: { hours: 10, missedExitMinutes: 180 },
  },
  { sku: 'month', name: 'Forfait 30 jours', price: 60, vat: 10, credit: { days: 30 } },
];

export const WITH_BADGES = { features: { cards: true }, products: [...TICKET_PRODUCTS, ...CREDIT_PRODUCTS] };

export const UID = '26DEFAE7';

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

/** The code of the first badge on a slip. */
export const codeOn = (slip) => /74\d{18}/.exec(JSON.stringify(slip))[0];
