import { freePort } from '../support/ports.ts';
import { MANAGER_PIN } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { gatewayWindow, payOn } from './gateway-page.ts';

async function sign(page, action) {
  await page.getByLabel('Code du responsable').fill(MANAGER_PIN);
  await page.getByRole('dialog').getByRole('button', { name: action }).click();
}

for (const off of ['the listener', 'polling']) {
  test(`with ${off} off: 30 € in Chèque-Vacances, a refused card, an accepted one, one receipt`, async ({
    page,
    openShop,
  }) => {
    const listen = `127.0.0.1:${await freePort()}`;
    const byNotification = {
      lyra: { restPassword: null },
      notifications: { listen, publicUrl: `http://${listen}` },
    };
    const { till, ancv, lyra, printer, phone } = await openShop(off === 'polling' ? byNotification : {});
    await till.fillForty();
    await till.showQr();
    phone.scan(await till.readQr());
    phone.approve(3000);
    await expect(till.heading('Reste dû 10,00 €')).toBeVisible();

    const first = await gatewayWindow(page, () => till.press('Carte sur la page de paiement'));
    expect(
      await first.evaluate(() => [window.opener, window.guichet, document.referrer, window.top === window]),
    ).toEqual([null, undefined, '', true]);
    await payOn(first, /refusé/);
    await expect(till.payment).toContainText('La banque du client a refusé le paiement');
    await till.inspect('card-page');
    const closed = first.waitForEvent('close');
    await first.getByText(/retourner à la boutique/i).click();
    await closed;
    await expect(till.heading('Reste dû 10,00 €')).toBeVisible();
    await till.inspect('card-refused');

    const second = await gatewayWindow(page, () => till.press('Carte sur la page de paiement'));
    await Promise.all([second.waitForEvent('close'), payOn(second, /accepté/)]);
    await expect(page.getByText('Paiement par carte accepté')).toBeVisible();
    await till.inspect('card-done');
    await expect
      .poll(() => printer.papers().map(({ text }) => text))
      .toEqual([
        expect.stringMatching(/Paiement par carte non abouti\s+10,00 €\s+Cet essai n’a rien débité/),
        expect.stringMatching(/Chèque-Vacances Connect +30,00 €.*Carte bancaire +10,00 €.*497010XXXXXX0014/s),
      ]);
    expect([ancv.taken(), lyra.taken()]).toEqual([3000, 1000]);
    expect(lyra.requests().some(({ operation }) => operation === 'Order/Get')).toBe(off !== 'polling');
  });
}

test('awkward names and a buyer sign correctly through the browser, in instalments', async ({
  page,
  openShop,
}) => {
  const names = [
    'Crêpe "maison" à l’œuf',
    'Caf&eacute; D&#8217;Arc',
    '2 + 2 & <b>plus</b>',
    'Deux\r\nlignes',
    "C'est 100 % 🎟",
  ];
  const products = names.map((name, index) => ({
    sku: `é-${index}`,
    name,
    price: 20,
    vat: 10,
    barcode: `1000${index}`,
  }));
  const { till, lyra } = await openShop({ products, lyra: { instalments: { count: 3 } } });
  for (const { barcode } of products) await till.scan(`${barcode}\r`);
  await till.press('Encaisser 100,00 €');
  await till.press('Carte en plusieurs fois');
  await page.getByLabel('E-mail').fill('client+piscine@example.org');
  await page.getByLabel('Prénom').fill('Éa "d’Arc"');
  await page.getByLabel('En 3 fois').check();
  await till.inspect('card-options');
  await payOn(await gatewayWindow(page, () => till.press('Ouvrir la page de paiement')), /accepté/);

  await expect(page.getByText('Vente terminée')).toBeVisible();
  const echoed = new URLSearchParams(lyra.notifications()[0].body);
  expect(names.map((_, index) => echoed.get(`vads_product_label${index}`))).toEqual([
    names[0],
    names[1],
    '2 + 2 & ‹b›plus‹/b›',
    'Deux lignes',
    names[4],
  ]);
  expect([echoed.get('vads_cust_email'), lyra.transactions().length]).toEqual([
    'client+piscine@example.org',
    3,
  ]);
});

