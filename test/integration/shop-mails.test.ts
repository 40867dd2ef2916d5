import { expect, test } from 'vitest';
import { SATURDAY, slotAt } from '../support/slots.ts';
import { GIFT, HOUR, later, openWebShop, saleIdOf } from '../support/web-shop.ts';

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
