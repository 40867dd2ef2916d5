import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { passCode } from '../../electron/selling/memberships/pass.ts';
import { selectSubscriptions } from '../../electron/selling/memberships/subscriptions.ts';
import { DAY_MS, isoDay } from '../../shared/moment.ts';
import { receiptCode } from '../../shared/receipt-code.ts';
import { LEGAL_FIELDS, SHOP_PRODUCTS_MAX } from '../../shared/web-shop.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { CUSTOMER, withPassGestures } from '../support/customers.ts';
import { backUpNow } from '../support/restore.ts';
import { PRODUCTS } from '../support/site.ts';
import { SATURDAY, slotAt, TODAY } from '../support/slots.ts';
import { FAMILY, openWebShop, SHOP_URL } from '../support/web-shop.ts';
import { onBothDatabases } from '../support/whole-site.ts';

const HOUR = 3_600_000;
const SUNDAY = { ...SATURDAY, day: SATURDAY.day + 1 };
const GIFT = { 'n.gift': 1 };

async function later(site, ms) {
  site.clock.sleep(ms);
  await site.clock.pass(60_000);
}

async function cancel(page, ticket) {
  const plan = await (await page.follow('Annuler un billet')).submit('Continuer', { ticket });
  return plan.formOf('Oui, annuler') ? (await plan.submit('Oui, annuler')).reload() : plan;
}

async function move(page, ticket, { day, minutes }) {
  const picker = await (await page.follow('Changer de créneau')).follow(isoDay(day).slice(-2));
  return picker.submit('Déplacer', { ticket, at: minutes });
}

const saleIdOf = ({ shop }) => shop.journal('sale').at(-1).saleId;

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

test('a slot that the site cancels is refunded at a till, and the link and an e-mail say so', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const done = await buyer.buy();
  expect(await site.till.obey('slot.cancel', { slot: slotAt(SATURDAY), to: null })).toEqual({
    done: 1,
    left: [],
  });
  await site.clock.pass(10_000);
  expect(site.taken().card).toBe(0);
  expect((await done.reload()).text.match(/Annulé/g)).toHaveLength(3);
  const [, ...later] = buyer.mails();
  expect(later.map(({ subject }) => /Créneau annulé|Remboursement/.exec(subject)[0]).sort()).toEqual([
    'Créneau annulé',
    'Remboursement',
  ]);
  expect(later.map(({ text }) => text).join()).toMatch(/rendu 29,00\s€/);
});

test('a shop that has yet to read a till’s refund does not send the refunded card again', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  await buyer.buy(GIFT);
  const saleId = saleIdOf(site);
  await site.clock.pass(10_000);
  const lines = [{ lineId: 1, quantity: 1 }];
  const { total, earlierRefunds } = await site.till.obey('refund.plan', { saleId, lines });
  site.shop.cut('down', 'sale.read');
  await site.till.obey('refund.make', { saleId, lines, total, earlierRefunds });
  await site.clock.pass(60_000);
  await site.shop.mend();
  await site.clock.pass(300_000);
  expect(buyer.mails().map(({ text }) => text.includes('Valeur à l’achat'))).toEqual([true, false]);
});

test('a buyer hears of a till’s refund only once the money has gone back', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  await buyer.buy();
  site.lyra.disableService('Transaction/CancelOrRefund');
  await site.till.obey('slot.cancel', { slot: slotAt(SATURDAY), to: null });
  await site.clock.pass(60_000);
  expect(site.till.views().review).toMatchObject([{ kind: 'stuck-give-back' }]);
  expect(
    buyer
      .mails()
      .map(({ subject }) => subject)
      .join(),
  ).not.toContain('Remboursement');
});

