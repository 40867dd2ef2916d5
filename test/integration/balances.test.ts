import { expect, test } from 'vitest';
import { holdAsRestored } from '../../electron/payments/restored.ts';
import { MONEY } from '../../shared/purse.ts';
import { heldOn, openBadgeSite, topUp } from '../support/badges.ts';
import { codeOn, UID } from '../support/badges-catalogue.ts';
import { plain } from '../support/site.ts';
import { copyHub, onBothDatabases } from '../support/whole-site.ts';

const BY_BADGE = { method: 'balance', code: UID };
const CASH = { method: 'cash', handed: 10_000 };
const THIRTY_SIX_EUROS = ['adult', 'adult', 'adult'];
const firstLine = (saleId, more = {}) => ({
  saleId,
  lines: [{ lineId: 1, quantity: 1 }],
  earlierRefunds: 0,
  ...more,
});
const textOf = (slip) => plain(slip.rows.map(({ text }) => text).join('\n'));

/** Lets the hub's answer come, which takes real time on PostgreSQL. */
async function spend(till, skus, offer = BY_BADGE) {
  await till.sell(skus, offer);
  await till.clock.pass(500);
}

onBothDatabases((newDatabase) => {
  test('two tills that race for one gift card share it, and the rest stays due', async () => {
    const site = await openBadgeSite(await newDatabase());
    const tills = [site.first, await site.add('caisse-2')];
    await topUp(site.first, 'gift');
    for (const till of tills) till.fill(THIRTY_SIX_EUROS);
    for (const till of tills) till.do('payment.start', till.offer(BY_BADGE));
    await site.clock.pass(1000);

    expect(tills.map((till) => till.sale().remaining).sort()).toEqual([0, 2200]);
    expect(await heldOn(tills[1])).toEqual({ money: 0 });

    const short = tills.find((till) => till.sale().remaining > 0);
    await short.obey('sale.abandon', { saleId: short.sale().id });
    expect(await heldOn(tills[0])).toEqual({ money: 1400 });
    expect((await tills[1].obey('badge.owed')).money).toEqual({
      ...{ sold: 5000, spent: 3600, left: 1400, purses: 1 },
      ...{ creditNotes: 0, imported: 0, refunded: 0, overdrawn: 0 },
    });
    expect([await site.conflicts(), site.errors]).toEqual([[], []]);
  });

  test('another till refunds only what is unspent of a top-up, once', async () => {
    const site = await openBadgeSite(await newDatabase());
    const other = await site.add('caisse-2');
    const saleId = await topUp(site.first, 'gift');
    await spend(site.first, ['adult']);

    expect((await other.obey('refund.plan', firstLine(saleId))).total).toBe(3800);
    await spend(site.first, ['child']);
    expect((await other.reply('refund.make', firstLine(saleId, { total: 3800 }))).problem.code).toBe('stale');
    await other.obey('refund.make', firstLine(saleId, { total: 3000 }));

    expect(other.journal('refund')).toMatchObject([{ total: 3000, vat: [] }]);
    expect(await heldOn(site.first)).toEqual({ money: 0 });
    const { refundable } = await site.first.obey('refund.plan', { saleId, lines: [] });
    expect(refundable).toMatchObject([{ quantity: 0 }]);
  });

  test('a lost badge is blocked and replaced with its balance, even by a top-up that was sold meanwhile', async () => {
    const site = await openBadgeSite(await newDatabase());
    const [till, cutOff] = [site.first, await site.add('caisse-2')];
    await topUp(till, 'gift');
    const { reference } = till.sale();
    const customer = {
      firstName: 'Léa',
      lastName: 'Martin',
      email: '',
      phone: '',
      language: 'fr',
      consent: false,
    };
    await till.obey('customer.save', { id: 'lea', ...customer });
    const [{ id: purseId }] = await till.obey('badge.search', { query: reference.toLowerCase() });
    await till.obey('badge.name', { purseId, customerId: 'lea' });
    cutOff.cut();

    await till.obey('badge.block', { purseId });
    await spend(till, ['adult']);
    expect(till.state()).toEqual({ status: 'failed', reason: 'BADGE_BLOCKED' });
    expect((await till.reply('badge.replace', { purseId, code: UID })).problem.code).toBe('badge-blocked');
    await till.obey('badge.replace', { purseId, code: '3000000000123' });
    await topUp(cutOff, 'two');
    await cutOff.mend();

    expect(await heldOn(cutOff, '3000000000123')).toEqual({ money: 5000, entries: 2 });
    expect(await cutOff.obey('lookup.code', { text: UID })).toMatchObject({ replaced: true, label: '0123' });
    expect(await cutOff.obey('badge.search', { query: 'martin' })).toMatchObject([
      { holder: { name: 'Léa Martin' } },
    ]);
    await till.obey('customer.erase', { id: 'lea' });
    expect(await cutOff.obey('badge.show', { purseId })).toMatchObject({ holder: null, blocked: false });
  });
});

