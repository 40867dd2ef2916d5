import { TICKET_PRODUCTS } from '../support/site.ts';
import { withLesson } from '../support/slots.ts';
import { expect, test } from './fixtures.ts';
import { LANDSCAPE, PORTRAIT } from './kiosk-page.ts';
import { officePage } from './office-page.ts';
import { openVirtualShop } from './virtual-shop.ts';

test('a manager sets a lesson up, sells it out, forces a place, moves a ticket and cancels the slot', async ({
  page,
  defer,
}) => {
  await page.setViewportSize({ width: 1024, height: 672 });
  const shop = await openVirtualShop(page, defer, { features: { slots: true }, products: TICKET_PRODUCTS });
  const office = officePage(page);
  const { dialog, basket } = office;
  const inDialog = (name) => dialog.getByRole('button', { name }).click();
  shop.do('day.open', { float: 0 });

  await shop.atScreen(async () => {
    await office.press('Gestion');
    await office.open('Créneaux');
    await office.inspect('slots-empty');
    await office.press('Ajouter une activité');
    await office.fill({ Nom: 'Aquagym', 'Places par créneau': 2, lundi: '10h30, 25h' });
    await office.touch('Comme le lundi', 'Enregistrer');
    await office.sees(/25h.*n’est pas une heure/);
    await office.inspect('slots-activity');
    await office.fill({ lundi: '10h30, 18:30' });
    await office.touch('Comme le lundi', 'Ajouter une saison');
    await office.fill({
      'Nom de la saison': 'Août',
      Du: '2026-08-01',
      Au: '2026-08-31',
      'Places, si elles changent': 8,
    });
    await office.inspect('slots-season');
    await office.press('Enregistrer');
    await expect(office.button('samedi 1er août 0/16')).toBeVisible();

    await office.open('Catalogue');
    await office.press(/^Entrée adulte/);
    await dialog.getByLabel('Prend une place dans').selectOption('Aquagym');
    await office.press('Enregistrer');
    await expect(dialog).toBeHidden();
    await office.toTill();

    await office.tile('Entrée adulte').click();
    await expect(office.tile('Aujourd’hui 10:30 1 place')).toBeVisible();
    await office.inspect('slots-till');
    await office.press('Choisir le jour');
    await inDialog('samedi 18 juillet');
    await office.inspect('slots-picker');
    await inDialog('18:30 2 places');
    await expect(basket).toContainText('sam. 18 juil. 18:30');
    await office.tile('Entrée adulte').dblclick();
    await office.sees('Il ne reste pas assez de places');
    await office.inspect('slots-force');
    await inDialog('Forcer');
    await expect(basket).toContainText('3 × 12,00');
    await office.tile('Entrée enfant').click();
    await office.press('Choisir le jour');
    await office.inspect('slots-day');
    await inDialog('samedi 18 juillet');
    await office.press(/^Compte juste/);
    await expect(office.button(/À vérifier/)).toBeVisible();

    await office.press('Ventes');
    await office.press(/^Déplacer/);
    for (const position of [1, 2]) await dialog.getByLabel(`Billet n° ${position}`).uncheck();
    await office.inspect('slots-move');
    await inDialog('10:30 2 places');
    await inDialog('Afficher les nouveaux billets');
    await expect(dialog).toContainText('le 18/07/2026 à 10:30');
    await office.inspect('slots-moved');
    await inDialog('Fermer');

    await office.press('Gestion');
    await office.open('Créneaux');
    await office.touch('samedi 18 juillet 3/4', 'Fermer ce jour');
    await office.sees('supprimerait des places déjà prises');
    await office.inspect('slots-calendar');
    await office.touch(/^18:30/, 'Annuler le créneau', 'Les déplacer');
    await office.inspect('slots-cancel');
    await office.touch('Les rembourser', 'Annuler et rembourser');
    await office.sees(/À rendre.*24,00.*Espèces/);
    await office.inspect('slots-owed');
    await inDialog('Rembourser');
    await expect(office.button('Continuer avec 24,00 €')).toBeVisible();
  });
});

test('a visitor takes the next slot in one touch and another day’s in three, and is told when it is full', async ({
  page,
  defer,
}) => {
  await page.setViewportSize(LANDSCAPE);
  const { activities, products } = withLesson({ capacity: 2 });
  const shop = await openVirtualShop(page, defer, {
    duty: 'kiosk',
    activities,
    products: products.slice(-5),
  });
  const kiosk = officePage(page);
  const inspect = (name) => kiosk.inspect(`slots-kiosk-${name}`, 64);

  await shop.atScreen(async () => {
    await kiosk.touch('Acheter des billets', 'Ajouter, Séance adulte');
    await expect(kiosk.button('Séance enfant, Aujourd’hui 10:30 · 1 place')).toBeVisible();
    await inspect('choose');
    await kiosk.touch('Choisir le créneau, Séance enfant', 'samedi 18 juillet');
    await inspect('picker');
    await page.setViewportSize(PORTRAIT);
    await inspect('picker-portrait');
    await kiosk.touch('18:30 2 places', 'Ajouter, Séance enfant');
    await expect(kiosk.alert).toContainText('pas assez de places');
    await inspect('full');
    await kiosk.touch('Deutsch', /^Weiter/);
    await kiosk.sees(/Séance enfant, Sa\., 18\. Juli 18:30/);
  });
});
