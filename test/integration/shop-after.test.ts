import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { DAY_MS, isoDay } from '../../shared/moment.ts';
import { receiptCode } from '../../shared/receipt-code.ts';
import { LEGAL_FIELDS, SHOP_PRODUCTS_MAX } from '../../shared/web-shop.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { backUpNow } from '../support/restore.ts';
import { PRODUCTS } from '../support/site.ts';
import { SATURDAY, TODAY } from '../support/slots.ts';
import { FAMILY, GIFT, HOUR, later, openWebShop, SHOP_URL, saleIdOf } from '../support/web-shop.ts';
import { onBothDatabases } from '../support/whole-site.ts';

const SUNDAY = { ...SATURDAY, day: SATURDAY.day + 1 };

async function cancel(page, ticket) {
  const plan = await (await page.follow('Annuler un billet')).submit('Continuer', { ticket });
  return plan.formOf('Oui, annuler') ? (await plan.submit('Oui, annuler')).reload() : plan;
}

async function move(page, ticket, { day, minutes }) {
  const picker = await (await page.follow('Changer de créneau')).follow(isoDay(day).slice(-2));
  return picker.submit('Déplacer', { ticket, at: minutes });
}

test('the link cancels the very ticket that was ticked, once, even after the day is closed', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const done = await buyer.buy();
  const codes = site.shop.codesOn(done);
  await later(site, DAY_MS);
  const plan = await (await done.follow('Annuler un billet')).submit('Continuer', { ticket: '1' });
  expect(plan.text).toContain('Carte bancaire 11,00 €');
  await Promise.all([plan.submit('Oui, annuler'), plan.submit('Oui, annuler')]);
  await site.clock.pass(5000);
  expect((await done.reload()).text).toContain('11,00 € vous ont été rendus');
  expect([site.shop.codesOn(done), site.taken().card, await site.free()]).toEqual([codes.slice(1), 1800, 6]);
  expect(await site.admit(codes[0])).toBe('refunded');
  const { text } = buyer.mails().at(-1);
  expect([text.includes('Des articles ont été annulés'), text.match(/Billet n° \d/g)]).toEqual([
    true,
    ['Billet n° 2', 'Billet n° 3'],
  ]);
});

test('the link moves one ticket, under the rules that the order was made with', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const done = await buyer.buy();
  await site.setTerms({ moveHours: null, cancelHours: null });
  const [old] = site.shop.codesOn(done);
  await later(site, 3 * DAY_MS + 12 * HOUR);
  const moved = await move(await done.reload(), '1', SUNDAY);
  expect(moved.text).toMatch(/Le créneau est changé.*19\/07\/2026 à 10:30/);
  expect([await site.free(), await site.free(SUNDAY), await site.admit(old)]).toEqual([6, 7, 'moved']);
  expect(moved.text).toContain('Votre commande d’origine');
  expect(buyer.mails().at(-1).text).toContain(done.url.split('?')[0]);
  // Saturday is less than a day away, and moving to Sunday does not bring the refund back.
  expect(moved.linkTo('Annuler un billet')).toBeUndefined();
  const picker = await moved.follow('Changer de créneau');
  await later(site, 11 * HOUR);
  expect((await picker.submit('Déplacer', { ticket: '2', at: 18 * 60 + 30 })).text).toMatch(
    /trop tard|ne se vend pas/,
  );
  expect((await site.buyer().buy({ ...FAMILY, day: isoDay(SUNDAY.day + 7) })).text).not.toMatch(
    /Changer de créneau|Annuler un billet/,
  );
});

test('a shop that hears of a till’s move only after that day shows the new tickets alone', async () => {
  const site = await openWebShop();
  const done = await site.buyer().buy();
  const saleId = saleIdOf(site);
  const ticketIds = site.shop.store().tuples('SELECT id FROM tickets').flat();
  await later(site, DAY_MS);
  site.shop.cut();
  await site.till.obey('slot.move', { saleId, ticketIds, to: { ...SATURDAY, day: SATURDAY.day + 7 } });
  await later(site, 9 * DAY_MS);
  await site.shop.mend();
  expect(site.shop.codesOn(done)).toHaveLength(3);
});

