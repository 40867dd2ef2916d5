import { freePort } from '../support/ports.ts';
import { MONTHLY_PASS } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';
import { openVirtualShop } from './virtual-shop.ts';

test('the office says what is missing, what is gone and what could not be sent', async ({ page, defer }) => {
  const shop = await openVirtualShop(page, defer, { products: [MONTHLY_PASS] });
  const office = officePage(page);
  const visit = (where) => page.evaluate((hash) => location.assign(`#/office/${hash}`), where);
  shop.do('day.open', { float: 0 });

  await visit('customers/erased');
  await expect(office.alert).toHaveText('Cet élément n’existe plus.');
  await office.touch('Tous les clients', 'Nouveau client', 'Enregistrer la fiche');
  await expect(office.field('Nom')).toHaveJSProperty('validationMessage', 'Remplissez ce champ.');
  await office.fill({ Nom: 'Exemple' });
  await office.touch('Enregistrer la fiche', 'Enregistrer une carte');
  await expect(office.alert).toContainText('Lyra demande l’e-mail du client');

  await visit('alerts/rules');
  await office.touch('Nouvelle règle', 'Appeler une adresse web');
  await page.getByLabel(/^Adresse web/).fill(`http://127.0.0.1:${await freePort()}/`);
  await office.dialog.getByText('Caisse et borne', { exact: true }).click();
  await office.field('Journée clôturée').check();
  await office.touch('Enregistrer', 'J’ai copié la clé');
  shop.do('day.close', { count: null });
  await visit('alerts/history');
  await office.sees('prochain essai');
  await office.inspect('alerts-failing');
});
