import { TICKET_PRODUCTS } from './site.ts';

const tariff = (sku, name, terms) => ({ sku, name, price: 5, vat: 10, ticket: 'day', ...terms });

/** A pool of three places, and a spa. */
export const ZONED = {
  zones: [
    { id: 'bassins', name: 'Bassins', limit: 3 },
    { id: 'spa', name: 'Spa', dailyLimit: 2 },
  ],
  gate: { zone: 'bassins' },
  products: [
    ...TICKET_PRODUCTS,
    tariff('resident', 'Tarif résident', { proof: 'justificatif de domicile' }),
    tariff('journee', 'Journée', { returns: true }),
    tariff('spa', 'Spa seul', { zones: ['spa'], returns: true }),
  ],
};

/** A zone as `[present, total]`, as one terminal shows it. */
export function countAt(terminal, id = 'bassins') {
  const { present, total } = terminal.views().zones.find((zone) => zone.id === id);
  return [present, total];
}
