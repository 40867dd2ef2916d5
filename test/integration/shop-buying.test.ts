import { expect, test } from 'vitest';
import { DAY_MS, isoDay } from '../../shared/moment.ts';
import { ACCOUNTS } from '../../simulator/ancv/index.ts';
import { SATURDAY, TODAY } from '../support/slots.ts';
import { FAMILY, ORDER_BUTTON, openWebShop, SHOP_URL } from '../support/web-shop.ts';
import { onBothDatabases } from '../support/whole-site.ts';

const MINUTE = 60_000;
const DONE = /^Commande \w{5}-\w{5}$/;

onBothDatabases((newDatabase) => {
  test('a family books Saturday, pays with Chèque-Vacances and the rest by card, and gets in', async () => {
    const site = await openWebShop({ database: await newDatabase() });
    const buyer = site.buyer();
    const saturday = await (await buyer.open('/')).follow('18');
    expect(saturday.text).toContain('10:30 8 places libres');
    const summary = await saturday.submit('Continuer', FAMILY);
    expect(summary.text).toMatch(/2 × Séance adulte .*18\/07\/2026 à 10:30 22,00 €.*Total TTC 29,00 €/);
    expect(summary.text).toContain('n’ouvre pas de droit de rétractation');
    expect(await site.free()).toBe(8);

    const order = await buyer.agree(summary, { firstName: 'Zoé', lastName: 'D’Essai' });
    expect(await site.free()).toBe(5);
    const part = await buyer.payWithConnect(order, 2000);
    const [transaction] = site.ancv.transactions();
    expect(part.text).toContain(
      `Montant 20,00 € Commerçant Piscine d’essai Référence de transaction ${transaction.id} Reste dû 9,00 €`,
    );
    expect(part.text).toContain('Un autre bénéficiaire');
    expect(transaction.state).toBe('AUTHORIZED');

    const bank = await buyer.atBank(part);
    expect(bank.fields).toMatchObject({
      ...{ vads_amount: '900', vads_payment_cards: 'CB;VISA;MASTERCARD', vads_return_mode: 'POST' },
      ...{ vads_cust_email: buyer.email, vads_cust_first_name: 'Zoé', vads_cust_last_name: 'D’Essai' },
    });
    bank.pay('accepted');
    const done = await (await bank.back()).reload();
    expect(done.title).toMatch(DONE);
    expect(done.text).not.toContain('Reste dû');
    expect(site.taken()).toEqual({ ancv: 2000, card: 900 });
    expect(site.ancv.transactions()[0].state).toBe('VALIDATED');

    const [mail, ...others] = buyer.mails();
    expect(others).toEqual([]);
    expect(mail.text).toContain(done.url.split('?')[0]);
    expect(mail.text).toContain('Billet n° 3');
    const codes = site.shop.codesOn(done);
    site.clock.jump(4 * DAY_MS + 20 * MINUTE);
    expect([await site.admit(codes[0]), await site.admit(codes[0])]).toEqual(['valid', 'used']);
    expect(await site.conflicts()).toEqual([]);
    expect(site.errors).toEqual([]);
  });

  test('two shops side by side sell a slot’s last places once', async () => {
    const site = await openWebShop({ database: await newDatabase(), activity: { capacity: 4 } });
    const other = await site.addShop('boutique-2', `${SHOP_URL}/b`);
    const buyers = [site.buyer(), other.buyer()];
    const summaries = [await buyers[0].summary(), await buyers[1].summary()];
    const pages = await Promise.all(buyers.map((buyer, index) => buyer.agree(summaries[index])));
    expect(pages.map(({ status }) => status).sort()).toEqual([200, 422]);
    expect(pages.find(({ status }) => status === 422).text).toContain('Il ne reste pas assez de places');
    const last = await other.buyer().buy({ ...FAMILY, 'n.lesson': 0 });
    expect([last.title, last.url]).toEqual([
      expect.stringMatching(DONE),
      expect.stringContaining(`${SHOP_URL}/b/order/`),
    ]);
    expect(await site.free()).toBe(0);
  });
});

