import { WITH_STOCK } from '../support/stock.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';
import { openVirtualShop } from './virtual-shop.ts';

test('a delivery is sold past zero with a warning, and a scanned count puts it right', async ({
  page,
  defer,
}) => {
  await page.setViewportSize({ width: 1024, height: 672 });
  const shop = await openVirtualShop(page, defer, WITH_STOCK);
  const office = officePage(page);
  const row = (name) => page.getByRole('listitem').filter({ hasText: name });
  const goTo = (path) => page.evaluate((hash) => Object.assign(location, { hash }) && null, `#/${path}`);
  shop.do('day.open', { float: 0 });

  await shop.atScreen(async () => {
    await goTo('office/catalog');
    await office.press(/^Serviette/);
    await office.fill({ 'Coût d’achat unitaire, hors taxes': '6,5', 'Alerter quand il en reste': 2 });
    await office.inspect('stock-product');
    await office.press('Enregistrer');

    await office.open('Stock');
    await office.touch('Livraison', /^Serviette/);
    await office.fill({ Quantité: 12 });
    await office.press('Enregistrer');
    await office.sees('12 articles, 1 produit');
    await office.scan('BONNET-M\r');
    await office.fill({ 'Fournisseur ou bon de livraison': 'BL 118' });
    await office.sees('13 articles, 2 produits');
    await office.inspect('stock-delivery');
    await office.press('Valider la livraison');
    await office.sees('79,80');

    await office.toTill();
    await office.tile('Bonnet de bain').dblclick();
    await expect(office.basket).toContainText(/Bonnet de bain\s: 1 seulement en stock/);
    await office.inspect('stock-till');
    await office.press('Compte juste');

    await goTo('office/stock');
    await expect(row('Bonnet')).toContainText('À recompter');
    await office.inspect('stock-levels');
    await office.press('Inventaire');
    await office.sees('0 article');
    for (const code of ['BONNET-M', 'BONNET-M', 'BONNET-M', '4006381333931']) await office.scan(`${code}\r`);
    await expect(office.alert).toContainText('4006381333931');
    await expect(row('Bonnet')).toContainText('écart +4');
    await office.inspect('stock-count');
    await office.press('Valider l’inventaire');
    await expect(office.button('Valider l’inventaire')).toBeHidden();
    await expect(row('Bonnet')).toContainText(/Stock bas\s*3$/);
    await office.press(/^Bonnet/);
    await expect(office.dialog).toContainText(/Inventaire.*= 3.*Vente.*−2.*Livraison · BL 118.*\+1/s);
    await office.inspect('stock-moves');
  });
});
