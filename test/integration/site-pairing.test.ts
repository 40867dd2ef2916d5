import { once } from 'node:events';
import { cpSync, existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readPairingCode, spacedCode } from '../../shared/site/pairing-code.ts';
import { cashFolder, openWindow } from '../support/screen-site.ts';
import { TICKET_PRODUCTS, tempFolder } from '../support/site.ts';

const open = async (config) => openWindow(onTestFinished, await cashFolder(onTestFinished, config));
const openEmpty = (path = tempFolder(onTestFinished)) => openWindow(onTestFinished, path);
const soon = (read) => expect.poll(read, { timeout: 20_000 });
const staffOf = (terminal) =>
  terminal
    .views()
    .session?.staff.map(({ name }) => name)
    .sort();
const pricesOf = async (terminal) =>
  Object.fromEntries(
    (await terminal.obey('catalog.browse', { query: '', category: null })).products.map(({ sku, price }) => [
      sku,
      price,
    ]),
  );

test('an empty folder joins with a code and a name, and its staff sign in with their usual PIN', async () => {
  const first = await open({
    vatRates: [20, 10, 5.5, 8.5],
    shop: { name: 'Lagon', timeZone: 'Indian/Reunion' },
  });
  expect(await first.obey('site.read')).toEqual({ terminals: [], unserved: null });
  const code = await first.invite();
  expect(readPairingCode(code).address).toBe(`127.0.0.1:${first.port}`);
  expect(first.views()).toMatchObject({ site: null, session: { member: { name: 'Responsable' } } });
  expect(await first.obey('site.invited', { code })).toEqual({ name: null });

  const second = await openEmpty();
  expect(await second.refusalOf('site.preview', { code: code.slice(0, -1) })).toBe('site-code-invalid');
  const { shop } = first.views().terminal;
  expect(await second.obey('site.preview', { code: spacedCode(code) })).toEqual({
    ...{ name: shop.name, duty: 'till', replaces: null, terminalIds: ['caisse-1'], differences: null },
  });
  expect(await second.refusalOf('site.join', { code, form: { terminalId: 'caisse-1' } })).toBe(
    'site-id-taken',
  );
  const form = { terminalId: 'accueil', 'manager.name': 'Intrus', 'manager.pin': '9999' };
  expect(await second.obey('site.join', { code, form: { ...form, 'printer.on': 'true' } })).toEqual({
    faults: ['printer.address'],
  });
  expect(existsSync(join(second.path, 'guichet.db'))).toBe(false);

  expect(await second.obey('site.join', { code, form })).toEqual({ faults: [] });
  expect(second.views().terminal).toMatchObject({ shop, vatRates: [2000, 1000, 550, 850] });
  await soon(() => staffOf(second)).toEqual(staffOf(first));
  expect(second.views()).toMatchObject({ session: { member: null }, terminal: { terminalId: 'accueil' } });
  await second.signIn();
  expect(await pricesOf(second)).toEqual(await pricesOf(first));
  expect(await first.obey('site.invited', { code })).toEqual({ name: 'accueil' });
  expect(await (await openEmpty()).refusalOf('site.preview', { code })).toBe('site-code-unknown');

  // The settings form gives the hub's address back as it read it.
  const saved = (await first.obey('settings.read')).form;
  await first.obey('settings.save', { form: { ...saved, autoLockMinutes: '9' } });
  expect((await first.obey('settings.read')).form['site.listen']).toBe(`127.0.0.1:${first.port}`);
  await soon(async () => (await second.obey('site.read')).terminals?.map(({ presence }) => presence)).toEqual(
    ['online', 'online'],
  );
  expect(await first.refusalOf('site.preview', { code: await second.invite('gate') })).toBe('site-already');
});