test('the way to Chèque-Vacances Connect has ANCV’s own words', async () => {
  const site = await openWebShop({ config: { kiosk: { paperVouchers: true } } });
  const buyer = site.buyer();
  const order = await buyer.order();
  expect(order.text).not.toContain('Connect');
  const formats = await order.follow('Chèque-Vacances');
  expect(formats.title).toBe('Sélectionnez le format de vos Chèques-Vacances');
  expect((await formats.follow('Classic')).text).toContain('achetez vos billets à la caisse');
  const connect = await formats.follow('Chèque-Vacances Connect');
  expect(connect.linkTo('Pour tout savoir sur le Chèque-Vacances Connect')).toBe(
    'http://cheque-vacances-connect.com/collaborateur/',
  );

  const mistyped = await connect.submit('Valider', { typed: 'moi@nulle-part' });
  expect([mistyped.text, mistyped.html]).toEqual([
    expect.stringContaining('identifiant n’est pas valable'),
    expect.stringContaining('moi@nulle-part'),
  ]);
  expect(site.ancv.transactions()).toEqual([]);
  const unknown = await (await connect.submit('Valider', { typed: 'inconnu@example.org' })).reload();
  expect(unknown.text).toContain("Ce compte bénéficiaire Chèque-Vacances Connect n'existe pas");
  expect(unknown.linkTo('cliquez ici')).toBe('http://static.ancv.com/ddmc/connect/aide.html');
  expect(unknown.linkTo('Chèque-Vacances Connect')).toBe(connect.url.replace(SHOP_URL, ''));
  const empty = await (await connect.submit('Valider', { typed: ACCOUNTS.empty.email })).reload();
  expect(empty.text).toContain('Le solde de ce compte Chèque-Vacances Connect est insuffisant.');

  const shown = await (await connect.submit('QR Code')).reload();
  expect(shown.text).toContain('Scannez ce QR Code de paiement avec votre application Chèque-Vacances');
  expect((await buyer.open(/src="([^"]*qr\.png)/.exec(shown.html)[1])).headers.get('Content-Type')).toBe(
    'image/png',
  );
  site.ancv.phone(ACCOUNTS.low.id).scan(site.ancv.displayedQr());
  site.ancv.phone(ACCOUNTS.low.id).approve(1250);
  await site.clock.pass(3000);
  const done = await buyer.payWithConnect(await shown.reload(), 1650, ACCOUNTS.second);
  expect(done.title).toMatch(DONE);
  expect(site.ancv.transactions().filter(({ state }) => state === 'VALIDATED')).toHaveLength(2);
});

test('a buyer who takes their time at each step is served', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const order = await buyer.order();
  await site.clock.pass(14 * MINUTE);
  const waiting = await buyer.ask(order);
  await site.clock.pass(4 * MINUTE);
  site.ancv.phone(ACCOUNTS.rich.id).approve(1000);
  await site.clock.pass(14 * MINUTE);
  const bank = await buyer.atBank(await waiting.reload());
  await site.clock.pass(9 * MINUTE);
  bank.pay('accepted');
  expect((await (await bank.back()).reload()).title).toMatch(DONE);
  expect([site.taken(), await site.free()]).toEqual([{ ancv: 1000, card: 1900 }, 5]);
});

test('a tab that is closed half paid gets its money back, and frees its places', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const part = await buyer.payWithConnect(await buyer.order(), 2000);
  expect((await (await buyer.open('/')).follow('La reprendre')).text).toContain('Reste dû 9,00 €');
  await site.clock.pass(15 * MINUTE + 2000);
  expect([site.taken(), await site.free()]).toEqual([{ ancv: 0, card: 0 }, 8]);
  expect((await part.reload()).text).toMatch(
    /Achat annulé.*Le délai pour payer est écoulé.*20,00 € vous ont été rendus/,
  );
  expect(buyer.mails().map(({ text }) => text)).toEqual([
    expect.stringMatching(/rendu 20,00.*Elle est annulée/s),
  ]);
});

test('a lost return still ends with the tickets, even if the shop is restarted', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const bank = await buyer.atBank(await buyer.order());
  await site.shop.stop();
  bank.pay('accepted');
  await site.clock.pass(40 * MINUTE);
  await site.shop.start();
  await site.clock.pass(MINUTE);
  expect([site.taken().card, await site.free()]).toEqual([2900, 5]);
  expect(buyer.mails()[0].text).toContain('Billet n° 3');
});

test('a double tap and Back make one order, and another choice replaces it', async () => {
  const site = await openWebShop({ activity: { capacity: 6 } });
  const buyer = site.buyer();
  const summary = await buyer.summary();
  const [first, second] = await Promise.all([buyer.agree(summary), buyer.agree(summary)]);
  const again = await buyer.agree(await summary.reload());
  expect([second.url, again.url, await site.free()]).toEqual([first.url, first.url, 3]);
  const larger = await buyer.order({ ...FAMILY, 'n.junior': 4 });
  expect([(await first.reload()).title, await site.free()]).toEqual(['Achat annulé', 0]);
  await buyer.payByCard(larger);
  expect((await buyer.agree(summary)).title).toBe('Achat annulé');
  expect((await buyer.open('/')).text).toContain('Vous venez de commander');
  expect(site.taken().card).toBe(5000);
});