test('a link is paid from the QR code on screen, then refunded in part with Chèque-Vacances in the way', async ({
  page,
  openShop,
}) => {
  const { till, lyra, printer, phone } = await openShop();
  await till.fillForty();
  await till.showQr();
  phone.scan(await till.readQr());
  phone.approve(3000);
  await till.press('Carte sur son téléphone');
  await expect(till.payment).toContainText('pour payer par carte');
  await till.inspect('card-link');
  lyra.buyer.openLink(await till.readQr()).pay('accepted');
  await till.press('Client suivant');

  await till.press('Ventes');
  await expect(till.dialog).toContainText('Ticket n° 1 · 40,00 €');
  await till.inspect('history');
  await till.press('Rembourser');
  await till.press('Un de plus, Entrée adulte');
  await expect(till.button('Continuer avec 12,00 €')).toBeVisible();
  await till.inspect('refund-items');
  await till.press('Continuer avec 12,00 €');
  await expect(till.dialog).toContainText('Les Chèque-Vacances ne se rendent qu’en entier');
  await till.press('Espèces');
  await till.inspect('refund-plan');
  await sign(page, 'Rembourser 12,00 €');

  await expect(page.getByText('10,00 € ont été rendus sur la carte du client')).toBeVisible();
  await expect(page.getByText('Rendez 2,00 € au client (Espèces)')).toBeVisible();
  await expect
    .poll(() => printer.papers()[1]?.text)
    .toMatch(/Remboursement n° 1.*ticket n° 1.*TOTAL +-12,00 €.*Carte bancaire +-10,00 €\nEspèces +-2,00 €/s);
  expect(lyra.taken()).toBe(0);
});

test('a terminal whose link drops is settled by a manager from its slip, and so is its refund', async ({
  page,
  openShop,
}) => {
  const { till, cardTerminal, site } = await openShop();
  await till.fillForty();
  await till.press(/^Encaisser/);
  await till.inspect('methods');
  await till.press('Carte sur le terminal');
  await expect(page.getByText('Le client présente sa carte sur le terminal')).toBeVisible();
  await till.inspect('card-terminal');
  cardTerminal.dropNext('after');
  cardTerminal.accept();
  await expect(till.payment).toContainText('Ne refaites pas payer le client');
  await till.inspect('card-terminal-lost');
  await till.press('Vérifier le paiement');
  await till.press('Trancher');
  await page.getByLabel('Montant réellement débité').fill('40');
  await sign(page, 'Valider');
  await till.press('Client suivant');

  cardTerminal.setAutomatic('refuse');
  for (const name of ['Ventes', 'Rembourser', 'Tout rembourser', 'Continuer avec 40,00 €'])
    await till.press(name);
  await sign(page, 'Rembourser 40,00 €');
  await till.press(/^À vérifier/);
  await expect(till.dialog).toContainText('Le terminal a refusé la carte');
  await till.inspect('review-list');
  await till.press('Régler');
  await till.press('Espèces');
  await till.inspect('review-give-back');
  await sign(page, 'Valider');
  await expect(till.dialog).toContainText('Rien à vérifier');
  expect(site.journal('give-back')).toMatchObject([{ amount: 4000, way: 'cash', status: 'manual' }]);
});

test('a card on a terminal that is not connected is recorded by hand', async ({ page, openShop }) => {
  const { till, site } = await openShop({ cardTerminal: null });
  await till.fillForty();
  await till.press(/^Encaisser/);
  await till.press('Carte, saisie à la main');
  await page.getByLabel('Numéro d’autorisation').fill('482210');
  await till.inspect('card-manual');
  await till.press('Le terminal a accepté le paiement');
  await expect(page.getByText('Vente terminée')).toBeVisible();
  expect(site.journal('sale')[0].tenders).toMatchObject([
    { method: 'card-manual', proof: { authorization: '482210' } },
  ]);
});
