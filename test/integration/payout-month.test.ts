import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, onTestFinished, test } from 'vitest';
import { DAY_MS } from '../../shared/moment.ts';
import { CROWD } from '../../simulator/ancv/index.ts';
import { qrText } from '../../simulator/ancv/qr-code.ts';
import { openTerminal } from '../support/terminal.ts';

// The till sells, the simulator settles, and its journals come back over SFTP. No row is written by the test.

const DAYS = 31;
const BASKETS = [['adult'], ['adult', 'child'], ['child', 'child', 'child'], ['adult', 'adult', 'child']];

const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);

async function openShop() {
  const till = await openTerminal();
  const { host, port, username, password, fingerprint, close } = await till.ancv.listenSftp();
  onTestFinished(close);
  await till.stop();
  await till.setUp({ journals: { host, port, username, password, hostKey: fingerprint } });
  await till.start();
  const phone = till.ancv.phone(CROWD.id);
  const settle = () => till.clock.pass(2000);
  const lastId = () => till.ancv.transactions().at(-1).id;
  const saleId = () => till.sale().id;

  async function pay(amount, method = 'ancv-id') {
    await till.payWithConnect(amount, method, CROWD);
    return lastId();
  }

  async function reserve() {
    const id = saleId();
    till.do('deposit.take', { saleId: id, days: 6, customer: '' });
    await settle();
    phone.scan(till.ancv.displayedQr());
    phone.approve();
    await settle();
    return id;
  }

  /** All that happens at a counter and is no discrepancy. Each may return what is left for three days later. */
  const scenes = [
    async function partPayment(day) {
      await pay(301 + day, 'ancv-qr');
      await till.pay({ method: 'cash', handed: 10_000 });
    },
    async function refusalThenPayment() {
      await till.ask('ancv-id', CROWD);
      phone.refuse();
      await settle();
      await pay();
    },
    async function refund() {
      await pay();
      const { lines } = till.journal('sale').at(-1).basket;
      till.refundLast(lines.map(({ id, quantity }) => ({ lineId: id, quantity })));
    },
    async function abandonAfterPartPayment() {
      await pay(500);
      till.do('sale.abandon', { saleId: saleId() });
    },
    async function depositCapturedInPart() {
      const id = await reserve();
      return () => till.do('deposit.capture', { saleId: id, amount: 333 });
    },
    async function depositReleased() {
      const id = await reserve();
      return () => till.do('deposit.release', { saleId: id });
    },
    async function remoteRequest() {
      const request = { saleId: saleId(), remaining: till.sale().remaining, customer: '', days: 7 };
      till.do('request.send', { ...request, method: 'ancv-qr', to: CROWD.email });
      await settle();
      const code = qrText(till.ancv.preTransactions().at(-1));
      return () => {
        phone.scan(code);
        phone.approve();
        till.do('follow-up.refresh');
      };
    },
    async function lostReply() {
      till.ancv.inject({ operation: 'payer', when: 'after', fault: 'drop' });
      await pay();
    },
  ];

  const later = new Map();
  async function followUp(day) {
    later.get(day)?.();
    await settle();
  }

  /** Returns the transaction of the day's plain sale. */
  async function playDay(day) {
    await followUp(day);
    till.fill(BASKETS[day % BASKETS.length]);
    later.set(day + 3, await scenes[day % scenes.length](day));
    await settle();
    till.fill(BASKETS[(day + 1) % BASKETS.length]);
    return pay();
  }

  /** Each morning's discrepancies are kept, so that one which came and went would show too. */
  const seen = new Set();
  async function nextMorning(days = 1) {
    till.do('day.close', { count: null });
    till.clock.jump(days * DAY_MS);
    expect(await till.manage('payouts.fetch')).toMatchObject({ fault: null, refused: [] });
    const result = await till.manage('payouts.read');
    for (const { kind, transactionId } of result.discrepancies.items) seen.add(`${kind} ${transactionId}`);
    till.do('day.open', { float: 0 });
    return result;
  }

  return { till, seen, followUp, playDay, nextMorning };
}

