import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { openDataFolder } from '../../electron/office/set-up/data-folder.ts';
import { applyImport, planImport } from '../../electron/selling/catalog/import.ts';
import { productByBarcode, saveProducts } from '../../electron/selling/catalog/products.ts';
import { explainImportFault } from '../../shared/messages/catalog-import.ts';
import { IMPORT_MAX_BYTES, IMPORT_MAX_ROWS } from '../../shared/table-import.ts';
import { openCatalog } from '../support/catalog.ts';
import { setUpNewFolder } from '../support/set-up.ts';
import { MONTHLY_PASS, siteConfig, TICKET_PRODUCTS, tempFolder } from '../support/site.ts';

const open = (products = []) => openCatalog(onTestFinished, { products });
const HEAD = 'Réf;Nom;Prix;TVA';
const CLEAN =
  'sku,name,price,vat,barcode\n007,"Crêpe, œuf",1250.00,5.5,0012345678905\nB,Luge 5" été,3.90,20,\n';
const FRENCH =
  'Tarifs;;;;\r\n;;;;\r\nTVA (%);RÉFÉRENCE; Désignation ;Prix TTC (€);Code-barres\r\n5,5 %;007;Crêpe, œuf;1\u00a0250,00 €;0012345678905\r\n;;;;\r\n20;B;"Luge 5""\nété";3,9;';

test.each([
  ['in Windows-1252', iconv.encode(FRENCH, 'windows-1252')],
  ['in UTF-16 with tabs', iconv.encode(FRENCH.replaceAll(';', '\t'), 'utf-16')],
  ['with a BOM and a sep= line', `\ufeffsep=;\n${FRENCH}`],
  ['with decomposed accents and old Mac line ends', FRENCH.normalize('NFD').replaceAll('\r\n', '\r')],
  ['with guarded codes', CLEAN.replace('007', "'007").replace('0012345678905', '="0012345678905"')],
  ['with float noise and a fraction for VAT', CLEAN.replace('3.90,20', '3.9000000000000004,0.2')],
  ['with its header repeated', CLEAN.replace('\nB', '\nSKU,Name,Price,VAT,Barcode\nB')],
  ['with a row that holds only a note', `${CLEAN.replace('barcode', 'barcode,notes')},,,,,à revoir`],
  ['with blank columns on both sides', CLEAN.replace(/^.+$/gm, ',$&,,')],
])('a file %s gives the same products as a clean one', async (_, file) => {
  const [clean, saved] = [open(), open()];
  await clean.load(CLEAN);
  await saved.load(file);
  expect(saved.products()).toEqual(clean.products());
  expect(saved.products()).toMatchObject([
    { sku: '007', name: 'Crêpe, œuf', price: 125_000, vatRate: 550, barcode: '0012345678905' },
    { sku: 'B', name: 'Luge 5" été', price: 390, vatRate: 2000, barcode: null },
  ]);
});

