import { MANAGER_PIN } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';

test('a manager adds tenders from presets, and the till takes, hands back, refunds and counts them', async ({
  page,
  openShop,
}) => {
  await page.setViewportSize({ width: 1024, height: 672 });
  await openShop({ features: { tenders: true } });
  const office = officePage(page);
  const { dialog, payment } = office;
  await office.press('Gestion');
  await office.open('Paiements');
  await office.signIn({ name: 'Responsable', pin: MANAGER_PIN });
  await office.touch('Chèque bancaire', 'Enregistrer', 'Coupon Sport', 'Enregistrer', 'Pass’Sport');
  await office.field('Il ne paie que certains produits').check();
  await office.press('Entrées');
  await office.inspect('tender-form');
  await office.press('Enregistrer');
  await office.sees('certains produits');
  await office.inspect('tenders');

  await office.toTill();
  await office.fillForty();
  await office.tile('Bonnet de bain').click();
  await office.press(/^Encaisser/);
  await office.inspect('tender-methods');
  await office.press(/^Pass’Sport/);
  await office.fill({ Montant: '15' });
  await office.scan('26-ABCD-1234\r');
  await expect(office.field('Numéro')).toHaveValue('26-ABCD-1234');
  await office.inspect('tender-code');
  await office.touch('Encaisser 15,00', /^Pass’Sport/);
  await office.fill({ Numéro: '26 abcd 1234' });
  await office.press('Encaisser 25,00');
  await expect(office.alert).toContainText('Ce numéro a déjà servi');
  await office.inspect('tender-used');
  await page.keyboard.press('Escape');

  await office.touch('Coupon Sport', 'Ajouter 20,00', 'Ajouter 10,00');
  await expect(payment).toContainText('le client perd 0,50');
  await office.inspect('tender-pieces');
  await office.touch('Retirer 10,00', 'Encaisser 20,00');
  await payment.locator('footer').getByRole('button').first().click();
  await office.inspect('tender-cancel');
  await office.press('Rendre seulement : Coupon Sport');
  await expect(office.alert).toContainText(/Rendez au client\s: Coupon Sport, 20,00/);
  await office.touch('C’est fait', 'Chèque bancaire');
  await office.fill({ Montant: '295' });
  await office.press('Encaisser 295,00');
  await expect(office.button(/Vraiment 295,00.*pour 29,50/)).toBeVisible();
  await office.fill({ Montant: '' });
  await office.press('Encaisser 29,50');
  await expect(office.basket).toContainText(/Pass’Sport15,00.*Chèque bancaire29,50/);

  await office.press('Gestion');
  await office.open('Ventes');
  await office.touch(/44,50/, /^Rembourser/, 'Tout rembourser', /^Continuer/);
  await expect(dialog.last()).toContainText('À rendre au client tel quel');
  await office.inspect('tender-refund');
  await page.keyboard.press('Escape');
  await page.goto(page.url().replace(/#.*/, '#/office/day'));
  await office.press('Clôturer la journée');
  const key = dialog.getByRole('button', { name: '1', exact: true });
  await office.field('Total').focus();
  const before = await key.boundingBox();
  await key.click();
  await expect(dialog).toContainText('Il manque 28,50');
  expect(await key.boundingBox()).toEqual(before);
  const gap = await dialog.getByText('Il manque 28,50').boundingBox();
  expect(gap.y + gap.height).toBeLessThan((await dialog.locator('.dialog-ways').boundingBox()).y);
  await office.fill({ Total: '29,5' });
  await expect(dialog).toContainText(/Chèque bancaire.*29,50.*29,50/);
  await office.inspect('tender-count');
});
