import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openCatalog } from '../support/catalog.ts';
import { initSite } from '../support/process.ts';
import { siteConfig, tempFolder } from '../support/site.ts';

// The rows are made up, under the headers that each program writes.

const open = (products = []) => openCatalog(onTestFinished, { products });
const summary = ({ sku, name, variant, price, vatRate, category }) =>
  [sku, variant ? `${variant.family}/${variant.label}` : name, price, vatRate, category].join(' ').trim();
const MASKS = ['M-S Masque/S 1200 2000 Plongée', 'M-L Masque/L 1500 2000 Plongée'];
const JUICE = 'JUS Jus 220 1000 Bar';

const WOOCOMMERCE = `ID,Type,SKU,Name,Tax status,Tax class,Sale price,Regular price,Categories,Parent,Attribute 1 name,Attribute 1 value(s)
7,variable,,Masque,taxable,,,,"Sport > Plongée, Été",,Taille,"S, L"
8,variation,M-S,Masque - S,taxable,parent,9,12,,id:7,Taille,S
9,"simple, virtual",,Jus,taxable,reduced-rate,,2.2,Bar,,Goût,Pomme
10,variation,M-L,Masque - L,taxable,parent,,15,,id:7,Taille,L`;

test.each([
  [
    'Odoo',
    `Internal Reference,Name,Variant Values,Sales Price,Cost,Sales Taxes,Product Category
M-S,Masque,S,10.0,4.0,20% G,All / Sport / Plongée
M-L,Masque,L,15.0,4.0,20% G INC,All / Sport / Plongée`,
    { prices: 'before-vat' },
    MASKS,
  ],
  [
    'Dolibarr',
    `Réf.;Libellé;En vente;Prix de base;Prix unitaire HT;Prix unitaire TTC;Prix de vente min. TTC;Taux TVA;Catégories
JUS;Jus;1;HT;2.00000000;2.20000000;1.00000000;10.000;Bar
OLD;Soda;0;HT;2.00000000;2.20000000;0.00000000;10.000;Bar`,
    {},
    [JUICE],
  ],
  [
    'WooCommerce',
    WOOCOMMERCE,
    { prices: 'with-vat', vat: 2000, vatFor: { 'reduced-rate': 1000 } },
    [MASKS[0], JUICE, MASKS[1]],
  ],
  [
    'PrestaShop',
    `Product ID;Image;Name;Reference;Category;Price (tax excl.);Price (tax incl.);Quantity
3;j.jpg;Jus;;Bar;2.000000;2.2;40`,
    {},
    [JUICE],
  ],
  [
    'Shopify',
    `Handle,Title,Product Category,Type,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Compare At Price,Variant Taxable,Image Src,Status
masque,Masque,Sporting Goods,Plongée,Taille,S,M-S,12.00,20.00,true,a.jpg,active
masque,,,,,L,M-L,15.00,,true,,
masque,,,,,,,,,,b.jpg,
jus,Jus,,Bar,Title,Default Title,,2.20,,true,,active`,
    { prices: 'with-vat', vatFor: { Plongée: 2000, Bar: 1000 } },
    [...MASKS, JUICE],
  ],
  [
    'Square',
    `Token,Item Name,Variation Name,SKU,Categories,Reporting Category,Price,Archived,Option Name 1,Option Value 1,Tax - Normale (20%),Tax - Réduite (10%)
a,Masque,S,M-S,"Plongée, Été",Plongée,12.00,N,Taille,S,Y,N
b,Masque,L,M-L,"Plongée, Été",Plongée,15.00,N,Taille,L,Y,N
c,Jus,Regular,,Bar,Bar,2.20,N,,,N,Y
d,Don,Regular,,,,variable,N,,,N,N
e,Soda,Regular,,Bar,Bar,2.00,Y,,,N,Y`,
    {},
    [...MASKS, JUICE],
  ],
  [
    'SumUp',
    `Item name,Variations,Price,Tax rate (%),Takeaway price,Takeaway tax rate,SKU,Category,Item id (Do not change)
Masque,,,20.00,,,,Plongée,i1
,S,12.00,,,,M-S,,
,L,15.00,,,,M-L,,
Jus,,2.20,10.00,2.00,5.50,,Bar,i2`,
    {},
    [...MASKS, JUICE],
  ],
  [
    'Zettle',
    `Name;VAT (%);Option1 Name;Option1 Value;Option2 Name;Option2 Value;SKU;Price;Cost price;Category;Product id
Masque;20;Taille;S;Couleur;Bleu;;12;4;Plongée;p`,
    {},
    ['MASQUE-S-BLEU Masque/S / Bleu 1200 2000 Plongée'],
  ],
  [
    'Loyverse',
    `Handle,SKU,Name,Category,Sold by weight,Option 1 name,Option 1 value,Cost,SKU of included item,Price [Lac],In stock [Lac],"Tax - ""TVA"" (20%)"
masque,M-S,Masque,Plongée,N,Taille,S,4.00,,12.00,3,Y
masque,M-L,,,,,L,4.00,,15.00,2,
,,,,,,,,M-S,,,
vrac,V,Bonbons,Bar,Y,,,4.00,,18.00,2,Y`,
    {},
    MASKS,
  ],
])('an export of %s imports, and a second time adds nothing', async (_, file, answers, expected) => {
  const catalog = open();
  if (Object.keys(answers).length > 0) expect(await catalog.faults(file)).not.toEqual([]);
  await catalog.load(file, answers);
  expect(catalog.products().map(summary)).toEqual(expected);
  expect(await catalog.load(file)).toMatchObject({ added: 0, updated: 0, unchanged: expected.length });
});

