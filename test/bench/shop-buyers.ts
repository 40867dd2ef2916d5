import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { createLyraSimulator } from '../../simulator/lyra/index.ts';
import { createMailbox } from '../../simulator/mailbox/index.ts';
import { textBrowser } from '../support/text-browser.ts';

// The buyers, their bank and their mailboxes, in a thread of their own, so that they do not delay the gates' clock.

const agent = new Agent({ keepAlive: true, maxFreeSockets: 2000, timeout: 4000 });
const RETRY_MS = 2000;

/** Lighter than `fetch`, since the buyers share the machine with the shop. */
async function send(asked) {
  const sent = request(asked.url, {
    agent,
    method: asked.method,
    headers: Object.fromEntries(asked.headers),
  });
  const [reply] = await once(
    sent.end(asked.body ? Buffer.from(await asked.arrayBuffer()) : undefined),
    'response',
  );
  return new Response(await buffer(reply), { status: reply.statusCode, headers: reply.headers });
}

const [lyra, mailbox] = [createLyraSimulator(), createMailbox()];
const [{ formUrl, apiUrl }, { close: _, ...mail }] = [await lyra.listen(), await mailbox.listen()];
parentPort.postMessage({ formUrl, apiUrl, mail });
const [{ url, count, choice }] = await once(parentPort, 'message');
const outcome = { served: 0, toldFull: 0, askedToWait: 0, failed: [], firstAt: performance.now(), lastAt: 0 };

/** A buyer who is asked to wait tries again. */
async function patiently(step) {
  for (;;) {
    const page = await step();
    if (page.status !== 503) return page;
    outcome.askedToWait += 1;
    await setTimeout(RETRY_MS);
  }
}

async function buy(number) {
  const { open } = textBrowser(send, url, { 'X-Forwarded-For': `10.0.${number >> 8}.${number & 255}` });
  const calendar = await patiently(() => open(`/?day=${choice.day}`));
  const summary = await patiently(() => calendar.submit('Continuer', choice));
  const typed = { email: `acheteur-${number}@example.org`, accepts: 'on' };
  const order =
    summary.status === 200 ? await patiently(() => summary.submit('Commande avec', typed)) : summary;
  if (order.text.includes('Il ne reste pas assez de places')) return void outcome.toldFull++;
  const fields = Object.fromEntries((await order.submit('Carte bancaire')).formOf('Ouvrir').fields);
  lyra.buyer.openForm(fields).pay('accepted');
  // Lyra notifies before it shows its result.
  await lyra.deliverDue();
  let page = await open(fields.vads_url_success, new URLSearchParams());
  while (page.watched) {
    if (JSON.parse((await open(page.watched)).html).changed) page = await page.reload();
  }
  if (!page.text.includes('Billet n° 1')) throw new Error(page.text);
  outcome.served += 1;
  outcome.lastAt = performance.now();
}

await Promise.all(
  Array.from({ length: count }, (_each, number) =>
    buy(number).catch((error) => outcome.failed.push(error.message)),
  ),
);
parentPort.postMessage({ ...outcome, taken: lyra.taken(), calls: lyra.requests().length });
