import { WITH_BADGES } from '../support/badges-catalogue.ts';
import { OLD_CUSTOMERS } from '../support/customer-files.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';
import { openVirtualShop } from './virtual-shop.ts';

test('an old system’s customers and cards come in after one answer, and only once', async ({
  page,
  defer,
}) => {
  await page.setViewportSize({ width: 1024, height: 672 });
  const shop = await openVirtualShop(page, defer, WITH_BADGES);
  const office = officePage(page);
  const chooseFile = () => office.choose('Importer', 'clients.csv', Buffer.from(OLD_CUSTOMERS));

  await shop.atScreen(async () => {
    await page.evaluate(() => location.assign('#/office/customers'));
    await chooseFile();
    await office.sees(/choisissez le produit qui correspond à «\sTrimestre/);
    await office.inspect('customer-import-question');
    await office.dialog.getByLabel(/^Trimestre/).selectOption('Forfait 30 jours');
    await expect(office.dialog).toContainText(/sur 2 cartes\s*42,50/);
    await office.inspect('customer-import-preview');
    await office.dialog.getByRole('button', { name: 'Importer' }).click();
    await office.press('Compris');
    await office.sees('Léa Martin');
    await office.inspect('customer-import-list');

    await chooseFile();
    await office.sees('Ce fichier n’apporte rien de nouveau');
    await office.sees(/5 soldes déjà importés/);
    await office.inspect('customer-import-again');
    await office.press('Fermer');
    await office.open('Cartes');
    await expect(page.getByRole('main')).toContainText(/Repris de l’ancien logiciel\s*42,50/);
    await office.inspect('customer-import-owed');
  });
});
