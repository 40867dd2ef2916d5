import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { exportCatalog } from '../../electron/selling/catalog/export.ts';
import { saveTerms } from '../../electron/selling/catalog/price-terms.ts';
import { replaceCatalog } from '../../electron/selling/catalog/products.ts';
import { saveActivity } from '../../electron/selling/slots/activities.ts';
import { saveZone } from '../../electron/selling/zones/zones.ts';
import { nameOfVariant } from '../../shared/product.ts';
import { RHYTHMS } from '../../shared/subscription.ts';
import { oneLine } from '../../shared/text.ts';
import { openCatalog } from '../support/catalog.ts';

const ZONES = { z1: 'Bassins', z2: 'Sauna, hammam', z3: 'Parc', z4: 'PARC' };
const CATEGORIES = { c1: 'Résident', c2: 'Public', c3: 'CSE (hors taxes)' };

function openSite(products = []) {
  const catalog = openCatalog(onTestFinished, { products });
  const { store } = catalog;
  store.write(() => {
    for (const [id, name] of Object.entries(ZONES))
      saveZone(store, { id, name, limit: null, dailyLimit: null });
    for (const [id, name] of Object.entries(CATEGORIES))
      saveTerms(store, 'customer-category', id, { name, kiosk: false, conditions: {} });
    saveActivity(store, 'a1', { name: 'Aquagym' });
  });
  return catalog;
}

const piece = fc.constantFrom(
  ...`=+-@'";,|/×\\ 07é€<&😀`,
  ' + ',
  ' - ',
  'Total',
  'Regular',
  'HT',
  'variable',
);
const text = fc.string({ unit: piece, minLength: 1, maxLength: 5 }).map(oneLine).filter(Boolean);
const between = (min, max) => fc.integer({ min, max });
const some = (model, required = {}) =>
  fc.record({ ...model, ...required }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const filled = (model) => some(model).filter((made) => Object.keys(made).length > 0);
const amount = between(0, 99_999_999);
const access = { zones: fc.shuffledSubarray(Object.keys(ZONES), { minLength: 1 }), proof: text };

const validity = fc.constantFrom(
  { admissions: 1, entries: 1, days: 1, from: null, until: null },
  { admissions: 2, entries: 1, days: 1, from: null, until: null, activity: 'a1' },
  { admissions: 1, entries: 10, days: null, from: null, until: null },
  { admissions: 4, entries: null, days: null, from: 21_000, until: 21_090 },
);
const ticket = fc
  .tuple(validity, some({ ...access, returns: fc.constant(true) }))
  .map(([terms, more]) => ({ ...terms, ...more }));
const credit = fc.oneof(
  fc.constant({ unit: 'money', amount: null }),
  some(
    { ...access, missedExit: between(0, 1440) },
    { unit: fc.constantFrom('entries', 'minutes', 'days'), amount: between(1, 1000) },
  ),
);
const subscription = some(
  {},
  {
    rhythm: fc.constantFrom(...RHYTHMS),
    count: fc.option(between(4, 366)),
    first: fc.option(some({}, { amount: between(1, 99_999), count: between(1, 3) })),
  },
);
const nature = fc.oneof(
  some({ stock: some({}, { cost: fc.option(amount), alertAt: fc.option(between(0, 1000)) }) }),
  some({ accompanied: fc.constant(true) }, { ticket, kiosk: fc.boolean() }),
  some({}, { credit, kiosk: fc.boolean(), ancvEligible: fc.constant(false), price: between(1, 9999) }),
  some({}, { subscription, price: between(1, 9999) }),
  some({}, { pack: fc.array(between(1, 20), { minLength: 2, maxLength: 3 }) }),
);
const common = some(
  {
    variant: some({}, { family: text, label: text }),
    prices: filled({ c1: amount, c2: amount, c3: amount }),
    conditions: filled({ fr: text, en: text, de: text, es: text }),
    otherBarcodes: between(1, 2),
  },
  {
    sku: text,
    name: text,
    price: amount,
    vatRate: fc.constantFrom(2000, 550, 0),
    category: fc.option(text),
    ancvEligible: fc.boolean(),
  },
);
const BLANK = { ticket: null, kiosk: false, picture: null, names: {} };

/** Gives each product barcodes of its own, and each pack some of the tickets and goods. */
function linked(drawn) {
  const made = drawn.map(([base, terms]) => ({ ...BLANK, ...base, ...terms }));
  const parts = made.filter((one) => !(one.pack || one.credit || one.subscription));
  return made.map(({ pack, otherBarcodes, prices, ...product }, at) => ({
    ...product,
    barcode: at % 2 ? null : `0${30_000_000 + at}`,
    ...(prices && !product.subscription && product.credit?.unit !== 'money' && { prices }),
    ...(product.variant && { name: nameOfVariant(product.variant) }),
    ...(otherBarcodes && {
      otherBarcodes: Array.from({ length: otherBarcodes }, (_, n) => `0${n}${40_000_000 + at}`),
    }),
    ...(pack?.length <= parts.length && {
      pack: pack.map((quantity, n) => ({ sku: parts[n].sku, quantity })),
    }),
  }));
}

test.each(['csv', 'xlsx'])('an export to %s holds every term of every kind of product', async (format) => {
  const { store, settings, load, products } = openSite();
  const catalogs = fc
    .uniqueArray(fc.tuple(common, nature), { selector: ([{ sku }]) => sku, minLength: 1 })
    .map(linked);
  await fc.assert(
    fc.asyncProperty(catalogs, async (catalog) => {
      store.write(() => replaceCatalog(store, catalog));
      const file = await exportCatalog(store, settings, format);
      expect(await load(file)).toMatchObject({ unchanged: catalog.length, ignoredColumns: [] });
      store.write(() => replaceCatalog(store, []));
      await load(file);
      expect(products()).toEqual(catalog);
    }),
    { seed: 22, numRuns: 80 },
  );
});

test.each([
  ['name-unknown', 'Jours;Zones d’accès', '1;Patinoire'],
  ['activity-one-entry', 'Entrées;Activité à réserver', '10;aquagym'],
  ['terms-conflict', 'Justificatif demandé', 'Carte'],
  ['terms-conflict', 'Unité de recharge', 'entrées'],
  ['choice-invalid', 'Rythme des prélèvements', 'lune'],
  ['pack-invalid', 'Contenu du pack', '2 x ABSENT'],
  ['pack-invalid', 'Contenu du pack', '2 x A'],
])('terms that a product’s form would not take are refused as %s, under %s', async (cause, titles, cells) => {
  expect(await openSite().faults(`Réf;Nom;Prix;TVA;${titles}\nA;a;1;10;${cells}`)).toMatchObject([
    { cause, row: 2 },
  ]);
});

test('a file with none of the later columns keeps what they would hold', async () => {
  const catalog = openSite();
  await catalog.load(
    'Réf;Nom;Variante;Prix;Tarif résident;TVA;Jours;Zones d’accès\nA;Entrée;Adulte;6;4,5;10;1;bassins',
  );
  const [before] = catalog.products();
  expect(before).toMatchObject({ prices: { c1: 450 }, ticket: { zones: ['z1'] } });
  await catalog.load('Réf;Nom;Prix;TVA\nA;Entrée - Adulte;7;10');
  expect(catalog.products()).toEqual([{ ...before, price: 700 }]);
});
