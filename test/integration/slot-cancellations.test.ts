import { expect, onTestFinished, test } from 'vitest';
import { createMailbox } from '../../simulator/mailbox/index.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { MAIL_ADDRESSES, plain } from '../support/site.ts';
import { EVENING, MORNING, SATURDAY, shownAt, slotAt, withLesson } from '../support/slots.ts';
import { lastTickets, onBothDatabases, openSite } from '../support/whole-site.ts';

/** The second till has sold two places by Connect, to a buyer who left an address, and one for cash. */
async function bookedSlot(database) {
  const mailbox = createMailbox();
  const { close, ...access } = await mailbox.listen();
  const site = await openSite({
    config: { ...withLesson(), mail: { ...access, ...MAIL_ADDRESSES } },
    database,
  });
  const seller = await site.add('caisse-2');
  onTestFinished(close);
  await seller.mend();
  const add = (sku, when = SATURDAY) => seller.obey('basket.add', { sku, when });
  await add('lesson');
  await add('junior');
  await seller.payWithConnect(1800);
  const byConnect = seller.sale().id;
  await seller.obey('alerts.mail-receipt', {
    saleId: byConnect,
    email: 'camille@example.org',
    language: 'fr',
  });
  await site.clock.pass(1000);
  await add('lesson');
  await seller.pay({ method: 'cash', handed: 1100 });
  const subjects = () =>
    expect.poll(() =>
      site.clock.pass().then(() =>
        mailbox
          .mails()
          .filter(({ subject }) => !subject.includes('caisse-'))
          .map(({ subject }) => plain(subject)),
      ),
    );
  await subjects().toHaveLength(1);
  return { site, office: site.first, seller, mailbox, subjects, add, byConnect, byCash: seller.sale().id };
}

const CANCELLED = '[TEST] Créneau annulé : Aquagym 10:30, le 18/07/2026';

onBothDatabases((newDatabase) => {
  test('cancelling a slot tells its buyers, refunds what can go back, and lists what the counter owes', async () => {
    const { site, office, seller, subjects, byCash } = await bookedSlot(await newDatabase());
    const slot = slotAt(SATURDAY);
    const outcome = { done: 1, left: [{ saleId: byCash, problem: null }] };
    expect(await office.obey('slot.cancel', { slot, to: null })).toEqual(outcome);
    expect([site.ancv.taken(), shownAt(seller, SATURDAY)]).toMatchObject([0, { capacity: 0, sold: 1 }]);
    expect(await office.obey('slot.roll', { slot })).toMatchObject([
      { saleId: byCash, owed: { amount: 1100, ways: ['cash'] } },
    ]);
    const [text] = lastTickets(seller);
    await office.obey('control.scan', { text });
    expect([office.views().control.admission, (await office.obey('lookup.code', { text })).standing]).toEqual(
      [{ kind: 'slot-cancelled' }, { kind: 'slot-cancelled' }],
    );
    expect(await office.obey('slot.cancel', { slot, to: null })).toEqual({ ...outcome, done: 0 });
    await subjects().toEqual([expect.anything(), CANCELLED]);
    expect((await seller.reply('basket.add', { sku: 'lesson', when: SATURDAY })).problem.code).toBe(
      'slot-unknown',
    );
    expect([office.journal('refund').length, site.errors]).toEqual([1, []]);
  });
});

test('cancelling can move the tickets instead, as far as there is room, and the seller e-mails the new ones', async () => {
  const { site, office, seller, mailbox, subjects, add, byCash } = await bookedSlot();
  await add('junior', EVENING);
  const { done, left } = await office.obey('slot.cancel', { slot: slotAt(SATURDAY), to: EVENING });
  expect([done, left]).toMatchObject([1, [{ saleId: byCash, problem: { code: 'slot-full' } }]]);
  expect([SATURDAY, EVENING].map((slot) => shownAt(seller, slot).sold)).toEqual([1, 2]);
  await subjects().toEqual([
    expect.anything(),
    CANCELLED,
    '[TEST] Vos nouveaux billets : Aquagym 18:30, le 14/07/2026',
  ]);
  expect(
    mailbox
      .mails()
      .at(-1)
      .text.match(/à 18:30/g),
  ).toHaveLength(2);
  expect([site.ancv.taken(), office.journal('refund')]).toEqual([1800, []]);
});

