import { BADGES } from '../../simulator/badges.ts';
import { readCodes } from '../../simulator/test-code-reader.ts';
import { UID, WITH_BADGES } from '../support/badges-catalogue.ts';
import { launch } from '../support/process.ts';
import { MANAGER_PIN } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { LANDSCAPE } from './kiosk-page.ts';
import { officePage } from './office-page.ts';
import { keepPicture } from './picture.ts';

test('a badge is topped up, pays, is refunded as a credit note, and is replaced once lost', async ({
  page,
  openShop,
}) => {
  await page.setViewportSize({ width: 1024, height: 672 });
  const { printer } = await openShop(WITH_BADGES);
  const office = officePage(page);
  const { dialog } = office;
  const scanPaper = async ({ images }) => office.scan(`${(await readCodes(images[0].png))[0]}\r`);
  const lastPaper = (words) => expect.poll(() => printer.papers().at(-1)?.text).toMatch(words);

  await office.tile('Carte 10 heures').click();
  await office.scan('08A1B2C3\r');
  await expect(office.alert).toContainText('Présentez-la une seconde fois');
  await office.inspect('badge-top-up');
  await office.scan(`${UID}\r`);
  await office.tile('Carte cadeau').click();
  await office.scan(`${UID}\r`);
  await expect(office.basket).toContainText('80,00');
  await office.press('Compte juste');
  await lastPaper(/Carte \*{4}FAE7 : \+10.h.*hors TVA/s);

  await office.tile('Entrée adulte').click();
  await office.press(/^Encaisser/);
  await office.inspect('badge-methods');
  await office.scan(`${UID}\r`);
  await expect(office.payment).toContainText(/Solde restant38,00/);
  await office.inspect('badge-paid');

  await office.scan(`${UID}\r`);
  await expect(dialog).toContainText(/Carte 10 heures10\sh/);
  await office.inspect('badge-lookup');
  await office.touch('Mettre à un nom', 'Nouveau client');
  await office.fill({ Prénom: 'Léa', Nom: 'Martin' });
  await office.touch('Enregistrer la fiche', 'Mettre la carte à ce nom');
  await office.sees('Au nom de Léa Martin');

  await expect.poll(() => printer.papers().some(({ text }) => text.includes('Billet n°'))).toBe(true);
  await scanPaper(printer.papers().find(({ text }) => text.includes('Billet n°')));
  await office.sees('Valable : il reste 1 entrée');
  await office.inspect('ticket-lookup');
  await office.press('Voir la vente');
  await dialog.getByRole('button', { name: 'Rembourser' }).first().click();
  await office.touch('Tout rembourser', /^Continuer/);
  await office.field('Rembourser par un avoir').check();
  await office.inspect('credit-note');
  await page.getByLabel('Code du responsable').fill(MANAGER_PIN);
  await office.press(/^Rembourser 12,00/);
  await office.sees(/Remettez au client son avoir de 12,00/);
  await lastPaper(/Avoir\s+12,00/);
  await scanPaper(printer.papers().at(-1));
  await expect(dialog).toContainText(/Solde12,00/);
  await page.keyboard.press('Escape');

  await office.press('Gestion');
  await office.open('Catalogue');
  await office.signIn({ name: 'Responsable', pin: MANAGER_PIN });
  await office.press(/^Carte 10 heures/);
  await expect(office.field('Sans sortie, décompter (min)')).toHaveValue('180');
  await office.fill({ 'Nombre d’heures': 12 });
  await office.inspect('credit-product');
  await office.press(/^Enregistrer$/);
  await office.open('Cartes');
  await page.getByLabel(/^Nom, 4 derniers/).fill('martin');
  await office.sees('Reste dû, sur 2 cartes');
  await expect(office.button(/Léa Martin/)).toBeVisible();
  await office.inspect('badges-page');
  await office.touch(/Léa Martin/, 'Remplacer');
  await office.scan('1A2B3C4D\r');
  await office.inspect('badge-replace');
  await office.press('Remplacer la carte');
  await expect(office.heading('Carte ****3C4D')).toBeVisible();
  await office.scan(`${UID}\r`);
  await office.sees(/a été remplacée par la carte \*{4}3C4D/);
  await page.keyboard.press('Escape');
  await office.press('Régler le lecteur de badges');
  await office.scan('4D3C2B1A\r');
  await office.sees(/a reconnu la carte \*{4}3C4D/);
  await office.inspect('badge-reader');
});

test('in the demo, a visitor sees a badge’s balance at the kiosk, and tops it up with a gift card', async ({
  page,
  defer,
}) => {
  const url = await launch(defer, ['demo', '--no-open', '--alone']).ready();
  const office = officePage(page);
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto(url);
  const panel = page.frameLocator('iframe');
  await panel.getByText('Badges et cartes').click();
  await panel.getByRole('button', { name: 'Présenter : Badge de 10 heures' }).click();
  await expect(office.dialog).toContainText(/Badge 10 heures10\sh/);
  await keepPicture(page, 'demo-badges');

  await page.setViewportSize(LANDSCAPE);
  await page.goto(`${url}#/kiosk`);
  await office.sees('Vous avez une carte ?');
  await keepPicture(page, 'kiosk-badge-welcome');
  await office.scan(`${BADGES.hours.code}\r`);
  await office.press('Ajouter, Badge 10 heures');
  await office.inspect('kiosk-badge-choose', 64);
  await office.press('Continuer');
  await office.inspect('kiosk-badge-review', 64);
  await office.press('Carte cadeau ou avoir');
  await office.scan(`${BADGES.blank.code}\r`);
  await office.sees('Cette carte n’est pas reconnue');
  await office.inspect('kiosk-badge-refused', 64);
  await office.press('Carte cadeau ou avoir');
  await office.inspect('kiosk-badge-pay', 64);
  await office.scan(`${BADGES.gift.code}\r`);
  await expect(office.heading('Reste dû 2,00 €')).toBeVisible();
  await office.press('Sur le terminal');
  await panel.getByRole('button', { name: 'Carte acceptée' }).click();
  await expect(office.heading('Votre carte est rechargée')).toBeVisible();
  await office.inspect('kiosk-badge-thanks', 64);
});