onBothDatabases((newDatabase) => {
  test('staff find a buyer’s orders by e-mail address, until the buyer is erased or their time is up', async () => {
    const site = await openWebShop({ database: await newDatabase() });
    const [buyer, other] = [site.buyer(), site.buyer()];
    const titles = [(await buyer.buy()).title, (await buyer.buy(GIFT)).title];
    await other.buy(GIFT);
    await site.clock.pass(5000);
    const found = async (query) =>
      (await site.till.obey('history.find', { query })).map(({ reference }) => `Commande ${reference}`);
    expect((await found(` ${buyer.email.toUpperCase()}`)).sort()).toEqual(titles.sort());
    await site.till.obey('site.forget-buyer', { email: buyer.email });
    expect([await found(buyer.email), (await found(other.email)).length]).toEqual([[], 1]);
    await later(site, 401 * DAY_MS);
    await site.till.obey('clock.confirm');
    await site.till.reply('day.close', { count: null });
    await site.clock.pass(5000);
    expect(await found(other.email)).toEqual([]);
  });
});

test('the shop’s contact address must be one', async () => {
  await expect((await openWebShop()).setTerms({ email: 'accueil' })).rejects.toThrow('email-invalid');
});

test('Chèque-Vacances go back only whole, and a family ticket too', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const done = await buyer.payWithConnect(await buyer.order());
  expect((await cancel(done, '1')).text).toContain('qu’en entier, et dans les 4 heures');
  expect((await cancel(done, ['1', '2', '3'])).text).toContain('29,00 € vous ont été rendus');
  const family = await buyer.buy({ day: FAMILY.day, 'n.family': 1 });
  expect((await cancel(family, '1')).text).toContain('ils s’annulent tous ensemble');
  expect(site.taken()).toEqual({ ancv: 0, card: 3600 });
});

test('a till is told the shop’s address and what it lacks, and the shop sells past a kiosk’s 40 products', async () => {
  const ticket = (_, index) => ({
    ...PRODUCTS.adult,
    barcode: undefined,
    ticket: 'day',
    sku: `t${index}`,
    name: `Tarif ${index}.`,
  });
  const products = Array.from({ length: SHOP_PRODUCTS_MAX + 1 }, ticket);
  const site = await openWebShop({ config: { products, mail: undefined } });
  const told = async () => (await site.till.obey('site.read')).terminals.at(-1).shop;
  await site.clock.pass(60_000);
  expect(await told()).toEqual({ url: SHOP_URL, lacks: ['mail', 'notifications', 'products', 'legal'] });
  const { html } = await site.buyer().open('/');
  expect(html.match(/<strong>Tarif/g)).toHaveLength(SHOP_PRODUCTS_MAX);
  expect(Buffer.byteLength(html)).toBeLessThan(150_000);

  const filled = Object.fromEntries(LEGAL_FIELDS.map((name) => [name, 'contact@example.org']));
  await site.setTerms(filled);
  await site.clock.pass(6000);
  expect((await told()).lacks).not.toContain('legal');
});

test('the PDF has each ticket, in the buyer’s language', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const done = await buyer.buy({ day: isoDay(TODAY), 'n.adult': 2 });
  const address = `${done.url.split('?')[0]}/tickets.pdf?lang=de`;
  const reply = await site.shop.web.fetch(new Request(address, { headers: { 'X-Sender': 'a' } }));
  const text = execFileSync('pdftotext', ['-', '-'], {
    input: Buffer.from(await reply.arrayBuffer()),
  }).toString();
  expect(text.match(/Erwachsene/g)).toHaveLength(2);
  expect(text).toMatch(/Bestellung.*Série boutique \/ 12,00\s€ n° 2.*Ticket 2/s);
}, 30_000);