test('one rate is not given to two tax classes', async () => {
  expect(await open().faults(WOOCOMMERCE, { prices: 'with-vat', vat: 2000 })).toMatchObject([
    { cause: 'vat-classes-differ', detail: 'reduced-rate' },
  ]);
});

test('the rows that are left out are named', async () => {
  const preview = await open().load('Nom;Prix;TVA;Actif\nDon;variable;0;oui\nSoda;2;10;non\nJus;2;10;oui');
  expect(preview).toMatchObject({ added: 1, leftOut: [{ reason: 'open-price' }, { row: 3, name: 'Soda' }] });
});

test('a row with no reference updates its namesake, and takes no other product’s reference', async () => {
  const catalog = open([
    { sku: 'JUS', name: 'Jus pressé', price: 4, vat: 10 },
    { sku: 'X1', name: 'Thé', price: 1, vat: 10 },
  ]);
  await catalog.load('Nom;Prix;TVA\nJus;2;10\nThé;3;10');
  expect(catalog.products().map(summary)).toEqual([
    'JUS Jus pressé 400 1000',
    'X1 Thé 300 1000',
    'JUS-2 Jus 200 1000',
  ]);
  expect(await catalog.faults('Nom;Prix;TVA\nJus;2;10\nJus;3;10\nTotal;5;10')).toMatchObject([
    { cause: 'name-repeated' },
    { cause: 'total-row' },
  ]);
});

test('the command names the flags that a file needs, takes them, and remembers them if asked', async () => {
  const site = await initSite(onTestFinished, siteConfig('', { ancv: null, products: [] }));
  const file = join(tempFolder(onTestFinished), 'shop.csv');
  writeFileSync(file, WOOCOMMERCE);
  const run = (flags) => site.run('catalog', 'import', file, '--json', ...flags.split(' '));
  const asked = await run('--dry-run');
  expect([asked.code, asked.stderr]).toEqual([1, expect.stringMatching(/--prices with-vat.*--vat RATE/s)]);
  const flags = '--prices before-vat --vat 20 --vat-for reduced-rate=5,5 --column Categories=ignore';
  expect((await run(`${flags} --vat-for Brr=10`)).stderr).toContain('“Brr”');
  expect((await run(flags)).json()).toMatchObject({ added: 3 });
  expect((await run('--remembered')).json()).toMatchObject({ unchanged: 3 });
  expect((await site.run('catalog', 'export', '--json')).json()).toMatchObject([
    { price: 1440, category: null },
    { price: 232, vatRate: 550 },
    { price: 1800 },
  ]);
});
