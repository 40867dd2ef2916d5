import { readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { systemClock } from '../../electron/platform/system/clock.ts';
import { CHUNK_BYTES } from '../../shared/contract/office.ts';
import { DAY_MS } from '../../shared/moment.ts';
import { freePort } from '../support/ports.ts';
import { initSite } from '../support/process.ts';
import { cashFolder, openWindow } from '../support/screen-site.ts';
import { MAIL_ADDRESSES, tempFolder } from '../support/site.ts';
import { ALL_DAYS, commandsOn, sell, terminal } from '../support/site-commands.ts';
import { onBothDatabases } from '../support/whole-site.ts';

const PASSWORD = 'example-mail-password';
const MAIL = { host: '127.0.0.1', port: 1, user: 'accueil', password: PASSWORD, ...MAIL_ADDRESSES };
const soon = (read) => expect.poll(read, { timeout: 20_000 });
const backupsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.guichet'))
    .sort()
    .map((name) => join(folder, name));

/** A machine that runs only the hub, with its backups on a stick, and two tills. */
async function servedSite(database, changes = {}) {
  const stick = tempFolder(onTestFinished);
  const home = await terminal('hub', { backupFolder: stick, ...changes });
  const listen = ['hub', '--listen', `127.0.0.1:${await freePort()}`];
  async function serve(folder, url) {
    const hub = folder.launch(...listen, ...(url ? ['--database', url] : []));
    await hub.ready();
    return hub;
  }
  const hub = await serve(home, database);
  await soon(() => backupsIn(stick)).toHaveLength(1);
  const tills = [await terminal('caisse-1'), await terminal('caisse-2')];
  for (const till of tills) await till.run('site', 'join', (await home.run('site', 'invite')).code);
  return { home, hub, serve, stick, tills };
}

async function onHub(folder, database, statement) {
  if (database) {
    const client = new pg.Client(database);
    await client.connect();
    return client.query(statement).finally(() => client.end());
  }
  const file = new Database(join(folder, 'hub.db'));
  file.exec(statement).close();
}

const ALTER_A_SALE = "UPDATE journal SET body = replace(body, '1200', '1100') WHERE kind = 'sale'";

onBothDatabases((newDatabase) => {
  test('a dead hub comes back on a new machine from an older backup, and its tills refill it', async () => {
    const { home, hub, serve, tills } = await servedSite(await newDatabase(), { mail: MAIL });
    const [first, second] = tills;
    await sell(first, 'adult', 'before');
    const backup = await home.run('backup');
    expect(backup).toMatchObject({ code: 0, hub: true });
    expect(readFileSync(backup.path).includes(PASSWORD)).toBe(false);

    const [card] = (await sell(second, 'three', 'after')).tickets;
    await sell(second, 'child', 'to refund');
    await first.run('admit', card.code);
    await second.run('refund', 'to refund');
    const late = await terminal('caisse-3');
    await late.run('site', 'join', (await first.run('site', 'invite')).code);
    await sell(late, 'cap', 'late');
    const report = await first.run('site', 'report', ...ALL_DAYS);
    expect(report).toMatchObject({ sales: 4, net: 4650, admissions: 1 });
    await hub.kill();

    const machine = await initSite(onTestFinished);
    const run = commandsOn(machine.data);
    expect(await run('restore', backup.path)).toMatchObject({ code: 0, hub: true });
    await serve(machine, await newDatabase());
    for (const till of [first, second, late])
      expect(await till.run('site', 'sync')).toMatchObject({ code: 0, waiting: 0 });
    expect(await second.run('site', 'report', ...ALL_DAYS)).toEqual(report);
    expect(await late.run('admit', card.code)).toMatchObject({ entriesLeft: 1, offline: false });
    expect(await run('verify')).toMatchObject({ code: 0, hub: { ok: true, terminals: 4 } });
    expect(await run('site', 'status')).toMatchObject({ conflicts: [] });

    // The providers' keys come back from the tills, which keep theirs.
    await run('site', 'sync');
    for (const { data } of [machine, first, late])
      expect(readFileSync(join(data, 'keys.json'), 'utf8')).toContain(PASSWORD);
  }, 60_000);

  test('an altered hub is found out and never backed up, and is restored alone', async () => {
    const database = await newDatabase();
    const { home, hub, serve, stick, tills } = await servedSite(database);
    const [first, second] = tills;
    await sell(first, 'adult', 'A');
    const { path } = await home.run('backup');
    await sell(home, 'child', 'at home');
    await hub.kill('SIGTERM');
    expect(await home.run('restore', path)).toMatchObject({
      code: 1,
      error: expect.stringContaining('sound'),
    });

    await onHub(home.data, database, ALTER_A_SALE);
    const cause = expect.stringMatching(/journal of caisse-1 is broken at row \d+/);
    expect(await home.run('verify')).toMatchObject({ code: 1, ok: false, hub: { cause } });
    expect(await home.run('backup')).toMatchObject({ code: 1, error: cause });
    expect(backupsIn(stick).at(-1)).toBe(path);
    await onHub(home.data, database, "DELETE FROM journal WHERE kind = 'sale'");
    expect((await home.run('verify')).hub.cause).toMatch(/is broken|ends before/);

    if (database) {
      await onHub(home.data, database, 'DROP SCHEMA public CASCADE; CREATE SCHEMA public');
      await expect(serve(home)).rejects.toThrow('guichet restore');
    }
    expect(await home.run('restore', path)).toMatchObject({ code: 0, hub: true });
    await serve(home, database);
    // A till that has not been heard since the restore may have refunded the sale.
    expect(await second.run('refund', 'A')).toMatchObject({ code: 1, refunded: 0 });
    await first.run('site', 'sync');
    expect(await home.run('site', 'report', ...ALL_DAYS)).toMatchObject({ sales: 2, net: 2000 });
    expect(await home.run('verify')).toMatchObject({ code: 0, hub: { ok: true } });
  }, 60_000);
});

test('commands replace a dead till with all that the hub had of it, and retire another', async () => {
  const { home, tills } = await servedSite();
  const [first, dead] = tills;
  await sell(dead, 'adult', 'A');
  const heir = await terminal('neuve');
  await heir.run('site', 'join', (await home.run('site', 'invite', '--replace', 'caisse-2')).code);
  await sell(heir, 'child', 'B');
  expect(heir.journal('sale').map(({ reference, number }) => [reference, number])).toEqual([
    ['A', 1],
    ['B', 20_001],
  ]);
  expect(await dead.run('site', 'sync')).toMatchObject({
    code: 1,
    error: expect.stringContaining('replaced'),
  });
  expect((await sell(dead, 'adult', 'C')).code).not.toBe(0);

  expect(await home.run('site', 'retire', 'caisse-9')).toMatchObject({ code: 2 });
  expect(await home.run('site', 'retire', 'caisse-2', '--heir', 'caisse-1')).toMatchObject({ code: 0 });
  expect(await heir.run('site', 'sync')).toMatchObject({
    code: 1,
    error: expect.stringContaining('retired'),
  });
  expect(await first.run('refund', 'A')).toMatchObject({ code: 0, refunded: 1200 });
  expect(await first.run('site', 'report', ...ALL_DAYS)).toMatchObject({ sales: 2, net: 800 });
  expect(await home.run('verify')).toMatchObject({ code: 0 });
}, 60_000);

/** A till that serves its hub, and another, whose clock can be put forward. */
async function twoTills() {
  const stick = tempFolder(onTestFinished);
  const first = await openWindow(onTestFinished, await cashFolder(onTestFinished, { backupFolder: stick }));
  const time = { aheadMs: 0 };
  const clock = { ...systemClock, now: () => Date.now() + time.aheadMs };
  const second = await openWindow(
    onTestFinished,
    await cashFolder(onTestFinished, { terminalId: 'caisse-2' }),
    { clock },
  );
  await second.obey('site.join', { code: await first.invite() });
  await soon(() => first.views().site?.terminals).toHaveLength(2);
  return { first, second, stick, time };
}

test('a till backs up its hub by itself, and every till is told when that fails or is overdue', async () => {
  const { first: before, second, stick, time } = await twoTills();
  await before.close();
  const first = await openWindow(onTestFinished, before.path);
  const told = () => second.views().safety.hub;
  await soon(told).toEqual({ at: expect.any(Number), fault: null, overdue: false, damaged: false });
  const { at } = told();

  renameSync(stick, `${stick}-unplugged`);
  expect(await first.refusalOf('data.back-up')).toBe('backup-failed');
  renameSync(`${stick}-unplugged`, stick);
  await soon(told).toMatchObject({ at, fault: expect.stringContaining('dossier introuvable') });
  await first.obey('data.back-up');
  await soon(told).toMatchObject({ fault: null, overdue: false });
  time.aheadMs = 3 * DAY_MS;
  expect(told().overdue).toBe(true);
});

test('a till whose hub is damaged is still backed up, with the hub’s last good copy, and mends it by screen', async () => {
  const { first, second, stick } = await twoTills();
  await first.obey('data.back-up');
  await onHub(first.path, null, "UPDATE journal SET body = body || ' '");
  await first.obey('data.back-up');
  expect(first.views().safety).toMatchObject({ backupFault: null, hub: { damaged: true } });
  await soon(() => second.views().safety.hub).toMatchObject({ fault: expect.stringContaining('abîmée') });

  const source = { path: backupsIn(stick).at(-1) };
  expect((await first.obey('recovery.plan', { source })).loss).toEqual({ kind: 'hub-only' });
  await first.obey('recovery.restore', { source, lostSales: null });
  await soon(() => second.views().safety.hub).toMatchObject({ fault: null });
  expect(first.views().safety.hub.damaged).toBe(false);
  expect(readdirSync(join(first.path, 'damaged'))).toHaveLength(1);
});

test('a till whose hub’s file is deleted founds no other site, goes on selling, and restores it', async () => {
  const { first, second, stick } = await twoTills();
  await first.obey('data.back-up');
  await first.close();
  rmSync(join(first.path, 'hub.db'));
  const again = await openWindow(onTestFinished, first.path);
  await soon(() => again.views().safety.hub).toMatchObject({ damaged: true });
  expect(readdirSync(first.path)).not.toContain('hub.db');
  await again.obey('day.open', { float: 0 });
  await again.obey('basket.add', { sku: 'adult' });
  expect(again.views().till.sale.remaining).toBe(1200);

  await again.obey('recovery.restore', { source: { path: backupsIn(stick).at(-1) }, lostSales: null });
  await soon(() => second.views().site.cutOff).toBeNull();
  await soon(() => again.views().site.terminals).toHaveLength(2);
});

test('the wizard brings back a till with its hub, and a code tells another till its new address', async () => {
  const { first: dead, second, stick } = await twoTills();
  await dead.obey('data.back-up');
  await dead.close();
  rmSync(dead.path, { recursive: true });

  const first = await openWindow(onTestFinished, tempFolder(onTestFinished));
  const { id } = await first.obey('file.send', { id: null, base64: '' });
  const bytes = readFileSync(backupsIn(stick).at(-1));
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    await first.obey('file.send', { id, base64: bytes.subarray(at, at + CHUNK_BYTES).toString('base64') });
  await first.obey('settings.restore', { fileId: id });
  await first.signIn();
  const seen = async () => (await second.obey('site.read')).terminals?.map(({ presence }) => presence);
  await soon(seen).toEqual(['online', 'online']);

  const { form } = await first.obey('settings.read');
  await first.obey('settings.save', { form: { ...form, 'site.listen': `127.0.0.1:${await freePort()}` } });
  await soon(() => second.views().site.cutOff?.cause.code).toBe('site-cut-off');
  await second.obey('site.join', { code: await first.invite() });
  await soon(seen).toEqual(['online', 'online']);
});

test('a row that was already bad at its till does not stop the hub’s backups', async () => {
  const { home, tills } = await servedSite();
  const till = await terminal('caisse-3');
  await sell(till, 'adult', 'A');
  await sell(till, 'child', 'B');
  const file = new Database(join(till.data, 'guichet.db'));
  for (const name of file
    .prepare("SELECT name FROM sqlite_schema WHERE type = 'trigger' AND tbl_name = 'journal'")
    .pluck()
    .all())
    file.exec(`DROP TRIGGER ${name}`);
  file.exec(ALTER_A_SALE).close();
  await till.run('site', 'join', (await home.run('site', 'invite')).code);
  expect(await tills[0].run('site', 'status')).toMatchObject({ conflicts: [{ kind: 'broken-journal' }] });
  expect(await home.run('backup')).toMatchObject({ code: 0, hub: true });
}, 60_000);

test('where no other till has the providers’ keys, a manager enters them again after a restore', async () => {
  const stick = tempFolder(onTestFinished);
  const dead = await openWindow(
    onTestFinished,
    await cashFolder(onTestFinished, { backupFolder: stick, mail: MAIL }),
  );
  const gate = await openWindow(onTestFinished, tempFolder(onTestFinished));
  await gate.obey('site.join', { code: await dead.invite('gate'), form: { terminalId: 'controle-1' } });
  await soon(() => dead.views().site?.terminals).toHaveLength(2);
  await dead.obey('data.back-up');
  await dead.close();

  const path = tempFolder(onTestFinished);
  await commandsOn(path)('restore', backupsIn(stick).at(-1));
  const till = await openWindow(onTestFinished, path);
  expect(till.views().safety.missingKeys).toEqual(['mail.password']);
  await soon(async () => (await till.obey('site.read')).terminals?.map(({ presence }) => presence)).toEqual([
    'online',
    'online',
  ]);
  const { form, revision } = await till.obey('settings.read');
  await till.obey('settings.save', { form: { ...form, 'mail.password': PASSWORD }, read: revision });
  await soon(() => till.views().safety?.missingKeys).toEqual([]);
  expect(till.views().review).toMatchObject([{ kind: 'restored' }]);
});
