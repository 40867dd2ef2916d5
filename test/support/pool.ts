const entry = { name: 'Entrée', vat: 10, category: 'Entrées', ancvEligible: true, ticket: 'day' };

/** A municipal pool's price list. The virtual clock starts on Tuesday 14 July 2026, at 10:00. */
export const POOL = {
  customerCategories: [
    { id: 'resident', name: 'Résident', kiosk: true, conditions: 'Sur justificatif de domicile' },
    { id: 'cse', name: 'CSE' },
  ],
  products: [
    { ...entry, sku: 'adult', variant: 'Adulte', price: 6, prices: { resident: '4,50', cse: 5 } },
    { ...entry, sku: 'child', variant: 'Enfant', price: 4, prices: { resident: '2,50' } },
    { ...entry, sku: 'baby', variant: 'Bébé', price: 0, accompanied: true, conditions: 'Moins de 3 ans' },
    { sku: 'cap', name: 'Bonnet', price: 3, vat: 20, category: 'Boutique' },
    { sku: 'kit', name: 'Pack découverte', price: 13, pack: [{ sku: 'adult', quantity: 2 }, 'cap'] },
    { sku: 'duo', name: 'Duo', price: '8,99', pack: ['adult', 'child'] },
  ],
  priceRules: [
    {
      id: 'noon',
      name: 'Heures creuses',
      categories: 'Entrées',
      days: ['tue'],
      hours: '12h-14h',
      percentOff: 50,
    },
    { id: 'group', name: 'Groupe', products: ['child'], minimum: 10, price: 3 },
    { id: 'leader', name: 'Accompagnateur', products: ['adult'], oneFree: { per: 10, products: ['child'] } },
  ],
  priceLists: [
    {
      ...{ id: 'next', name: 'Tarifs votés', from: '2026-07-16' },
      products: [{ sku: 'adult', price: 7, prices: { resident: 5 } }],
      rules: [{ id: 'group', amount: '3,20' }],
    },
  ],
  promotions: [
    { code: 'ÉTÉ-26', percentOff: 50, categories: ['Entrées'], until: '2026-07-14' },
    { code: 'UNIQUE', amountOff: 2, uses: 1 },
  ],
};
