import { strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, onTestFinished, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { editProducts, productByBarcode } from '../../electron/selling/catalog/products.ts';
import { openCatalog } from '../support/catalog.ts';
import { MONTHLY_PASS } from '../support/site.ts';

const open = (products = []) => openCatalog(onTestFinished, { products });
const HEAD = ['Réf', 'Nom', 'Prix', 'TVA'];
const shown = (value, format) => ({ value, format, type: Number });
const workbook = (sheets) =>
  writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
const causes = async (file, answers) => (await open().faults(file, answers)).map(({ cause }) => cause);
async function imported(file, answers) {
  const catalog = open();
  await catalog.load(file, answers);
  return catalog.products();
}

describe('a price and its rate', () => {
  test('need no answer in a site with no VAT, which adds none and forgets no rate', async () => {
    const shop = { name: 'Musée', vatExemption: 'TVA non applicable, art. 293 B du CGI' };
    const products = [{ sku: 'A', name: 'a', price: 1, vat: 10 }];
    const catalog = openCatalog(onTestFinished, { shop, products });
    await catalog.load('Réf;Nom;Prix\nA;a;5\nB;b;7');
    expect(catalog.products()).toMatchObject([
      { price: 500, vatRate: 1000 },
      { price: 700, vatRate: 0 },
    ]);
    await catalog.load('Réf;Nom;Prix HT\nA;a;6', { prices: 'before-vat' });
    expect(catalog.products()[0]).toMatchObject({ price: 600, vatRate: 1000 });
  });

  test.each([
    ['Prix;TVA;TTC', '10;20;12'],
    ['Prix;TVA;Prix de vente (TVA incluse)', '10;20;12'],
    ['Prix d’achat HT;Prix;TVA', '4;12;20'],
    ['Tarif;Prix;TVA', 'Adulte;12;20'],
    ['PU HT;TVA;Taux;PU TTC', '10;2;20 %;12'],
    ['Prix;TVA;Taux de TVA', '12;2;20'],
    ['Prix;Taux;TVA', '12;35;20'],
    ['Prix HT;TVA;Prix TTC', '10;2;12'],
    ['Prix;Prix TTC (obligatoire);TVA', '10;12;20'],
    ['Prix;Base;TVA', '12;TTC;TVA 20,000 %'],
    ['Prix;TVA', '12,00 € TTC;Taux normal (20%)'],
  ])('under %s are read from %s', async (titles, cells) => {
    expect(await imported(`Réf;Nom;${titles}\nA;a;${cells}`)).toMatchObject([{ price: 1200, vatRate: 2000 }]);
  });

  test.each([
    ['column-repeated', 'Prix;Nouveau prix;TVA', '11;12;20'],
    ['column-repeated', 'Prix;Tarif;TVA', '11;12;20'],
    ['column-repeated', 'Prix TTC 2026;Prix TTC 2027;TVA', '11;12;20'],
    ['column-repeated', 'Prix;Taux;TVA', '12;10;20'],
    ['price-mismatch', 'Prix HT;Prix TTC;TVA', '10;12;10'],
    ['price-mismatch', 'Prix HT (p.price);Prix TTC (p.price_ttc);TVA', '10;12;10'],
    ['price-mismatch', 'Prix HT;Prix;TVA', '10;10;20'],
    ['vat-amount-mismatch', 'Prix;Montant TVA;TVA', '10;2;20'],
    ['price-before-vat', 'Prix;TVA', '10 € HT;20'],
    ['price-before-vat', 'Prix;Base;TVA', '10;HT;20'],
    ['currency-other', 'Prix XPF;TVA', '1200;20'],
    ['currency-other', 'Price ($);TVA', '12;20'],
    ['price-invalid', 'Prix;TVA', '-;20'],
    ['vat-invalid', 'Prix;TVA', '12;10 % ou 20 %'],
  ])('are never guessed: %s under %s', async (cause, titles, cells) => {
    expect(await causes(`Réf;Nom;${titles}\nA;a;${cells}`)).toEqual([cause]);
  });

  test.each([
    ['its title', async () => 'Tarifs hors taxes\nRéf;Nom;Prix;TVA\nA;a;2,9167;20'],
    ['a remark', async () => 'Réf;Nom;Prix;TVA;Note\nA;a;2,92;20;\n;;;;Tous les prix sont HT'],
    ['its header', async () => 'Réf;Nom;Prix H.T.;TVA\nA;a;2,92;20'],
    ['its format', () => workbook({ T: [HEAD, ['A', 'a', shown(2.9167, '0.00 "HT"'), 20]] })],
    ['its sheet’s name', () => workbook({ 'Prix HT': [HEAD, ['A', 'a', 2.9167, 20]] })],
  ])('get VAT added once the user confirms what %s says', async (_, make) => {
    expect(await causes(await make())).toEqual(['price-before-vat']);
    expect(await imported(await make(), { prices: 'before-vat' })).toMatchObject([{ price: 350 }]);
  });

  test('get no VAT twice, whatever the answer', async () => {
    expect(await causes('Nom;Prix TTC;TVA\na;12;20', { prices: 'before-vat' })).toEqual([
      'prices-include-vat',
    ]);
  });

  test('take the user’s rate only where the file gives none', async () => {
    const file = 'Nom;Prix;TVA;Rayon\na;1;2,1;Bar\nb;1;;Bar\nc;1;;Bain';
    const products = await imported(file, { vat: 2000, vatFor: { bar: 1000 } });
    expect(products.map(({ vatRate }) => vatRate)).toEqual([210, 1000, 2000]);
    expect(await causes(file, { vat: 1960 })).toEqual(['vat-rate-unknown']);
  });

  test('keep a known product’s rate if the file has no column for it', async () => {
    const catalog = open([{ sku: 'A', name: 'a', price: 1, vat: 5.5 }]);
    await catalog.load('Réf;Nom;Prix\nA;a;2');
    expect(catalog.products()).toMatchObject([{ price: 200, vatRate: 550 }]);
  });

  test('are read as people write nothing', async () => {
    const products = await imported('Nom;Prix;TVA\na;GRATUIT;Exonérée\nb;- €;non soumis');
    expect(products).toMatchObject(Array(2).fill({ price: 0, vatRate: 0 }));
  });
});

describe('a ticket', () => {
  test.each(['Qté sortie', 'Ventes', 'Vendus', 'Reste', 'Quantité'])(
    'needs an answer beside %s',
    async (title) => {
      expect(await causes(`Nom;Prix;TVA;Entrées;${title}\na;1;20;40;3`)).toEqual(['column-unsure']);
    },
  );

  test('is not made of goods that were delivered', async () => {
    expect(await imported('Nom;Prix;TVA;Entrées;Sorties\na;1;20;40;3')).toMatchObject([{ ticket: null }]);
    const unsure = 'Nom;Prix;TVA;Entrées;En stock\na;1;20;40;3';
    expect(await causes(unsure)).toEqual(['column-unsure']);
    expect(await imported(unsure, { columns: { Entrées: 'entries' } })).toMatchObject([
      { ticket: { entries: 40 } },
    ]);
  });

  test('takes a subscription’s place only if the file clears its rhythm', async () => {
    const catalog = open([MONTHLY_PASS]);
    expect(await catalog.faults('Réf;Nom;Prix;TVA;Jours\npass;a;30;10;30')).toMatchObject([
      { cause: 'ticket-on-subscription', row: 2, column: 'Jours' },
    ]);
    await catalog.load('Réf;Nom;Prix;TVA;Jours;Rythme des prélèvements\npass;a;30;10;30;');
    expect(catalog.products()).toMatchObject([{ ticket: { days: 30 } }]);
    expect(catalog.products()[0].subscription).toBeUndefined();
  });

  test('cannot be a pack, and the refusal names the cell to empty', async () => {
    const catalog = open();
    await catalog.load('Réf;Nom;Prix;TVA;Contenu du pack\nA;a;2;10;\nP;p;3;10;2 × A');
    expect(await catalog.faults('Réf;Nom;Prix;Jours\nP;p;3;30')).toMatchObject([
      { cause: 'terms-conflict', row: 2, column: 'Jours' },
    ]);
  });

  test('may have its dates with two digits for the year, unless the year could be first', async () => {
    const from = Date.UTC(2028, 5, 15) / 86_400_000;
    expect(await imported('Nom;Prix;TVA;Du\na;1;10;15.06.28')).toMatchObject([{ ticket: { from } }]);
    expect(await causes('Nom;Prix;TVA;Du\na;1;10;28-06-15')).toEqual(['date-invalid']);
  });
});

describe('a barcode', () => {
  const withCodes = (...codes) =>
    `Réf;Nom;Prix;TVA;EAN\n${codes.map((code, at) => `P${at};a;1;10;${code}`).join('\n')}`;

  test.each([
    ['2 012345 678903', '2012345678903'],
    ['978-2-07-036002-4', '9782070360024'],
    ['2027-0001', '2027-0001'],
    ['2.012.345.678.903', '2012345678903'],
    ['0', null],
    ['NULL', null],
  ])('written %s is %s', async (written, barcode) => {
    expect(await imported(withCodes(written))).toMatchObject([{ barcode }]);
  });

  test('may come with others, which scan until their product is gone and belong to no other', async () => {
    const { store, load, faults } = open();
    await load(withCodes('20000011 / 20000028'));
    expect(await faults('Réf;Nom;Prix;TVA;EAN\nB;b;1;10;20000028')).toMatchObject([
      { cause: 'barcode-taken' },
    ]);
    store.write(() => editProducts(store, "UPDATE products SET sku = 'Q'"));
    expect(['20000011', '20000028'].map((code) => productByBarcode(store, [code]).sku)).toEqual(['Q', 'Q']);
    store.write(() => editProducts(store, 'DELETE FROM products'));
    expect(productByBarcode(store, ['20000028'])).toBeNull();
  });
});

describe('a text file', () => {
  test.each(['cp850', 'macintosh', 'windows-1252'])('keeps its accents in %s', async (encoding) => {
    const file = iconv.encode('Nom;Prix;TVA\rThé glacé à la pêche;1;10', encoding);
    expect(await imported(file)).toMatchObject([{ name: 'Thé glacé à la pêche' }]);
  });

  test.each([
    ['a text file', async () => '"Nom,Prix,TVA";\n"""Eau, 1 l"",1.5,10";'],
    ['a workbook', () => workbook({ T: [['Nom;Prix;TVA'], ['Eau, 1 l;1,5;10']] })],
  ])('that was saved with each row in one cell of %s is read', async (_, make) => {
    expect(await imported(await make())).toMatchObject([{ name: 'Eau, 1 l', price: 150 }]);
  });
});

describe('a workbook', () => {
  test('shows its references and its computed prices through their formats', async () => {
    const rows = [
      [shown(4, '"B-"00'), 'a', shown(1.005, '#,##0.00 "€"'), 10],
      [shown(2.5, '0.00'), 'b', shown(6.5, '0'), 10],
      [null, null, shown(0, '0.00'), null],
    ];
    expect(await imported(await workbook({ T: [HEAD, ...rows] }))).toMatchObject([
      { sku: 'B-04', price: 101 },
      { sku: '2.50', price: 650 },
    ]);
  });

  test('gives a merged cell to each of its rows, and may have headers on two', async () => {
    const tall = (value) => ({ value, rowSpan: 2 });
    const rows = [
      [tall('Nom'), tall('TVA'), { value: 'Prix', columnSpan: 2 }, null],
      [null, null, 'HT', 'TTC'],
      ['a', tall(20), 10, 12],
      ['b', null, 5, 6],
    ];
    expect(await imported(await workbook({ T: rows }))).toMatchObject([
      { price: 1200, vatRate: 2000 },
      { price: 600, vatRate: 2000 },
    ]);
  });

  test('may have its parts in UTF-16, and in another folder', async () => {
    const parts = Object.entries(unzipSync(await workbook({ T: [HEAD, ['A', 'Été', 1, 10]] })));
    const moved = parts.map(([name, xml]) => {
      const text = Buffer.from(xml).toString().replaceAll('xl/', 'book/');
      return [
        name.replace('xl/', 'book/'),
        name.endsWith('.xml') ? iconv.encode(text, 'utf-16') : strToU8(text),
      ];
    });
    expect(await imported(zipSync(Object.fromEntries(moved)))).toMatchObject([{ name: 'Été' }]);
  });

  test('with several lists is read once the user has chosen', async () => {
    const file = await workbook({
      Été: [HEAD, ['A', 'a', 1, 10]],
      Notes: [['À voir']],
      Hiver: [HEAD, ['A', 'a', 2, 10]],
    });
    expect(await open().faults(file)).toMatchObject([{ cause: 'sheets-to-choose', detail: 'Été, Hiver' }]);
    expect(await imported(file, { sheets: ['Hiver'] })).toMatchObject([{ price: 200 }]);
    expect(await open().faults(file, { sheets: ['Été', 'Hiver'] })).toMatchObject([
      { cause: 'reference-repeated', sheet: 'Hiver', detail: '2 (Été)' },
    ]);
    expect(await causes(file, { sheets: ['Automne'] })).toEqual(['sheet-unknown']);
  });
});

describe('the user’s answers', () => {
  const file = (title, price) => `${title}\nQuoi;Combien;\nLuge;${price};Neige`;
  const answers = {
    columns: { Quoi: 'name', Combien: 'price', C: 'category' },
    vat: 2000,
    prices: 'before-vat',
  };

  test('name the columns that Guichet does not know, by header or by letter', async () => {
    const { preview } = await open().plan(file('Liste', 10));
    expect(preview).toMatchObject({
      faults: [{ cause: 'no-header' }],
      layout: { columns: [{ key: 'Quoi', example: 'Luge', field: null }, { key: 'Combien' }, { key: 'C' }] },
    });
    expect(await imported(file('Liste', 10), answers)).toMatchObject([
      { sku: 'LUGE', price: 1200, category: 'Neige' },
    ]);
    expect(await causes('Nom;Prix;TVA\na;1;10', { columns: { Pirx: 'price', Nom: 'nmae' } })).toEqual([
      'column-unknown',
      'field-unknown',
    ]);
  });

  test('are remembered from an import, for a file with the same headers and title', async () => {
    const catalog = open();
    await catalog.plan(file('HT au 1/1', 10), undefined, answers);
    expect(await catalog.faults(file('HT au 1/1', 10))).toHaveLength(1);
    await catalog.load(file('HT au 1/1', 10), answers);
    expect(await catalog.load(file('HT au 15/6', 20))).toMatchObject({
      updated: 1,
      layout: { remembered: true },
    });
    expect(catalog.products()).toMatchObject([{ price: 2400 }]);
    expect(await catalog.faults(file('TTC au 15/6', 20))).toHaveLength(1);
    expect(await catalog.faults(file('HT au 15/6', 20), {})).toHaveLength(1);
  });
});
