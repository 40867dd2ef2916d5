import { expect, onTestFinished, test } from 'vitest';
import { DAY_MS } from '../../shared/moment.ts';
import { createMailbox } from '../../simulator/mailbox/index.ts';
import { csvRecords } from '../support/books.ts';
import { atCounter, openBookedSite } from '../support/groups.ts';
import { MAIL_ADDRESSES, TICKET_PRODUCTS } from '../support/site.ts';
import { SATURDAY, TODAY } from '../support/slots.ts';
import { openTerminal } from '../support/terminal.ts';
import { lastTickets, onBothDatabases, openSite } from '../support/whole-site.ts';

const WEEK = { from: TODAY, until: TODAY + 6 };
const ASKING = { terms: { survey: { asks: true, summaryAt: 20 * 60 } } };
const facet = ({ totals }, name) =>
  Object.fromEntries(
    totals
      .filter((row) => row.facet === name)
      .map(({ key, paid, free, entered }) => [key, [paid, free, entered]]),
  );

onBothDatabases((newDatabase) => {
  test('visitors are counted where they were sold and where they entered, and a refund takes one away', async () => {
    const { first, second, book, clock } = await openBookedSite({ database: await newDatabase() });
    await first.obey('terms.save', ASKING);
    first.fill(['adult', 'adult', 'baby', 'cap']);
    first.do('sale.set-provenance', { saleId: first.sale().id, provenance: '01000' });
    await first.pay({ method: 'card-manual' });
    const [adult] = lastTickets(first);
    await second.refund(first.sale().id, [{ lineId: 1, quantity: 1 }]);
    await second.obey('basket.add', { sku: 'lesson', when: SATURDAY });
    await second.pay({ method: 'card-manual' });
    // Counting now must not keep what follows from being counted.
    expect(facet(await first.obey('attendance.read', WEEK), 'day')).toEqual({
      [TODAY]: [1, 1, 0],
      [TODAY + 4]: [1, 0, 0],
    });

    await second.obey('basket.receive-group', { booking: await book(), counts: [20, 2] });
    await second.onAccount();
    for (const text of [adult, lastTickets(second)[0]]) await first.obey('control.scan', { text });
    await clock.pass(3_600_000);
    await first.obey('zone.group', { id: 'bassins', direction: 'out', heads: 22, name: 'École' });
    await first.obey('zone.group', { id: 'bassins', direction: 'in', heads: 5, name: 'Club' });

    const counted = await second.obey('attendance.read', WEEK);
    expect(facet(counted, 'day')[TODAY]).toEqual([23, 1, 28]);
    expect(facet(counted, 'channel')).toEqual({ till: [2, 1, 1], group: [22, 0, 22], '@staff': [0, 0, 5] });
    expect(facet(counted, 'tariff')).toMatchObject({
      'Séance enfant': [20, 0, 20],
      'Séance adulte': [3, 0, 2],
      Bébé: [0, 1, 0],
    });
    expect(facet(counted, 'hour')).toEqual({ 10: [24, 1, 23], 11: [0, 0, 5] });
    // The school's 22 pupils come from its file's postcode, which one other party has given too.
    expect(facet(counted, 'provenance')['01000']).toEqual([23, 1, 0]);
    expect(counted.zones).toEqual([
      { day: TODAY, zone: 'Bassins', total: 28, peak: 23, peakAt: 600, limit: 350 },
    ]);
    expect(counted.slots.filter(({ sold }) => sold > 0)).toMatchObject([
      { sold: 22, capacity: 40 },
      { sold: 1, day: TODAY + 4 },
    ]);

    expect(String(await first.file('attendance.export', { table: 'provenance', ...WEEK }))).toContain(
      '"=""01000""";23;1;24;0',
    );
    const log = await first.file('attendance.log', WEEK);
    expect(String(log.subarray(0, 4))).toBe('%PDF');
    const { lastYear } = await first.obey('attendance.read', { from: TODAY + 364, until: TODAY + 364 });
    expect(lastYear).toEqual([{ day: TODAY + 364, paid: 23, free: 1, entered: 28 }]);
  });
});

