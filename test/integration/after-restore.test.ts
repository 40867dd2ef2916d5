import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { qrText } from '../../simulator/ancv/qr-code.ts';
import { openCardTill } from '../support/cards.ts';
import { openPassTill } from '../support/customers.ts';
import { backUpNow } from '../support/restore.ts';
import { MANAGER_PIN, TICKET_PRODUCTS } from '../support/site.ts';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const OUTAGE = { operation: 'any', when: 'before', fault: 'drop', times: Infinity };

/** Makes a backup, lets `since` happen, then puts the backup back and lets the till ask its providers. */
async function restoredAfter(till, since) {
  const restore = await backUpNow(till.path, till.clock);
  await since();
  await till.stop();
  await restore();
  await till.start();
  await till.clock.pass(MINUTE_MS);
}

const listed = (till) => till.views().review.filter(({ kind }) => kind !== 'restored');

async function depositHeld() {
  const till = await openCardTill();
  const saleId = till.sale().id;
  till.do('deposit.take', { saleId, days: 1, customer: '' });
  await till.clock.pass(100);
  till.phone.scan(till.ancv.displayedQr());
  till.phone.approve();
  await till.clock.pass(1000);
  return Object.assign(till, { saleId });
}

async function requestSent() {
  const till = await openCardTill({ products: TICKET_PRODUCTS });
  const saleId = till.sale().id;
  till.do('request.send', {
    saleId,
    remaining: 4000,
    customer: '',
    days: 7,
    method: 'ancv-qr',
    to: 'client@example.org',
  });
  await till.clock.pass(100);
  async function customerPays() {
    till.phone.scan(qrText(till.ancv.preTransactions()[0]));
    till.phone.approve();
    till.do('follow-up.refresh');
    await till.clock.pass(1000);
  }
  return Object.assign(till, { saleId, customerPays });
}

test('a manager is told what the backup cannot know, until they have read it', async () => {
  const till = await openCardTill({ skus: [] });
  const madeAt = till.clock.now();
  await restoredAfter(till, () => till.sell(['cap']));
  expect(till.views().review).toMatchObject([{ kind: 'restored', since: madeAt }]);

  till.do('review.dismiss', { id: 'restored' }, MANAGER_PIN);
  expect(till.views().review).toEqual([]);
});

test('a deposit that was captured since is recorded for what was captured, and not cancelled at its deadline', async () => {
  const till = await depositHeld();
  await restoredAfter(till, async () => {
    till.clock.jump(23 * HOUR_MS);
    till.do('deposit.capture', { saleId: till.saleId, amount: 1500 });
    await till.clock.pass(1000);
    till.clock.jump(2 * HOUR_MS);
  });

  expect([till.ancv.taken(), till.count('cancel'), listed(till)]).toEqual([1500, 0, []]);
  expect(till.journal('sale')).toMatchObject([{ basket: { total: 1500 } }]);
});

test('a deposit waits while ANCV cannot be asked, and is held as before if ANCV says so', async () => {
  const till = await depositHeld();
  await restoredAfter(till, () => till.ancv.inject(OUTAGE));
  expect(till.refusalOf('deposit.release', { saleId: till.saleId })).toBe('restored-sale');
  expect(listed(till)).toMatchObject([{ kind: 'restored-sale', cause: 'UNREACHABLE' }]);

  till.ancv.clearFaults();
  await till.clock.pass(2 * MINUTE_MS);
  expect([listed(till), till.do('follow-up.list')]).toMatchObject([[], [{ state: 'held' }]]);
});

test('a deposit that was released since is closed, with nothing to return', async () => {
  const till = await depositHeld();
  await restoredAfter(till, async () => {
    till.do('deposit.release', { saleId: till.saleId });
    await till.clock.pass(1000);
  });

  expect([listed(till), till.do('follow-up.list'), till.count('cancel')]).toMatchObject([
    [],
    [{ state: 'lapsed' }],
    1,
  ]);
});

test.each(['before', 'after'])(
  'a request paid %s the backup is not handed over again without a manager',
  async (when) => {
    const till = await requestSent();
    const { saleId } = till;
    if (when === 'before') await till.customerPays();
    await restoredAfter(till, async () => {
      if (when === 'after') await till.customerPays();
      till.do('follow-up.hand-over', { saleId });
    });

    expect(listed(till)).toMatchObject([{ kind: 'restored-sale', amount: 4000, remaining: 0 }]);
    expect(['follow-up.hand-over', 'print.tickets'].map((name) => till.refusalOf(name, { saleId }))).toEqual([
      'restored-sale',
      'restored-sale',
    ]);
    till.do('review.settle-restored', { saleId, ended: true }, MANAGER_PIN);
    expect([listed(till), till.do('follow-up.list'), till.journal('sale').length]).toEqual([[], [], 1]);
  },
);

