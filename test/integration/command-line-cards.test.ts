import { expect, onTestFinished, test } from 'vitest';
import { createCardTerminalSimulator } from '../../simulator/card-terminal/index.ts';
import { createLyraSimulator } from '../../simulator/lyra/index.ts';
import { freePort } from '../support/ports.ts';
import { initSite } from '../support/process.ts';
import { LYRA_SHOP, siteConfig } from '../support/site.ts';

async function openShop() {
  const lyra = createLyraSimulator();
  const terminal = createCardTerminalSimulator();
  const [{ formUrl, apiUrl, ...gateway }, { host, port, ...line }] = [
    await lyra.listen(),
    await terminal.listen(await freePort()),
  ];
  onTestFinished(() => Promise.all([gateway.close(), line.close()]));
  const listen = `127.0.0.1:${await freePort()}`;
  const config = siteConfig(null, {
    ancv: null,
    lyra: { ...LYRA_SHOP, formUrl, apiUrl },
    cardTerminal: { host, port },
    notifications: { listen, publicUrl: `http://${listen}` },
  });
  const site = await initSite(onTestFinished, config);
  const charge = (method) =>
    site.launch('charge', '10', '--ref', '4970100000000014', '--json', '--method', method);
  const linkOf = async (running) => {
    await expect.poll(() => running.output.stderr).toContain('The payment link is');
    return /link is (\S+)/.exec(running.output.stderr)[1];
  };
  return { lyra, terminal, line, config, site, charge, linkOf };
}

test('a link survives kill -9, and is paid once, with polling off', async () => {
  const { lyra, site, charge, linkOf } = await openShop();
  lyra.disableService('Order/Get');
  const first = charge('card-link');
  const link = await linkOf(first);
  await first.kill();
  const second = charge('card-link');
  expect(await linkOf(second)).toBe(link);
  lyra.buyer.openLink(link).pay('accepted');

  expect((await second.ended).json()).toMatchObject({ status: 'paid', paid: 1000 });
  expect((await site.run('notifications', '--json')).json()).toMatchObject([
    { verdict: 'matched', status: 'AUTHORISED', amount: 1000 },
  ]);
  expect([lyra.taken(), lyra.paymentOrders().length]).toEqual([1000, 1]);
});

test.skipIf(process.platform === 'win32')(
  'Ctrl+C closes the link, and the next run gives back what was still paid through it',
  async () => {
    const { lyra, charge, linkOf } = await openShop();
    const running = charge('card-link');
    const page = lyra.buyer.openLink(await linkOf(running));
    expect([(await running.kill('SIGINT')).json().status, lyra.displayedLink()]).toEqual(['failed', null]);
    page.pay('accepted');
    expect((await charge('cash').ended).json().status).toBe('paid');
    expect(lyra.taken()).toBe(0);
  },
);

test('the terminal is asked again after a refusal, and never after a dropped link', async () => {
  const { terminal, charge } = await openShop();
  const statuses = [];
  const run = async () => statuses.push((await charge('card-terminal').ended).json().status);
  terminal.setAutomatic('refuse');
  await run();
  terminal.setAutomatic('accept');
  terminal.dropNext('after');
  await run();
  await run();
  expect([statuses, terminal.requests().length, terminal.taken()]).toEqual([
    ['failed', 'unknown', 'unknown'],
    2,
    1000,
  ]);
});

test('doctor tries Lyra, the terminal and the listener', async () => {
  const { terminal, line, config, site } = await openShop();
  const findings = async () => {
    const { checks } = (await site.run('doctor', '--json')).json();
    return checks.filter(({ name }) => ['lyra', 'cardTerminal', 'notifications'].includes(name));
  };
  expect([await findings(), terminal.requests()]).toMatchObject([Array(3).fill({ status: 'ok' }), []]);

  await line.close();
  await site.init({ ...config, lyra: { ...config.lyra, restPassword: 'wrong' } });
  expect(await findings()).toMatchObject([
    { status: 'failed', message: expect.stringContaining('REST password') },
    { status: 'failed', message: expect.stringContaining('cannot be reached') },
    { status: 'ok' },
  ]);
});

test('set-up says when nothing can tell whether a card paid', async () => {
  const { config, site } = await openShop();
  const { code, stderr } = await site.init({
    ...config,
    notifications: null,
    lyra: { ...config.lyra, restPassword: null },
  });
  expect([code, stderr]).toEqual([0, expect.stringContaining('a manager must confirm each one')]);
});
