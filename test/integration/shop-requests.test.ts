import { expect, test } from 'vitest';
import { passCode } from '../../electron/selling/memberships/pass.ts';
import { selectSubscriptions } from '../../electron/selling/memberships/subscriptions.ts';
import { DAY_MS, isoDay } from '../../shared/moment.ts';
import { CUSTOMER, withPassGestures } from '../support/customers.ts';
import { TODAY } from '../support/slots.ts';
import { GIFT, later, openWebShop } from '../support/web-shop.ts';
import { onBothDatabases } from '../support/whole-site.ts';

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
