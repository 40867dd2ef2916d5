import { once } from 'node:events';
import { createServer } from 'node:https';
import { expect, onTestFinished, test } from 'vitest';
import { callHub, HubUnreachable } from '../../electron/connectors/hub/call-hub.ts';
import { httpsWire } from '../../electron/connectors/hub/https-wire.ts';
import { openPairing } from '../../electron/connectors/hub/pairing.ts';
import { makeCertificate } from '../../electron/hub/serving/certificate.ts';
import { systemClock } from '../../electron/platform/system/clock.ts';
import { certificateProof } from '../../electron/platform/system/site-secrets.ts';
import { listen } from '../../electron/platform/system/tcp.ts';
import { loadMembership } from '../../electron/site/membership.ts';
import { writePairingCode } from '../../shared/site/pairing-code.ts';
import { BODY_MAX_BYTES } from '../../shared/site/wire.ts';
import { serveSite } from '../support/hub-https.ts';
import { openSite } from '../support/whole-site.ts';

async function servedSite() {
  const site = await openSite();
  const { address, send } = await serveSite(site);
  const { db } = site.hub();
  return {
    ...site,
    address,
    send,
    /** All that the hub holds. */
    async contents() {
      const tables = await db.introspection.getTables();
      return Promise.all(tables.map(({ name }) => db.selectFrom(name).selectAll().execute()));
    },
    /** A terminal's credential, and the parts of a push that the hub would take from it. */
    async papersOf(terminal) {
      const { store, keys } = terminal.folder();
      const { id, epoch, generation } = loadMembership(store);
      const { place, taken, mark } = await db
        .selectFrom('terminals')
        .selectAll()
        .where('id', '=', id)
        .executeTakeFirst();
      const report = { version: '1', now: 0, backlog: 0, running: true, generation };
      const push = { after: { seq: taken, mark }, facts: [{ mark: 1, fact: { kind: 'spent' } }], report };
      return { credential: keys.site.credential, sender: { epoch, place, by: null }, push };
    },
    async post(path, credential, body) {
      const headers = { Authorization: `Bearer ${credential}` };
      const { status, body: answer } = await send(`/site/${path}`, { method: 'POST', headers, body });
      return `${status} ${answer.code} ${answer.detail}`.trim();
    },
  };
}

test('each kind of bad call is refused with its cause, and changes nothing', async () => {
  const site = await servedSite();
  const [second, revoked] = [await site.add('porte', { pairAs: 'gate' }), await site.add('caisse-3')];
  await site.first.askHub('terminal.revoke', { id: loadMembership(revoked.folder().store).id });
  const [till, gate, gone] = await Promise.all([site.first, second, revoked].map(site.papersOf));
  const sent = (input, changes) => JSON.stringify({ ...till.sender, input, ...changes });
  const pushed = (changes) => sent({ ...till.push, ...changes });
  const good = pushed();
  const deep = `${'['.repeat(100_000)}${']'.repeat(100_000)}`;
  const tooLarge = ' '.repeat(BODY_MAX_BYTES + 1);
  const before = await site.contents();

  for (const [what, path, credential, body, refusal] of [
    ['no credential', '1/push', '', good, /^401 site-unknown-terminal/],
    ['a wrong secret', '1/push', `${till.credential.slice(0, -1)}x`, good, /^401 site-unknown-terminal/],
    ['a stranger’s huge body', '1/push', 'x', tooLarge, /^401/],
    ['a revoked terminal', '1/push', gone.credential, good, /^403 site-revoked/],
    [
      'a gate’s invitation',
      '1/invite',
      gate.credential,
      sent({ duty: 'till' }, gate.sender),
      /^403 site-wrong-duty/,
    ],
    [
      'a cashier’s invitation',
      '1/invite',
      till.credential,
      sent({ duty: 'till' }, { by: 'Caisse' }),
      /^403 forbidden/,
    ],
    ['an older protocol', '0/push', till.credential, good, /^426 site-version/],
    ['an unknown call', '1/constructor', till.credential, good, /^426 site-version/],
    ['half a message', '1/push', till.credential, good.slice(0, 40), /^400 bad-input .*JSON/],
    [
      'a wrong field',
      '1/push',
      till.credential,
      pushed({ after: { seq: -1, mark: 0 } }),
      /^400 bad-input after\.seq/,
    ],
    [
      'a NUL',
      '1/sale.named',
      till.credential,
      sent({ reference: 'a\0' }),
      /^400 bad-input reference: holds a NUL/,
    ],
    [
      'a bottomless report',
      '1/push',
      till.credential,
      good.replace('"running"', `"x":${deep},"running"`),
      /^400 bad-input/,
    ],
    [
      'a bottomless fact',
      '1/push',
      till.credential,
      good.replace('"spent"', `"edit","of":"pass","id":"a","read":0,"by":null,"value":{"x":${deep}}`),
      /^400 bad-input/,
    ],
    [
      'a huge report',
      '1/push',
      till.credential,
      pushed({ report: { ...till.push.report, x: 'x'.repeat(100_000) } }),
      /^400 bad-input report/,
    ],
    ['too many bytes', '1/push', till.credential, tooLarge, /^413 site-too-large 8000 kB/],
    ['too many bytes, unannounced', '1/push', till.credential, [tooLarge, tooLarge], /^413 site-too-large/],
    [
      'one fact too many',
      '1/push',
      till.credential,
      pushed({ facts: Array(501).fill(till.push.facts[0]) }),
      /^400 bad-input facts: .*500/,
    ],
    // The count is the only fault named, which shows that the items were not each looked at.
    [
      'a great many bad facts',
      '1/push',
      till.credential,
      pushed({ facts: Array(200_000).fill(0) }),
      /^400 bad-input facts: [^;]*500[^;]*$/,
    ],
    [
      'a great many bad records',
      '1/refill',
      till.credential,
      sent({ records: Array(200_000).fill(0) }),
      /^400 bad-input records: [^;]*500[^;]*$/,
    ],
    ['a huge pairing', '1/pairing.join', '', ' '.repeat(5000), /^413 site-too-large 4 kB/],
  ])
    expect.soft(await site.post(path, credential, body), what).toMatch(refusal);

  expect(await site.contents()).toEqual(before);
  expect(site.errors).toEqual([]);
  expect(await site.post('1/push', till.credential, good)).toMatch(/^200/);
  expect(await site.contents()).not.toEqual(before);
});

