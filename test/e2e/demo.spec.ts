import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { electronBinary, hasDisplay } from '../../electron/hosts/cli/desktop.ts';
import { launch } from '../support/process.ts';
import { expect, test } from './fixtures.ts';
import { gatewayWindow, payOn } from './gateway-page.ts';
import { officePage } from './office-page.ts';
import { keepPicture } from './picture.ts';
import { tillPage } from './till-page.ts';

async function sellInDemo(page) {
  const till = tillPage(page);
  const panel = page.frameLocator('iframe');
  const tap = (name) => panel.getByRole('button', { name }).click();
  await expect(page.getByText('Simulation : aucun argent réel ne circule')).toBeVisible();
  await till.fillForty();
  await till.showQr();
  await keepPicture(page, 'demo-qr');
  await tap('Scanner le QR Code');
  await panel.getByLabel('Montant').fill('30');
  await tap('Continuer');
  await tap('Valider le paiement');
  await expect(till.heading('Reste dû 10,00 €')).toBeVisible();
  await tap('Présenter au lecteur');
  await tap('Continuer');
  await tap('Valider le paiement');
  await expect(page.getByText('Vente terminée')).toBeVisible();
  await keepPicture(page, 'demo-done');
  await expect(till.button('Facture')).toBeInViewport({ ratio: 1 });
  // The receipt's number follows the season's, whose length depends on the date.
  await till.press('Voir le ticket');
  const number = await till.dialog.getByRole('heading', { name: /^Ticket n°\s\d+$/ }).textContent();
  await page.keyboard.press('Escape');
  await expect(panel.getByText(number)).toBeVisible();
}

async function takeCards(page) {
  const till = tillPage(page);
  const panel = page.frameLocator('iframe');
  await till.fillForty();
  await till.press(/^Encaisser/);
  await till.press('Carte sur le terminal');
  await panel.getByRole('button', { name: 'Carte refusée' }).click();
  await expect(till.alert).toContainText('Le terminal a refusé la carte');
  await keepPicture(page, 'demo-methods');
  await till.press('Carte sur son téléphone');
  await panel.getByRole('button', { name: 'Scanner le QR Code' }).click();
  const gateway = panel.frameLocator('iframe');
  await gateway
    .getByRole('button', { name: /accepté/ })
    .first()
    .click();
  await keepPicture(page, 'demo-link');
  for (const name of ['Payer', 'Confirmer']) await gateway.getByRole('button', { name }).click();
  await expect(page.getByText('Paiement par carte accepté')).toBeVisible();
}

async function sellPass(page) {
  const office = officePage(page);
  await page.getByText('Cartes', { exact: true }).click();
  await office.tile('Abonnement mensuel').click();
  await office.press('Nouveau client');
  await office.fill({ Prénom: 'Zoé', Nom: 'Exemple', 'E-mail': 'zoe@example.org' });
  await office.field('Le client accepte que Lyra conserve sa carte pour ses prochains paiements').check();
  await office.press('Enregistrer la fiche');
  await office.sees('12 paiements, 338,00 € en tout.');
  const window = await gatewayWindow(page, () => office.press('Faire payer 19,00 € et signer'));
  await payOn(window, /accepté/, 'Payer et s’abonner');
  await office.sees('L’abonnement est signé.');
  await keepPicture(page, 'demo-pass');
}

test('the demo’s till sells in every way', async ({ page, defer }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto(await launch(defer, ['demo', '--no-open']).ready());
  await expect(tillPage(page).tile('2 places libres')).toBeVisible();
  await test.step('a sale, from its own phone to its own paper', () => sellInDemo(page));
  await tillPage(page).press('Client suivant');
  await test.step('a card on its terminal, and another through its phone', () => takeCards(page));
  await tillPage(page).press('Client suivant');
  await test.step('a pass', () => sellPass(page));
});