test('a request that is still payable needs no manager', async () => {
  const till = await requestSent();
  await restoredAfter(till, () => {});
  await till.customerPays();

  expect([listed(till), till.refusalOf('follow-up.hand-over', { saleId: till.saleId })]).toEqual([
    [],
    undefined,
  ]);
});

test('a partly paid sale is neither paid again nor given back, and a manager records how it ended', async () => {
  const till = await openCardTill({ products: TICKET_PRODUCTS });
  const saleId = till.sale().id;
  await till.payWithConnect(3000);
  await restoredAfter(till, () => till.pay({ method: 'cash', handed: 1000 }));

  expect(['sale.resume', 'sale.abandon'].map((name) => till.refusalOf(name, { saleId }))).toEqual([
    'restored-sale',
    'restored-sale',
  ]);
  till.do('review.settle-restored', { saleId, ended: true, rest: 'cash' }, MANAGER_PIN);
  expect([till.ancv.taken(), listed(till), till.journal('sale')]).toMatchObject([
    3000,
    [],
    [{ tenders: [{ amount: 3000 }, { method: 'cash', amount: 1000 }] }],
  ]);
});

test('the rest of such a sale can be recorded on a merchant’s tender', async () => {
  const till = await openCardTill({ products: TICKET_PRODUCTS, tenders: [{ id: 'cheque', name: 'Chèque' }] });
  const saleId = till.sale().id;
  await till.payWithConnect(3000);
  await restoredAfter(till, () => till.pay({ method: 'own', tender: 'cheque', pieces: [{ value: 1000 }] }));

  till.do('review.settle-restored', { saleId, ended: true, rest: { tender: 'cheque' } }, MANAGER_PIN);
  expect(till.do('day.report').report.takings.ownTenders).toMatchObject([
    { id: 'cheque', received: 1000, drawer: 1000 },
  ]);
});

test.each([
  ['went back since, and is closed', true, []],
  ['is still at Lyra, and waits for a manager', false, [{ kind: 'stuck-give-back', cause: 'RESTORED' }]],
])('money that was on its way back %s', async (_fate, wentBack, lines) => {
  const till = await openCardTill();
  await till.payByCard();
  const stopOutage = till.lyra.inject(OUTAGE);
  await till.refund({ 1: 1 });
  await restoredAfter(till, async () => {
    if (!wentBack) await till.stop();
    stopOutage();
    await till.clock.pass(MINUTE_MS);
  });

  expect([till.lyra.taken(), listed(till)]).toMatchObject([wentBack ? 2800 : 4000, lines]);
});

test('a pass that is cancelled while Lyra’s password is missing is flagged, and reaches Lyra once it is back', async () => {
  const till = await openPassTill();
  await till.subscribe();
  await till.stop();
  const keysFile = join(till.path, 'keys.json');
  const { lyra, ...keys } = JSON.parse(readFileSync(keysFile, 'utf8')).keys;
  writeFileSync(keysFile, JSON.stringify({ version: 1, keys }));
  await till.start();
  till.do('subscription.cancel', { id: till.subscription().id });
  await till.clock.pass(MINUTE_MS);
  expect(listed(till)).toContainEqual(
    expect.objectContaining({ kind: 'stalled-work', cause: 'STALLED_SUBSCRIPTIONS' }),
  );

  await till.stop();
  writeFileSync(keysFile, JSON.stringify({ version: 1, keys: { ...keys, lyra } }));
  await till.start();
  await till.clock.pass(MINUTE_MS);
  expect([listed(till), till.lyra.subscriptions()[0].cancelledAt]).toEqual([[], expect.any(Number)]);
});

test('a manager cannot say that a sale ended before its provider has said what was paid', async () => {
  const till = await requestSent();
  const { saleId } = till;
  await restoredAfter(till, async () => {
    await till.customerPays();
    till.do('follow-up.hand-over', { saleId });
    till.ancv.inject(OUTAGE);
  });
  expect(till.refusalOf('review.settle-restored', { saleId, ended: true }, MANAGER_PIN)).toBe(
    'restored-unanswered',
  );

  till.ancv.clearFaults();
  await till.clock.pass(2 * MINUTE_MS);
  till.do('review.settle-restored', { saleId, ended: true }, MANAGER_PIN);
  await till.clock.pass(MINUTE_MS);
  expect([till.ancv.taken(), till.journal('sale').length, listed(till)]).toEqual([4000, 1, []]);
});
