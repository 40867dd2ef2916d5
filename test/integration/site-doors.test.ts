import { expect, onTestFinished, test, vi } from 'vitest';
import { signForm } from '../../electron/connectors/lyra/signature.ts';
import { hostTerminal } from '../support/hosted-terminal.ts';
import { clientOf } from '../support/hub-https.ts';
import { freePort } from '../support/ports.ts';
import { initSite } from '../support/process.ts';
import { runHere } from '../support/run-here.ts';
import { LYRA_SHOP, siteConfig, TICKET_PRODUCTS } from '../support/site.ts';

// The hub's two doors to the outside, opened as an installer would: by the settings and the command line.

async function folder(terminalId, config = {}) {
  const lyra = { ...LYRA_SHOP, restPassword: undefined, formUrl: 'http://127.0.0.1:9/vads-payment/' };
  const made = await initSite(
    onTestFinished,
    siteConfig('', { ancv: null, lyra, terminalId, products: TICKET_PRODUCTS, ...config }),
  );
  async function run(...args) {
    const { code: exit, json } = await runHere([...args, '--json', '--data', made.data]);
    return { exit, answer: json() };
  }
  return { ...made, run, ask: async (...args) => (await run(...args)).answer };
}

function strangersOrder() {
  const fields = {
    ...{ vads_site_id: LYRA_SHOP.siteId, vads_ctx_mode: 'TEST', vads_hash: 'a', vads_order_id: 'WEB-1' },
    ...{ vads_amount: '500', vads_currency: '978', vads_trans_status: 'AUTHORISED', vads_trans_uuid: 'b' },
  };
  return new URLSearchParams({ ...fields, signature: signForm(fields, LYRA_SHOP.formKey, 'HMAC-SHA-256') });
}

test.each(['guichet hub', 'a till'])(
  '%s takes the site’s notifications, and serves its API',
  async (server) => {
    const [listen, door] = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`];
    const notifications = { listen: door, publicUrl: `http://${door}` };
    const home = await folder('hub', { notifications, ...(server === 'a till' && { site: { listen } }) });
    const till = await folder('caisse-2');
    expect(await till.run('api', 'grant', 'Mairie')).toMatchObject({
      exit: 1,
      answer: { error: expect.stringContaining('guichet hub') },
    });
    if (server === 'a till') await hostTerminal(onTestFinished, { path: home.data, duty: 'till' });
    else await home.launch('hub', '--listen', listen).ready();
    await vi.waitFor(async () => expect((await home.run('api', 'tokens')).exit).toBe(0), 20_000);
    await till.run('site', 'join', (await home.ask('site', 'invite')).code);
    await till.run('sell', 'adult', '--ref', 'A', '--method', 'cash');

    const reply = await fetch(`http://${door}/notify/lyra`, { method: 'POST', body: strangersOrder() });
    expect([reply.status, await reply.text()]).toEqual([200, 'Stored for its terminal']);
    // A folder that only holds the hub has no screen on which to list it.
    await vi.waitFor(async () => {
      await till.run('site', 'sync');
      const lists = [await home.ask('notifications'), await till.ask('notifications')];
      expect(server === 'a till' ? lists : lists.toReversed()).toMatchObject([
        [{ verdict: 'unmatched' }],
        [],
      ]);
    }, 20_000);

    const { token, urls } = await home.ask('api', 'grant', 'Mairie');
    const get = clientOf(urls[0], (await till.ask('api', 'certificate')).pem);
    const sales = () => get('/sales?environment=test', { headers: { Authorization: `Bearer ${token}` } });
    expect((await sales()).body.data).toMatchObject([{ reference: 'A', terminalId: 'caisse-2' }]);
    expect(await till.ask('api', 'tokens')).toEqual({
      tokens: [{ name: 'Mairie', by: null, createdAt: expect.any(String) }],
    });
    expect([(await till.run('api', 'grant', ' ')).exit, (await till.run('api', 'revoke', 'X')).exit]).toEqual(
      [2, 2],
    );
    await till.run('api', 'revoke', 'Mairie');
    expect((await sales()).status).toBe(401);
  },
);