test('the first e-mail has the conditions that the order was made under, as text', async () => {
  const site = await openWebShop();
  await site.setTerms({
    cancelHours: 48,
    mediator: 'Médiation d’essai',
    conditions: '<b>Bonnet</b>\nobligatoire.',
  });
  const buyer = site.buyer();
  const waiting = await buyer.order();
  await site.setTerms({ cancelHours: 1 });
  await (await buyer.payByCard(waiting)).submit('Renvoyer');
  await site.clock.pass(5000);
  const [first, again] = buyer.mails();
  expect(first.text).toMatch(
    /Conditions de vente.*Médiation d’essai.*jusqu’à 48\sh.*L221-28.*<b>Bonnet<\/b>\nobligatoire/s,
  );
  expect(first.html).toContain('&lt;b&gt;Bonnet');
  expect(again.text).not.toContain('Conditions de vente');
});

test('e-mails that the shop gave up are listed at a till, and sent again or filed away from there', async () => {
  const site = await openWebShop();
  const [buyer, mistyped] = [site.buyer(), site.buyer({ email: 'faute@example.invalid' })];
  site.mailbox.set('down');
  const references = [await buyer.buy(), await mistyped.buy(GIFT)].map(({ title }) => title.split(' ')[1]);
  for (let quarter = 0; quarter < 12; quarter += 1) {
    await later(site, HOUR / 4);
    await expect
      .poll(() =>
        site.shop
          .store()
          .get(
            "SELECT 1 FROM deliveries WHERE status = 'waiting' AND next_at <= ?",
            site.clock.now() - 60_000,
          ),
      )
      .toBeUndefined();
  }
  const listed = () => site.till.views().reviewElsewhere.flatMap(({ lines }) => lines);
  expect(listed()).toMatchObject([{ kind: 'unsent-mails', reference: references.join(', ') }]);

  site.mailbox.set('up');
  const [{ id: terminal }] = site.till.views().reviewElsewhere;
  await site.till.obey('review.at-shop', { terminal, name: 'review.resend-mails', input: {} });
  await site.clock.pass(60_000);
  expect(buyer.mails()).toMatchObject([{ text: expect.stringContaining('Billet n° 3') }]);
  expect(listed()).toMatchObject([{ reference: references[1] }]);
  await site.till.obey('review.at-shop', { terminal, name: 'review.dismiss', input: { id: 'unsent-mails' } });
  await site.clock.pass(60_000);
  expect(listed()).toEqual([]);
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

onBothDatabases((newDatabase) => {
  test('a withdrawal from an unused gift card is acknowledged with its time, and refunded', async () => {
    const site = await openWebShop({ database: await newDatabase() });
    const buyer = site.buyer();
    const done = await buyer.buy(GIFT);
    await later(site, 13 * DAY_MS);
    site.shop.cut();
    const sent = await (await done.follow('Renoncer au contrat ici')).submit('Confirmer la rétractation');
    expect(sent.text).toContain('Nous avons reçu votre rétractation le 27/07/2026 à 10:01');
    expect(buyer.mails().at(-1).text).toMatch(/rétractation, reçue le 27\/07\/2026.*Heure: 10:01/s);
    await site.shop.mend();
    await site.clock.pass(60_000);
    expect([site.taken().card, await site.conflicts()]).toEqual([0, []]);
    expect((await done.reload()).text).not.toMatch(/74\d\d \d{4}/);
  });

  test('a subscription that was signed at a till is ended online, by whoever has its address', async () => {
    const site = await openWebShop({ database: await newDatabase() });
    const till = withPassGestures(site.till);
    await till.obey('customer.save', CUSTOMER);
    await till.subscribe();
    const [holder, stranger] = [site.buyer({ email: 'Zoe@example.org' }), site.buyer()];
    async function giveNotice({ open, email, mails }) {
      const form = await (await open('/')).follow('Résilier votre contrat');
      const page = await form.submit('Notification de la résiliation', {
        name: 'Zoé Exemple',
        email,
        about: 'Piscine',
      });
      expect(page.text).toContain('Nous avons reçu votre résiliation le 14/07/2026');
      expect(page.html).not.toContain('/subscriber/');
      return open(/https:\S+/.exec(mails()[0].text)[0]);
    }

    const strangers = await giveNotice(stranger);
    expect(strangers.text).toContain('Aucun abonnement en cours n’a cette adresse');
    await stranger.open(strangers.url, new URLSearchParams({ id: till.subscription().id }));
    const own = await giveNotice(holder);
    expect([till.subscription().status, await site.conflicts()]).toEqual([
      'active',
      ['termination', 'termination'],
    ]);
    expect((await own.submit('Notification de la résiliation')).text).toContain(
      'Votre résiliation est enregistrée',
    );
    await site.clock.pass(5000);
    expect(till.subscription().status).toBe('cancelled');

    const [line, ...others] = till.views().review;
    expect([line.site.detail, others]).toEqual([`Zoé Exemple, ${stranger.email}, Piscine`, []]);
    await till.obey('site.file-away', { id: line.id });
    expect(JSON.stringify(await site.hub().db.selectFrom('records').selectAll().execute())).not.toContain(
      stranger.email,
    );
  });
});

test('a withdrawal that the shop cannot refund goes to the staff, and none is offered after 14 days', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const [used, kept] = [await buyer.buy({ day: isoDay(TODAY), 'n.three': 1 }), await buyer.buy(GIFT)];
  await site.admit(site.shop.codesOn(used)[0]);
  await (await used.follow('Renoncer au contrat ici')).submit('Confirmer la rétractation');
  expect([site.taken().card, await site.conflicts()]).toEqual([8000, ['withdrawal']]);
  const form = await kept.follow('Renoncer au contrat ici');
  await later(site, 15 * DAY_MS);
  await form.submit('Confirmer la rétractation');
  expect(site.taken().card).toBe(8000);
});

async function signOnline(buyer) {
  const summary = await (await buyer.open('/subscriptions')).follow('Abonnement piscine');
  const sign = async (page) => buyer.agree(page, { firstName: 'Léa', lastName: 'Essai' });
  return { summary, sign, leaving: await sign(summary) };
}

test('a subscription is signed online once, admits, is known to the tills, and is ended from its link', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const customers = () => site.till.obey('customer.find', { query: '' });
  const { summary, sign, leaving } = await signOnline(buyer);
  expect(summary.text).toMatch(/Aujourd’hui 20,00 € 14\/08\/2026 30,00 €.*350,00 € en tout/);
  expect(await customers()).toEqual([]);
  const done = await buyer.payByCard(leaving);
  await site.clock.pass(10_000);
  expect((await sign(await summary.reload())).title).toBe(done.title);
  expect(done.text).toContain('Carte d’abonné');
  expect(await customers()).toMatchObject([{ firstName: 'Léa', passes: 1 }]);
  expect(await site.till.obey('history.find', { query: buyer.email })).toMatchObject([{ total: 2000 }]);
  const { core } = site.shop.app();
  const [subscription] = selectSubscriptions(core.store, '1');
  expect(await site.admit(passCode(core, subscription))).toBe('valid');

  await (await (await done.reload()).follow('Résilier votre contrat')).submit('Notification');
  await site.clock.pass(5000);
  expect((await done.reload()).text).toContain('Votre abonnement est résilié');
  await later(site, 40 * DAY_MS);
  await site.lyra.runDue();
  expect([site.taken().card, await site.conflicts()]).toEqual([2000, []]);
});

test('a till cancels a subscription that the shop holds, and erasing its holder reaches the shop', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const done = await buyer.payByCard((await signOnline(buyer)).leaving);
  await site.clock.pass(10_000);
  const [{ id }] = await site.till.obey('customer.find', { query: 'Léa' });
  await site.till.obey('subscription.cancel', {
    id: (await site.till.obey('customer.show', { id })).subscriptions[0].id,
  });
  await site.clock.pass(10_000);
  await site.till.obey('customer.erase', { id });
  await site.clock.pass(10_000);
  expect([site.shop.store().all('SELECT id FROM customers'), (await done.reload()).status]).toEqual([
    [],
    404,
  ]);
});

test('a signing that is left leaves no customer anywhere', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const bank = await buyer.atBank((await signOnline(buyer)).leaving);
  await bank.back('cancel');
  await site.clock.pass(20 * 60_000);
  await later(site, 2 * DAY_MS);
  expect([
    site.shop.store().all('SELECT id FROM customers'),
    await site.till.obey('customer.find', { query: '' }),
  ]).toEqual([[], []]);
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
