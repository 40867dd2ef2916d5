import { cpSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { startBookingSystem } from '../support/booking-system.ts';
import { tempFolder } from '../support/site.ts';
import { lastTickets, onBothDatabases, openSite } from '../support/whole-site.ts';

const MINUTE = 60_000;
const linesOf = (terminal) => terminal.views().review.flatMap(({ site }) => site ?? []);
const actionsOf = (terminal) =>
  terminal
    .journal('action')
    .flatMap(({ action, operator, detail }) => (action === 'site' ? `${operator}: ${detail}` : []));
const rowOf = async (asker, name) =>
  (await asker.obey('site.read')).terminals.find((terminal) => terminal.name === name);

/** Gives each till a rule that listens, and counts the alerts that all of them have queued. */
async function listenForSilence(tills) {
  const { url } = await startBookingSystem(onTestFinished);
  const rule = {
    id: null,
    enabled: true,
    events: ['terminal.silent'],
    conditions: [],
    action: { kind: 'webhook', url },
  };
  for (const till of tills)
    if (!(await till.obey('alerts.rules')).rules.some(({ action }) => action.url === url))
      await till.obey('alerts.save-rule', rule);
  return () =>
    tills.flatMap((till) =>
      till
        .folder()
        .store.all("SELECT message ->> 'reference' AS name FROM deliveries")
        .map(({ name }) => name),
    );
}

onBothDatabases((newDatabase) => {
  test('a running terminal that falls silent is listed on every till, and announced once for the site', async () => {
    const site = await openSite({ database: await newDatabase() });
    const tills = [site.first, await site.add('caisse-2')];
    const [gate, stopped] = [await site.add('porte', { pairAs: 'gate' }), await site.add('caisse-3')];
    const alerts = await listenForSilence(tills);
    await stopped.stop();
    gate.cut();

    await site.clock.pass(4 * MINUTE);
    expect(tills.flatMap(linesOf)).toEqual([]);
    expect(await rowOf(site.first, 'porte')).toMatchObject({ presence: 'silent' });
    expect(await rowOf(site.first, 'caisse-3')).toMatchObject({ presence: 'stopped', driftMs: 0 });

    await site.clock.pass(4 * MINUTE);
    for (const till of tills)
      expect(linesOf(till)).toEqual([{ kind: 'silent', terminal: 'porte', detail: '' }]);
    expect(alerts()).toEqual(['porte']);

    await gate.mend();
    await site.clock.pass(MINUTE);
    expect(tills.flatMap(linesOf)).toEqual([]);
    expect(site.errors).toEqual([]);
  });
});

test('a silence that was filed away stays so, and the next one is told again', async () => {
  const site = await openSite();
  const second = await site.add('caisse-2');
  const alerts = await listenForSilence([site.first]);
  second.cut();
  await site.clock.pass(7 * MINUTE);
  await site.first.obey('site.file-away', { id: site.first.views().review[0].id });
  await site.clock.pass(3 * MINUTE);
  expect(linesOf(site.first)).toEqual([]);

  await second.mend();
  second.cut();
  await site.clock.pass(7 * MINUTE);
  expect(linesOf(site.first)).toHaveLength(1);
  expect(alerts()).toEqual(['caisse-2', 'caisse-2']);
  await site.first.obey('site.revoke', { id: second.views().site.id });
  expect(linesOf(site.first)).toEqual([]);
});

test('a till switched off after the hub raises no alert next day, but a gate that stays off does', async () => {
  const site = await openSite();
  const others = [await site.add('caisse-2'), await site.add('porte', { pairAs: 'gate' })];
  await site.first.stop();
  await site.stopHub();
  for (const terminal of others) await terminal.stop();
  await site.clock.pass(60 * MINUTE);
  await site.startHub();
  await site.first.start();

  await site.clock.pass(4 * MINUTE);
  expect(linesOf(site.first)).toEqual([]);
  await site.clock.pass(3 * MINUTE);
  expect(linesOf(site.first).map(({ terminal }) => terminal)).toEqual(['porte']);
});

test('a conflict is in « À vérifier » on every till, until a manager files it away on any', async () => {
  const site = await openSite();
  const [second, gate] = [await site.add('caisse-2'), await site.add('porte', { pairAs: 'gate' })];
  await site.first.sell(['adult']);
  const [text] = lastTickets(site.first);
  gate.cut();
  for (const door of [site.first, gate]) await door.obey('control.scan', { text });
  await gate.mend();

  expect(second.views().review[0].reference).toMatch(/^\w{5}-\w{5}$/);
  const line = { kind: 'double-entry', terminal: 'porte', detail: 'Entrée adulte' };
  for (const till of [site.first, second]) expect(linesOf(till)).toEqual([line]);
  const [{ id }] = second.do('review.list', { count: 100 });
  expect(second.refusalOf('site.file-away', { id })).toBe('forbidden');
  expect((await second.reply('site.file-away', { id: 'terminal 1' })).problem.code).toBe('not-found');

  second.cut();
  await second.obey('site.file-away', { id });
  expect((await second.reply('site.file-away', { id })).problem.code).toBe('stale');
  await second.mend();
  for (const till of [site.first, second]) expect(linesOf(till)).toEqual([]);
  expect(await site.conflicts()).toEqual([]);
  expect(actionsOf(second).at(-1)).toBe('Responsable: file porte');
});

test('the page gives each terminal’s outage and clock, and a manager renames and revokes it', async () => {
  const site = await openSite();
  const kiosk = await site.add('borne', { pairAs: 'kiosk', duty: 'kiosk', isDiskFull: () => true });
  kiosk.skew(3 * MINUTE);
  await site.clock.pass(MINUTE);
  const row = await rowOf(site.first, 'borne');
  expect(row).toMatchObject({ duty: 'kiosk', presence: 'online', outage: 'disk-full', printer: 'absent' });
  expect(row).toMatchObject({ backlog: 0, driftMs: 3 * MINUTE, version: expect.stringMatching(/^\d+\./) });

  const { id } = row;
  expect((await site.first.reply('site.rename', { id, name: 'Caisse-1' })).problem.code).toBe('name-taken');
  await site.first.obey('site.rename', { id, name: 'Borne du hall' });
  expect(kiosk.views().site.terminals.map(({ name }) => name)).toEqual(['caisse-1', 'Borne du hall']);
  const own = await site.first.reply('site.revoke', { id: site.first.views().site.id });
  expect(own.problem.code).toBe('site-own-hub');
  await site.first.obey('site.revoke', { id });
  await site.clock.pass(MINUTE);
  expect(kiosk.views().site.cutOff).toMatchObject({ cause: { code: 'site-revoked' }, remedy: 'pair' });
  const log = await site.first.obey('history.actions', { before: null });
  expect(log.slice(0, 2).map(({ operator, detail }) => [operator, detail])).toEqual([
    ['Responsable', 'Terminal exclu · Borne du hall'],
    ['Responsable', 'Terminal renommé · borne → Borne du hall'],
  ]);

  site.first.cut();
  expect(await site.first.obey('site.read')).toEqual({ terminals: null, unserved: null });
  expect((await site.first.reply('site.rename', { id, name: 'X' })).problem.code).toBe('site-cut-off');
});

test('a folder that was put back is refused until a manager confirms it, and then goes on', async () => {
  const site = await openSite();
  const second = await site.add('caisse-2');
  expect((await second.reply('site.confirm')).problem.code).toBe('stale');
  const older = tempFolder(onTestFinished);
  await second.stop();
  cpSync(second.path, older, { recursive: true });
  await second.start();
  await second.sell(['adult']);
  await second.stop();
  rmSync(second.path, { recursive: true });
  cpSync(older, second.path, { recursive: true });
  await second.start();
  await site.clock.pass(10_000);
  expect(second.views().site.cutOff).toMatchObject({ cause: { code: 'site-diverged' }, remedy: 'confirm' });

  await second.obey('site.confirm');
  expect(second.views().site.cutOff).toBeNull();
  expect(actionsOf(second).at(-1)).toBe('Responsable: confirm caisse-2');
  await second.sell(['child']);
  await site.clock.pass(1000);
  const days = { from: 0, until: 47_000, environment: second.views().terminal.environment };
  expect(await site.first.askHub('report', days)).toMatchObject({ sales: 2 });
});
