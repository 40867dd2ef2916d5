import { TICKET_PRODUCTS } from './site.ts';

const CREDIT_PRODUCTS = [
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

/** The code of the first badge on a slip. */
export const codeOn = (slip) => /"(74\d{18})"/.exec(JSON.stringify(slip))[1];
