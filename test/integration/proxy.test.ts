import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { listen } from '../../electron/platform/system/tcp.ts';
import { ACCOUNTS, BASE_PATH, createAncvSimulator } from '../../simulator/ancv/index.ts';
import { API_PATH, createLyraSimulator } from '../../simulator/lyra/index.ts';
import { freePort } from '../support/ports.ts';
import { initSite } from '../support/process.ts';
import { serveUnderOwnCertificate, startProxy } from '../support/proxy.ts';
import { LYRA_SHOP, siteConfig } from '../support/site.ts';

async function townHall() {
  const [ancv, lyra] = [createAncvSimulator({ seed: 1 }), createLyraSimulator({ seed: 1 })];
  const { origin, certificate } = await serveUnderOwnCertificate(onTestFinished, (request) =>
    (request.url.includes(API_PATH) ? lyra : ancv).fetch(request),
  );
  const { formKey: _, ...shop } = LYRA_SHOP;
  const site = await initSite(
    onTestFinished,
    siteConfig(origin + BASE_PATH, { lyra: { ...shop, apiUrl: origin + API_PATH } }),
  );
  // OpenSSL's variable stands for the system's store. Node by itself would not read it.
  const usual = { SSL_CERT_FILE: certificate, no_proxy: '', NO_PROXY: '', https_proxy: '' };
  const launch = (variables, ...args) => site.launchWith({ ...usual, ...variables }, ...args, '--json');
  async function doctor(variables) {
    const { checks } = (await launch(variables, 'doctor').ended).json();
    return checks.filter(({ name }) => name === 'ancv' || name === 'lyra');
  }
  return { ancv, origin, launch, doctor };
}

const WORKING = [{ status: 'ok' }, { status: 'ok' }];
const failing = (cause, words) =>
  [cause, `LYRA_${cause}`].map((code) => ({
    status: 'failed',
    message: expect.stringMatching(`${words}.*\\(${code};`),
  }));

describe.runIf(process.platform === 'linux')('behind a real proxy', () => {
  test('a payment goes through it, with its password and the system’s certificates', async () => {
    const [{ ancv, origin, launch }, proxy] = await Promise.all([
      townHall(),
      startProxy(onTestFinished, 'BasicAuth caisse secret'),
    ]);
    const args = ['charge', '12', '--ref', 'A', '--method', 'ancv-id', '--beneficiary', ACCOUNTS.rich.id];
    const charge = launch({ HTTPS_PROXY: `http://caisse:secret@${proxy.address}` }, ...args);
    await expect.poll(() => ancv.requests().some(({ operation }) => operation === 'payer')).toBe(true);
    ancv.phone(ACCOUNTS.rich.id).approve(1200);
    expect(await charge.ended).toMatchObject({ code: 0 });
    expect(proxy.log()).toContain(`CONNECT ${new URL(origin).host}`);
  });

  test('its address may lack a scheme, and NO_PROXY goes round it', async () => {
    const [{ doctor }, proxy] = await Promise.all([townHall(), startProxy(onTestFinished)]);
    expect(await doctor({ https_proxy: proxy.address, no_proxy: '127.0.0.1' })).toMatchObject(WORKING);
    expect(proxy.log()).not.toContain('CONNECT');
    expect(await doctor({ https_proxy: ` ${proxy.address} ` })).toMatchObject(WORKING);
    expect(proxy.log()).toContain('CONNECT');
  });

  test('a % in its password need not be escaped', async () => {
    const heard = [];
    const proxy = createServer().on('connect', ({ headers }, socket) => {
      heard.push(atob(headers['proxy-authorization'].split(' ')[1]));
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    const [{ doctor }, { port, close }] = await Promise.all([townHall(), listen(proxy, '127.0.0.1', 0)]);
    onTestFinished(close);
    await doctor({ HTTPS_PROXY: `http://caisse:100%sur%40@127.0.0.1:${port}` });
    expect(heard).toContain('caisse:100%sur@');
  });

  test.for([
    ['is off', async () => `http://127.0.0.1:${await freePort()}`],
    ['forbids the address', async () => (await startProxy(onTestFinished, 'ConnectPort 443')).address],
    ['wants a password', async () => (await startProxy(onTestFinished, 'BasicAuth caisse secret')).address],
    [
      'has a password that cannot be decoded',
      async () => `caisse:100%ab@${(await startProxy(onTestFinished)).address}`,
    ],
    ['is no HTTP proxy', async () => 'socks5://127.0.0.1:9'],
  ])('doctor names a proxy that %s', async ([, address]) => {
    const { doctor } = await townHall();
    expect(await doctor({ HTTPS_PROXY: await address() })).toMatchObject(failing('PROXY', 'proxy'));
  });

  test('doctor names a certificate that the system does not trust', async () => {
    const [{ doctor }, proxy] = await Promise.all([townHall(), startProxy(onTestFinished)]);
    const findings = await doctor({ HTTPS_PROXY: proxy.address, SSL_CERT_FILE: undefined });
    expect(findings).toMatchObject(failing('CERTIFICATE', 'certificate is not trusted'));
  });
});