test('a choice that does not fit is refused before the form, and leaves the unpaid order alone', async () => {
  const site = await openWebShop({ activity: { capacity: 4 } });
  const buyer = site.buyer();
  const order = await buyer.order();
  const summary = await buyer.summary({ ...FAMILY, 'n.lesson': 3 });
  expect(summary.text).toContain('elle la remplace');
  expect((await buyer.summary({ ...FAMILY, 'n.lesson': 4 })).formOf(ORDER_BUTTON)).toBeFalsy();
  await site.buyer().order({ ...FAMILY, 'n.lesson': 1, 'n.junior': 0 });
  expect((await buyer.agree(summary)).status).toBe(422);
  expect([(await order.reload()).title, await site.free()]).toEqual([order.title, 0]);
});

test('a page that waits reloads itself with no script, and one that offers a choice does not', async () => {
  const buyer = (await openWebShop()).buyer();
  const order = await buyer.order();
  expect(order.html).not.toContain('http-equiv');
  expect((await buyer.ask(order)).html).toMatch(
    /<noscript><meta http-equiv="refresh" content="10; url=\/order\/\w+\?/,
  );
});

test('two tabs pay once, and a page that was stopped and then paid is given back', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const tab = await buyer.order();
  const connect = await tab.follow('Chèque-Vacances');
  const left = await buyer.atBank(tab);
  expect((await tab.submit('Carte bancaire')).title).toBe('Paiement par carte en cours');
  expect((await connect.reload()).title).toBe('Paiement par carte en cours');
  const stopped = await (await tab.reload()).submit('Arrêter ce paiement');
  await site.clock.pass(MINUTE);
  expect((await stopped.reload()).text).toContain('a tout de même été débité, il vous sera rendu');
  const done = await buyer.payByCard(stopped);
  left.pay('accepted');
  await left.back();
  await site.clock.pass(2000);
  expect(site.taken().card).toBe(2900);
  expect((await done.reload()).text).toMatch(/est confirmée.*fait en trop.*29,00 € vous ont été rendus/);
  expect(buyer.mails().at(-1).text).toContain('Les billets que vous avez reçus restent valables');
  expect(site.shop.codesOn(done)).toHaveLength(3);
});

test('while ANCV is down the buyer is told, and can pay by card or wait for it', async () => {
  const site = await openWebShop();
  const [hurried, patient] = [site.buyer(), site.buyer()];
  const [first, second] = [await hurried.order(), await patient.order()];
  site.ancv.inject({ operation: 'any', when: 'before', fault: 'drop', times: Infinity });
  const waiting = await hurried.ask(first);
  await site.clock.pass(2 * MINUTE);
  const during = await (await waiting.reload()).submit('Arrêter ce paiement');
  expect(during.text).toContain('Un moyen de paiement ne répond pas');
  expect(during.linkTo('Chèque-Vacances')).toBeUndefined();
  expect((await hurried.payByCard(during)).title).toMatch(DONE);

  site.ancv.clearFaults();
  await site.clock.pass(2 * MINUTE);
  const after = await second.reload();
  expect(after.text).not.toContain('ne répond pas');
  expect((await patient.payWithConnect(after)).title).toMatch(DONE);
  expect(site.taken()).toEqual({ ancv: 2900, card: 2900 });
});

test('a return that is forged pays nothing', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const order = await buyer.order();
  await (await buyer.atBank(order)).back();
  await site.clock.pass(30 * MINUTE);
  expect([(await order.reload()).title, site.shop.codesOn(order), await site.free()]).toEqual([
    'Achat annulé',
    [],
    8,
  ]);
});

test('an open page learns of its payment without asking again and again', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const waiting = await buyer.ask(await buyer.order());
  const { watched } = await waiting.reload();
  const news = () =>
    site.shop.web
      .fetch(new Request(SHOP_URL + watched, { headers: { 'X-Sender': 'a' } }))
      .then((reply) => reply.json());
  let answered = false;
  void news().then(() => (answered = true));
  await site.clock.pass(10_000);
  expect(answered).toBe(false);
  site.ancv.phone(ACCOUNTS.rich.id).approve();
  await site.clock.pass(3000);
  expect([answered, await news()]).toEqual([true, { changed: true }]);
});

test('an order is refused at another price than it was shown at, and keeps what was typed', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const summary = await buyer.summary();
  const refused = await buyer.agree(summary, { total: 100, firstName: '<b>"Zoé"' });
  expect(refused.text).toContain('Le montant a changé');
  expect(refused.formOf(ORDER_BUTTON).fields).toContainEqual(['firstName', '<b>"Zoé"']);
  expect(refused.html).not.toContain('<b>');
  expect((await refused.submit(ORDER_BUTTON)).text).toContain('À payer 29,00 €');
});

