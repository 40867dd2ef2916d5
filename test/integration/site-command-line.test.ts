import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../support/ports.ts';
import { tempFolder } from '../support/site.ts';
import { ALL_DAYS, commandsOn, sell, terminal } from '../support/site-commands.ts';
import { onBothDatabases } from '../support/whole-site.ts';

test('a lone terminal sells, admits, refunds and reports, with no hub set up', async () => {
  const till = await terminal('caisse-1');
  const sale = await sell(till, 'adult:2', 'A');
  expect(sale).toMatchObject({
    code: 0,
    status: 'paid',
    total: 2400,
    tickets: [{ sku: 'adult' }, { sku: 'adult' }],
  });
  expect(await sell(till, 'adult:2', 'A')).toEqual(sale);
  expect(await sell(till, 'adult', 'A')).toMatchObject({
    code: 2,
    error: expect.stringContaining('adult:2'),
  });
  expect(await sell(till, 'nothing', 'B')).toMatchObject({
    code: 2,
    error: expect.stringContaining('nothing'),
  });
  expect(await sell(till, 'baby', 'C')).toMatchObject({
    code: 0,
    status: 'paid',
    total: 0,
    tickets: [{ sku: 'baby' }],
  });

  const [first, second] = sale.tickets.map(({ code }) => code);
  const admitted = {
    code: 0,
    admitted: true,
    reason: null,
    name: 'Entrée adulte',
    entriesLeft: 0,
    offline: false,
  };
  expect(await till.run('admit', first)).toEqual(admitted);
  expect(await till.run('admit', first)).toMatchObject({ code: 1, admitted: false, reason: 'used' });
  expect(await till.run('site', 'status')).toMatchObject({
    reachable: true,
    terminals: [{ id: 'caisse-1' }],
  });
  expect(await till.run('site', 'report', ...ALL_DAYS)).toMatchObject({ sales: 2, net: 2400, admissions: 1 });
  expect(await till.run('refund', 'A')).toEqual({ code: 0, ref: 'A', refunded: 2400 });
  expect(await till.run('refund', 'A')).toMatchObject({ code: 1, refunded: 0 });
  expect(await till.run('admit', second)).toMatchObject({ code: 1, reason: 'refunded' });
});

onBothDatabases((newDatabase) => {
  test('terminals pair over HTTPS, share their tickets and prices, and go on while the hub is dead', async () => {
    const [home, first, second] = [
      await terminal('hub'),
      await terminal('caisse-1'),
      await terminal('caisse-2'),
    ];
    const database = await newDatabase();
    const listen = [
      'hub',
      '--listen',
      `127.0.0.1:${await freePort()}`,
      ...(database ? ['--database', database] : []),
    ];
    const [card] = (await sell(first, 'three', 'before')).tickets;
    await sell(home, 'child', 'at home');
    await home.run('site', 'report', ...ALL_DAYS);
    let hub = home.launch(...listen);
    expect(await hub.ready()).toMatch(/^https:\/\/127.0.0.1:\d+$/);

    const { code } = await home.run('site', 'invite');
    expect(
      await first.run('site', 'join', `${code.slice(0, -1)}${(Number(code.at(-1)) + 1) % 10}`),
    ).toMatchObject({ code: 2 });
    expect(await first.run('site', 'join', ...code.match(/.{1,4}/g))).toMatchObject({ code: 0, waiting: 0 });
    expect(await second.run('site', 'join', code)).toMatchObject({
      code: 1,
      error: expect.stringContaining('already used'),
    });
    await second.run('site', 'join', (await first.run('site', 'invite')).code);
    expect(await second.run('admit', card.code)).toMatchObject({
      name: 'Carte 3 entrées',
      entriesLeft: 2,
      offline: false,
    });

    const prices = join(tempFolder(onTestFinished), 'prices.csv');
    writeFileSync(prices, 'Référence;Nom;Prix;TVA\nadult;Entrée adulte;13,50;10\n');
    expect(await home.run('catalog', 'import', prices)).toMatchObject({ code: 0, updated: 1 });
    expect(await sell(second, 'adult', 'raised')).toMatchObject({ total: 1350 });

    const hubCheck = async () =>
      (await second.run('doctor')).checks.find(({ name }) => name === 'site').status;
    expect(await hubCheck()).toBe('ok');

    await hub.kill();
    expect(await hubCheck()).toBe('failed');
    expect(await sell(second, 'adult', 'alone')).toMatchObject({ code: 0, status: 'paid' });
    expect(await second.run('admit', card.code)).toMatchObject({ entriesLeft: 1, offline: true });
    expect(await second.run('refund', 'before')).toMatchObject({ code: 1, refunded: 0 });
    expect(await second.run('refund', 'alone')).toMatchObject({ code: 0, refunded: 1350 });
    expect(await second.run('catalog', 'import', prices)).toMatchObject({
      code: 1,
      error: expect.stringContaining('cut off'),
    });
    expect(await second.run('site', 'sync')).toMatchObject({ code: 1, sent: 0 });
    expect(await second.run('site', 'status')).toMatchObject({ reachable: false, waiting: 4 });

    hub = home.launch(...listen);
    await hub.ready();
    expect(await second.run('site', 'sync')).toMatchObject({ code: 0, sent: 4, waiting: 0 });
    expect(await first.run('site', 'report', ...ALL_DAYS)).toMatchObject({
      ...{ sales: 4, net: 800 + 3000 + 1350, admissions: 2 },
      terminals: [
        { id: 'hub', sales: 1, net: 800 },
        { id: 'caisse-1', sales: 1, net: 3000 },
        { id: 'caisse-2', sales: 2, net: 1350 },
      ],
    });

    const copy = tempFolder(onTestFinished);
    cpSync(second.data, copy, { recursive: true });
    expect(await commandsOn(copy)('site', 'sync')).toMatchObject({
      code: 1,
      error: expect.stringContaining('copied'),
    });
    expect(await commandsOn(copy)('refund', 'raised')).toMatchObject({ code: 1, refunded: 0 });
    expect(await second.run('site', 'status')).toMatchObject({
      reachable: true,
      conflicts: [{ kind: 'copied-folder' }],
    });
    expect(await second.run('refund', 'raised')).toMatchObject({ code: 0, refunded: 1350 });
  });
});