test('a top-up never waits for the hub, but spending and refunding it are refused with the reason', async () => {
  const { first: till } = await openBadgeSite();
  till.cut();
  const saleId = await topUp(till, 'gift');
  expect(await till.obey('lookup.code', { text: UID })).toMatchObject({
    cutOff: true,
    balances: [{ left: 5000 }],
  });
  expect((await till.reply('refund.make', firstLine(saleId))).problem.code).toBe('top-up-cut-off');
  await spend(till, ['adult']);
  expect(till.state()).toEqual({ status: 'failed', reason: 'HUB_UNREACHABLE' });

  await till.mend();
  await till.pay(BY_BADGE);
  expect(till.sale().tenders).toMatchObject([{ amount: 1200, proof: { holder: '****FAE7', left: 3800 } }]);
});

test.each([
  ['is served once the hub is heard again', false, 3800],
  ['gets the money back if the cashier has moved on', true, 5000],
])('after a lost reply and a restart, the customer %s', async (_, movesOn, left) => {
  const { first: till } = await openBadgeSite();
  await topUp(till, 'gift');
  till.cut('deaf', 'purse.spen');
  await spend(till, ['adult']);
  expect(till.state().status).toBe('unknown');
  if (movesOn) {
    till.do('payment.abandon', { attemptId: till.sale().attempt.id });
    await till.pay(CASH);
  }
  await till.stop();
  await till.start();
  await till.mend();

  expect(till.sale().tenders.map(({ method }) => method)).toEqual([movesOn ? 'cash' : 'balance']);
  expect(await heldOn(till)).toEqual({ money: left });
});

test('a debit that its till has forgotten asking for is freed after an hour', async () => {
  const { first: till, clock } = await openBadgeSite();
  await topUp(till, 'gift');
  const { id, label } = await till.obey('lookup.code', { text: UID });
  const debit = { id: 'forgotten', kind: 'spent', badge: { id, label }, of: MONEY, amount: -1200 };
  await till.askHub('purse.spend', { debit: { ...debit, at: clock.now(), day: till.views().day.today } });
  await clock.pass(59 * 60_000);
  expect(await heldOn(till)).toEqual({ money: 3800 });
  await clock.pass(2 * 60_000);
  expect(await heldOn(till)).toEqual({ money: 5000 });
});

test('a hub that is put back lets nothing be spent until every till has told it what it spent', async () => {
  const site = await openBadgeSite();
  const [till, other] = [site.first, await site.add('caisse-2')];
  await topUp(till, 'gift');
  const putHubBack = await copyHub(site);
  await till.obey('badge.replace', {
    purseId: (await till.obey('lookup.code', { text: UID })).id,
    code: 'ABC123',
  });
  const offer = { method: 'balance', code: 'abc 123' };
  // This sale is still open, so only the payment's own row tells of it.
  await spend(other, [...THIRTY_SIX_EUROS, 'family'], offer);
  other.cut();
  await putHubBack();

  await spend(till, ['adult'], offer);
  expect(till.state()).toEqual({ status: 'failed', reason: 'SITE_REFILLING' });
  await other.mend();
  await till.pay(offer);
  expect(till.state()).toEqual({ status: 'failed', reason: 'BALANCE_EMPTY' });
  expect(await site.conflicts()).toEqual([]);
});

