import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import ssh2, { type ConnectConfig } from 'ssh2';
import { expect, onTestFinished, test } from 'vitest';
import { DAY_MS } from '../../clock.ts';
import { type AncvSimulator, createAncvSimulator, type SftpServer } from '../index.ts';
import { createTestMerchant } from '../test-merchant.ts';
import { generateKey } from './host-key.ts';
import type { SftpOptions } from './server.ts';

async function listen(ancv: AncvSimulator, options?: SftpOptions): Promise<SftpServer> {
  const server = await ancv.listenSftp(options);
  onTestFinished(server.close);
  return server;
}

/** Returns a function that makes one SFTP request. */
async function connect({ host, port, username, password }: SftpServer, config: ConnectConfig = {}) {
  const client = new ssh2.Client().on('error', () => {});
  await once(client.connect({ host, port, username, password, ...config }), 'ready');
  const sftp = await promisify(client.sftp).call(client);
  return (request: string, ...args: unknown[]) => promisify(sftp[request]).call(sftp, ...args);
}

const filenames = (entries: { filename: string }[]) => entries.map(({ filename }) => filename);

test('a client lists the folders and reads the journals, however many and however long', async () => {
  const shop = createTestMerchant();
  await shop.sell({ label: 'Entrées été' });
  for (let index = 0; index < 600; index++) {
    shop.ancv.plant({ kind: 'stranger', terminalId: 'bar', amount: 500 });
    if (index >= 500) shop.advance(DAY_MS);
  }
  const ask = await connect(await listen(shop.ancv));
  expect(await ask('realpath', './upload/../..')).toBe('/');
  expect(filenames(await ask('readdir', '.'))).toEqual(['upload']);
  expect(filenames(await ask('readdir', './upload'))).toHaveLength(4);
  expect(await ask('readdir', 'upload/specific_refunds_journal/')).toEqual([]);
  const journals = shop.ancv.journals().filter(({ folder }) => folder === 'operations_journal');
  expect(filenames(await ask('readdir', 'upload/operations_journal'))).toEqual(
    journals.map(({ name }) => name),
  );

  const [{ name, text }] = journals;
  const path = `./upload/operations_journal/${name}`;
  expect(await ask('readFile', path, 'utf8')).toBe(text);
  expect(await ask('stat', path)).toMatchObject({
    size: Buffer.byteLength(text),
    mtime: Date.parse('2026-07-02T04:50Z') / 1000,
  });
  expect((await ask('lstat', 'upload')).isDirectory()).toBe(true);
  await expect(ask('readFile', 'upload/other.csv')).rejects.toMatchObject({ code: 2 });
  expect(shop.ancv.sftpWrites()).toEqual([]);
});

test('every change is refused and recorded', async () => {
  const shop = createTestMerchant();
  await shop.sell();
  shop.advance(DAY_MS);
  const ask = await connect(await listen(shop.ancv));
  const path = `/upload/operations_journal/${shop.ancv.journals()[0].name}`;
  const handle = await ask('open', path, 'r');
  const attempts: Record<string, [string, ...unknown[]]> = {
    OPEN: ['open', path, 'r+'],
    WRITE: ['write', handle, Buffer.from('x'), 0, 1, 0],
    FSETSTAT: ['fchmod', handle, 0o644],
    SETSTAT: ['chmod', path, 0o644],
    REMOVE: ['unlink', path],
    RENAME: ['rename', path, `${path}.done`],
    SYMLINK: ['symlink', path, path],
    MKDIR: ['mkdir', path],
    RMDIR: ['rmdir', path],
  };
  for (const attempt of Object.values(attempts))
    await expect(ask(...attempt)).rejects.toMatchObject({ code: 3 });
  expect(shop.ancv.sftpWrites()).toEqual(Object.keys(attempts).map((request) => ({ request, path })));
});

test('the password and the authorised key let in, and nothing else does', async () => {
  const privateKey = generateKey();
  const parsed = ssh2.utils.parseKey(privateKey);
  const authorizedKey = `${parsed.type} ${parsed.getPublicSSH().toString('base64')} till`;
  const server = await listen(createAncvSimulator(), { authorizedKey });
  await connect(server);
  await connect(server, { password: undefined, privateKey });
  for (const wrong of [
    { password: 'wrong' },
    { username: 'other' },
    { password: undefined, privateKey: generateKey() },
  ]) {
    await expect(connect(server, wrong)).rejects.toThrow('authentication methods failed');
  }
});

test('the fingerprint is that of the key presented, and survives a restart', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ancv-sftp-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const stateFile = join(folder, 'ancv.json');
  const { fingerprint } = await listen(createAncvSimulator({ stateFile }));
  const hostVerifier = (key: Buffer) =>
    `${fingerprint}=` === `SHA256:${createHash('sha256').update(key).digest('base64')}`;
  await connect(await listen(createAncvSimulator({ stateFile })), { hostVerifier });
  await expect(connect(await listen(createAncvSimulator()), { hostVerifier })).rejects.toThrow(
    'verification failed',
  );
});

test('the host key is written only with the ledger, and then follows a copy of its folder', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ancv-sftp-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const shop = createTestMerchant({ stateFile: join(folder, 'kept/ancv.json') });
  const { fingerprint } = await listen(shop.ancv);
  expect(readdirSync(folder)).toEqual([]);
  await shop.sell();
  cpSync(join(folder, 'kept'), join(folder, 'copy'), { recursive: true });
  const copy = await listen(createAncvSimulator({ stateFile: join(folder, 'copy/ancv.json') }));
  expect(copy.fingerprint).toBe(fingerprint);
});
