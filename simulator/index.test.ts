import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { ACCOUNTS } from './ancv/index.ts';
import { SHOP_ID, sealHeaders } from './ancv/test-merchant.ts';
import { DAY_MS, MINUTE_MS } from './clock.ts';
import { type Simulators, startSimulators } from './index.ts';
import type { PanelCommand } from './panel/commands.ts';
import type { PanelView } from './panel/view.ts';
import { readCodes } from './test-code-reader.ts';

const accountId = ACCOUNTS.rich.id;
let simulators: Simulators;
let folder: string;
let scans: string[];

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'simulators-'));
  mkdirSync(join(folder, 'page'));
  writeFileSync(join(folder, 'page/index.html'), 'panel');
  writeFileSync(join(folder, 'outside.html'), 'outside');
  scans = [];
  simulators = await startSimulators({ pageDir: join(folder, 'page'), onScan: (text) => scans.push(text) });
});

afterEach(async () => {
  await simulators.close();
  rmSync(folder, { recursive: true });
});

const panel = (path: string, init?: RequestInit) => fetch(simulators.panelUrl + path, init);
const view = async (): Promise<PanelView> => (await panel('api/view')).json();
const send = (command: PanelCommand, headers = {}) =>
  panel('api/commands', { method: 'POST', headers, body: JSON.stringify(command) });
const askAncv = () =>
  fetch(`${simulators.ancvUrl}/point-of-sales/${SHOP_ID}`, { headers: sealHeaders([SHOP_ID]) });

async function createPreTransaction(total: number, lifetimeMs: number): Promise<string> {
  const expirationDate = new Date(Date.now() + lifetimeMs).toISOString();
  const created = await fetch(`${simulators.ancvUrl}/pre-transactions`, {
    method: 'POST',
    headers: sealHeaders([SHOP_ID, `sale-${total}`, total, expirationDate]),
    body: JSON.stringify({
      merchant: { shopId: SHOP_ID },
      order: { id: `sale-${total}`, amount: { total, currency: '978' } },
      paymentMethod: { tspdMode: '001', captureMode: 'NORMAL' },
      expirationDate,
    }),
  });
  return (await created.json())['pre-transaction'].id;
}

async function displayQr(total = 4000, lifetimeMs = 30 * MINUTE_MS): Promise<void> {
  const id = await createPreTransaction(total, lifetimeMs);
  await fetch(`${simulators.ancvUrl}/pre-transactions/${id}/qr-code`, { headers: sealHeaders([id]) });
}

async function sendByEmail(total: number, contact: string): Promise<void> {
  const id = await createPreTransaction(total, 7 * DAY_MS);
  await fetch(`${simulators.ancvUrl}/pre-transactions/${id}/contact`, {
    method: 'POST',
    headers: sealHeaders([id, contact]),
    body: JSON.stringify({ contact }),
  });
}

test("the panel's phone pays part of the displayed QR code", async () => {
  await displayQr();
  await send({ type: 'scan', accountId });
  const tooMuch = await send({ type: 'adjust', accountId, cents: 4001 });
  expect(await tooMuch.json()).toEqual({ problem: 'INVALID_AMOUNT' });
  await send({ type: 'adjust', accountId, cents: 1500 });
  await send({ type: 'approve', accountId });
  expect((await view()).accounts[0]).toMatchObject({
    balance: 23_500,
    lastOutcome: { kind: 'paid', cents: 1500 },
  });
});

test('the scan button keeps to the code on screen, and later requests are listed apart', async () => {
  await displayQr(4000);
  await displayQr(2000, 2 * DAY_MS);
  await sendByEmail(1000, 'client@example.org');
  const { requests } = await view();
  expect(requests).toMatchObject([
    { medium: 'email', amount: 1000, to: 'client@example.org' },
    { medium: 'slip', amount: 2000 },
  ]);
  expect(requests.map(({ qrText }) => qrText)).not.toContain(simulators.ancv.displayedQr());
  await send({ type: 'scan', accountId });
  expect(await view()).toMatchObject({ qrDisplayed: false, requests });
  expect((await view()).accounts[0].pending.asked).toBe(4000);
});

test('an e-mailed request opens on the phone, and leaves the list once paid', async () => {
  await sendByEmail(1000, 'client@example.org');
  const [mail] = simulators.ancv.mailbox();
  expect(mail).toMatchObject({ to: 'client@example.org', amount: 1000, state: 'PROCESSING' });
  await send({ type: 'scan', accountId, qrText: mail.qrText });
  await send({ type: 'approve', accountId });
  expect(simulators.ancv.mailbox()).toEqual([{ ...mail, state: 'USED' }]);
  expect((await view()).requests).toEqual([]);
});

test('a history played from a past date is settled when the clock returns to real time', async () => {
  await simulators.close();
  simulators = await startSimulators({ pageDir: folder, startAt: Date.now() - 30 * DAY_MS });
  const { ancv, clock } = simulators;
  ancv.plant({ kind: 'stranger', terminalId: 'caisse-9', amount: 1000 });
  expect(ancv.journals()).toEqual([]);
  clock.reset();
  expect([clock.shiftMs(), ancv.transactions()[0].state]).toEqual([0, 'PAID']);
  expect(ancv.journals().at(-1).folder).toBe('refunds_journal');
});

test('advancing the clock times a request out', async () => {
  await displayQr();
  await send({ type: 'scan', accountId });
  await send({ type: 'advanceClock', ms: 5 * MINUTE_MS });
  expect((await view()).accounts[0]).toMatchObject({ pending: null, lastOutcome: { kind: 'timedOut' } });
});

