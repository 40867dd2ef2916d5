import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCode, writeCode } from '../../electron/selling/tickets/code.ts';
import { ticketsOf } from '../../electron/selling/tickets/tickets.ts';
import { openCardTill } from '../support/cards.ts';
import { TICKET_PRODUCTS } from '../support/site.ts';

const HOUR_MS = 3_600_000;
const SITE_KEY = { key: 'the key that all of one site’s terminals share' };

async function openGate(config = {}) {
  const till = await openCardTill({ products: TICKET_PRODUCTS, skus: [], ...config });
  return Object.assign(till, {
    async sell(...skus) {
      till.fill(skus);
      await till.pay({ method: 'cash', handed: 20_000 });
      return ticketsOf(till.app().core.store, till.sale().id).map(({ code }) => code);
    },
    admit(text, laterMs = 0) {
      till.clock.jump(laterMs);
      till.do('control.scan', { text });
      return till.views().control.admission;
    },
  });
}

test('a code says what was signed, and no code with one other digit says anything', async () => {
  const signer = { key: 'key', environment: 'live' };
  const limit = (max) => fc.option(fc.integer({ min: 1, max }));
  const id = fc.uint8Array({ minLength: 8, maxLength: 8 }).map((bytes) => Buffer.from(bytes).toString('hex'));
  const claims = fc.record({ id, firstDay: fc.nat(65_535), lastDay: limit(65_535), entries: limit(255) });
  await fc.assert(
    fc.property(claims, fc.nat(57), fc.integer({ min: 1, max: 9 }), (claim, position, by) => {
      const code = writeCode(signer, claim);
      const altered =
        code.slice(0, position) + ((Number(code[position]) + by) % 10) + code.slice(position + 1);
      expect([
        readCode(signer, code),
        readCode(signer, altered),
        readCode({ ...signer, environment: 'test' }, code),
      ]).toEqual([claim, null, null]);
    }),
    { seed: 9, numRuns: 500 },
  );
});

test('there is one ticket for each admission, and each lets in once', async () => {
  const gate = await openGate();
  const codes = await gate.sell('adult', 'adult', 'cap', 'family');
  const at = gate.clock.now();
  expect(codes.map((code) => gate.admit(code))).toEqual(Array(6).fill({ kind: 'valid', entriesLeft: 0 }));
  await gate.stop().then(gate.start);
  expect(gate.admit(codes[0], HOUR_MS)).toEqual({ kind: 'used', at });
});

test('a day ticket ends at the shop’s midnight', async () => {
  const gate = await openGate();
  const [first, second] = await gate.sell('adult', 'adult');
  expect([gate.admit(first, 13.9 * HOUR_MS).kind, gate.admit(second, 0.2 * HOUR_MS).kind]).toEqual([
    'valid',
    'expired',
  ]);
});

test('a card counts its entries, but not a double read', async () => {
  const gate = await openGate();
  const [code] = await gate.sell('three');
  const answers = [0, 500, 5000, 400 * 24 * HOUR_MS, HOUR_MS].map((later) => gate.admit(code, later));
  expect(answers.map(({ kind, entriesLeft }) => entriesLeft ?? kind)).toEqual([2, 2, 1, 0, 'used']);
  expect(answers.filter(({ last }) => last)).toEqual([answers[3]]);
});

test('a pass lets in all week, but not twice in five minutes', async () => {
  const gate = await openGate();
  const [code] = await gate.sell('week');
  expect(
    [0, 60_000, HOUR_MS, 6 * 24 * HOUR_MS, 24 * HOUR_MS].map((later) => gate.admit(code, later).kind),
  ).toEqual(['valid', 'used', 'valid', 'valid', 'expired']);
});

test('a season is not valid before it starts, nor sold after it ends', async () => {
  const gate = await openGate({
    products: [
      {
        sku: 'august',
        name: 'Août',
        price: 50,
        vat: 10,
        ticket: { from: '01/08/2026', until: '2026-08-31' },
      },
    ],
  });
  const [code] = await gate.sell('august');
  expect([0, 30 * 24 * HOUR_MS, 30 * 24 * HOUR_MS].map((later) => gate.admit(code, later).kind)).toEqual([
    'early',
    'valid',
    'expired',
  ]);
  expect(gate.refusalOf('basket.add', { sku: 'august' })).toBe('ticket-over');
});

test.each([
  ['a US scanner on AZERTY', 'à&é"\'(-è_ç', ''],
  ['the same with Caps Lock', 'À&É"\'(-È_Ç', ''],
  ['a French scanner on US', ')!@#$%^&*(', ''],
  ['an AIM prefix', '0123456789', ']Q1'],
])('a ticket survives %s', async (_, digits, prefix) => {
  const gate = await openGate();
  const [code] = await gate.sell('adult');
  expect(gate.admit(prefix + code.replace(/\d/g, (digit) => digits[digit])).kind).toBe('valid');
});

test('a refund takes back an unused ticket before a used one', async () => {
  const gate = await openGate();
  const codes = await gate.sell('adult', 'adult', 'adult');
  gate.admit(codes[2]);
  await gate.refund({ 1: 1 });
  expect([codes.map((code) => gate.admit(code, 5000).kind), gate.journal('refund')[0].tickets]).toEqual([
    ['valid', 'refunded', 'used'],
    [2],
  ]);
});

test('terminals that share the key accept each other’s tickets, and know nothing else of them', async () => {
  const [seller, colleague, stranger] = [
    await openGate({ tickets: SITE_KEY }),
    await openGate({ tickets: SITE_KEY }),
    await openGate(),
  ];
  const [code] = await seller.sell('adult');
  await seller.refund({ 1: 1 });
  expect([seller, colleague, colleague, stranger].map((gate) => gate.admit(code, 5000).kind)).toEqual([
    'refunded',
    'valid',
    'used',
    'foreign',
  ]);
  expect(['2000000000015', 'CVCoId=10001001576', ''].map((text) => seller.admit(text).kind)).toEqual(
    Array(3).fill('foreign'),
  );
});

test('setting a terminal up again keeps its tickets valid', async () => {
  const gate = await openGate();
  const [code] = await gate.sell('adult');
  await gate.stop();
  await gate.setUp({ products: TICKET_PRODUCTS });
  await gate.start();
  expect(gate.admit(code).kind).toBe('valid');
});