test('a till and a kiosk print an order, whose paper and phone are one ticket', async () => {
  const printer = createPrinterSimulator();
  const { address, close } = await printer.listen();
  onTestFinished(close);
  const site = await openWebShop();
  const config = { printer: { address, qr: 'native' } };
  await site.buyer().buy({ day: isoDay(TODAY), 'n.adult': 2 });
  const done = await site.buyer().buy({ day: isoDay(TODAY), 'n.adult': 1 });
  const tickets = () =>
    site.clock.pass(10).then(() => printer.papers().filter(({ text }) => text.includes('Billet n° 1')));

  const till = await site.add('caisse-2', { config });
  await till.obey('print.order', { saleId: saleIdOf(site) });
  await expect.poll(tickets).toHaveLength(1);
  const kiosk = await site.add('borne', { config, duty: 'kiosk', pairAs: 'kiosk' });
  await expect.poll(() => site.clock.pass(10).then(() => kiosk.views().kiosk.canPrint)).toBe(true);
  await kiosk.obey('kiosk.scan', { text: receiptCode('0'.repeat(32)) });
  expect(kiosk.views().kiosk.problem.code).toBe('order-unknown');
  await kiosk.obey('kiosk.scan', { text: receiptCode(saleIdOf(site)) });
  expect(kiosk.views().kiosk.stage).toBe('collecting');
  await expect.poll(tickets).toHaveLength(2);
  expect((await tickets()).map(({ text }) => /Série boutique .* n° (\d)/.exec(text)?.[1])).toEqual([
    '3',
    '3',
  ]);

  const { code } = kiosk.folder().store.get('SELECT code FROM tickets');
  expect([await site.admit(code), await site.admit(site.shop.codesOn(done)[0])]).toEqual(['valid', 'used']);
  expect((await till.reply('print.order', { saleId: saleIdOf(site) })).problem.code).toBe('order-spent');
});

test('money that cannot go back is settled by a manager at a till', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const done = await buyer.buy();
  site.lyra.disableService('Transaction/CancelOrRefund');
  await cancel(done, ['1', '2', '3']);
  await site.clock.pass(60_000);
  expect((await done.reload()).text).toContain('Nous vous devons 29,00 €');
  const [{ id: terminal, lines }] = site.till.views().reviewElsewhere;
  expect(lines).toMatchObject([{ kind: 'stuck-give-back', amount: 2900 }]);
  const input = { giveBackId: lines[0].id, way: 'other', note: 'Virement' };
  await site.till.obey('review.at-shop', { terminal, name: 'review.settle-give-back', input });
  await site.clock.pass(10_000);
  expect(site.till.views().reviewElsewhere).toEqual([]);
  expect(site.shop.journal('give-back').at(-1)).toMatchObject({
    way: 'other',
    amount: 2900,
    operator: 'Responsable',
  });
});

/** Restores the shop to before an order, which then comes back from the hub with no link. A manager says that it had not ended. */
async function loseOrder(site, begin) {
  const { shop, till, clock } = site;
  const restore = await backUpNow(shop.path, clock);
  const buyer = site.buyer();
  const begun = await begin(buyer, await buyer.order({ day: isoDay(TODAY), 'n.adult': 2 }));
  await clock.pass(10_000);
  await shop.stop();
  await restore();
  await shop.start();
  await clock.pass(60_000);
  const listed = () =>
    till.views().reviewElsewhere.flatMap(({ lines }) => lines.filter(({ kind }) => kind !== 'restored'));
  const [{ id: terminal }] = till.views().reviewElsewhere;
  const input = { saleId: listed()[0].id, ended: false };
  await till.obey('review.at-shop', { terminal, name: 'review.settle-restored', input });
  await clock.pass(10_000);
  return { begun, listed };
}

test('a partly paid order that a restored shop gets back from the hub has its money returned', async () => {
  const site = await openWebShop();
  const { listed } = await loseOrder(site, (buyer, order) => buyer.payWithConnect(order, 1000));
  await later(site, HOUR);
  expect([site.taken().ancv, listed()]).toEqual([0, []]);
});

test('an order that is paid after a restore took its link is listed, so that staff hand its tickets over', async () => {
  const site = await openWebShop();
  const { begun: bank, listed } = await loseOrder(site, (buyer, order) => buyer.atBank(order));
  bank.pay('accepted');
  await site.clock.pass(120_000);
  expect(listed()).toMatchObject([{ kind: 'undelivered-tickets', amount: site.taken().card }]);
});
