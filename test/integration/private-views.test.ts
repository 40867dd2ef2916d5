import { expect, onTestFinished, test } from 'vitest';
import { isWhole } from '../../shared/contract/bridge.ts';
import { openCardTill } from '../support/cards.ts';
import { openPassTill } from '../support/customers.ts';
import { CASHIER, TICKET_PRODUCTS } from '../support/site.ts';

function openWindow(till, role) {
  const window = { views: {} };
  const stop = till.app().subscribe(role, (sent) => {
    window.views = isWhole(sent) ? sent : { ...window.views, ...sent };
  });
  onTestFinished(stop);
  return window;
}

test('a window loses staff’s views as the till locks, and has them all again on signing in', async () => {
  const till = await openPassTill();
  const window = openWindow(till, 'cashier');
  till.do('staff.lock');
  await till.clock.pass(10_000);
  expect(Object.keys(window.views).sort()).toEqual([
    'clock',
    'control',
    'firstRun',
    'gate',
    'kiosk',
    'session',
    'site',
    'terminal',
    'till',
    'zones',
  ]);
  const { id } = window.views.session.staff.find(({ name }) => name === CASHIER.name);
  till.do('staff.sign-in', { id, pin: CASHIER.pin });
  await till.clock.pass();
  expect(window.views).toEqual(till.views());
});

test('a locked gate names a pass’s holder as it is scanned, and not the one before', async () => {
  const till = await openPassTill();
  await till.subscribe();
  const { rows } = till.do('subscription.pass', { id: till.subscription().id });
  till.admit();
  till.do('staff.lock');
  const window = openWindow(till, 'cashier');
  expect(JSON.stringify(window.views)).not.toContain('Zoé');
  till.do('control.scan', { text: rows.find(({ kind }) => kind === 'qr').text });
  await till.clock.pass();
  expect(window.views.control.name).toContain('Zoé');
  expect(JSON.stringify(window.views.gate)).not.toContain('Zoé');
});

test.each(['display', 'cashier'])(
  'while locked, a %s’s window gets the sale without its receipt',
  async (role) => {
    const till = await openCardTill({ skus: [], products: TICKET_PRODUCTS });
    await till.sell(['adult']);
    const { receipt, change, number } = till.sale().completion;
    expect(receipt.rows.some(({ kind }) => kind === 'qr')).toBe(true);
    till.do('staff.lock');
    const { views } = openWindow(till, role);
    expect(views.till.sale.completion).toMatchObject({ change, number });
    for (const { text } of receipt.rows.filter(({ kind }) => kind === 'qr'))
      expect(JSON.stringify(views)).not.toContain(text);
  },
);

test('the display gets neither a deposit’s customer nor its payer', async () => {
  const till = await openCardTill();
  const window = openWindow(till, 'display');
  till.do('deposit.take', { saleId: till.sale().id, days: 3, customer: 'Zoé Exemple' });
  await till.clock.pass();
  till.do('till.scan', { text: till.phone.barcode() });
  await till.clock.pass();
  till.phone.approve();
  await till.clock.pass(1000);
  const { payer } = till.sale().attempt;
  expect(window.views.till.sale.deposit.days).toBe(3);
  for (const text of ['Zoé', payer]) expect(JSON.stringify(window.views)).not.toContain(text);
});
