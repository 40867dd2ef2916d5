import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CASHIER, MANAGER_PIN } from '../support/site.ts';
import { openTerminal } from '../support/terminal.ts';

const MINUTE_MS = 60_000;
const idOf = (till, name) => till.views().session.staff.find((member) => member.name === name).id;
const signIn = (till, name, pin) => till.refusalOf('staff.sign-in', { id: idOf(till, name), pin });
const percent = (lineId, basisPoints) => ({ lineId, discount: { kind: 'percent', basisPoints } });

test('switching keeps the basket, and the journal and ANCV learn who took the money', async () => {
  const till = await openTerminal();
  const saved = { id: null, name: 'Saisonnier', role: 'cashier', pin: '90 81 72' };
  till.do('staff.save', saved, MANAGER_PIN);
  till.fill();
  expect(signIn(till, 'Saisonnier', '908172')).toBeUndefined();
  await till.payWithConnect();
  expect([
    till.journal('sale'),
    till.journal('action'),
    till.ancv.requests().find(({ body }) => body?.merchant).body.merchant,
  ]).toMatchObject([
    [{ operator: 'Saisonnier' }],
    [
      { action: 'staff', operator: 'Responsable' },
      { action: 'sign-in', operator: 'Saisonnier' },
    ],
    { shopAssistantId: 'Saisonnier', terminalId: 'caisse-1' },
  ]);
  await till.stop();
  expect(readFileSync(join(till.path, 'guichet.db')).includes('908172')).toBe(false);
});

test('signing in as oneself gives no more tries at a manager’s PIN, and a cashier’s mistakes lock nobody else out', async () => {
  const till = await openTerminal();
  for (let tries = 0; tries < 5; tries++) {
    expect([signIn(till, 'Responsable', '0000'), signIn(till, 'Caisse', CASHIER.pin)]).toEqual([
      'pin-wrong',
      undefined,
    ]);
  }
  expect([
    signIn(till, 'Responsable', MANAGER_PIN),
    till.refusalOf('training.start', {}, MANAGER_PIN),
  ]).toEqual(['pin-locked', 'pin-locked']);
  till.clock.jump(5 * MINUTE_MS);
  for (let tries = 0; tries < 5; tries++) signIn(till, 'Caisse', '0000');
  expect([signIn(till, 'Caisse', CASHIER.pin), signIn(till, 'Responsable', MANAGER_PIN)]).toEqual([
    'pin-locked',
    undefined,
  ]);
});

test('it locks by itself when idle, but not while a customer is paying', async () => {
  const till = await openTerminal({ config: { autoLockMinutes: 1 } });
  till.fill();
  await till.ask('ancv-id');
  await till.clock.pass(2.5 * MINUTE_MS);
  expect(till.views().session.member.name).toBe('Caisse');
  till.phone.approve();
  await till.clock.pass(20_000);
  till.do('control.scan', { text: 'a gate’s scans keep nobody signed in' });
  await till.clock.pass(40_000);
  expect([till.views().session.member, till.journal('sale').length]).toEqual([null, 1]);
});

test('staff cannot lose their last manager, share a name, or have two managers with one PIN', async () => {
  const till = await openTerminal();
  const [id, cashier] = [idOf(till, 'Responsable'), idOf(till, 'Caisse')];
  const save = (member) =>
    till.refusalOf(
      'staff.save',
      { id: null, name: 'Adjoint', role: 'manager', pin: '5555', ...member },
      MANAGER_PIN,
    );
  expect([
    till.refusalOf('staff.remove', { id }, MANAGER_PIN),
    save({ id, name: 'Responsable', role: 'cashier' }),
    save({ name: ' CAISSE ' }),
    save({ pin: MANAGER_PIN }),
    save({ pin: '12a' }),
    save({ id: cashier, pin: '' }),
  ]).toEqual(['last-manager', 'last-manager', 'name-taken', 'pin-taken', 'pin-invalid', 'pin-invalid']);
  till.do('staff.remove', { id: cashier }, MANAGER_PIN);
  expect(till.refusalOf('basket.add', { sku: 'adult' })).toBe('locked');
});

test('a large discount needs a manager, however it is reached, and the journal names who granted it', async () => {
  const till = await openTerminal();
  till.fill();
  expect(
    [
      till.refusalOf('basket.set-discount', percent(1, 2100)),
      till.refusalOf('basket.set-discount', percent(1, 2000)),
      till.refusalOf('basket.set-discount', percent(null, 1000)),
      till.refusalOf('basket.set-discount', { lineId: 2, discount: { kind: 'amount', amount: 300 } }),
      till.refusalOf('basket.set-quantity', { lineId: 2, quantity: 1 }),
      till.refusalOf('basket.set-discount', {
        lineId: 1,
        discount: { kind: 'percent', basisPoints: 9000, granted: { by: 'Responsable', upTo: 9999 } },
      }),
    ].map(Boolean),
  ).toEqual([true, false, true, false, true, true]);

  till.do('basket.set-discount', percent(null, 5000), MANAGER_PIN);
  expect(till.refusalOf('basket.add', { sku: 'cap' })).toBe('discount-needs-manager');
  await till.sell([]);
  expect(till.journal('sale')[0].basket.discount).toEqual({
    kind: 'percent',
    basisPoints: 5000,
    granted: { by: 'Responsable', upTo: 1610 },
  });
});
