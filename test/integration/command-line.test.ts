import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { ACCOUNTS, createAncvSimulator } from '../../simulator/ancv/index.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { readCodes } from '../../simulator/test-code-reader.ts';
import { initSite, webClient } from '../support/process.ts';
import { runHere } from '../support/run-here.ts';
import { ANCV_ACCOUNT, MANAGER_PIN, siteConfig } from '../support/site.ts';

const BY_ID = ['--method', 'ancv-id', '--beneficiary', ACCOUNTS.rich.id];

const chargeArgs = (total, ...args) => ['charge', total, '--ref', 'R-1', '--json', ...args];

async function openShop(changes = {}) {
  const ancv = createAncvSimulator({ shopName: 'Piscine vue par l’ANCV' });
  const printer = createPrinterSimulator();
  const servers = [await ancv.listen(), await printer.listen()];
  onTestFinished(() => Promise.all(servers.map((server) => server.close())));
  const config = siteConfig(servers[0].url, { printer: { address: servers[1].address }, ...changes });
  const site = await initSite(onTestFinished, config);
  const phone = ancv.phone(ACCOUNTS.rich.id);
  const charge = (...args) => site.launch(...chargeArgs(...args));
  return {
    ancv,
    printer,
    config,
    site,
    phone,
    charge,
    onPhone: () => expect.poll(phone.pending).not.toBeNull(),
  };
}

test('the same reference pays what remains, then only reports', async () => {
  const { ancv, printer, site, phone, charge, onPhone } = await openShop();
  const first = charge('40,00 €', ...BY_ID);
  await onPhone();
  phone.approve(3000);
  const partial = await first.ended;
  expect([partial.code, partial.json()]).toEqual([
    1,
    { ref: 'R-1', status: 'partial', total: 4000, paid: 3000, remaining: 1000 },
  ]);

  const paid = { ref: 'R-1', status: 'paid', total: 4000, paid: 4000, remaining: 0 };
  for (const args of [['--method', 'cash'], BY_ID]) {
    const { code, json } = await charge('40', '--print', ...args).ended;
    expect([code, json()]).toEqual([0, paid]);
  }
  expect([ancv.taken(), printer.papers().length, site.journal('sale').length]).toEqual([3000, 1, 1]);
  expect((await site.run('verify', '--json')).json()).toEqual({ ok: true, rows: 1 });
});

test('a QR code is saved for the caller to show', async () => {
  const { phone, charge } = await openShop();
  const running = charge('12.5', '--method', 'ancv-qr', '--vat', '5,5');
  await expect.poll(() => running.output.stderr).toContain('Waiting for the customer to scan');
  const [text] = await readCodes(readFileSync(/QR code is in (.*)/.exec(running.output.stderr)[1]));
  phone.scan(text);
  phone.approve();
  expect((await running.ended).json()).toMatchObject({ status: 'paid', paid: 1250 });
});

test.skipIf(process.platform === 'win32')('Ctrl+C takes the request off the customer’s phone', async () => {
  const { ancv, charge, onPhone } = await openShop();
  const running = charge('40', ...BY_ID);
  await onPhone();
  expect((await running.kill('SIGINT')).json()).toMatchObject({ status: 'failed', paid: 0 });
  expect(ancv.transactions()).toMatchObject([{ state: 'CANCELLED' }]);
});

test.skipIf(process.platform === 'win32')(
  'nothing new is asked for while an earlier run’s money is owed back',
  async () => {
    const { ancv, site, phone, charge, onPhone } = await openShop();
    const owing = async (running) => {
      await expect.poll(() => running.output.stderr).toContain('still owed back');
      return (await running.kill('SIGTERM')).json().status;
    };
    const first = charge('40', ...BY_ID);
    await onPhone();
    ancv.inject({ operation: 'cancel', when: 'before', fault: { status: 500 }, times: Infinity });
    void first.kill('SIGINT');
    await expect.poll(() => first.output.stderr).toContain('Cancelling');
    phone.approve();
    await expect.poll(() => first.output.stderr).toContain('still owed back');
    await first.kill();

    expect([await owing(charge('40', ...BY_ID)), ancv.transactions().length]).toEqual(['unknown', 1]);
    expect((await site.run('doctor')).stdout).toContain('owed back on R-1');
    ancv.clearFaults();
    expect([(await charge('40', '--method', 'cash').ended).json().status, ancv.taken()]).toEqual(['paid', 0]);
  },
);

test('a service that stays silent gives unknown, and the next run resumes', async () => {
  const { ancv, phone, charge } = await openShop();
  ancv.inject({ operation: 'payer', when: 'after', fault: 'drop' });
  ancv.inject({ operation: 'readTransaction', when: 'before', fault: { status: 500 }, times: Infinity });
  const silent = await charge('40', ...BY_ID).ended;
  expect([silent.code, silent.json().status]).toEqual([1, 'unknown']);
  phone.approve();
  ancv.clearFaults();
  expect((await charge('40', '--method', 'cash').ended).json().status).toBe('paid');
  expect(ancv.taken()).toBe(4000);
});

