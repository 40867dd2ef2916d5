import { hostTerminal } from '../support/hosted-terminal.ts';
import { cashFolder, onLoopback } from '../support/screen-site.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';

test('a site with no provider is offered nothing that needs one', async ({ page, defer }) => {
  const products = [{ sku: 'cap', name: 'Bonnet', price: 3, vat: 20, ancvEligible: false }];
  const path = await cashFolder(defer, { products });
  const { terminal, url } = await hostTerminal(defer, await onLoopback(path, { signedIn: 'Responsable' }));
  await terminal.call(terminal.role, { name: 'day.open', input: { float: 0 } });
  const office = officePage(page);
  await page.goto(url);
  await office.tile('Bonnet').click();
  await expect(office.basket).toContainText('1 × 3,00');
  for (const key of ['F8', 'F1']) await page.keyboard.press(key);
  await expect(office.dialog).toContainText('F9');
  await expect(page.locator('body')).not.toContainText(/Chèque-Vacances|configuré/);
  await office.inspect('small-shortcuts');
  await page.keyboard.press('Escape');

  await office.press('Gestion');
  for (const [name, button, shown, unseen] of [
    ['Catalogue', 'Nouveau produit', 'Code-barres', 'Abonnement'],
    ['Clients', 'Nouveau client', 'Téléphone', 'Lyra'],
    ['Tarifs', null, 'Règles de prix', 'promo'],
    ['Comptabilité', null, 'Écritures (FEC)', 'Sur facture'],
  ]) {
    await office.open(name);
    if (button) await office.press(button);
    await office.sees(shown);
    await expect(page.locator('body')).not.toContainText(unseen);
    await office.inspect(`small-${name}`);
    await page.keyboard.press('Escape');
  }
});

test('a small site’s menu has no page for what it does not use', async ({ page, openShop }) => {
  const { till } = await openShop();
  await expect(till.button(/^Groupe$/)).toBeHidden();
  await till.press('Gestion');
  const links = page.getByRole('navigation', { name: 'Gestion' }).getByRole('link');
  const sections = ['Retour caisse', 'Journée', 'Ventes', 'Clients', 'Chiffres', 'Catalogue', 'Réglages'];
  await expect(links).toHaveText(sections);
  for (const [section, ...others] of [
    ['Clients'],
    ['Chiffres', 'Rapprochement', 'Comptabilité'],
    ['Catalogue', 'Tarifs'],
    ['Réglages', 'Équipe', 'Site', 'Notifications', 'Données'],
  ]) {
    await links.filter({ hasText: section }).click();
    await expect(links).toHaveText(sections.toSpliced(sections.indexOf(section) + 1, 0, ...others));
  }
  await till.inspect('office-small-menu');
});