test.each([
  ['code-rounded', 3, 'EAN', `${HEAD};EAN\n\nA;a;1;10;3,76E+12`],
  ['price-ambiguous', 2, 'Prix', `${HEAD}\nA;a;1,250;10`],
  ['price-invalid', 2, 'Prix', `${HEAD}\nA;a;-1;10`],
  ['price-before-vat', 1, 'Prix HT', 'Réf;Nom;Prix HT;TVA\nA;a;1;10'],
  ['column-repeated', 1, 'Price', `${HEAD};Price\nA;a;1;10;2`],
  ['column-missing', 1, null, 'Réf;Nom;Prix\nA;a;1'],
  ['extra-cells', 2, null, 'sku,name,price,vat\nA,a,1,50,10'],
  ['extra-cells', 2, null, 'sku,name,price,vat,barcode\nA,a,1,10,20,'],
  ['quote-unclosed', 2, null, `${HEAD}\nA;"a;1;10\nB;"b";1;10`],
  ['quote-unclosed', 2, 'Nom', `${HEAD}\nA;"a;1;10\nB;b 5";1;10`],
  ['vat-rate-unknown', 3, 'TVA', `${HEAD}\nA;"a\nb";1;10\nB;b;1;19,6`],
  ['value-missing', 2, 'Nom', `${HEAD}\nA;;1;10`],
  ['cell-error', 2, 'Nom', `${HEAD}\nA;#N/A;1;10`],
  ['text-too-long', 2, 'Nom', `${HEAD}\nA;${'a'.repeat(121)};1;10`],
  ['text-garbled', 2, 'Nom', `${HEAD}\nA;EntrÃ©e;1;10`],
  ['encoding-damaged', 2, null, Buffer.concat([Buffer.from(`${HEAD}\nA;`), Buffer.from('é;1;10', 'latin1')])],
  ['reference-repeated', 3, 'Réf', `${HEAD}\nA;a;1;10\nA;b;1;10`],
  ['barcode-repeated', 3, 'EAN', `${HEAD};EAN\nA;a;1;10;012345670\nB;b;1;10;12345670`],
  ['barcode-taken', 2, 'EAN', `${HEAD};EAN\nA;a;1;10;12345678905`],
  ['zeros-lost', 2, 'Réf', `${HEAD}\n12;Luge;1;10`],
  ['kiosk-needs-ticket', 2, 'Borne', `${HEAD};Borne\nA;a;1;10;oui`],
  ['terms-without-ticket', 2, 'Billet', `${HEAD};Billet;Jours\nA;a;1;10;non;2`],
  ['number-invalid', 2, 'Personnes', `${HEAD};Personnes\nA;a;1;10;11`],
  ['date-invalid', 2, 'Du', `${HEAD};Du\nA;a;1;10;6/1/2027`],
  ['days-and-until', 2, 'Au', `${HEAD};Au\nweek;a;1;10;30/09/2027`],
  ['ends-before-start', 2, 'Au', `${HEAD};Du;Au\nA;a;1;10;2027-10-01;30/09/2027`],
  ['no-header', null, null, 'A;a;1;10'],
  ['no-products', null, null, HEAD],
  ['format-unsupported', null, null, '%PDF-1.7'],
  ['format-unsupported', null, null, Buffer.from('d0cf11e0a1b11ae1', 'hex')],
])('%s is refused at row %s, column %s', async (cause, row, column, file) => {
  const catalog = open([...TICKET_PRODUCTS, { sku: '0012', name: 'Luge', price: 1, vat: 10 }]);
  const plan = await catalog.plan(file);
  expect(plan.preview.faults).toMatchObject([{ cause, row, column }]);
  await expect(applyImport(catalog.store, plan)).rejects.toThrow('bad-input');
});

test('a fault is explained by its row, its column, its cause and the fix', async () => {
  const [fault] = await open().faults(`${HEAD}\nA;a;1,250;10`);
  expect(explainImportFault(fault, 'en')).toBe(
    'Row 2, column “Prix”: the price “1,250” is ambiguous; write, for example, 1250 or 1.25.',
  );
});

test('a file over a limit is refused before any product is read', async () => {
  const catalog = open();
  const progress = [];
  const long = await catalog.plan(`${HEAD}\n${'x\n'.repeat(IMPORT_MAX_ROWS + 1)}`, (done) =>
    progress.push(done),
  );
  expect([long.preview.faults, progress]).toMatchObject([[{ cause: 'too-many-rows' }], []]);
  expect(await catalog.faults(Buffer.alloc(IMPORT_MAX_BYTES + 1))).toMatchObject([
    { cause: 'file-too-large' },
  ]);
});