test('the demo’s first page leads to the display, the control screen and a kiosk that e-mails its tickets', async ({
  page,
  defer,
}) => {
  await page.setViewportSize({ width: 1440, height: 800 });
  await page.goto(await launch(defer, ['demo', '--no-open']).ready());
  for (const [link, heading] of [
    ['Écran client', 'Base de loisirs'],
    ['Contrôle des billets', 'Scannez un billet'],
    ['Borne', 'Bienvenue'],
  ]) {
    await page.getByRole('link', { name: link }).click();
    await expect(page.getByRole('heading', { name: heading })).toBeVisible();
  }
  await keepPicture(page, 'demo-kiosk-welcome');
  await page.getByRole('button', { name: 'Entrée adulte' }).click();
  await expect(page.getByRole('heading', { name: 'Choisissez vos billets' })).toBeVisible();
  await keepPicture(page, 'demo-kiosk');
  const [kiosk, panel] = [tillPage(page), page.frameLocator('iframe')];
  for (const name of ['Présenter au lecteur', 'Continuer', 'Valider le paiement'])
    await panel.getByRole('button', { name }).click();
  await expect(page.getByRole('heading', { name: 'Prenez vos billets' })).toBeVisible();

  await page.setViewportSize({ width: 1920, height: 1080 });
  await kiosk.press('Recevoir par e-mail');
  await page.getByRole('textbox').fill('zoe@example.org');
  await kiosk.inspect('kiosk-email', 64);
  await kiosk.press('Envoyer');
  await panel.getByText('À zoe@example.org').click();
  await expect(panel.frameLocator('iframe').getByRole('img').first()).toBeVisible();
  await keepPicture(page, 'demo-mailbox');
});

test('the demo takes a sale in Electron', async () => {
  const executablePath = hasDisplay() ? electronBinary() : null;
  if (!executablePath) console.log('The Electron smoke test was skipped: no Electron binary, or no display.');
  test.skip(!executablePath);
  const electron = await _electron.launch({
    executablePath,
    args: [join(import.meta.dirname, '../..'), 'demo'],
  });
  try {
    const page = await electron.firstWindow();
    expect(await page.evaluate(() => [typeof window.guichet, typeof window.require])).toEqual([
      'object',
      'undefined',
    ]);
    await sellInDemo(page);
  } finally {
    await electron.close();
  }
});

test('the demo’s second till sells a ticket that the gate admits once, even with its cable out', async ({
  page,
  defer,
}) => {
  await page.setViewportSize({ width: 1440, height: 800 });
  await page.goto(await launch(defer, ['demo', '--no-open']).ready());
  const panelOf = (window) => window.frameLocator('iframe');
  await panelOf(page).getByText('Le site : 5 terminaux').click();
  async function open(name) {
    const [window] = await Promise.all([
      page.context().waitForEvent('page'),
      panelOf(page).getByRole('link', { name }).click(),
    ]);
    return window;
  }
  const [second, gate] = [await open('Caisse 2'), await open('Portique')];
  await second.getByRole('button', { name: 'Entrée adulte' }).click();
  await second.getByRole('button', { name: /^Compte juste/ }).click();

  const scan = () => panelOf(gate).getByRole('button', { name: 'Scanner ce code' }).first().click();
  await expect(gate.getByRole('heading', { name: 'Scannez un billet' })).toBeVisible();
  await scan();
  await expect(gate.locator('.frame-screen')).toContainText('Entrée adulte');
  await panelOf(gate).getByRole('button', { name: 'Entrer' }).click();
  await panelOf(page).getByRole('switch', { name: 'Couper du réseau : Portique' }).click();
  await keepPicture(page, 'demo-site');
  // A scan within three seconds would be a second reading.
  await expect(gate.getByRole('heading', { name: 'Scannez un billet' })).toBeVisible();
  await scan();
  await expect(gate.locator('.frame-screen')).toContainText('Déjà utilisé');
  await keepPicture(gate, 'demo-gate');
});