test('a month of every kind of sale reconciles to the cent, each morning and once all is paid', async () => {
  const { till, seen, followUp, playDay, nextMorning } = await openShop();
  let result = null;
  for (let day = 0; day < DAYS; day++) {
    await playDay(day);
    result = await nextMorning();
    expect(result.gross + result.owed.amount + result.reserved.amount).toBe(till.ancv.taken());
  }
  expect(result.owed.amount).toBeGreaterThan(0);
  for (let day = DAYS; day < DAYS + 3; day++) {
    await followUp(day);
    await nextMorning();
  }
  result = await nextMorning(14);

  const payouts = till.ancv
    .journals()
    .filter(({ folder }) => folder === 'refunds_journal')
    .flatMap(({ text }) => parse(text, { delimiter: ';', relax_column_count: true }).slice(1, -1));
  const slips = Object.entries(Object.groupBy(payouts, (row) => row[12])).map(([id, rows]) => {
    const [gross, net, fees] = [6, 7, 8].map((column) => sum(rows.map((row) => Number(row[column]))));
    return { id, count: rows.length, gross, fees, net };
  });
  expect(slips.length).toBeGreaterThan(20);
  expect(result.slips.items).toMatchObject(slips.reverse());

  const tenders = till.journal('sale').flatMap((sale) => sale.tenders);
  const sold = sum(tenders.filter(({ method }) => method !== 'cash').map(({ amount }) => amount));
  const refunds = till.journal('give-back').filter(({ reason }) => reason === 'refund');
  expect([result.gross, result.net + result.fees, till.ancv.taken()]).toEqual(
    Array(3).fill(sold - sum(refunds.map(({ amount }) => amount))),
  );
  expect([result.owed.count, result.reserved.count, result.unverified.count]).toEqual([0, 0, 0]);
  expect([[...seen], till.ancv.sftpWrites()]).toEqual([[], []]);

  const exported = parse(await till.fetch('payouts.export'), { delimiter: ';', bom: true, columns: true });
  expect(sum(exported.map(({ Net }) => Number(Net.replace(',', ''))))).toBe(result.net);
});

test('in such a month, each planted discrepancy is found and noticed once, and nothing else is', async () => {
  const { till, seen, playDay, nextMorning } = await openShop();
  const plan = [
    [{ kind: 'missing' }, 'absent-there'],
    [{ kind: 'cancelled' }, 'cancelled-there'],
    [{ kind: 'amount' }, 'amount-differs'],
    [{ kind: 'fee' }, 'net-fee-mismatch'],
    [{ kind: 'conflicted' }, 'stuck'],
    [{ kind: 'delayed' }, 'stuck'],
    [{ kind: 'delayed', state: 'NO_SLIP_FOUND' }, 'stuck'],
    [{ kind: 'unpaid' }, 'overdue'],
    [{ kind: 'stranger', terminalId: 'caisse-1', amount: 1234 }, 'unknown-here'],
    [{ kind: 'stranger', terminalId: 'borne-9', amount: 2345 }, null],
    [{ kind: 'stranger', terminalId: 'caisse-1', shopId: 10000073, amount: 3456 }, null],
  ];
  const expected = [];
  let result = null;
  for (let day = 0; day < DAYS; day++) {
    const transactionId = await playDay(day);
    const [discrepancy, kind] = plan[day - 2] ?? [];
    const id = discrepancy && till.ancv.plant({ ...discrepancy, transactionId });
    if (kind) expected.push(`${kind} ${id}`);
    result = await nextMorning();
  }
  const named = (items) => items.map(({ kind, transactionId }) => `${kind} ${transactionId}`).sort();
  const noticed = readFileSync(join(till.path, 'guichet.log'), 'utf8')
    .split('\n')
    .filter((line) => line.includes('discrepancy found'))
    .map((line) => JSON.parse(line));
  expect([named(result.discrepancies.items), [...seen].sort(), named(noticed)]).toEqual(
    Array(3).fill(expected.sort()),
  );
  expect(result.setApart).toEqual({ otherShop: 1, otherTerminal: 1, earlier: 0, unattributed: 0 });
  expect(till.views().payouts.alerts).toBe(expected.length);
});
