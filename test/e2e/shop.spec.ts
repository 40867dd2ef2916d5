import { join } from 'node:path';
import Database from 'better-sqlite3';
import { readCodes } from '../../simulator/test-code-reader.ts';
import { launch } from '../support/process.ts';
import { tempFolder } from '../support/site.ts';
import { violationsOn } from './accessibility.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';

const PHONE = { width: 360, height: 740 };
const ORDER = 'Commande avec obligation de paiement';
const DONE = /^Commande \w{5}-\w{5}$/;

/** The demo's first till, and its shop in another window, reached by the demo's own link. */
async function openDemo({ page, defer }, size = PHONE) {
  await page.setViewportSize({ width: 1440, height: 800 });
  const data = join(tempFolder(defer), 'demo');
  await page.goto(await launch(defer, ['demo', '--no-open', '--data', data]).ready());
  const panel = page.frameLocator('iframe');
  const terminals = panel.getByText('Le site : 5 terminaux');
  await terminals.click();
  const addressOf = async (name) => panel.getByRole('link', { name }).getAttribute('href');
  const [home, gate, kiosk] = [
    await addressOf('Boutique en ligne'),
    await addressOf('Portique'),
    await addressOf('Borne'),
  ];
  await terminals.click();
  async function openWindow(url, viewport) {
    const window = await page.context().newPage();
    await window.setViewportSize(viewport);
    await window.goto(url);
    return window;
  }
  const shop = shopPage(await openWindow(`${home}/?lang=fr`, size));
  return { data, home, gate, kiosk, panel, openWindow, shop };
}

function shopPage(window) {
  const named = (name) => window.getByRole('button', { name }).or(window.getByRole('link', { name })).first();
  const shop = {
    window,
    named,
    async touch(...names) {
      for (const name of names) await named(name).click();
    },
    sees: (text) => expect(window.getByText(text).first()).toBeVisible({ timeout: 15_000 }),
    isOn: (name) => expect(window.getByRole('heading', { name, level: 1 })).toBeVisible({ timeout: 15_000 }),
    async inspect(name) {
      await window.waitForLoadState();
      if (process.env.SCREENSHOTS)
        await window.screenshot({ path: `test-results/screens/shop-${name}.png`, fullPage: true });
      expect(await violationsOn(window)).toEqual([]);
      expect(
        await window.evaluate(() => document.documentElement.scrollWidth - innerWidth),
      ).toBeLessThanOrEqual(0);
    },
    async order() {
      await window.getByLabel('Adresse e-mail').fill('famille@example.org');
      await window.getByLabel('J’accepte').check();
      await shop.touch(ORDER);
    },
    /** Presses Tab until that control has the focus, then these keys. */
    async byKeys(control, ...keys) {
      await control.waitFor();
      await window.waitForLoadState();
      for (
        let presses = 0;
        !(await control.evaluate((element) => element === document.activeElement));
        presses++
      ) {
        expect(presses).toBeLessThan(80);
        await window.keyboard.press('Tab');
      }
      for (const key of keys)
        await (key.length > 1 && /^[A-Z]/.test(key) ? window.keyboard.press(key) : window.keyboard.type(key));
    },
  };
  return shop;
}

async function approveOnPhone(panel, amount) {
  await panel.getByLabel('Montant').fill(amount);
  for (const name of ['Continuer', 'Valider le paiement']) await panel.getByRole('button', { name }).click();
}

test.describe.configure({ timeout: 120_000 });

