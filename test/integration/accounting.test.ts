import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { NO_CHART } from '../../shared/chart.ts';
import { monthOf } from '../../shared/moment.ts';
import { ALL_DAYS, csvRecords } from '../support/books.ts';
import { balancesOf, fecRows, openBookedSite, PERSON, SCHOOL } from '../support/groups.ts';
import { runHere } from '../support/run-here.ts';
import { tempFolder } from '../support/site.ts';
import { TODAY } from '../support/slots.ts';
import { openTerminal } from '../support/terminal.ts';

const MONTH = monthOf(TODAY);
const fec = (till) => till.file('accounts.export', { format: 'fec', ...MONTH });
const sum = (figures) => figures.reduce((total, figure) => total + figure, 0);

test('a lone till’s entries split its sales by nature and by rate, and follow the accounts that a manager sets', async () => {
  const till = await openTerminal({ float: 5000 });
  await till.sell(['adult', 'cap', 'crepe']);
  await till.sell(['child'], { method: 'card-manual' });
  till.do('day.move-cash', { id: 'out', amount: -500, reason: 'Timbres' });
  till.do('day.close', { count: { cash: [{ value: 1, count: 6400 }], vouchers: [] } });
  const books = async () =>
    balancesOf(fecRows(await till.fetch('accounts.export', { format: 'fec', ...ALL_DAYS })));
  expect(await books()).toEqual({
    530000: 1400,
    511500: 800,
    471000: 500,
    758000: -20,
    706000: -1818,
    707000: -593,
    445710: -269,
  });

  const categories = { Buvette: { account: '7071 00', line: '' } };
  await till.manage('terms.save', { terms: { chart: { ...NO_CHART, roles: { cash: '531' }, categories } } });
  await till.manage('product.rename-category', { from: 'Buvette', to: 'Bar' });
  expect(await books()).toMatchObject({ 531: 1400, 707000: -375, 707100: -218 });
  await expect(
    till.manage('terms.save', { terms: { chart: { ...NO_CHART, roles: { cash: 'caisse' } } } }),
  ).rejects.toThrow('is not an account');
});

test('any till exports the same entries for the site, each balanced and numbered without a gap, with names as text', async () => {
  const { first, second, addOrganisation } = await openBookedSite();
  const odd = await addOrganisation({ name: '=1+1|A\tB\n<i>"C"' });
  await second.sellTo(odd, ['adult']);
  await second.onAccount();
  await first.sell(['child']);
  await Promise.all([first.close(), second.close()]);
  const file = await fec(first);
  expect([await fec(first), await fec(second)]).toEqual([file, file]);
  const rows = fecRows(file);
  expect(new Set(rows.map(({ cells }) => cells))).toEqual(new Set([18]));
  expect(
    [...Map.groupBy(rows, (row) => row.EcritureNum)].map(([number, lines]) => [
      number,
      sum(lines.map(({ amount }) => amount)),
    ]),
  ).toEqual([
    ['1', 0],
    ['2', 0],
  ]);
  expect(rows.find(({ CompteNum }) => CompteNum === '411000')).toMatchObject({
    CompAuxLib: "'=1+1/A B <i>”C”",
    EcritureDate: '20260714',
    Debit: '12,00',
  });

  second.cut();
  expect((await second.reply('accounts.export', { format: 'fec', ...MONTH })).problem.code).toBe(
    'site-cut-off',
  );
});

test('e-reporting has the sales to consumers, less those to organisations and those invoiced to a firm since', async () => {
  const { first, school } = await openBookedSite();
  await first.sellTo(school, ['adult']);
  await first.pay({ method: 'card-manual' });
  for (const buyer of [PERSON, { ...PERSON, siret: SCHOOL.siret }]) {
    await first.sell(['child', 'cap']);
    await first.issue({ of: 'sale', saleId: first.sale().id, buyer });
  }
  await first.close();
  expect(
    csvRecords(await first.file('accounts.export', { format: 'e-reporting', ...MONTH })).map(Object.values),
  ).toEqual([
    ['14/07/2026', '10,00', '7,27', '0,73', '8,00'],
    ['14/07/2026', '20,00', '3,75', '0,75', '4,50'],
  ]);
});

test('a payment of an invoice is a row of the file of sales, so its tenders still add up to the closing’s', async () => {
  const { first, second, school } = await openBookedSite();
  await first.sellTo(school, ['adult']);
  await first.onAccount();
  await second.settle((await first.bill(school)).id, 1200, { way: 'cash' });
  await Promise.all([first.close(), second.close()]);
  const read = async (format) => csvRecords(await first.file('accounts.export', { format, ...MONTH }));
  expect(await read('lines')).toMatchObject([
    { Pièce: 'Vente', TTC: '12,00', 'Sur facture': '12,00' },
    { Pièce: 'Règlement', Référence: 'TEST-F-000001', TTC: '0,00', Espèces: '12,00' },
  ]);
  expect((await read('closings')).map((row) => row.Espèces)).toEqual(['0,00', '12,00']);
});

test('the command exports a folder of version 0.1 in each format, and a failure leaves the last file alone', async () => {
  const home = tempFolder(onTestFinished);
  const [data, output] = [join(home, 'data'), join(home, 'out')];
  cpSync(join(import.meta.dirname, '../fixtures/releases/0.1.0/data'), data, { recursive: true });
  const run = (format, ...more) =>
    runHere([
      'accounts',
      'export',
      '--format',
      format,
      '--from',
      '2020-01-01',
      '--until',
      '2040-01-01',
      '--output',
      output,
      '--data',
      data,
      ...more,
    ]);
  const written = async (format) => {
    expect((await run(format)).code).toBe(0);
    return readFileSync(output);
  };
  const cents = (text) => Number(text.replace(',', ''));
  const net = sum(csvRecords(await written('closings')).map((row) => cents(row['Net TTC'])));
  expect(net).toBeGreaterThan(0);
  const rows = fecRows(await written('fec'));
  expect(sum(rows.filter(({ CompteNum }) => /^70|^4457/.test(CompteNum)).map(({ amount }) => -amount))).toBe(
    net,
  );
  expect(sum(csvRecords(await written('e-reporting')).map((row) => cents(row.TTC)))).toBe(net);
  expect(csvRecords(await written('lines')).length).toBeGreaterThan(0);
  expect(csvRecords(await written('attendance'))[0]).toMatchObject({ Répartition: 'Journée' });

  writeFileSync(output, 'kept');
  expect((await run('fec', '--from', '2041-01-01')).code).toBe(2);
  expect((await run('xml')).code).toBe(2);
  expect((await run('fec', '--output', join(home, 'none', 'out'))).code).toBe(1);
  expect([readFileSync(output, 'utf8'), existsSync(`${output}.partial`)]).toEqual(['kept', false]);
});
