import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parseConfigText, readConfig } from '../../electron/office/set-up/read-config.ts';
import { explainImportFault } from '../../shared/messages/catalog-import.ts';
import { explainJournalFault } from '../../shared/messages/payouts.ts';
import { openCatalog } from '../support/catalog.ts';
import { journal, openBooks, operation } from '../support/payouts.ts';
import { siteConfig, tempFolder } from '../support/site.ts';

const flood = (unit, length = 49_000_000) => unit.repeat(length / unit.length);
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

describe('a configuration', () => {
  const read = (text) => readConfig(parseConfigText(text));
  const config = (changes) => JSON.stringify(siteConfig('test', changes));
  const product = (index) => ({ sku: `S${index}`, name: 'Eau', price: 1, vat: 10 });

  test.each([
    ['is nested more than 32 deep', () => flood('[')],
    ['more than 1,000,000 objects and lists', () => `[${flood('{},')}{}]`],
    ['more than 5,000,000 values', () => `[${flood('0,')}0]`],
    ['more than 10,000 different names', () => `{${many(10_001, (index) => `"k${index}":0`)}}`],
    ['longer than 4,000,000 characters', () => `"${flood('\\"')}"`],
    ['a number longer than 4,000,000', () => flood('1')],
    ['products has more than 200000 entries', () => config({ products: many(200_001, () => ({})) })],
    ['staff has more than 10,000 values', () => config({ staff: many(200_000, () => ({})) })],
    ['priceLists has more than 100,000 values', () => config({ priceLists: many(200_000, () => ({})) })],
    ['and 1490 more', () => config({ products: many(200_000, () => ({})) })],
  ])('past a limit is refused with “%s”', (limit, make) => {
    expect(() => read(make())).toThrow(limit);
  });

  test('may hold the largest picture, and texts full of brackets', () => {
    const picture = `data:image/png;base64,${Buffer.from(`\x89PNG${flood('\xff', 1_999_996)}`, 'latin1').toString('base64')}`;
    const text = config({ products: [{ ...product(0), name: `"${'['.repeat(100)}\\`, picture }] });
    expect(read(text).setup.pictures[0].bytes).toHaveLength(2_000_000);
  });

  test('names a product by its place in the whole catalogue', () => {
    const products = many(1200, product);
    const { setup, ignored } = read(
      config({ products: products.with(1100, { ...product(1100), colour: 1 }) }),
    );
    expect([setup.products.map(({ sku }) => sku), ignored]).toEqual([
      products.map(({ sku }) => sku),
      ['products[1100].colour'],
    ]);
    expect(() => read(config({ products: products.with(700, {}) }))).toThrow('products[700].sku is missing');
  });

  test('holds once a picture that many products name', () => {
    const picture = join(tempFolder(onTestFinished), 'a.svg');
    writeFileSync(picture, '<svg />');
    const products = many(3, (index) => ({ ...product(index), picture }));
    expect(read(config({ products })).setup.pictures).toHaveLength(1);
  });
});

describe('a catalogue', () => {
  const HEAD = 'Réf;Nom;Prix;TVA\n';
  // A regular expression can run out of stack on a cell of millions of characters.
  const cells = (text) => text.split(';').map((cell) => `<c t="str"><v>${cell}</v></c>`);
  const row = (text) => `<row>${cells(text).join('')}</row>`;
  function workbook({ sheet = '', sheets = 1, strings = '' }) {
    const parts = {
      'xl/workbook.xml': '<sheet id="1"/>'.repeat(sheets),
      'xl/_rels/workbook.xml.rels':
        '<Relationship Id="1" Target="1.xml"/><Relationship Id="2" Type="sharedStrings" Target="2.xml"/>',
      'xl/1.xml': `<worksheet>${sheet}</worksheet>`,
      'xl/2.xml': `<sst>${strings}</sst>`,
    };
    const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
    return zipSync(Object.fromEntries(files), { level: 0 });
  }

  test.each([
    ['line breaks', '2,500,000 lines', () => flood('\n')],
    ['separators', '4,000,000 characters', () => flood(';')],
    ['quotes', '4,000,000 characters', () => flood('"')],
    ['spaces', '4,000,000 characters', () => flood(' ')],
    ['one cell over many lines', '4,000,000 characters', () => `${HEAD}"${flood(`${'a'.repeat(999)}\n`)}"`],
    ['columns', '16,384 columns', () => HEAD + 'a;'.repeat(16_385)],
    ['wide rows and no header', '250,000 cells', () => flood(`${'a;'.repeat(16_000)}\n`)],
    ['long rows and no header', '250,000 cells', () => flood(`${flood('"', 1e6)}\n`)],
    ['wide rows', '10,000,000 cells', () => HEAD + flood(`${'a;'.repeat(16_000)}\n`)],
    ['a workbook’s empty rows', '2,500,000 lines', () => workbook({ sheet: '<row/>'.repeat(2_500_001) })],
    ['a workbook’s one row', '4,000,000 characters', () => workbook({ sheet: row(flood(' ', 5e6)) })],
    ['sheets', '1,000 sheets', () => workbook({ sheets: 1001 })],
    ['shared texts', '3,000,000 texts', () => workbook({ strings: '<si/>'.repeat(3_000_001) })],
  ])('that is flooded with %s is refused at %s', { timeout: 60_000 }, async (_, limit, make) => {
    const faults = await openCatalog(onTestFinished).faults(make());
    expect(faults.map((fault) => explainImportFault(fault, 'en'))).toEqual([expect.stringContaining(limit)]);
  });

  test.each([
    ['all of Excel’s rows', () => `${HEAD}A;Eau;1;10\n${';;;\r\n'.repeat(1_048_574)}`],
    ['a picture in a column', () => `Image;${HEAD}"data:image/png;base64,${flood('A', 3e6)}";A;Eau;1;10`],
    [
      'many links after its rows',
      () => workbook({ sheet: row(HEAD) + row('A;Eau;1;10') + flood('<hyperlink ref="A1"/>', 9e6) }),
    ],
  ])('with %s is accepted', async (_, make) => {
    expect(await openCatalog(onTestFinished).load(make())).toMatchObject({ added: 1 });
  });

  test('that is damaged after a flood of line breaks is refused by its row', async () => {
    const file = Buffer.concat([Buffer.from(`é\r\r\n${flood('\n')}`), Buffer.of(0xff)]);
    expect(await openCatalog(onTestFinished).faults(file)).toMatchObject([{ row: 49_000_003 }]);
  });
});

test.each([
  ['\n', '2500000 lines'],
  ['a', '20000 characters'],
])('a journal that is flooded with %j is refused at %s', async (unit, limit) => {
  const { load } = await openBooks(onTestFinished);
  const { fault } = await load(journal('DLO', 3, [operation('k1'), flood(unit)]));
  expect(explainJournalFault('a.csv', fault, 'en')).toContain(limit);
});