test('an entry that reached the hub before its sale gets its tariff once the sale has come', async () => {
  const { first, second } = await openBookedSite();
  second.cut();
  await second.sell(['adult']);
  await first.obey('control.scan', { text: lastTickets(second)[0] });
  await first.obey('attendance.read', WEEK);
  await second.mend();
  expect(facet(await first.obey('attendance.read', WEEK), 'tariff')).toEqual({ 'Entrée adulte': [1, 0, 1] });
});

test('a till with no hub exports the same counts as a hub gives, and a tariff’s name stays text', async () => {
  const products = [...TICKET_PRODUCTS, { sku: 'odd', name: '=A;B|<C>', price: 1, vat: 10, ticket: 'day' }];
  const lone = await openTerminal({ config: { products } });
  const { first } = await openSite({ config: { products } });
  for (const till of [lone, first]) {
    await till.sell(['adult', 'family', 'odd']);
    await till.call('control.scan', { text: lastTickets(till)[1] });
    till.refundLast([{ lineId: 1, quantity: 1 }]);
    await till.clock.pass(1000);
  }
  const asked = { format: 'attendance', ...WEEK };
  const file = String(await lone.fetch('accounts.export', asked));
  expect(String(await atCounter(first).file('accounts.export', asked))).toBe(file);
  expect(file).toContain(`Tarif;"'=A;B|<C>";1;0;1;0`);
  expect(csvRecords(file)[0]).toMatchObject({ Vendus: '5', Entrés: '1' });
});

test('a kiosk asks once where its visitor comes from, and takes a skip for an answer', async () => {
  const site = await openBookedSite();
  const kiosk = await site.add('borne-1', {
    pairAs: 'kiosk',
    duty: 'kiosk',
  });
  const question = () => kiosk.views().kiosk.provenances;
  kiosk.do('kiosk.add', { sku: 'adult', by: 1 });
  expect(question()).toBeNull();
  await site.first.obey('terms.save', ASKING);
  expect(question()).toEqual([]);
  kiosk.do('kiosk.provenance', { provenance: 'DE' });
  expect([question(), kiosk.views().kiosk.basket.provenance]).toEqual([null, 'DE']);

  kiosk.do('kiosk.leave');
  await site.clock.pass(60_000);
  kiosk.do('kiosk.add', { sku: 'adult', by: 1 });
  expect(question()).toEqual(['DE']);
  kiosk.do('kiosk.provenance', { provenance: null });
  expect([question(), kiosk.views().kiosk.basket.provenance]).toEqual([null, undefined]);
});

test('one till of the site e-mails the evening’s summary, and none for a day with no visitor', async () => {
  const mailbox = createMailbox();
  const { close, ...access } = await mailbox.listen();
  onTestFinished(close);
  const { first, second, clock } = await openBookedSite({
    config: { mail: { ...access, ...MAIL_ADDRESSES } },
  });
  await first.obey('terms.save', { terms: { survey: { asks: false, summaryAt: 10 * 60 + 30 } } });
  const rule = (await first.obey('alerts.rules', {})).rules.find(({ id }) => id === 'attendance-summary');
  await first.obey('alerts.save-rule', { ...rule, enabled: true });
  await second.sell(['adult', 'baby']);
  await first.sell(['child']);
  for (let minute = 0; minute < 32; minute++) await clock.pass(60_000);
  await expect.poll(() => clock.pass(1000).then(mailbox.mails)).toHaveLength(1);
  expect((await mailbox.mails())[0].text).toMatch(
    /recette nette de 20,00\s€[\s\S]*Billets payants: 2\nBillets gratuits: 1/,
  );

  await Promise.all([first.stop(), second.stop()]);
  await clock.pass(DAY_MS);
  await first.start();
  await clock.pass(120_000);
  const history = async (till) => till.obey('alerts.history', { before: null, failedOnly: false });
  await second.start();
  expect([...(await history(first)), ...(await history(second))]).toHaveLength(1);
});