test('an update keeps what the file has no column for, and clears what it leaves empty', async () => {
  const catalog = open(TICKET_PRODUCTS);
  saveProducts(catalog.store, [{ ...catalog.products()[0], picture: '/pictures/a.png' }]);
  const [adult, ...others] = catalog.products();
  const preview = await catalog.load(`${HEAD};Catégorie;Description\nadult;Adulte;13;10;;Dès 13 ans`);
  const after = { ...adult, name: 'Adulte', price: 1300, category: null };
  expect(preview).toMatchObject({
    updated: 1,
    ignoredColumns: ['Description'],
    changes: [{ before: adult, after }],
  });
  expect(catalog.products()).toEqual([after, ...others]);
});

test('two products may exchange their barcodes', async () => {
  const catalog = open();
  await catalog.load(`${HEAD};EAN\nA;a;1;10;1\nB;b;1;10;2`);
  expect(await catalog.load(`${HEAD};EAN\nA;a;1;10;2\nB;b;1;10;1`)).toMatchObject({ updated: 2 });
});

test('ticket terms mean what they do in the configuration file', async () => {
  const tickets = [
    { admissions: 10 },
    { entries: 255, days: 3660 },
    { from: '01/06/2027', until: '2027-09-30' },
  ];
  const catalog = open();
  await catalog.load(
    `${HEAD};Personnes;Entrées;Jours;Du;Au\n0;a;1;10;10\n1;a;1;10;;255;3660\n2;a;1;10;;;;01/06/2027;2027-09-30`,
  );
  expect(catalog.products()).toEqual(
    open(tickets.map((ticket, sku) => ({ sku, name: 'a', price: 1, vat: 10, ticket }))).products(),
  );
});

test('a preview changes nothing, and cannot be applied once the catalogue has changed', async () => {
  const catalog = open();
  const plan = await catalog.plan(CLEAN);
  expect(catalog.products()).toEqual([]);
  await catalog.load(`${HEAD}\nA;a;1;10`);
  await expect(applyImport(catalog.store, plan)).rejects.toThrow('stale');
});

test('a long file shows progress, lets the event loop turn, and lists only its first faults', async () => {
  const progress = [];
  let turned = false;
  setImmediate(() => (turned = true));
  const rows = Array.from({ length: 20_000 }, (_, index) => `${index};;1;10`);
  const { preview } = await open().plan([HEAD, ...rows].join('\n'), (...step) => progress.push(step));
  expect([turned, progress[1], progress.at(-1)]).toEqual([true, [1000, 20_000], [20_000, 20_000]]);
  expect([preview.faults.length, preview.faultCount]).toEqual([50, 20_000]);
});

test('a new price from a file leaves a subscription’s terms as they were configured', async () => {
  const catalog = open([MONTHLY_PASS]);
  await catalog.load(`${HEAD}\npass;Abonnement;32;10`);
  expect(catalog.products()).toMatchObject([
    { price: 3200, subscription: { rhythm: 'month', count: 12, first: { amount: 2000, count: 1 } } },
  ]);
});

test('an import that is cut short ends whole at the next start, even as barcodes change hands', async () => {
  const path = tempFolder(onTestFinished);
  const codeOf = (n) => `C${n % 600}`;
  const products = Array.from({ length: 600 }, (_, n) => ({
    sku: `P${n}`,
    name: 'Avant',
    price: 1,
    vat: 10,
    barcode: codeOf(n),
  }));
  await setUpNewFolder(path, siteConfig('', { ancv: null, products }));
  const before = await openDataFolder(path, 'write', null);
  const file = [
    `${HEAD};Code-barres`,
    ...products.map(({ sku }, n) => `${sku};Après;2;10;${codeOf(n + 300)}`),
  ].join('\n');
  const plan = await planImport(before.store, before.settings, Buffer.from(file), () => {});
  let commits = 0;
  before.store.onCommit(() => ++commits === 2 && before[Symbol.dispose]());
  await expect(applyImport(before.store, plan)).rejects.toThrow('not open');

  using after = await openDataFolder(path, 'write', null);
  expect(products.map((_, n) => productByBarcode(after.store, [codeOf(n + 300)]))).toMatchObject(
    products.map(({ sku }) => ({ sku, name: 'Après', price: 200 })),
  );
});