test('wrong usage exits 2, names its cause, and reaches neither ANCV nor the journal', async () => {
  const { ancv, site, charge } = await openShop();
  await charge('10', '--method', 'cash').ended;
  expect((await charge('11', '--method', 'cash').ended).code).toBe(2);
  for (const [args, cause] of [
    [['11', '--method', 'cash'], 'another total'],
    [['10', '--method', 'cash', '--vat', '20'], 'another VAT rate'],
    [['10', '--method', 'card-link', '--ref', 'R-2'], 'not set up'],
    [['dix', '--method', 'cash'], 'not a valid amount'],
    [['0', '--method', 'cash'], 'more than zero'],
    [['10', '--method', 'cheque'], 'Allowed choices'],
    [['10', '--method', 'cash', '--vat', '55'], 'VAT rate'],
    [['10', '--method', 'ancv-id', '--beneficiary', '10001001577'], 'check each digit'],
    [['10', '--method', 'ancv-id', '--ref', 'R-2'], 'needs --beneficiary'],
  ]) {
    const { code, stderr, json } = await runHere([...chargeArgs(...args), '--data', site.data]);
    expect([code, stderr, json().error]).toEqual([
      2,
      expect.stringContaining(cause),
      expect.stringContaining(cause),
    ]);
  }
  expect([ancv.requests(), site.journal('sale').length]).toEqual([[], 1]);
});

test('doctor gives ANCV’s name for the shop, and says what to fix', async () => {
  const { printer, config, site, charge } = await openShop();
  const sound = await site.run('doctor');
  expect([sound.code, sound.stdout]).toEqual([0, expect.stringContaining('Piscine vue par l’ANCV')]);

  printer.set({ paper: 'out' });
  await site.init({
    ...config,
    ancv: { ...config.ancv, key: 'wrong' },
    scanner: { address: join(site.data, 'unplugged') },
  });
  const { code, json } = await site.run('doctor', '--json');
  expect(code).toBe(1);
  expect(json().checks.filter(({ status }) => status === 'failed')).toMatchObject([
    { name: 'ancv', message: expect.stringContaining('rejects this till’s key') },
    { name: 'printer', message: expect.stringContaining('out of paper') },
    { name: 'scanner', message: expect.stringContaining('check its cable') },
  ]);
  const refused = await charge('40', ...BY_ID).ended;
  expect([refused.json().status, refused.stderr]).toEqual([
    'failed',
    expect.stringContaining('INVALID_SEAL'),
  ]);
});

test('verify exits 1 and names the first bad row', async () => {
  const { site, charge } = await openShop();
  await charge('10', '--method', 'cash').ended;
  const database = new Database(join(site.data, 'guichet.db'));
  database.exec(
    "DROP TRIGGER journal_is_never_edited; UPDATE journal SET body = replace(body, '1000', '100')",
  );
  database.close();
  expect(await site.run('verify')).toMatchObject({ code: 1, stdout: expect.stringContaining('row 1') });
});

test('a second writer is turned away, a reader is not, and a killed writer leaves no lock', async () => {
  const { site, charge } = await openShop();
  const till = site.launch('start', '--no-open');
  await till.ready();
  expect(await charge('10', '--method', 'cash').ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('in use by another'),
  });
  expect((await site.run('verify')).code).toBe(0);
  await till.kill();
  expect((await charge('10', '--method', 'cash').ended).code).toBe(0);
});

test('keys stay in their own private file, and the PIN is kept nowhere', async () => {
  const { site, phone, charge, onPhone } = await openShop();
  const running = charge('40', ...BY_ID);
  await onPhone();
  phone.approve();
  await running.ended;
  const holding = (secret) =>
    readdirSync(site.data).filter((name) => readFileSync(join(site.data, name)).includes(secret));
  expect([holding(ANCV_ACCOUNT.key), holding(`"${MANAGER_PIN}"`)]).toEqual([['keys.json'], []]);
  expect(holding(ACCOUNTS.rich.id)).not.toContain('guichet.log');
  if (process.platform !== 'win32') expect(statSync(join(site.data, 'keys.json')).mode & 0o077).toBe(0);
});

test.each([
  ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => iconv.encode(text, 'utf-16le', { addBOM: true })],
  ['Windows-1252', (text) => iconv.encode(text, 'windows-1252')],
])('init reads a file saved as %s', async (_, encode) => {
  const site = await initSite(onTestFinished, null);
  const text = JSON.stringify(siteConfig(null, { ancv: null }), null, 2).replaceAll('\n', '\r\n');
  expect(await site.init(encode(text))).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Piscine d’essai'),
  });
});

test('a folder that was never set up, or whose set-up was refused, says so', async () => {
  const site = await initSite(onTestFinished, null);
  expect(await site.init({ shop: {} })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('shop.name is missing'),
  });
  expect(await site.run('doctor')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('guichet init'),
  });
});

test('the demo never opens a real terminal’s folder, and keeps its own when asked', async () => {
  const { site } = await openShop();
  const before = readdirSync(site.data);
  expect(await site.run('demo', '--no-open')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('holds a real terminal'),
  });
  expect(readdirSync(site.data)).toEqual(before);

  const own = await initSite(onTestFinished, null);
  const first = own.launch('demo', '--no-open');
  await webClient(await first.ready()).call('basket.add', { sku: 'ENT-ADULTE' });
  await first.kill();
  const { till, terminal } = await webClient(await own.launch('demo', '--no-open').ready()).views();
  expect([till.sale.remaining, terminal.environment]).toEqual([1200, 'simulation']);
});

test('every command has its help', async () => {
  for (const command of ['demo', 'start', 'init', 'doctor', 'charge', 'notifications', 'verify']) {
    expect(await runHere([command, '--help'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('--data'),
    });
  }
});
