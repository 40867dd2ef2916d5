import { ACCOUNTS } from '../../simulator/ancv/index.ts';
import { hostTerminal } from '../support/hosted-terminal.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';
import { openVirtualShop } from './virtual-shop.ts';

const HOUR = 3_600_000;
const ENTRY = { name: 'Entrée', vat: 10, category: 'Entrées', ticket: 'day', ancvEligible: true };

test('a pool’s list is set up by screen, and a till and a kiosk sell from it', async ({ page, defer }) => {
  test.slow();
  await page.setViewportSize({ width: 1024, height: 672 });
  const products = [{ ...ENTRY, sku: 'adult', price: 6 }];
  const shop = await openVirtualShop(page, defer, { products, autoLockMinutes: 0 });
  const office = officePage(page);
  const { dialog, basket } = office;
  const goTo = (path) => page.evaluate((hash) => Object.assign(location, { hash }) && null, `#/${path}`);
  async function save() {
    await office.press('Enregistrer');
    await expect(dialog).toBeHidden();
  }
  shop.do('day.open', { float: 0 });

  await shop.atScreen(async () => {
    await goTo('office/prices');
    await office.press('Ajouter une catégorie');
    await office.fill({ Nom: 'Résident' });
    await office.field('Le visiteur peut la choisir à la borne').check();
    await office.fill({ 'Conditions affichées à la borne': 'Sur justificatif de domicile' });
    await office.inspect('prices-category');
    await save();
    await office.press('Ajouter une catégorie');
    await office.fill({ Nom: 'CSE' });
    await save();

    await office.open('Catalogue');
    await office.press(/^Entrée.*6,00/);
    await office.fill({ Variante: 'Adulte', 'Prix Résident': '4,50', 'Prix CSE': 5 });
    await office.inspect('prices-product');
    await save();
    await office.touch(/^Entrée.*6,00/, 'Ajouter une variante');
    await office.fill({ Variante: 'Enfant', 'Prix TTC': 4, 'Prix Résident': '2,50', 'Prix CSE': '' });
    await save();

    await office.open('Tarifs');
    await office.press('Ajouter une règle');
    await dialog.getByLabel('Effet').selectOption('Réduction en %');
    await office.fill({ Nom: 'Heures creuses', Pourcentage: 50, 'De (heure)': '12h', 'À (heure)': '14:00' });
    await office.press('Catégorie Entrées');
    await office.inspect('prices-rule');
    await save();
    await office.press('Ajouter une règle');
    await office.fill({ Nom: 'Groupe', Prix: 3, 'Quantité minimale': 10, 'Ajouter un produit': 'enfant' });
    await dialog.getByRole('button', { name: /Enfant/ }).click();
    await save();
    await office.press('Préparer une grille');
    await office.fill({ Nom: 'Tarifs 2027', 'En vigueur le': '2027-01-01', 'Hausse, en %': 10 });
    await office.press('Tout recalculer');
    await expect(dialog.getByLabel(/Adulte, Tarif général/)).toHaveValue('6,60');
    await office.inspect('prices-list');
    await save();
    await office.inspect('prices');

    await office.toTill();
    await page.keyboard.type('10', { delay: 150 });
    await office.tile(/Enfant/).click();
    await office.tile(/Adulte/).click();
    await expect(basket).toContainText('Groupe');
    await expect(office.button('Encaisser 36,00')).toBeVisible();
    await office.press('Résident');
    await expect(office.button('Encaisser 29,50')).toBeVisible();
    await office.inspect('prices-till');
    await office.press('Compte juste');
  });

  await shop.withScreenOff(() => shop.clock.pass(2.5 * HOUR));
  await shop.atScreen(async () => {
    await office.tile(/Adulte.*3,00/).click();
    await expect(basket).toContainText('Heures creuses');
    await office.press('Compte juste');
    await expect(basket).toContainText(/Espèces.*3,00/);
  });

  await page.goto('about:blank');
  await shop.close();
  await shop.clock.pass(Date.parse('2027-01-02T10:00+01:00') - shop.clock.now());
  const { url } = await hostTerminal(defer, { ...shop.options, duty: 'kiosk', signedIn: undefined });
  await page.setViewportSize({ width: 1080, height: 1920 });
  await page.goto(url);
  await shop.atScreen(async () => {
    await office.press('Acheter des billets');
    await office.sees('6,60');
    await expect(office.button('CSE')).toBeHidden();
    await office.press(/^Résident/);
    await office.sees('Sur justificatif de domicile');
    await office.press(/^Ajouter.*Adulte/);
    await office.inspect('prices-kiosk');
    await office.press(/^Continuer/);
    await office.sees('5,00');
    await office.inspect('prices-kiosk-review');
    await office.press('Chèque-Vacances Connect');
    await expect(office.qr).toBeVisible();
    const phone = shop.ancv.phone(ACCOUNTS.rich.id);
    phone.scan(await office.readQr());
    phone.approve();
    await office.touch('Voir mes billets', 'J’ai tous mes billets');
    await expect.poll(shop.ancv.taken).toBe(500);
  });
});
