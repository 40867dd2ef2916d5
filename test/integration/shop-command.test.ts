import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { nginxProgram } from '../../scripts/test-tools.js';
import { isoDay, localTime } from '../../shared/moment.ts';
import { createLyraSimulator } from '../../simulator/lyra/index.ts';
import { freePort } from '../support/ports.ts';
import { LYRA_SHOP, tempFolder } from '../support/site.ts';
import { ALL_DAYS, sell, terminal } from '../support/site-commands.ts';
import { textBrowser } from '../support/text-browser.ts';
import { ORDER_BUTTON } from '../support/web-shop.ts';

const today = () => isoDay(localTime(Date.now(), 'Europe/Paris').day);

/** Debian's nginx on the documented configuration, with only its ports and its files changed. Returns its `fetch`. */
async function startNginx(port, shopPorts) {
  const folder = tempFolder(onTestFinished);
  const file = (name) => join(folder, name);
  const subject = [
    '-subj',
    '/CN=shop',
    '-addext',
    'subjectAltName=IP:127.0.0.1',
    '-newkey',
    'rsa:2048',
    '-nodes',
  ];
  execFileSync(
    'openssl',
    ['req', '-x509', ...subject, '-keyout', file('privkey.pem'), '-out', file('fullchain.pem')],
    { stdio: 'ignore' },
  );
  const documented = readFileSync('docs/nginx.conf', 'utf8')
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replace(/:750([01])/g, (_, index) => `:${shopPorts[index]}`)
    .replace(/\/etc\/ssl\/guichet|\/var\/log\/nginx/g, folder);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${file(name)};`,
  );
  writeFileSync(
    file('nginx.conf'),
    `daemon off; master_process off; pid ${file('pid')}; events {} http { access_log off; ${temporary.join(' ')}\n${documented} }`,
  );
  const nginx = spawn(nginxProgram(), ['-p', folder, '-e', 'stderr', '-c', file('nginx.conf')], {
    stdio: 'inherit',
  });
  onTestFinished(() => void nginx.kill());

  async function send(asked) {
    const options = {
      method: asked.method,
      headers: Object.fromEntries(asked.headers),
      ca: readFileSync(file('fullchain.pem')),
    };
    const [reply] = await once(
      request(asked.url, options).end(Buffer.from(await asked.arrayBuffer())),
      'response',
    );
    return new Response(await buffer(reply), { status: reply.statusCode, headers: reply.headers });
  }
  await expect
    .poll(() => send(new Request(`https://127.0.0.1:${port}/`)).then(({ status }) => status))
    .toBe(302);
  return { send, log: () => readFileSync(file('guichet.log'), 'utf8') };
}

test.skipIf(!nginxProgram())(
  'two shops sell behind the documented nginx, and one is killed while its buyer pays',
  async () => {
    const lyra = createLyraSimulator();
    const { formUrl, apiUrl, close } = await lyra.listen();
    onTestFinished(close);
    const home = await terminal('caisse-1', { lyra: { ...LYRA_SHOP, formUrl, apiUrl } });
    await home.launch('hub', '--listen', `127.0.0.1:${await freePort()}`).ready();
    const [port, ...ports] = [await freePort(), await freePort(), await freePort()];
    const origin = `https://127.0.0.1:${port}`;

    async function openShop(name, index, duty) {
      const folder = await terminal(`boutique-${name}`);
      await folder.run('site', 'join', (await home.run('site', 'invite', ...duty)).code);
      const start = () => folder.launch('shop', '--port', ports[index], '--url', `${origin}/${name}/`);
      const running = start();
      expect(await running.ready()).toBe(`http://127.0.0.1:${ports[index]}`);
      return { ...folder, ...running, start };
    }
    const [first, second] = [await openShop('a', 0, ['--duty', 'shop']), await openShop('b', 1, [])];
    expect(second.output.stderr).toMatch(/is now paired as a web shop.*no mail server.*legal pages lack/s);
    const database = new Database(join(second.data, 'guichet.db'), { readonly: true });
    expect(database.prepare('SELECT id FROM staff').all()).toEqual([]);
    database.close();

    const nginx = await startNginx(port, ports);
    const { open } = textBrowser(nginx.send, origin);
    expect((await open('/')).headers.get('Location')).toMatch(/^\/[ab]\/$/);
    expect((await open('/b/shop.css')).text).toContain('--brand');
    const summary = await (await open('/a/')).submit('Continuer', { 'n.adult': 2 });
    expect(summary.headers.get('Set-Cookie')).toMatch(/Path=\/a; HttpOnly; SameSite=Lax; Secure/);
    const order = await summary.submit(ORDER_BUTTON, { email: 'acheteur@example.org', accepts: 'on' });
    expect((await open(order.url.replace('/a/', '/b/'))).status).toBe(404);
    const fields = Object.fromEntries((await order.submit('Carte bancaire')).formOf('Ouvrir').fields);
    await first.kill();
    lyra.buyer.openForm(fields).pay('accepted');
    await first.start().ready();
    await open(fields.vads_url_success, new URLSearchParams());
    await expect.poll(async () => (await order.reload()).text, { timeout: 10_000 }).toContain('Billet n° 2');
    await expect
      .poll(() => home.run('site', 'report', ...ALL_DAYS), { timeout: 10_000 })
      .toMatchObject({ sales: 1, net: 2400 });
    expect(nginx.log()).not.toContain('order');

    // A sender that a buyer claims for themselves gets them no new allowance.
    const statuses = [];
    for (let index = 0; index < 4; index++) {
      const buyer = textBrowser(nginx.send, origin, { 'X-Forwarded-For': `192.0.2.${index}` });
      const page = await buyer.open(`/b/summary?day=${today()}&n.adult=20`);
      statuses.push(
        (await page.submit(ORDER_BUTTON, { email: `${index}@example.org`, accepts: 'on' })).status,
      );
    }
    expect(statuses).toEqual([200, 200, 200, 429]);
  },
  90_000,
);

test('a lone folder opens as a shop on loopback, with a warning, and bad flags are named', async () => {
  const folder = await terminal('caisse-1');
  await sell(folder, 'adult', 'R1');
  for (const [flag, value, words] of [
    ['--url', 'http://billets.example.org', 'HTTPS'],
    ['--host', 'partout', 'IP address'],
    ['--capacity', '0', 'from 1 to 9999'],
  ])
    expect(await folder.launch('shop', flag, value).ended).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(words),
    });
  const running = folder.launch('shop');
  const url = await running.ready();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(running.output.stderr).toContain('give it a folder of its own');
  expect((await textBrowser(fetch, url).open('/')).text).toContain('Entrée adulte');
  expect((await running.kill('SIGTERM')).code).toBe(0);
}, 60_000);