test('a gift card is a debt: no VAT, no discount, no turnover, and only money buys it', async () => {
  const { first: till } = await openBadgeSite();
  await topUp(till, 'gift');
  till.do('basket.top-up', { sku: 'gift', code: null });
  expect(till.refusalOf('payment.start', till.offer({ method: 'ancv-qr' }))).toBe('nothing-eligible');
  expect(till.refusalOf('payment.start', till.offer({ method: 'paper-voucher', handed: 5000 }))).toBe(
    'nothing-eligible',
  );
  expect(till.refusalOf('payment.start', till.offer(BY_BADGE))).toBe('gift-for-gift');
  const tenth = { kind: 'percent', basisPoints: 1000 };
  expect(till.refusalOf('basket.set-discount', { lineId: 1, discount: tenth })).toBe('gift-discount');
  expect(till.refusalOf('basket.set-quantity', { lineId: 1, quantity: 2 })).toBe('quantity-invalid');

  till.fill(['adult']);
  till.do('basket.set-discount', { lineId: null, discount: tenth });
  await till.pay(BY_BADGE);
  expect(till.sale()).toMatchObject({ remaining: 5000, eligibleRemaining: 0, goodsRemaining: 0 });
  await till.pay(CASH);
  const { receipt } = till.sale().completion;
  expect(textOf(receipt)).toMatch(/Total TTC +10,80 €\nCartes cadeaux, hors TVA +50,00 €/);
  expect(await heldOn(till, codeOn(receipt))).toEqual({ money: 5000 });
  expect(JSON.stringify([till.journal('sale'), till.journal('posting')])).not.toMatch(
    `${codeOn(receipt)}|${UID}`,
  );

  await till.obey('day.close', { count: null });
  const [{ takings, perpetual }] = till.journal('closing');
  expect(takings).toMatchObject({ sales: 1080, giftsSold: 10_000, vat: [{ rate: 1000, total: 1080 }] });
  expect(takings.tenders.map(({ kind, received }) => [kind, received])).toEqual([
    ['cash', 10_000],
    ['balance', 1080],
  ]);
  expect([perpetual.sales, (await till.verify()).ok]).toEqual([1080, true]);

  const { today } = till.views().day;
  for (const kind of ['lines', 'closings']) {
    const file = await till.fetch('figures.export', { of: kind, from: today, until: today });
    const [headers, ...rows] = String(file)
      .trim()
      .split('\r\n')
      .map((row) => row.split(';'));
    const total = (name) =>
      rows.reduce((sum, row) => sum + Number(row[headers.indexOf(name)].replace(',', '.')), 0);
    expect(headers.slice(-2)).toEqual(['Cartes cadeaux vendues', 'Carte cadeau ou avoir']);
    expect([kind === 'lines' ? 'TTC' : 'Net TTC', 'Espèces', ...headers.slice(-2)].map(total)).toEqual([
      10.8, 100, 100, 10.8,
    ]);
  }
});

test('a refund goes back to the badge that paid, or becomes a credit note, but Chèque-Vacances never do', async () => {
  const { first: till } = await openBadgeSite();
  await topUp(till, 'gift');
  await spend(till, ['adult', 'adult']);
  await till.obey('refund.make', firstLine(till.sale().id));
  expect(await heldOn(till)).toEqual({ money: 3800 });

  await till.sell(['adult'], { method: 'paper-voucher', handed: 1000 });
  await till.pay(CASH);
  const slip = await till.obey('refund.make', firstLine(till.sale().id, { creditNote: true }));
  expect(till.journal('refund')[1].parts.map(({ way, amount }) => [way, amount])).toEqual([
    ['paper-voucher', 1000],
    ['credit-note', 200],
  ]);
  await spend(till, ['child'], { method: 'balance', code: codeOn(slip).replace(/.{4}/g, '$& ') });
  expect(till.sale().remaining).toBe(600);
  expect((await till.obey('badge.owed')).money).toMatchObject({ creditNotes: 200, spent: 1400, left: 3800 });
});

test('the cash that paid for a gift card is not refunded for what Chèque-Vacances paid', async () => {
  const { first: till } = await openBadgeSite();
  till.fill(['adult', 'adult']);
  till.do('basket.top-up', { sku: 'gift', code: UID });
  await till.payWithConnect();
  await till.pay(CASH);
  const partsFor = async (...lines) =>
    (await till.obey('refund.plan', { saleId: till.sale().id, lines })).parts.map(({ method, amount }) => [
      method,
      amount,
    ]);
  const [ticket, gift] = [1, 2].map((lineId) => ({ lineId, quantity: 1 }));
  expect(await partsFor(ticket)).toEqual([['ancv-id', 1200]]);
  expect(await partsFor(ticket, gift)).toEqual([
    ['cash', 5000],
    ['ancv-id', 1200],
  ]);
});