test('the phone shows a readable barcode, and presenting it hands the same text to the scanner', async () => {
  expect(await readCodes(await (await panel(`api/accounts/${accountId}/barcode`)).bytes())).toEqual([
    'CVCoId=10001001576',
  ]);
  await send({ type: 'present', accountId });
  expect(scans).toEqual(['CVCoId=10001001576']);
});

test('ANCV stays down until switched back, while a reply is lost only once', async () => {
  await send({ type: 'setOutage', name: 'ancvDown', active: true });
  await send({ type: 'setOutage', name: 'loseNextReply', active: true });
  await expect(askAncv()).rejects.toThrow();
  expect((await view()).activeOutages).toEqual(['ancvDown', 'loseNextReply']);
  await send({ type: 'setOutage', name: 'ancvDown', active: false });
  await expect(askAncv()).rejects.toThrow();
  expect((await askAncv()).status).toBe(200);
  expect((await view()).activeOutages).toEqual([]);
});

const createLink = () =>
  fetch(`${simulators.lyraApiUrl}Charge/CreatePaymentOrder`, {
    method: 'POST',
    headers: { Authorization: `Basic ${btoa('69876357:testpassword_example')}` },
    body: JSON.stringify({ amount: 1250, currency: 'EUR', channelOptions: { channelType: 'URL' } }),
  });

test('the phone is offered the latest code, whether a payment link or an ANCV one', async () => {
  await displayQr();
  const { paymentURL } = (await (await createLink()).json()).answer;
  expect(await view()).toMatchObject({ qrDisplayed: true, paymentLink: paymentURL });
  simulators.lyra.buyer.openLink(paymentURL).pay('accepted');
  await send({ type: 'captureNow' });
  expect(await view()).toMatchObject({ qrDisplayed: true, paymentLink: null, awaitingCapture: 0 });
});

test('Lyra stays down until switched back', async () => {
  await send({ type: 'setOutage', name: 'lyraDown', active: true });
  await expect(createLink()).rejects.toThrow();
  await send({ type: 'setOutage', name: 'lyraDown', active: false });
  expect((await createLink()).status).toBe(200);
});

test("the terminal's link is lost once, after the card is accepted", async () => {
  await send({ type: 'setOutage', name: 'terminalLinkLost', active: true });
  const socket = connect(simulators.cardTerminalAddress).resume();
  const closed = once(socket, 'close');
  socket.write('CZ0040300CJ012012345678901CA00201CE003978BA0010CD0010CB0041250');
  await expect.poll(async () => (await view()).cardRequest?.amount).toBe(1250);
  await send({ type: 'answerCard', answer: 'accept' });
  await closed;
  expect([socket.bytesRead, simulators.cardTerminal.taken(), (await view()).activeOutages]).toEqual([
    0,
    1250,
    [],
  ]);
  expect((await send({ type: 'answerCard', answer: 'accept' })).status).toBe(409);
});

test('the jam switch makes the printer report an error until it is turned back', async () => {
  const stopCause = () => [...simulators.printer.feed(Uint8Array.of(0x10, 0x04, 0x02))];
  await send({ type: 'setOutage', name: 'printerJammed', active: true });
  expect(stopCause()).toEqual([0x52]);
  await send({ type: 'setOutage', name: 'printerJammed', active: false });
  expect(stopCause()).toEqual([0x12]);
});

test('a printer switched off refuses connections, then returns at the same address', async () => {
  const reach = () =>
    once(connect(Number(new URL(simulators.printerAddress).port), '127.0.0.1').end(), 'close');
  await send({ type: 'setOutage', name: 'printerOff', active: true });
  await expect(reach()).rejects.toThrow('ECONNREFUSED');
  await send({ type: 'setOutage', name: 'printerOff', active: false });
  await reach();
});

test('a printed paper is pushed to an open panel', async () => {
  const { body } = await panel('api/events');
  simulators.printer.feed(Buffer.from('Bienvenue\n\x1dV\x00'));
  let events = '';
  for await (const chunk of body ?? []) {
    events += Buffer.from(chunk).toString();
    if (events.includes('Bienvenue')) break;
  }
  expect(events).toContain('Bienvenue');
});

test('the panel turns away other origins, other hosts and malformed commands', async () => {
  expect((await send({ type: 'present', accountId }, { Origin: 'https://example.org' })).status).toBe(403);
  const [response] = await once(get(simulators.panelUrl, { headers: { Host: 'example.org' } }), 'response');
  expect(response.resume().statusCode).toBe(403);
  expect((await send({ type: 'present', accountId: 'nobody' })).status).toBe(400);
  expect(scans).toEqual([]);
});

test('only files of the page folder are served', async () => {
  expect(await (await panel('')).text()).toBe('panel');
  expect((await panel('..%2Foutside.html')).status).toBe(404);
});

test('the simulators speak their contrary dialects on request', async () => {
  expect((await askAncv()).status).toBe(200);
  await simulators.close();
  simulators = await startSimulators({ pageDir: folder, contrary: true });
  expect((await askAncv()).status).toBe(404);
});

test('both providers date their answers by the clock that the panel has moved', async () => {
  await send({ type: 'advanceClock', ms: DAY_MS });
  const answers = [
    await askAncv(),
    await fetch(`${simulators.lyraApiUrl}Charge/SDKTest`, { method: 'POST' }),
  ];
  const daysAhead = ({ headers }: Response) =>
    Math.round((Date.parse(headers.get('Date') ?? '') - Date.now()) / DAY_MS);
  expect(answers.map(daysAhead)).toEqual([1, 1]);
});