test('a refund takes back the ticket of the cancelled slot, and not its twin that was moved', async () => {
  const site = await openSite({ config: withLesson() });
  const till = site.first;
  await till.mend();
  for (const _ of [1, 2]) await till.obey('basket.add', { sku: 'lesson', when: SATURDAY });
  await till.pay({ method: 'cash', handed: 2200 });
  const saleId = till.sale().id;
  const [ticket] = await till.obey('slot.bookings', { saleId });
  await till.obey('slot.move', { saleId, ticketIds: [ticket.id], to: EVENING });
  await till.obey('slot.cancel', { slot: slotAt(SATURDAY), to: null });
  await till.obey('refund.make', { saleId, lines: [{ lineId: 1, quantity: 1 }], earlierRefunds: 0 });
  expect(await till.obey('slot.bookings', { saleId })).toMatchObject([{ slot: EVENING, moved: true }]);
});

test('a payment under way for a slot that is cancelled takes nothing', async () => {
  const site = await openSite({ config: withLesson() });
  const seller = await site.add('caisse-2');
  await seller.mend();
  await seller.obey('basket.add', { sku: 'lesson', when: SATURDAY });
  await seller.payWithConnect(500);
  await site.first.obey('slot.cancel', { slot: slotAt(SATURDAY), to: null });
  await site.clock.pass(5000);
  expect([site.ancv.taken(), seller.sale().tenders]).toEqual([0, []]);
});

test('a kiosk holds its visitor’s places from the first touch, and frees them when the visitor walks away', async () => {
  const site = await openSite({ config: withLesson() });
  const kiosk = await site.add('borne', { duty: 'kiosk', pairAs: 'kiosk' });
  await kiosk.mend();
  const touch = async (name, input) => (await site.until(kiosk.call(name, input))).problem?.code;
  const add = (sku) => touch('kiosk.add', { sku, by: 1 });
  expect([await add('lesson'), await add('junior'), await add('lesson'), await add('junior')]).toEqual([
    undefined,
    undefined,
    undefined,
    'slot-full',
  ]);
  await touch('kiosk.pick-slot', { sku: 'junior', at: SATURDAY });
  expect(shownAt(site.first, SATURDAY).free).toBe(0);
  await site.clock.pass(5 * 60_000);
  expect(shownAt(site.first, SATURDAY).free).toBe(3);

  await touch('kiosk.pick-day', { day: SATURDAY.day });
  await add('lesson');
  await add('adult');
  await touch('kiosk.pay', { remaining: 2300, offer: { method: 'ancv-id', beneficiary: '10001001576' } });
  await site.clock.pass(1000);
  kiosk.phone.approve();
  await site.clock.pass(2000);
  await touch('kiosk.show-tickets');
  expect(kiosk.views().kiosk.tickets).toMatchObject([
    { firstDay: SATURDAY.day, scope: { slot: { minutes: 630 } } },
    { firstDay: SATURDAY.day },
  ]);
  expect(shownAt(site.first, SATURDAY)).toMatchObject({ sold: 1, held: 0 });
});

test('a slot’s list is printed with a box for each ticket, ticked for those who have come in', async () => {
  const printer = createPrinterSimulator();
  const { address, close } = await printer.listen();
  onTestFinished(close);
  const { first: till, clock } = await openSite({ config: { ...withLesson(), printer: { address } } });
  for (const sku of ['lesson', 'junior']) await till.obey('basket.add', { sku, when: MORNING });
  await till.pay({ method: 'cash', handed: 1800 });
  await till.obey('control.scan', { text: lastTickets(till)[1] });
  await till.obey('slot.print-roll', { slot: slotAt(MORNING) });
  await expect
    .poll(() => clock.pass(10).then(() => printer.papers().at(-1)?.text))
    .toMatch(/Aquagym, 14\/07\/2026 10:30\s+2 inscrits.*Séance adulte +\[ \].*Séance enfant +\[X\]/s);
});