test('a refund names the badge that paid, and says that it is blocked', async () => {
  const { first: till } = await openBadgeSite();
  await topUp(till, 'gift');
  await spend(till, ['adult']);
  await till.obey('badge.block', { purseId: (await till.obey('lookup.code', { text: UID })).id });
  const refund = firstLine(till.sale().id);
  expect((await till.obey('refund.plan', refund)).parts).toMatchObject([
    { badge: { label: 'FAE7', blocked: true } },
  ]);
  await till.obey('refund.make', refund);
  expect(till.journal('refund')[0].parts).toMatchObject([{ way: 'balance', badge: { label: 'FAE7' } }]);
});

test('a kiosk answers an unknown badge at once, and takes no money for one that has just been blocked', async () => {
  const site = await openBadgeSite();
  await topUp(site.first, 'gift');
  const kiosk = await site.add('borne', { pairAs: 'kiosk', duty: 'kiosk' });
  const view = () => kiosk.views().kiosk;
  await kiosk.obey('kiosk.scan', { text: 'ABC123' });
  expect(view()).toMatchObject({ stage: 'welcome', problem: { code: 'badge-unknown' } });

  await kiosk.obey('kiosk.scan', { text: UID });
  await kiosk.obey('kiosk.add', { sku: 'two', by: 1 });
  await site.first.obey('badge.block', { purseId: view().badge.id });
  await kiosk.obey('kiosk.pay', { remaining: 2000, offer: { method: 'ancv-qr' } });
  expect(view()).toMatchObject({ sale: null, problem: { code: 'badge-blocked' } });
  kiosk.cut();
  await site.clock.pass(40_000);
  expect(view().methods).not.toContain('balance');
});

test('what a trainee puts on a badge is worth nothing afterwards', async () => {
  const { first: till } = await openBadgeSite();
  await till.obey('training.start');
  await topUp(till, 'gift');
  await till.obey('training.stop');
  await spend(till, ['adult']);
  expect(till.state()).toEqual({ status: 'failed', reason: 'BADGE_UNKNOWN' });
  expect((await till.obey('badge.owed')).money.left).toBe(0);
});

test('a kiosk tops a badge up, and lets one that could be a copy spend only so much a day', async () => {
  const site = await openBadgeSite();
  await topUp(site.first, 'gift');
  const kiosk = await site.add('borne', { pairAs: 'kiosk', duty: 'kiosk' });
  const view = () => kiosk.views().kiosk;
  async function touch(name, input) {
    kiosk.do(name, input);
    await site.clock.pass(1000);
  }
  await touch('kiosk.scan', { text: UID });
  expect(view()).toMatchObject({ stage: 'choose', badge: { label: 'FAE7', balances: [{ left: 5000 }] } });
  for (const sku of ['two', 'two']) await touch('kiosk.add', { sku, by: 1 });
  for (const _ of [1, 2]) {
    await touch('kiosk.show', { page: 'badge' });
    await touch('kiosk.scan', { text: UID });
  }
  expect(view().sale).toMatchObject({ remaining: 1000, attempt: { state: { reason: 'BALANCE_LIMIT' } } });

  await touch('kiosk.pay', { remaining: 1000, offer: { method: 'ancv-id', beneficiary: '10001001576' } });
  kiosk.phone.approve(1000);
  await site.clock.pass(3000);
  expect(view().stage).toBe('thanks');
  expect(await heldOn(site.first)).toEqual({ money: 2000, entries: 4 });
});

test('a restored till does not take a refund to a card for money that the card paid in excess', async () => {
  const { first: till, clock } = await openBadgeSite();
  await topUp(till, 'gift');
  await spend(till, THIRTY_SIX_EUROS);
  const saleId = till.views().status.lastSale.id;
  await till.obey('refund.make', firstLine(saleId));
  await clock.pass(1000);
  await till.whileOff(({ store }) => store.write(() => holdAsRestored(store, saleId)));
  await clock.pass(60_000);
  expect([await heldOn(till), till.views().review]).toEqual([{ money: 2600 }, []]);
});