test('from the calendar to the turnstile, on a phone, in Chèque-Vacances and by card', async ({
  page,
  defer,
}) => {
  const { home, shop, panel, gate, openWindow } = await openDemo({ page, defer });
  const { window } = shop;
  const loaded = await window.evaluate(() =>
    [...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')].map(
      (entry) => entry.toJSON(),
    ),
  );
  expect(loaded.map(({ name }) => new URL(name).origin)).toEqual([home, home, home]);
  expect(loaded.reduce((bytes, { decodedBodySize }) => bytes + decodedBodySize, 0)).toBeLessThan(200_000);
  await shop.inspect('tickets');

  await shop.touch('Ajouter, Entrée adulte', 'Ajouter, Entrée adulte', 'Ajouter, Entrée enfant', 'Continuer');
  await shop.sees('32,00 €');
  await shop.inspect('summary');
  await shop.order();
  await shop.isOn('Comment souhaitez-vous payer');
  await shop.inspect('means');
  await shop.touch('Chèque-Vacances');
  await shop.isOn('Sélectionnez le format de vos Chèques-Vacances');
  await shop.inspect('format');
  await shop.touch('Chèque-Vacances Connect');
  await expect(shop.named('Valider')).toHaveCSS('background-color', 'rgb(230, 76, 64)');
  await expect(window.getByText('Vous êtes déjà bénéficiaire')).toHaveCSS('color', 'rgb(0, 63, 125)');
  await expect(window.getByRole('button', { name: 'QR Code' })).toBeHidden();
  await shop.inspect('connect');
  await window.getByLabel('Identifiant').fill('inconnu@example.org');
  await shop.touch('Valider');
  await shop.sees("Ce compte bénéficiaire Chèque-Vacances Connect n'existe pas");
  await shop.inspect('refused');
  await shop.touch('Chèque-Vacances Connect');
  await window.getByLabel('Identifiant').fill('1000 100 1576');
  await shop.touch('Valider');
  await shop.sees('Validez le paiement sur votre téléphone');
  await shop.inspect('waiting');
  await approveOnPhone(panel, '20');
  await shop.sees('Reste dû 12,00 €');
  await shop.inspect('remaining');

  await shop.touch('Carte bancaire');
  await shop.named(/accepté/).waitFor();
  await window.goBack();
  await shop.isOn('Paiement par carte en cours');
  await shop.inspect('back');
  await shop.touch('Arrêter ce paiement', 'Carte bancaire', /accepté/, 'Payer', 'Confirmer');
  await shop.isOn(DONE);
  await shop.inspect('done');

  const [code] = await readCodes(await window.getByRole('img', { name: 'Billet n° 2' }).screenshot());
  const atGate = await openWindow(gate, { width: 1440, height: 700 });
  const turnstile = officePage(atGate);
  await expect(turnstile.heading('Scannez un billet')).toBeVisible();
  await turnstile.scan(`${code}\r`);
  await expect(turnstile.heading('Billet valable')).toBeVisible();
  await atGate.frameLocator('iframe').getByRole('button', { name: 'Entrer', exact: true }).click();
  await expect(officePage(page).button('Bassins, 118 / 120')).toBeVisible();
});

test('by keyboard alone, a slot is booked, moved and cancelled in part', async ({ page, defer }) => {
  const { shop } = await openDemo({ page, defer });
  const { window, byKeys, named } = shop;
  const days = window.getByRole('navigation', { name: 'Choisir le jour' }).getByRole('link', { name: /\d/ });
  await byKeys(named('Semaines suivantes'), 'Enter');
  await window.waitForURL(/from=/);
  await byKeys(days.nth(5), 'Enter');
  await window.waitForURL(/day=/);
  await byKeys(window.getByRole('radio', { name: /10:00/ }), 'Space');
  await byKeys(named('Ajouter, Séance d’aquagym'), 'Enter', 'Space');
  await byKeys(named('Continuer'), 'Enter');
  await byKeys(window.getByLabel('Adresse e-mail'), 'clavier@example.org');
  await byKeys(window.getByLabel('J’accepte'), 'Space', 'Enter');
  await byKeys(named('Carte bancaire'), 'Enter');
  for (const name of [/accepté/, 'Payer', 'Confirmer']) await byKeys(named(name), 'Enter');
  await shop.isOn(DONE);

  await byKeys(named('Changer de créneau'), 'Enter');
  await shop.isOn('Changer de créneau');
  await byKeys(window.getByRole('radio').first(), 'ArrowRight');
  await byKeys(window.getByRole('checkbox').first(), 'Space');
  await shop.inspect('move');
  await byKeys(named('Déplacer ces billets'), 'Enter');
  await shop.sees('Le créneau est changé');
  await shop.sees(/à 18:30/);
  await byKeys(named('Annuler un billet'), 'Enter');
  await byKeys(window.getByRole('checkbox').first(), 'Space');
  await shop.inspect('cancel');
  await byKeys(named('Continuer'), 'Enter');
  await shop.sees('Nous vous rendrons');
  await shop.inspect('refund');
  await byKeys(named('Oui, annuler'), 'Enter');
  await shop.sees('11,00 € vous ont été rendus');
  await shop.inspect('changed');
});

