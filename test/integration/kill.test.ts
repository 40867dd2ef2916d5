import { describe, test } from 'vitest';
import { ACCOUNTS, createAncvSimulator } from '../../simulator/ancv/index.ts';
import { createCardTerminalSimulator } from '../../simulator/card-terminal/index.ts';
import { hostTerminal } from '../support/hosted-terminal.ts';
import { initSite, webClient } from '../support/process.ts';
import { MANAGER_PIN, siteConfig } from '../support/site.ts';

/**
 * A till in its own process, which is killed with SIGKILL while ANCV holds a chosen request, then restarted.
 * After its last kill it needs no process of its own.
 */
async function openTill({ expect, onTestFinished }, plannedKills = 1, { member, ...changes } = {}) {
  const ancv = createAncvSimulator();
  const server = await ancv.listen();
  onTestFinished(server.close);
  const site = await initSite(onTestFinished, siteConfig(server.url, changes));
  let running = null;
  let kills = 0;
  async function serve() {
    if (kills === plannedKills)
      return (await hostTerminal(onTestFinished, { path: site.data, duty: 'till' })).url;
    running = site.launch('start', '--no-open');
    return running.ready();
  }
  const start = async () => webClient(await serve()).signIn(member);
  let client = start();
  const restart = async () => {
    client = running.kill().then(start);
    kills += 1;
    await running.ended;
  };
  const sale = async () => (await (await client).views()).till.sale;
  const call = async (name, input) => (await client).call(name, input);
  await call('basket.add-free-amount', { amount: 4000, name: '', vatRate: 1000, ancvEligible: true });
  const { id: saleId } = await sale();

  return {
    ancv,
    site,
    saleId,
    restart,
    kills: () => kills,
    killAt: (operation, when) => ancv.inject({ operation, when, fault: { run: restart } }),
    // The process may die before it has answered.
    send: (name, input) => call(name, input).catch(() => null),
    eventually: (look) => expect.poll(() => sale().then(look), { interval: 150 }),
  };
}

async function payThirty(till, method) {
  const phone = till.ancv.phone(ACCOUNTS.rich.id);
  await till.send('payment.start', {
    saleId: till.saleId,
    remaining: 4000,
    offer: { method, beneficiary: ACCOUNTS.rich.id },
  });
  await till.eventually((sale) => sale.attempt.state.progress.step).toMatch(/scan|adjust/);
  if (method === 'ancv-qr') phone.scan(till.ancv.displayedQr());
  phone.approve(3000);
  await till.eventually((sale) => sale.remaining).toBe(1000);
}

const moments = (steps) => steps.flatMap((step) => ['before', 'after'].map((when) => [...step, when]));

describe.concurrent('killed', () => {
  test.for(
    moments([
      ['ancv-qr', 'createPreTransaction'],
      ['ancv-qr', 'qrCode'],
      ['ancv-qr', 'readPreTransaction'],
      ['ancv-qr', 'readTransaction'],
      ['ancv-id', 'createTransaction'],
      ['ancv-id', 'payer'],
      ['ancv-id', 'readTransaction'],
    ]),
  )(
    'in %s, at %s (%s it takes effect), the till takes the money once',
    async ([method, operation, when], context) => {
      const till = await openTill(context, 2);
      till.killAt(operation, when);
      await payThirty(till, method);
      await till.send('payment.start', {
        saleId: till.saleId,
        remaining: 1000,
        offer: { method: 'cash', handed: 1000 },
      });
      await till.restart();

      await till.eventually((sale) => sale.completion?.number).toBe(1);
      context
        .expect(till.site.journal('sale'))
        .toMatchObject([{ tenders: [{ method, amount: 3000 }, { amount: 1000 }] }]);
      context
        .expect([till.ancv.taken(), till.ancv.transactions().length, till.kills()])
        .toEqual([3000, 1, 2]);
    },
  );

  test.for(moments([['readTransaction'], ['cancel']]))(
    'while giving back, at %s (%s it takes effect), the till returns the money once',
    async ([operation, when], context) => {
      const till = await openTill(context);
      await payThirty(till, 'ancv-id');
      till.killAt(operation, when);
      await till.send('sale.abandon', { saleId: till.saleId });
      await till
        .eventually(() => till.site.journal('give-back'))
        .toMatchObject([{ amount: 3000, status: 'done' }]);
      context.expect([till.ancv.balanceOf(ACCOUNTS.rich.id), till.kills()]).toEqual([25_000, 1]);
    },
  );

  test.for([
    ['debit', 'accept', 'unknown-payment'],
    ['refund', 'pressRed', 'stuck-give-back'],
  ])(
    'during the %s of « Recette », the till lists the euro, then returns it',
    async ([kind, answer, line], context) => {
      const { expect, onTestFinished } = context;
      const terminal = createCardTerminalSimulator();
      const { close, ...cardTerminal } = await terminal.listen();
      onTestFinished(close);
      const till = await openTill(context, 1, {
        cardTerminal,
        member: { name: 'Responsable', pin: MANAGER_PIN },
      });
      const asks = (kind) => expect.poll(terminal.pending).toMatchObject({ kind, amount: 100 });
      async function listed(kind) {
        const lines = async () => (await till.send('review.list', { count: 9 })).value;
        await expect.poll(lines).toMatchObject([{ kind, amount: 100 }]);
        return (await lines())[0].id;
      }

      await till.send('acceptance.start', { step: 'card-terminal' });
      await asks('debit');
      if (kind === 'refund') terminal.accept();
      await asks(kind);
      await till.restart();
      terminal[answer]();
      const id = await listed(line);
      expect(terminal.taken()).toBe(100);

      if (kind === 'debit') await till.send('review.settle-payment', { attemptId: id, paid: 100 });
      const giveBackId = await listed('stuck-give-back');
      await till.send('review.settle-give-back', { giveBackId, way: 'card-terminal', note: '' });
      await asks('refund');
      terminal.accept();
      await expect
        .poll(() => till.site.journal('give-back').at(-1))
        .toMatchObject({ amount: 100, status: 'done' });
      expect([terminal.taken(), till.site.journal('sale')]).toEqual([0, []]);
    },
  );

  test('as it cancels a QR code that the customer pays at that instant, the till returns the money', async (context) => {
    const till = await openTill(context);
    const phone = till.ancv.phone(ACCOUNTS.rich.id);
    await till.send('payment.start', { saleId: till.saleId, remaining: 4000, offer: { method: 'ancv-qr' } });
    await till.eventually(till.ancv.displayedQr).not.toBeNull();
    phone.scan(till.ancv.displayedQr());
    till.ancv.inject({
      operation: 'abort',
      when: 'before',
      fault: { run: () => till.restart().then(() => phone.approve()) },
    });
    await till.send('sale.abandon', { saleId: till.saleId });
    await till
      .eventually(() => till.site.journal('give-back'))
      .toMatchObject([{ amount: 4000, status: 'done' }]);
    context.expect([till.ancv.taken(), till.kills()]).toEqual([0, 1]);
  });
});
