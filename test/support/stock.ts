import { PRODUCTS, TICKET_PRODUCTS } from './site.ts';

const GOODS = [
  { ...PRODUCTS.cap, stock: { cost: '1,80', alertAt: 3 } },
  {
    sku: 'towel',
    name: 'Serviette',
    price: 15,
    vat: 20,
    barcode: '3017620422003',
    category: 'Boutique',
    stock: true,
  },
];

export const WITH_STOCK = { products: [...TICKET_PRODUCTS.filter(({ sku }) => sku !== 'cap'), ...GOODS] };
