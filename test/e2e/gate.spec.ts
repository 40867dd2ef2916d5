import { readCodes } from '../../simulator/test-code-reader.ts';
import { createModbusBoard } from '../../simulator/turnstile/modbus-board.ts';
import { createTurnstile } from '../../simulator/turnstile/turnstile.ts';
import { launch } from '../support/process.ts';
import { MANAGER_PIN, TICKET_PRODUCTS } from '../support/site.ts';
import { violationsOn } from './accessibility.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';
import { keepPicture } from './picture.ts';

const SMALLEST = { width: 1024, height: 672 };

test('a manager sets up a zone, a proof and a turnstile on a lone till, and the zone fills', async ({
  page,
  openShop,
  defer,
}) => {
  const arm = createTurnstile();
  const board = await createModbusBoard(arm).listen();
  defer(board.close);
  await page.setViewportSize(SMALLEST);
  const { printer } = await openShop({ products: TICKET_PRODUCTS });
  const office = officePage(page);
  await office.press('Gestion');
  await expect(page.getByRole('link', { name: 'Fréquentation' })).toBeHidden();
  await office.open('Réglages');
  await office.signIn({ name: 'Responsable', pin: MANAGER_PIN });
  await office.press('Fonctions');
  await expect(office.button('Tourniquet')).toBeHidden();
  await page.getByLabel(/^Zones/).check();
  await office.press('Enregistrer');
  await office.open('Fréquentation');
  await office.inspect('zones-empty');
  await office.press('Ajouter une zone');
  await office.fill({ 'Nom de la zone': 'Bassins', 'Maximum à un même instant': 26 });
  await office.touch('Enregistrer', 'Choisir sa zone');
  await page.getByRole('combobox', { name: 'Zone' }).selectOption('Bassins');
  await office.inspect('settings-gate');
  await office.press('Tourniquet');
  await office.field('Ce poste commande un tourniquet').check();
  await office.fill({
    'Adresse de la carte relais': `127.0.0.1:${board.port}`,
    'Contact de passage à l’entrée': 1,
  });
  await office.press('Tester');
  await expect.poll(() => arm.walk('in')).toBe(true);
  await office.sees('le passage a bien été vu');
  await office.inspect('settings-turnstile');
  await office.press('Enregistrer');
  await office.sees('Les réglages sont enregistrés');
  // The running gate lends its turnstile to the test, whose passage is not counted.
  await office.press('Tester');
  await expect.poll(() => arm.walk('in')).toBe(true);
  await office.sees('le passage a bien été vu');

  await office.open('Catalogue');
  await office.press(/^Entrée adulte/);
  await office.fill({ 'Justificatif à demander à l’entrée': 'justificatif de domicile' });
  await office.press('Bassins');
  await page.getByLabel(/^On peut sortir/).check();
  await office.inspect('product-gate-terms');
  await office.press('Enregistrer');
  await office.open('Fréquentation');
  await office.press('Groupe');
  await office.fill({
    'Nombre de personnes, accompagnateurs compris': 25,
    'Nom du groupe': 'CM2 Jean-Jaurès',
  });
  await office.inspect('zones-group');
  await office.press('Enregistrer');
  await office.sees('Groupe de 25, arrivé');
  await office.inspect('zones');
  const [display] = await Promise.all([
    page.context().waitForEvent('page'),
    office.press('Affichage public'),
  ]);
  await expect(display.getByText('1 place libre')).toBeVisible();

  await office.toTill();
  await office.tile('Entrée adulte').dblclick();
  await office.touch(/^Encaisser 24/, 'Espèces', 'Compte juste', 'Client suivant');
  await expect.poll(printer.papers).toHaveLength(2);
  expect(printer.papers()[0].text).toMatch(
    /Accès : Bassins\s+À présenter : justificatif de domicile\s+Retour possible/,
  );
  const [first, second] = (
    await Promise.all(printer.papers().map(({ images }) => readCodes(images[0].png)))
  ).flat();
  await office.touch(/Imprimante/, 'Contrôle des billets');
  await expect(office.heading('Scannez un billet')).toBeVisible();
  await office.scan(`${first}\r`);
  await expect(office.heading('justificatif de domicile')).toBeVisible();
  await expect.poll(() => arm.walk('in')).toBe(true);
  await office.inspect('gate-proof');
  await office.scan(`${second}\r`);
  await expect(office.heading('Complet pour le moment')).toBeVisible();
  await office.inspect('gate-full');
  await expect(display.getByText('Complet pour le moment')).toBeVisible();
  await keepPicture(display, 'occupancy');
  expect(await violationsOn(display)).toEqual([]);
  await office.press('Caisse');
  await office.sees('Bassins : complet pour le moment');
  await office.inspect('till-full');
});

test('the demo’s gate is locked, has a turnstile to walk through, and a pool that fills', async ({
  page,
  defer,
}) => {
  await page.setViewportSize({ width: 1440, height: 700 });
  await page.goto(await launch(defer, ['demo', '--no-open']).ready());
  await page.frameLocator('iframe').getByText('Le site : 5 terminaux').click();
  async function open(name) {
    const link = page.frameLocator('iframe').getByRole('link', { name });
    const [window] = await Promise.all([page.context().waitForEvent('page'), link.click()]);
    await window.setViewportSize({ width: 1440, height: 700 });
    return window;
  }
  const [kiosk, window] = [await open('Borne'), await open('Portique')];
  const [till, gate] = [officePage(page), officePage(window)];
  const tap = (name) => window.frameLocator('iframe').getByRole('button', { name, exact: true }).click();
  await till.tile('Entrée adulte').click();
  await till.press(/^Compte juste/);
  await expect(page.frameLocator('iframe').getByText('Retour possible dans la journée')).toBeVisible();

  await window.evaluate(() => location.assign('#/office/settings'));
  await expect(gate.heading('Scannez un billet')).toBeVisible();
  await tap('À l’entrée');
  await expect(gate.heading('Billet valable')).toBeVisible();
  await keepPicture(window, 'demo-turnstile');
  await tap('Entrer');
  await expect(till.button('Bassins, 118 / 120')).toBeVisible();
  await tap('À la sortie');
  await tap('Sortir');
  await expect(gate.heading('Au revoir')).toBeVisible();
  await window.evaluate(() => location.assign('#/control'));
  await gate.press('Masquer le téléphone');
  await window.setViewportSize(SMALLEST);
  await gate.inspect('gate-locked');

  await gate.press('Personnel');
  await gate.fill({ 'Code du responsable': '123456' });
  await gate.touch('Valider', 'Corriger');
  await gate.fill({ 'Personnes présentes en ce moment': 119 });
  await gate.dialog.getByRole('button', { name: 'Corriger' }).click();
  await gate.touch('Laisser entrer', 'Accompagnateur');
  await gate.inspect('gate-let-in');
  await gate.dialog.getByRole('button', { name: 'Laisser entrer' }).click();
  await expect(gate.heading('Entrée autorisée')).toBeVisible();
  await gate.inspect('gate-unlocked');
  await expect(kiosk.getByText(/^Complet pour le moment/)).toBeVisible();
  await keepPicture(kiosk, 'kiosk-full');

  await gate.press('Gestion');
  await expect(window.getByRole('combobox', { name: 'Zone' })).toHaveValue('bassins');
  await gate.inspect('gate-settings');
  await gate.press('Responsable');
  await expect(gate.button('Personnel')).toBeVisible();
});