test.each([
  [{ day: FAMILY.day }, 'Choisissez d’abord vos billets'],
  [{ ...FAMILY, 'at.aquagym': '' }, 'Choisissez un créneau'],
  [{ ...FAMILY, 'at.aquagym': 631 }, 'Ce créneau n’est plus en vente'],
  [{ ...FAMILY, 'n.lesson': '1,5' }, 'nombre entier'],
  [{ ...FAMILY, 'n.lesson': 999_999_999 }, 'ne peut pas dépasser 20 articles'],
  [{ ...FAMILY, 'n.cap': 1 }, 'n’est plus en vente'],
  [{ ...FAMILY, day: isoDay(TODAY - 1) }, 'ne se vend pas pour ce jour-là'],
  [{ ...FAMILY, day: '2031-01-01' }, 'ne se vend pas pour ce jour-là'],
])('the choice %j is refused with its reason', async (choice, reason) => {
  const site = await openWebShop();
  const page = await site.buyer().summary(choice);
  expect([page.status, page.text]).toEqual([422, expect.stringContaining(reason)]);
});

test('with the hub out of reach, the shop sells day tickets and no place', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const summary = await buyer.summary();
  site.shop.cut();
  expect((await buyer.agree(summary)).text).toContain('Nous ne pouvons pas joindre la billetterie');
  const done = await buyer.buy({ day: isoDay(TODAY), 'n.adult': 1 });
  expect(await site.admit(site.shop.codesOn(done)[0])).toBe('valid');
});

test('a manager closes the shop or hides a product, and an order under way is still served', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const order = await buyer.order();
  await site.setTerms({ hidden: ['child'] });
  expect((await buyer.open('/')).text).not.toContain('Entrée enfant');
  await site.setTerms({ open: false });
  expect((await buyer.open('/')).title).toBe('La billetterie est fermée');
  expect((await site.buyer().order()).status).toBe(503);
  expect((await buyer.payByCard(order)).title).toMatch(DONE);
});

test('a gift card is bought, then pays part of another order, and is topped up', async () => {
  const site = await openWebShop();
  const [giver, friend] = [site.buyer(), site.buyer()];
  const summary = await (await giver.open('/cards')).submit('Continuer', { 'n.gift': 1 });
  expect(summary.text).toContain('vous avez 14 jours pour vous rétracter');
  const order = await giver.agree(summary);
  expect(order.text).not.toContain('Chèque-Vacances');
  const [code] = /74\d\d( \d{4}){4}/.exec((await giver.payByCard(order)).text);
  expect(giver.mails()[0].text).toContain(code);

  const balance = await (await friend.order({ ...FAMILY, 'n.lesson': 5 })).follow('Carte cadeau');
  expect((await balance.submit('Valider', { typed: '26DEFAE7' })).text).toContain(
    'seul un code à 20 chiffres',
  );
  expect((await (await balance.submit('Valider', { typed: code })).reload()).text).toContain(
    'Reste dû 12,00 €',
  );

  const cards = await giver.open('/cards');
  expect((await cards.submit('Continuer', { 'n.two': 1, number: '12345678' })).text).toContain(
    'Cette carte n’est pas reconnue',
  );
  const topUp = await cards.submit('Continuer', { 'n.two': 1, number: code });
  expect(topUp.url).not.toContain(code.replaceAll(' ', ''));
  expect((await giver.payByCard(await giver.agree(topUp))).text).toContain('Votre carte est rechargée');
  expect(await site.admit(code.replaceAll(' ', ''))).toBe('valid');
});

test('the shop’s day is closed by itself, and counts in the site’s attendance with its postcodes', async () => {
  const site = await openWebShop({ config: { features: { shop: true, attendance: true } } });
  await site.till.obey('terms.save', { terms: { survey: { asks: true, summaryAt: 0 } } });
  const buyer = site.buyer();
  await buyer.payByCard(await buyer.agree(await buyer.summary(), { postcode: '75 011' }));
  site.clock.sleep(DAY_MS);
  await site.clock.pass(2 * MINUTE);
  expect(site.shop.journal('closing')).toHaveLength(1);
  const { totals } = await site.till.obey('attendance.read', { from: SATURDAY.day, until: SATURDAY.day });
  expect(totals).toContainEqual(expect.objectContaining({ facet: 'channel', key: 'shop', paid: 3 }));
  expect(totals).toContainEqual(expect.objectContaining({ facet: 'provenance', key: '75011', paid: 3 }));
});