test('a large screen offers the QR code, open calendars follow, and staff print the order', async ({
  page,
  defer,
}) => {
  const { home, shop, panel, openWindow } = await openDemo({ page, defer }, { width: 1280, height: 800 });
  const { window } = shop;
  await shop.touch('Semaines suivantes');
  await window.waitForURL(/from=/);
  const other = await openWindow(window.url(), PHONE);
  await window.getByRole('spinbutton', { name: 'Séance d’aquagym' }).fill('12');
  await window.locator('.calendar [aria-current=date]').click();
  await window.waitForURL(/day=/);
  await expect(window.getByRole('button', { name: /Continuer\s*\(12\)/ })).toBeVisible();
  await window.getByRole('radio', { name: /18:30/ }).check();
  await shop.inspect('large');
  await shop.touch('Continuer');
  await shop.order();
  await expect(other.getByRole('radio', { name: '18:30 Complet' })).toBeDisabled({ timeout: 15_000 });
  await shop.touch('Chèque-Vacances', 'Chèque-Vacances Connect', 'Afficher un QR Code');
  await expect(window.getByAltText('QR Code de paiement')).toBeVisible();
  await shop.inspect('qr');
  await panel.getByRole('button', { name: 'Scanner le QR Code' }).click();
  await approveOnPhone(panel, '132');
  await shop.isOn(DONE);
  const [file] = await Promise.all([window.waitForEvent('download'), shop.touch('Télécharger en PDF')]);
  const reference = file.suggestedFilename().replace('.pdf', '');
  if (process.env.SCREENSHOTS) await file.saveAs('test-results/screens/shop-tickets.pdf');

  const office = officePage(page);
  await office.press('Ventes');
  await page.getByLabel('e-mail d’un acheteur').fill('famille@example.org');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
  await office.inspect('shop-sales');
  await office.press('Imprimer les billets');
  const lastTicket = panel.getByText(`Billet n° 12 - Réf. ${reference}`);
  await expect(lastTicket).toHaveCount(1);
  await page.keyboard.press('Escape');
  await office.press('Gestion');
  await office.open('Ventes');
  await office.press(reference);
  await office.inspect('shop-story');
  await office.press('Imprimer les billets');
  await expect(lastTicket).not.toHaveCount(1);
  await page.keyboard.press('Escape');
  await page.evaluate(() => location.assign('#/office/shop'));
  await office.signIn({ name: 'Responsable', pin: '123456' });
  await office.fill({
    'Vos conditions particulières': '<b>Bonnet</b> obligatoire.',
    'Annuler et être remboursé, jusqu’à combien d’heures avant': '48 h',
  });
  await office.inspect('shop-terms');
  await office.press('Enregistrer');
  await office.sees('La boutique en tient compte');
  await expect(async () => {
    await other.goto(`${home}/legal/conditions?lang=fr`);
    await expect(other.getByRole('main')).toContainText(/jusqu’à 48\sh.*<b>Bonnet<\/b> obligatoire/s, {
      timeout: 500,
    });
  }).toPass();
  await office.fill({ 'Adresse e-mail de l’acheteur': 'famille@example.org' });
  await office.press('Effacer');
  await office.sees('est transmise à la boutique');
  await office.inspect('shop-erased');
  await expect.poll(async () => (await window.reload()).status()).toBe(404);
});

