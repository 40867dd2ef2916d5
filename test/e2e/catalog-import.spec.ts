import writeXlsxFile from 'write-excel-file/node';
import { MANAGER_PIN } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';

const listOf = (price) =>
  writeXlsxFile([
    {
      sheet: 'Archives',
      data: [
        ['Nom', 'Prix', 'TVA'],
        ['Luge', 3, 20],
      ],
    },
    {
      sheet: 'Saison',
      data: [
        ['Tarifs HT'],
        ['Nom', 'Prix', 'Nouveau prix', 'Rayon', 'EAN', 'Fournisseur'],
        ['Serviette', 9, price, 'Boutique', '20000011, 20000028', 'Linge & Cie'],
        ['Limonade', 1.8, 2, 'Buvette'],
      ],
    },
  ]).toBuffer();

test('a manager answers what a workbook leaves unsaid, once for all its later versions', async ({
  page,
  openShop,
}) => {
  await openShop();
  const office = officePage(page);
  await office.press('Gestion');
  await office.open('Catalogue');
  await office.signIn({ name: 'Responsable', pin: MANAGER_PIN });
  await office.choose('Importer un fichier', 'tarifs.xlsx', await listOf(10));
  await office.sees('Plusieurs feuilles peuvent être importées');
  await office.field('Saison').click();
  await office.sees('le même sens que la colonne « Prix »');
  await office.inspect('import-columns');
  await office.field('Sens de la colonne Nouveau prix').selectOption('Prix TTC');
  await office.sees('semblent hors taxes');
  await office.press('Hors taxes');
  await expect(office.button('Hors taxes')).toHaveAttribute('aria-pressed', 'true');
  await page.getByText('Colonnes lues').click();
  await page.getByLabel('Un taux par catégorie').check();
  await office.inspect('import-questions');
  await page.getByLabel(/TVA de .*Boutique/).selectOption('2000.0');
  await page.getByLabel(/TVA de .*Buvette/).selectOption('1000.0');
  await office.sees('2,20');
  await office.inspect('import-preview');
  await office.touch('Importer 2 produits', 'Compris');

  await office.choose('Importer un fichier', 'tarifs (2).xlsx', await listOf(12.5));
  await office.sees('Vos réponses pour le dernier fichier');
  await office.inspect('import-remembered');
  await office.touch('Importer 1 produit', 'Compris');
  await office.toTill();
  await expect(page.getByRole('button', { name: 'Buvette', exact: true })).toBeVisible();
  await office.scan('20000028\r');
  await expect(office.button('Encaisser 15,00 €')).toBeVisible();
});
