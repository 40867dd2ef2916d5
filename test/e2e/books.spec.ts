import { sellForCash } from '../support/cash-sale.ts';
import { webClient } from '../support/process.ts';
import { MANAGER_PIN } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';

test.use({ viewport: { width: 1024, height: 672 } });

const MANAGER = { name: 'Responsable', pin: MANAGER_PIN };
const pile = (page, group, value) =>
  page.getByRole('group', { name: group }).getByLabel(new RegExp(`^${value}\\s€`));

async function openOffice({ page, openShop }, name, config) {
  await openShop(config);
  const [office, till] = [officePage(page), webClient(page.url())];
  await office.press('Gestion');
  if (name) {
    await office.open(name);
    await office.signIn(MANAGER);
  }
  return { office, till };
}

test('a blind count hides the totals, then asks why, and the manager sees who removed what', async ({
  page,
  openShop,
}) => {
  const { office, till } = await openOffice({ page, openShop }, null, { drawerCount: 'blind' });
  await sellForCash(till, 'adult');
  await till.call('till.type-quantity', { digits: '3' });
  await till.call('basket.add', { sku: 'adult' });
  await till.call('basket.set-quantity', { lineId: 1, quantity: 1 });
  const { id: saleId, remaining } = (await till.views()).till.sale;
  await till.call('payment.start', { saleId, remaining, offer: { method: 'card-manual' } });
  await office.press('Clôturer la journée');
  await expect(office.button('Clôturer avec ce comptage')).toBeDisabled();
  await pile(page, 'Pièces', 2).fill('1');
  await pile(page, 'Chèque-Vacances papier', 10).fill('1');
  await expect(page.locator('body')).not.toContainText(/12,00|Il manque|Rapport X/);
  await office.sees('Vous avez compté 2,00 € en espèces et 10,00 € en chèques papier.');
  await office.inspect('books-blind-count');
  await office.press('Clôturer avec ce comptage');
  await office.fill({ 'Motif de l’écart': 'Chèque saisi en espèces' });
  await office.inspect('books-gap-reason');
  await office.press('Enregistrer');
  await expect(office.dialog).toContainText('Motif de l’écart : Chèque saisi en espèces');
  await office.press('Fermer');
  await expect(office.button(/^Journée du/)).toContainText(
    /saisi en espèces.*espèces -10,00.*papier \+10,00/,
  );
  await office.inspect('books-closings');

  await office.open('Chiffres');
  await office.signIn(MANAGER);
  await office.sees('Carte, saisie à la main');
  await page.getByText('Lignes retirées (1)').scrollIntoViewIfNeeded();
  await office.inspect('books-gestures');
  await office.open('Équipe');
  await office.sees('2 × Entrée adulte');
  await office.inspect('books-log');
});

test('a half-typed date changes nothing, and one date never moves the other', async ({ page, openShop }) => {
  const { office } = await openOffice({ page, openShop }, 'Chiffres');
  const [from, until] = [office.field('Du'), office.field('Au')];
  await office.fill({ Du: '2024-10-10', Au: '2024-12-12' });
  const backwards = page.getByText('La date de fin précède');
  // The day and the month are alike, so the browser's order of the two does not matter.
  const touchFirstPart = () => until.click({ position: { x: 20, y: 24 } });
  await touchFirstPart();
  for (const key of '11112024') {
    await page.keyboard.press(key);
    await expect(from).toHaveValue('2024-10-10');
    await expect(backwards).toHaveCount(0);
  }
  await page.keyboard.type('20');
  const [file] = await Promise.all([page.waitForEvent('download'), office.press('Détail des ventes')]);
  expect(file.suggestedFilename()).toContain('2024-10-10-2024-11-11');
  await expect(until).toHaveValue('2024-11-11');

  await touchFirstPart();
  // Keys that came any faster would be taken for a scanner's.
  await page.keyboard.type('0101\n', { delay: 150 });
  await expect(backwards).toBeVisible();
  await expect(office.button('Détail des ventes')).toBeDisabled();
  await office.inspect('books-dates');
});

test('a manager is warned before the till changes environment, and counts the drawer first', async ({
  page,
  openShop,
}) => {
  const { office, till } = await openOffice({ page, openShop }, 'Réglages', { ancv: null });
  async function expectTestNotes(count) {
    for (const name of ['Journée', 'Chiffres']) {
      await office.open(name);
      await expect(page.getByText('Les ventes réelles sont conservées')).toHaveCount(count);
    }
  }
  await expectTestNotes(1);
  await office.open('Réglages');
  await office.press('Règles');
  await office.inspect('books-rules');
  await office.press('Lyra');
  await page.getByRole('checkbox').first().uncheck();
  await office.press('Enregistrer');
  await office.sees('Toute la caisse va passer en réel');
  await office.inspect('books-switch');
  await office.press('Compter le tiroir');
  await pile(page, 'Billets', 5).fill('1');
  await pile(page, 'Chèque-Vacances papier', 10).fill('1');
  await office.fill({ 'Motif de l’écart': 'Essai' });
  await office.inspect('books-count');
  await office.press('Clôturer avec ce comptage');
  await expect(office.dialog).toContainText('Clôture Z n° 1');
  await office.touch('Fermer', 'Passer en réel');
  await office.sees('Les réglages sont enregistrés');
  expect((await till.views()).terminal.environment).toBe('live');
  await expectTestNotes(0);
});

test('a manager orders products and categories by touch, and the till follows', async ({
  page,
  openShop,
}) => {
  const { office } = await openOffice({ page, openShop }, 'Catalogue');
  await office.press('Monter, Entrée enfant');
  await expect(office.button('Monter, Entrée enfant')).toBeDisabled();
  await office.inspect('books-catalog');
  await office.touch('Ordre des catégories', 'Monter, Boutique');
  await expect(office.dialog.getByRole('listitem')).toHaveText([/Boutique/, /Entrées/, /Buvette/]);
  await office.inspect('books-categories');
  await office.press('Fermer');
  await office.toTill();
  await expect(page.getByRole('region', { name: 'Catalogue' })).toContainText(
    /Bonnet.*enfant.*adulte.*Crêpe/s,
  );
});
