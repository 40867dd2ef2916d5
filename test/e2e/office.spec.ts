import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { webClient } from '../support/process.ts';
import { CASHIER, MANAGER_PIN } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';

const MANAGER = { name: 'Responsable', pin: MANAGER_PIN };

async function openOffice({ page, openShop }, name) {
  const shop = await openShop();
  const office = officePage(page);
  await office.press('Gestion');
  await office.open(name);
  await office.signIn(MANAGER);
  return { ...shop, office };
}

test('a product is made with a picture, a scanned barcode and a ticket, and sells at once', async ({
  page,
  openShop,
}) => {
  const { office, printer } = await openOffice({ page, openShop }, 'Catalogue');
  await office.press('Nouveau produit');
  await office.fill({ Désignation: '<b>Carte</b> 10 entrées', 'Prix TTC': '52 €', Catégorie: 'Abonnements' });
  await office.scan('CARTE10\r');
  await expect(office.field('Code-barres (ou scannez-le)')).toHaveValue('CARTE10');
  await office.choose('Choisir', 'icon.png', readFileSync('resources/icon.png'));
  await expect(office.button('Retirer l’image')).toBeVisible();
  await office.press('Carte d’entrées');
  await office.field('En vente à la borne').check();
  await office.inspect('office-product');
  await office.press('Enregistrer');
  await expect(office.button(/^<b>Carte<\/b> 10 entrées/)).toContainText('Billet, borne');
  await office.inspect('office-catalog');

  await office.choose('Importer un fichier', 'catalogue.xlsx', await office.download('Export Excel'));
  await office.sees('Ce fichier ne change rien');
  await office.press('Fermer');
  await office.toTill();
  // The office's page has a button of that name too.
  await expect(office.basket).toBeVisible();
  await expect(office.button('Abonnements')).toBeVisible();
  await office.scan('CARTE10\r');
  await office.touch('Encaisser 52,00 €', 'Espèces', 'Compte juste');
  await expect.poll(() => printer.papers()[0]?.text).toContain('10 entrées à partir du');
});

test('settings are mended, saved and in force without a restart, and show no key', async ({
  page,
  openShop,
}) => {
  const { office } = await openOffice({ page, openShop }, 'Réglages');
  await office.fill({ 'Nom du site': 'Musée d’essai', SIRET: '12' });
  await office.open('Équipe');
  await office.open('Réglages');
  await office.touch('ANCV', 'Tester');
  await office.sees('L’ANCV connaît');
  await expect(office.field('Clé')).toHaveValue('');
  await office.inspect('office-settings');
  await office.press('Enregistrer');
  await office.sees('À corriger. 14 chiffres');
  await office.inspect('office-settings-refused');
  await office.fill({ SIRET: '' });
  await office.touch('Borne');
  await office.inspect('office-settings-kiosk');
  await office.touch('Sauvegardes', 'Parcourir');
  await office.dialog.getByRole('listitem').first().click();
  await expect(office.button(/^Choisir \S/)).toBeVisible();
  await office.touch('Fermer', 'Enregistrer');
  await office.sees('Les réglages sont enregistrés');

  await office.open('Données');
  await office.press('Sauvegarder');
  await office.sees('Dernière : le');
  expect(Object.keys(unzipSync(await office.download('Établir l’archive')))).toContain('NOTICE.txt');
  await office.inspect('office-data');
  await office.toTill();
  await expect(office.heading('Musée d’essai')).toBeVisible();
});

test('a large discount asks for a manager, and training is marked until it is left', async ({
  page,
  openShop,
}) => {
  await openShop();
  const office = officePage(page);
  await office.fillForty();
  await office.press('Remise sur le panier');
  await office.fill({ 'Remise (%)': '50' });
  await office.press('Valider');
  await office.fill({ 'Code du responsable': MANAGER_PIN });
  await office.inspect('discount-manager');
  await office.press('Valider');
  await expect(office.button('Encaisser 20,00 €')).toBeVisible();

  await office.press(/^Verrouiller/);
  await office.signIn(MANAGER);
  await office.touch('Gestion', 'Passer en formation');
  await office.tile('Entrée adulte').click();
  await office.press('Encaisser 12,00 €');
  await expect(office.button('Espèces')).toBeVisible();
  await expect(office.button(/^Chèque-Vacances Connect/)).toHaveCount(0);
  await office.touch('Espèces', 'Compte juste', 'Voir le');
  await office.sees('FORMATION - SIMULATION');
  await office.inspect('training');
  await office.touch('Fermer', 'Quitter la formation', /^En attente/, 'Reprendre');
  await expect(office.button('Encaisser 20,00 €')).toBeVisible();
});

test('a count that is half typed waits behind the lock for its own cashier, and for nobody else', async ({
  page,
  openShop,
}) => {
  await openShop();
  const office = officePage(page);
  const fifties = page.getByRole('group', { name: 'Billets' }).getByLabel(/^50\s€/);
  const lock = () => webClient(page.url()).call('staff.lock');
  await office.touch('Gestion', 'Clôturer la journée');
  await fifties.fill('7');
  await lock();
  await office.signIn(CASHIER);
  await expect(fifties).toHaveValue('7');

  await lock();
  await office.signIn(MANAGER);
  await office.touch('Clôturer la journée', 'Clôturer sans compter', 'Confirmer');
  await expect(office.dialog).toContainText('Clôture Z n° 1');
});
