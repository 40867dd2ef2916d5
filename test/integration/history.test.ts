import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { sum } from '../../shared/money.ts';
import { openCardTill } from '../support/cards.ts';
import { PRODUCTS, TICKET_PRODUCTS } from '../support/site.ts';
import { openTerminal } from '../support/terminal.ts';

const DAY_MS = 86_400_000;
const EVER = { from: 0, until: 40_000 };

async function twoDays(config) {
  const till = await openTerminal({ config });
  await till.sell(['adult']);
  await till.sell(['cap', 'cap', 'child'], { method: 'card-manual' });
  till.refundLast([{ lineId: 1, quantity: 1 }]);
  till.clock.jump(DAY_MS);
  till.do('day.open', { float: 0 });
  till.fill(['adult']);
  await till.payWithConnect();
  return till;
}

test('a sale is found by its date, its amount, its tender, its reference, its receipt or its ticket', async () => {
  const till = await twoDays({ products: TICKET_PRODUCTS });
  const { today } = till.views().day;
  const { reference, completion } = till.sale();
  const [ticket, receipt] = completion.receipt.rows
    .filter(({ kind }) => kind === 'qr')
    .map(({ text }) => text);
  const searches = [
    { until: today - 1 },
    { from: today },
    { query: '12,00 €' },
    { query: '12', tender: 'cash' },
    { tender: 'card-terminal' },
    { query: reference.toLowerCase() },
    { query: receipt, until: today - 1 },
    { query: ticket },
    { query: "' OR 1 --" },
  ];
  const found = searches.map((search) =>
    till.do('history.find', { query: '', ...search }).map(({ number }) => number),
  );
  expect(found).toEqual([[2, 1], [3], [3, 1], [1], [2], [3], [3], [3], []]);

  till.do('till.scan', { text: receipt });
  expect(till.views()).toMatchObject({ scan: { text: receipt }, till: { scanProblem: null } });
});

test('its timeline tells each call to the provider, and counts those that kept getting one answer', async () => {
  const till = await openCardTill();
  await till.ask('ancv-id');
  await till.clock.pass(3000);
  till.ancv.inject({ operation: 'readTransaction', when: 'before', fault: 'drop' });
  await till.clock.pass(1000);
  till.phone.approve(3000);
  await till.clock.pass(1000);
  const saleId = till.sale().id;
  till.do('sale.abandon', { saleId });
  await till.clock.pass();

  const { timeline } = till.do('history.story', { saleId });
  expect(
    timeline.map(({ kind, call, answer, times }) =>
      [kind, call, answer, times > 1 && 'again'].filter(Boolean).join(' '),
    ),
  ).toEqual([
    'opened',
    'asked',
    'call start waiting',
    'call read waiting again',
    'call read unsure',
    'call read paid',
    'paid',
    'withdrawn',
    'abandon',
    'call refund done',
    'give-back',
  ]);
  expect(JSON.stringify(timeline)).not.toContain('10001001576');
  expect(till.do('history.find', { query: '', tender: 'abandoned' })).toMatchObject([
    { id: saleId, number: null },
  ]);
});

test('the figures add up closed days and the open one alike', async () => {
  const till = await twoDays();
  const { days, takings } = await till.manage('figures.read', EVER);
  expect([days.map(({ total }) => total), takings]).toMatchObject([
    [2450, 1200],
    {
      hours: [{ hour: 10, total: 3650 }],
      tenders: [
        { kind: 'cash', received: 1200 },
        { kind: 'card-terminal', received: 1700, returned: 450 },
        { kind: 'connect', received: 1200 },
      ],
      products: [
        { name: 'Entrée adulte', quantity: 2 },
        { name: 'Entrée enfant' },
        { name: 'Bonnet de bain', quantity: 1, total: 450 },
      ],
      vat: [
        { rate: 1000, total: 3200 },
        { rate: 2000, total: 450, vat: 75 },
      ],
    },
  ]);
});

test('the accountant’s files suit French Excel, agree to the cent, and run no formula', async () => {
  const name = '=HYPERLINK("x";"é")';
  const till = await twoDays({ products: [PRODUCTS.adult, PRODUCTS.child, { ...PRODUCTS.cap, name }] });
  till.do('day.close', { count: null });
  const [lines, closings] = [
    await till.fetch('figures.export', { ...EVER, of: 'lines' }),
    await till.fetch('figures.export', { ...EVER, of: 'closings' }),
  ];
  const rowsOf = (file) =>
    parse(file, { bom: true, delimiter: ';', record_delimiter: '\r\n', columns: true });
  const total = (file, header) =>
    sum(
      rowsOf(file).flatMap((row) =>
        Object.keys(row)
          .filter((key) => header.test(key))
          .map((key) => Number(row[key].replace(',', ''))),
      ),
    );

  expect([...lines.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(rowsOf(lines)[3]).toMatchObject({
    Pièce: 'Remboursement',
    Journée: '14/07/2026',
    Désignation: `'${name}`,
    Quantité: '-1',
    TTC: '-4,50',
    Mode: 'Test',
  });
  expect([
    total(lines, /^TTC$/),
    total(lines, /^(Espèces|Carte|Chèque)/),
    total(closings, /^Net TTC$/),
    total(closings, /^(HT|TVA)/),
  ]).toEqual(Array(4).fill(3650));
  expect(total(lines, /^TVA$/)).toBe(total(closings, /^TVA/));
});