test('a used terminal is shown what joining will change, and that is what happens', async () => {
  const first = await open();
  const [adult, child] = TICKET_PRODUCTS;
  const second = await open({
    terminalId: 'snack',
    products: [{ ...adult, price: '99' }, child, { sku: 'gaufre', name: 'Gaufre', price: '3', vat: 10 }],
    manager: { name: 'RESPONSABLE', pin: '24680' },
    staff: [{ name: 'Noé', pin: '1357' }],
  });
  const [before, theirs] = [await pricesOf(second), await pricesOf(first)];
  const code = await first.invite();

  expect((await second.obey('site.preview', { code })).differences).toEqual({
    switchesTo: null,
    products: {
      replaced: {
        count: 1,
        first: [
          {
            sku: adult.sku,
            own: { name: adult.name, price: 9900 },
            site: { name: adult.name, price: theirs[adult.sku] },
          },
        ],
      },
      added: { count: 1, first: ['Gaufre'] },
      received: TICKET_PRODUCTS.length - 2,
    },
    staff: { replaced: ['RESPONSABLE'], added: ['Noé'] },
  });
  expect([await pricesOf(second), second.views().site]).toEqual([before, null]);

  await second.obey('site.join', { code });
  await soon(() => pricesOf(first)).toEqual({ ...theirs, gaufre: 300 });
  await soon(() => staffOf(first)).toContain('Noé');
  await second.signIn();
  expect(await pricesOf(second)).toEqual(await pricesOf(first));

  await first.obey('site.revoke', { id: second.views().site.id });
  await soon(() => second.views().site.cutOff?.remedy).toBe('pair');
  const again = await first.invite();
  expect((await second.obey('site.preview', { code: again })).differences).toBeNull();
  await second.obey('site.join', { code: again });
  await soon(async () => (await second.obey('site.read')).terminals?.at(-1)).toMatchObject({
    name: 'snack',
    status: 'active',
  });
  expect(second.views().site.cutOff).toBeNull();
});

test('a folder that has moved goes on once a manager has confirmed it', async () => {
  const [first, second] = [await open(), await open({ terminalId: 'caisse-2' })];
  await second.obey('site.join', { code: await first.invite() });
  await soon(() => second.views().site.terminals).toHaveLength(2);
  await second.close();
  const path = tempFolder(onTestFinished);
  cpSync(second.path, path, { recursive: true });

  const moved = await openEmpty(path);
  await soon(() => moved.views().site.cutOff).toMatchObject({
    cause: { code: 'site-copied' },
    remedy: 'confirm',
  });
  await moved.obey('site.confirm');
  expect(moved.views().site.cutOff).toBeNull();
  await soon(() => first.views().review.map(({ site }) => site.kind)).toEqual(['copied-folder']);
});

test('a hub whose port is taken says so, and is served once the port is free', async () => {
  const first = await open();
  const squatter = createServer().listen(first.port, '127.0.0.1');
  onTestFinished(() => void squatter.close());
  await once(squatter, 'listening');

  expect(await first.refusalOf('site.invite', { duty: 'till' })).toBe('site-port-taken');
  expect((await first.obey('site.read')).unserved).toEqual({
    code: 'site-port-taken',
    detail: String(first.port),
  });
  await once(squatter.close(), 'close');
  await (await openEmpty()).obey('site.preview', { code: await first.invite() });
  expect((await first.obey('site.read')).unserved).toBeNull();
});

test('a wizard whose code is used up at the last moment is offered again', async () => {
  const first = await open();
  const code = await first.invite();
  const rivals = [await openEmpty(), await openEmpty()];
  const refusals = await Promise.all(
    rivals.map((rival, index) =>
      rival.refusalOf('site.join', { code, form: { terminalId: `porte-${index}` } }),
    ),
  );
  expect(refusals.toSorted()).toEqual(['site-code-unknown', undefined]);

  const loser = rivals[refusals.indexOf('site-code-unknown')];
  expect(loser.views()).toEqual({});
  await loser.obey('site.join', { code: await first.invite('gate'), form: { terminalId: 'porte' } });
  await soon(() => staffOf(loser)).toEqual(['Responsable']);
  expect(loser.views().site.duty).toBe('gate');
});
