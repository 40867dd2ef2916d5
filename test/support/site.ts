import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const MANAGER_PIN = '482913';
export const CASHIER = { name: 'Caisse', pin: '7351' };

export const PRODUCTS = {
  adult: {
    sku: 'adult',
    name: 'Entrée adulte',
    price: '12,00',
    vat: 10,
    barcode: '2000000000015',
    category: 'Entrées',
    ancvEligible: true,
  },
  child: {
    sku: 'child',
    name: 'Entrée enfant',
    price: '8,00',
    vat: 10,
    barcode: '0012345678905',
    category: 'Entrées',
    ancvEligible: true,
  },
  baby: { sku: 'baby', name: 'Bébé', price: 0, vat: 10, category: 'Entrées', ancvEligible: true },
  cap: {
    sku: 'cap',
    name: 'Bonnet de bain',
    price: '4,50',
    vat: 20,
    barcode: 'BONNET-M',
    category: 'Boutique',
  },
  crepe: { sku: 'crepe', name: 'Crêpe à l’œuf', price: '2,30', vat: 5.5, category: 'Buvette' },
};

/** The same catalogue, with admissions sold as tickets. */
export const TICKET_PRODUCTS = [
  { ...PRODUCTS.adult, ticket: 'day', names: { de: 'Erwachsene' } },
  { ...PRODUCTS.child, ticket: 'day' },
  { ...PRODUCTS.baby, ticket: 'day' },
  { sku: 'family', name: 'Famille', price: 36, vat: 10, ancvEligible: true, ticket: { admissions: 4 } },
  { sku: 'three', name: 'Carte 3 entrées', price: 30, vat: 10, ticket: { entries: 3 } },
  { sku: 'week', name: 'Semaine', price: 50, vat: 10, ticket: { days: 7 } },
  PRODUCTS.cap,
];

export const MONTHLY_PASS = {
  sku: 'pass',
  name: 'Abonnement piscine',
  price: '30,00',
  vat: 10,
  category: 'Entrées',
  subscription: { rhythm: 'month', count: 12, first: { price: '20,00' } },
};

export const ANCV_ACCOUNT = {
  shopId: 10000065,
  serviceProviderId: 100016,
  keyVersion: 'version-1',
  key: 'example-ancv-key',
};

export const LYRA_SHOP = {
  siteId: '69876357',
  mode: 'TEST',
  formKey: '1122334455667788',
  restPassword: 'testpassword_example',
};

export const MAIL_ADDRESSES = { sender: 'accueil@example.org', merchant: 'direction@example.org' };

export function siteConfig(ancvUrl, { ancv = {}, ...rest } = {}) {
  return {
    shop: {
      name: 'Piscine d’essai',
      address: '1 rue de l’Essai',
      siret: '00000000000000',
      vatNumber: 'FR00000000000',
    },
    terminalId: 'caisse-1',
    manager: { name: 'Responsable', pin: MANAGER_PIN },
    staff: [CASHIER],
    autoLockMinutes: 0,
    ancv: ancv && { url: ancvUrl, ...ANCV_ACCOUNT, ...ancv },
    products: Object.values(PRODUCTS),
    ...rest,
  };
}

/** `defer` is how the calling test registers a clean-up. */
export function tempFolder(defer) {
  const path = mkdtempSync(join(tmpdir(), 'guichet-test-'));
  defer(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

/** Makes `Intl`'s no-break spaces plain, so that expected texts can be typed. */
export function plain(text) {
  return text.replace(/[\u00a0\u202f]/g, ' ');
}