test('a kiosk prints an order, and a manager looks after the shop from a till', async ({ page, defer }) => {
  const { data, home, shop, kiosk, openWindow } = await openDemo({ page, defer });
  async function buy() {
    await shop.window.goto(`${home}/?lang=fr`);
    await shop.touch('Ajouter, Entrée adulte', 'Continuer');
    await shop.order();
    await shop.touch('Carte bancaire', /accepté/, 'Payer', 'Confirmer');
    await shop.isOn(DONE);
    return (await shop.window.getByRole('heading', { level: 1 }).textContent()).split(' ')[1];
  }
  const reference = await buy();
  await shop.window.getByText('Imprimer sur place').click();
  const [code] = await readCodes(
    await shop.window.getByRole('img', { name: 'Imprimer sur place' }).screenshot(),
  );
  const window = await openWindow(kiosk, { width: 1920, height: 1080 });
  const atKiosk = officePage(window);
  await atKiosk.sees('Vous avez commandé en ligne');
  await atKiosk.inspect('shop-kiosk-welcome', 64);
  await atKiosk.scan(`${code}\r`);
  await atKiosk.sees('ceux de votre téléphone restent valables');
  await atKiosk.inspect('shop-kiosk-printed', 64);
  await expect(window.frameLocator('iframe').getByText(`Billet n° 1 - Réf. ${reference}`)).toHaveCount(1);
  await window.close();

  // Giving an e-mail up takes an hour. The next order has the shop report at once.
  const database = new Database(join(data, 'terminals', 'boutique', 'guichet.db'));
  defer(() => database.close());
  const giveUp = database.prepare(
    "UPDATE deliveries SET status = 'failed', alerting = 1 WHERE status = 'sent' AND audience = 'buyer'",
  );
  await expect.poll(() => giveUp.run().changes).toBe(1);
  await buy();

  const office = officePage(page);
  await office.press('Verrouiller');
  await office.signIn({ name: 'Responsable', pin: '123456' });
  await office.press('À vérifier');
  const line = office.dialog.getByRole('listitem').filter({ hasText: 'E-mails d’acheteurs non envoyés' });
  await expect(line).toContainText(reference);
  await office.press('Renvoyer');
  await office.inspect('shop-decision');
  await office.press('Renvoyer');
  await expect(line).toHaveCount(0);
  expect(database.prepare('SELECT DISTINCT status FROM deliveries').all()).toEqual([{ status: 'sent' }]);
  await page.keyboard.press('Escape');

  await page.evaluate(() => location.assign('#/office/shop'));
  await office.sees(home);
  await office.inspect('shop-state');
  await page.getByLabel('American Express').check();
  await office.inspect('shop-card-kinds');
  await office.press('Enregistrer');
  await office.open('Site');
  await office.touch('Ajouter un terminal', /^Boutique en ligne\s*Les visiteurs/);
  await office.sees('guichet site join');
  await office.inspect('shop-pairing');
});

test('cards, subscriptions and the legal pages fit a phone, in each language', async ({ page, defer }) => {
  const { home, shop } = await openDemo({ page, defer });
  const { window } = shop;
  for (const path of [
    '/cards',
    '/subscriptions',
    '/legal/conditions',
    '/legal/privacy',
    '/request/withdrawal',
    '/request/termination',
    '/nowhere',
  ]) {
    await window.goto(`${home}${path}?lang=fr`);
    await shop.inspect(path.slice(1).replace('/', '-'));
  }
  await window.goto(`${home}/?lang=fr`);
  for (const [name, title] of [
    ['English', 'Choose your tickets'],
    ['Deutsch', 'Wählen Sie Ihre Tickets'],
    ['Español', 'Elija sus entradas'],
    ['Français', 'Choisissez vos billets'],
  ]) {
    await shop.touch(name);
    await shop.isOn(title);
    await shop.inspect(name);
  }
  await shop.touch('Abonnements', 'Abonnement mensuel');
  await window.getByLabel('Prénom').fill('Zoé');
  await window.getByLabel('Nom', { exact: true }).fill('Exemple');
  await shop.inspect('subscribe');
  await shop.order();
  await shop.touch(/accepté/, 'Payer et s’abonner', 'Confirmer');
  await shop.sees('Carte d’abonné');
  await shop.inspect('pass');
});