test('a flood of pairing tries is stopped for a minute, and a code ends after a quarter of an hour', async () => {
  const site = await servedSite();
  const { secret } = await site.first.askHub('invite', { duty: 'till' });
  const applicant = {
    id: 'a'.repeat(16),
    terminalId: 'x',
    hasSold: false,
    currency: 'EUR',
    credential: 'c',
    ticketKey: 'k',
  };
  const join = (given) => site.post('1/pairing.join', '', JSON.stringify({ secret: given, ...applicant }));
  const code = writePairingCode({ address: site.address, secret });
  let before = await site.contents();
  const refusals = await Promise.all(Array.from({ length: 30 }, () => join('0'.repeat(20))));
  expect(refusals.sort()).toEqual([
    ...Array(10).fill('409 site-code-unknown'),
    ...Array(20).fill('429 site-code-flood'),
  ]);
  await expect(openPairing(code)).rejects.toThrow('site-code-flood');
  expect(await site.contents()).toEqual(before);

  await site.clock.pass(61_000);
  (await openPairing(code))[Symbol.dispose]();
  site.clock.sleep(14 * 60_000);
  await site.clock.pass();
  before = await site.contents();
  await expect(openPairing(code)).rejects.toThrow('site-code-unknown');
  expect(await join(secret)).toBe('409 site-code-unknown');
  expect(await site.contents()).toEqual(before);
});

/** Another machine at the hub's address, with a certificate of its own. */
async function stranger(status, reply) {
  const { certificate: cert, private_key: key } = await makeCertificate();
  const heard = [];
  const server = createServer({ cert, key }, async (request, response) => {
    request.on('data', (chunk) => heard.push(String(chunk)));
    await once(request, 'end');
    response.writeHead(status).end(reply);
  });
  const { port, close } = await listen(server, '127.0.0.1', 0);
  onTestFinished(close);
  return { address: `127.0.0.1:${port}`, heard };
}

const SECRET = '0123456789abcdef0123';

test.each([
  [
    'relays the proof of a hub with another certificate',
    200,
    JSON.stringify({ proof: certificateProof(SECRET, 'AA:BB') }),
  ],
  ['answers nothing of use', 200, 'null'],
  ['is some other web server', 404, '<h1>Not found</h1>'],
])(
  'a machine that %s is named as not the hub, and never gets the code’s secret',
  async (_, status, reply) => {
    const { address, heard } = await stranger(status, reply);
    await expect(openPairing(writePairingCode({ address, secret: SECRET }))).rejects.toThrow(
      `site-impostor: ${address}`,
    );
    expect([heard.length, heard.join().includes(SECRET)]).toEqual([1, false]);
  },
);

test('a paired terminal sends nothing to a hub with another certificate, and says why it is cut off', async () => {
  const { address, heard } = await stranger(200, '{}');
  const { wire, close } = httpsWire({ addresses: () => [address], trusts: (shown) => shown === 'AA:BB' });
  onTestFinished(close);
  const call = { name: 'status', credential: 'secret', body: {}, timeoutMs: 30_000 };
  const error = await callHub(wire, systemClock, call).catch((refusal) => refusal);
  expect(error).toBeInstanceOf(HubUnreachable);
  expect([error.problem, heard]).toEqual([{ code: 'site-other-hub', detail: address }, []]);
});
