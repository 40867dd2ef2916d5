import { cpSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { SEARCHED_AT_ONCE } from '../../electron/hub/api/lists.ts';
import { beginGeneration } from '../../electron/hub/core/generations.ts';
import { addToFeed } from '../../electron/hub/ledger/feed.ts';
import { drawApiToken } from '../../electron/platform/system/site-secrets.ts';
import { DAY_MS } from '../../shared/moment.ts';
import { serveSite } from '../support/hub-https.ts';
import { tempFolder } from '../support/site.ts';
import { openCardSite, sellByCard } from '../support/site-cards.ts';
import { lastTickets, onBothDatabases, openSite } from '../support/whole-site.ts';

async function openApi(site, { token, id } = drawApiToken(), granter = site.first) {
  await granter?.askHub('api.grant', { id, name: 'Mairie' });
  const { send } = await serveSite(site);
  const get = (path, options) =>
    send(`/api/v1/${path}`, { headers: { Authorization: `Bearer ${token}` }, ...options });
  /** Every item from a cursor on, one to a page, and the cursor to keep. */
  async function readOn(path, cursor = undefined) {
    const items = [];
    for (;;) {
      const { body } = await get(
        `${path}${path.includes('?') ? '&' : '?'}limit=1${cursor ? `&cursor=${cursor}` : ''}`,
      );
      items.push(...body.data);
      cursor = body.next;
      if (!body.more) return { items, cursor };
    }
  }
  return { token, id, get, readOn };
}

/** What the description says of one answer, with no field allowed that it does not name. */
function describedBy({ paths, components }, list, status) {
  const { schema } = paths[`/api/v1/${list}`].get.responses[status].content['application/json'];
  const json = JSON.stringify({ ...schema, $defs: components.schemas })
    .replaceAll('#/components/schemas/', '#/$defs/')
    .replaceAll('"type":"object"', '"type":"object","additionalProperties":false');
  return z.fromJSONSchema(JSON.parse(json));
}

onBothDatabases((newDatabase) => {
  test('each list gives the site’s own figures, as the OpenAPI description says, and names nobody', async () => {
    const site = await openCardSite({ database: await newDatabase() });
    const [first, second] = [site.first, await site.add('caisse-2')];
    await sellByCard(second);
    await first.sell(['child']);
    await first.obey('control.scan', { text: lastTickets(second)[0] });
    const saleId = second.views().status.lastSale.id;
    await second.obey('refund.make', { saleId, lines: [{ lineId: 1, quantity: 1 }], earlierRefunds: 0 });
    await first.obey('day.close', { count: null });
    const { get, readOn } = await openApi(site);

    const { body: description } = await get('openapi.json', { headers: {} });
    const lists = {};
    for (const name of Object.keys(description.paths).map((path) => path.split('/').at(-1))) {
      const path = ['terminals', 'products'].includes(name) ? name : `${name}?environment=test`;
      const { body } = await get(path);
      expect(describedBy(description, name, 200).parse(body).data).not.toEqual([]);
      expect((await readOn(path)).items).toEqual(body.data);
      describedBy(description, name, 400).parse((await get(`${name}?limit=0`)).body);
      lists[name] = body.data;
    }
    const day = '2026-07-14';
    expect(lists).toMatchObject({
      terminals: [
        { id: 'caisse-1', duty: 'till' },
        { id: 'caisse-2', status: 'active' },
      ],
      sales: [
        {
          ...{ id: saleId, terminalId: 'caisse-2', number: 1, day, total: 2400, currency: 'EUR' },
          lines: [{ sku: 'adult', quantity: 2, unitPrice: 1200, total: 2400, vatRate: 1000 }],
          tenders: [{ method: 'card-form', amount: 2400 }],
        },
        { terminalId: 'caisse-1', total: 800, tenders: [{ method: 'cash', kind: 'cash', amount: 800 }] },
      ],
      refunds: [{ saleId, total: 1200, lines: [{ quantity: 1, total: 1200 }], tenders: [{ amount: 1200 }] }],
      closings: [{ terminalId: 'caisse-1', period: 'day', day, takings: { net: 800 }, cashDifference: null }],
      entries: [{ terminalId: 'caisse-1', day, name: 'Entrée adulte' }],
      products: expect.arrayContaining([expect.objectContaining({ sku: 'adult', price: 1200 })]),
    });
    const figures = lists.days.map(({ terminalId, takings, admissions }) => [
      terminalId,
      takings.net,
      admissions,
    ]);
    expect(figures.sort()).toEqual([
      ['caisse-1', 800, 1],
      ['caisse-2', 1200, 0],
    ]);
    const { operator, tenders } = second.journal('sale')[0];
    for (const personal of [operator, tenders[0].proof.holder])
      expect(JSON.stringify(lists)).not.toContain(personal);
    expect([(await get('sales')).body.data, site.errors]).toEqual([[], []]);
  });
});

test('a kept cursor gives a terminal’s older sales, when those arrive late', async () => {
  const site = await openSite();
  const late = await site.add('caisse-2');
  late.cut();
  await late.sell(['child']);
  site.clock.sleep(DAY_MS);
  await site.clock.pass(60_000);
  await site.first.obey('day.open', { float: 0 });
  await site.first.sell(['adult']);
  const { readOn } = await openApi(site);
  const path = 'sales?environment=test';
  const before = await readOn(path);
  expect(before.items).toMatchObject([{ total: 1200, day: '2026-07-15' }]);
  await late.mend();
  const after = await readOn(path, before.cursor);
  expect(after.items).toMatchObject([{ total: 800, day: '2026-07-14' }]);
  expect(await readOn(path, after.cursor)).toEqual({ items: [], cursor: after.cursor });
  expect((await readOn(`${path}&from=2026-07-01&until=2026-07-14`)).items).toEqual(after.items);
});

test('a page looks only so far for what a filter wants, and the next goes on from there', async () => {
  const site = await openSite();
  const line = { environment: 'live', day: 1, terminal: 'another', seq: 1, epoch: 1, entry_id: null };
  await site.hub().change(({ db }) => addToFeed(db, 'sale', Array(SEARCHED_AT_ONCE).fill(line)));
  await site.first.sell(['adult']);
  const { get, readOn } = await openApi(site);
  expect((await get('sales?environment=test')).body).toMatchObject({ data: [], more: true });
  expect((await readOn('sales?environment=test')).items).toMatchObject([{ total: 1200 }]);
});

test('each bad request is told its cause, and a flood is told to wait', async () => {
  const site = await openSite();
  const { get } = await openApi(site);
  const { next } = (await get('sales')).body;
  const wrong = { headers: { Authorization: 'Bearer guichet_0' } };
  const terminals = { headers: { Authorization: `Bearer ${site.first.folder().keys.site.credential}` } };
  for (const [path, options, status, cause] of [
    ['sales', { headers: {} }, 401, 'Send a token'],
    ['sales', wrong, 401, 'unknown'],
    ['sales', terminals, 401, 'unknown'],
    ['sales', { method: 'DELETE' }, 405, 'GET'],
    ['customers', {}, 404, 'terminals, sales'],
    ['sales?limit=201', {}, 400, 'limit'],
    ['sales?from=2026-02-30', {}, 400, 'from'],
    ['sales?from=2026-07-02&until=2026-07-01', {}, 400, 'after until'],
    ['sales?form=2026-07-01', {}, 400, 'form'],
    ['sales?cursor=abc', {}, 400, 'not a cursor'],
    [`refunds?cursor=${next}`, {}, 400, 'another list'],
    [`sales?cursor=${next}&environment=test`, {}, 400, 'other filters'],
  ])
    expect(await get(path, options), path).toMatchObject({
      status,
      body: { message: expect.stringContaining(cause) },
    });

  await site.clock.pass(60_000);
  const statuses = async (count, options) => {
    const seen = [];
    while (seen.length < count) seen.push((await get('terminals', options)).status);
    return seen;
  };
  expect(await statuses(21, wrong)).toEqual([...Array(20).fill(401), 429]);
  expect(await statuses(120)).toEqual(Array(120).fill(200));
  expect(await get('terminals')).toMatchObject({ status: 429, headers: { 'retry-after': '60' } });
  await site.clock.pass(60_000);
  expect([await statuses(1), site.errors]).toEqual([[200], []]);
});

test('a token is stored as a digest, and stays revoked in a restored hub, whose old cursors are refused', async () => {
  const site = await openSite();
  const second = await site.add('caisse-2');
  const [kept, revoked] = [drawApiToken(), drawApiToken()];
  await second.askHub('api.grant', { id: revoked.id, name: 'Comptable' });
  await expect(second.askHub('api.grant', { id: kept.id, name: 'Comptable' })).rejects.toThrow(
    'api-name-taken',
  );
  await expect(second.askHub('api.grant', { id: kept.id, name: 'X' }, { by: 'Caisse' })).rejects.toThrow(
    'forbidden',
  );
  const asRevoked = { headers: { Authorization: `Bearer ${revoked.token}` } };
  const before = await openApi(site, kept);
  const { next } = (await before.get('sales', asRevoked)).body;
  expect(JSON.stringify(await site.hub().db.selectFrom('records').selectAll().execute())).not.toContain(
    'guichet_',
  );

  const [file, older] = [`${site.first.path}/hub.db`, `${tempFolder(onTestFinished)}/hub.db`];
  await site.stopHub();
  cpSync(file, older);
  await site.startHub();
  await site.clock.pass(40_000);
  await second.askHub('api.revoke', { id: revoked.id });
  await second.askHub('api.grant', { id: revoked.id, name: 'Comptable' });

  second.cut();
  await site.stopHub();
  cpSync(older, file);
  await site.first.stop();
  await site.startHub();
  await site.hub().change(beginGeneration);
  const { get } = await openApi(site, kept, null);
  expect((await get('sales', asRevoked)).status).toBe(503);
  await second.mend();
  expect([(await get('sales', asRevoked)).status, (await get('sales')).status]).toEqual([401, 200]);
  expect(await get(`sales?cursor=${next}`)).toMatchObject({ status: 410, body: { error: 'cursor-expired' } });
});
