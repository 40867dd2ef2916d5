import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { openWithAlerts } from '../support/alerts.ts';
import { startBookingSystem } from '../support/booking-system.ts';
import { tempFolder } from '../support/site.ts';

const MANUAL = readFileSync(join(import.meta.dirname, '../../docs/notifications.md'), 'utf8');
const exampleIn = (language) => new RegExp(`\`\`\`${language}\\r?\\n(.*?)\`\`\``, 's').exec(MANUAL)[1];

async function called(status = 204) {
  const file = join(tempFolder(onTestFinished), 'verify.mjs');
  writeFileSync(file, exampleIn('js'));
  const { isFromGuichet } = await import(pathToFileURL(file).href);
  const till = await openWithAlerts();
  const secret = till.callOn(['payment.accepted']);
  till.booking.status = status;
  await till.payByCard();
  await till.delivered();
  const verify = ({ headers, body }, key = secret, now = till.clock.now()) =>
    isFromGuichet(key, headers, Buffer.from(body), now);
  return { till, secret, verify, ruleId: till.office('alerts.rules').rules.at(-1).id };
}

test('the manual’s example accepts a real call, and no altered, old or unsigned one', async () => {
  const { till, secret, verify } = await called();
  const [call] = till.booking.calls;
  const withHeader = (name, value) => ({ ...call, headers: { ...call.headers, [name]: value } });
  expect(verify(call)).toBe(true);
  expect([
    verify({ ...call, body: call.body.replace('4000', '4001') }),
    verify(call, 'another secret'),
    verify(call, secret, till.clock.now() + 6 * 60_000),
    verify(withHeader('guichet-timestamp', String(Number(call.headers['guichet-timestamp']) + 1))),
    verify(withHeader('guichet-signature', 'short')),
    verify({ ...call, headers: {} }),
  ]).toEqual([false, false, false, false, false, false]);
});

test('the manual’s body is that of a real call, but for its id, reference and time', async () => {
  const { till } = await called();
  const example = JSON.parse(exampleIn('json'));
  expect(till.booking.events()).toEqual([
    {
      ...example,
      id: till.booking.calls[0].headers['guichet-delivery'],
      createdAt: new Date(till.history()[0].createdAt).toISOString(),
      data: { ...example.data, reference: till.sale().reference },
    },
  ]);
});

test('a retry has the same body, signed afresh with the rule’s present secret', async () => {
  const { till, verify, ruleId } = await called(500);
  const { secret } = till.office('alerts.renew-secret', { id: ruleId });
  await till.wait(15 * 60_000);
  const [first, retry] = till.booking.calls;
  expect([retry.body, verify(retry, secret), verify(retry)]).toEqual([first.body, true, false]);
});

test('a redirection is not followed, and mending the rule’s URL mends the call', async () => {
  const { till, verify, ruleId } = await called(302);
  expect([till.booking.calls.length, till.history()[0].tries[0].failure.fault]).toEqual([1, 'redirected']);
  const moved = await startBookingSystem(onTestFinished);
  expect(till.changeRule(ruleId, { action: { kind: 'webhook', url: moved.url } })).toEqual({ secret: null });
  await till.wait(15 * 60_000);
  expect([moved.calls.map((call) => verify(call)), till.booking.calls.length]).toEqual([[true], 1]);
});

test('removing a rule ends its retries', async () => {
  const { till, ruleId } = await called(500);
  till.office('alerts.remove-rule', { id: ruleId });
  await till.wait(16 * 60_000);
  expect([till.booking.calls.length, till.history()[0].status, till.queued()]).toEqual([1, 'failed', []]);
});
