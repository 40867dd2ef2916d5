import { readCodes } from '../../simulator/test-code-reader.ts';
import { MANAGER_PIN, TICKET_PRODUCTS } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { keepPicture } from './picture.ts';

test('a ticket decoded from the printer’s bytes is accepted once; altered or refunded, it is refused', async ({
  page,
  openShop,
}) => {
  const { till, printer } = await openShop({ products: TICKET_PRODUCTS });
  await till.tile('Entrée adulte').dblclick();
  for (const name of [/^Encaisser 24/, 'Espèces', 'Compte juste', 'Client suivant']) await till.press(name);
  await expect.poll(printer.papers).toHaveLength(2);
  const [first, second] = (
    await Promise.all(printer.papers().map(({ images }) => readCodes(images[0].png)))
  ).flat();
  for (const name of ['Ventes', 'Rembourser', 'Un de plus, Entrée adulte', 'Continuer avec 12,00 €'])
    await till.press(name);
  await expect(till.dialog).toContainText('Reprenez le billet n° 2');
  await page.getByLabel('Code du responsable').fill(MANAGER_PIN);
  await till.press('Rembourser 12,00 €');
  await till.press(/Imprimante/);
  await till.press('Contrôle des billets');
  await expect(till.heading('Scannez un billet')).toBeVisible();

  for (const [code, answer, name] of [
    [first.slice(0, -1) + ((Number(first.at(-1)) + 1) % 10), 'Ce n’est pas un de nos billets'],
    [first, 'Billet valable', 'control-valid'],
    [second, 'Ce billet a été remboursé'],
  ]) {
    await till.scan(`${code}\r`);
    await expect(page.getByRole('status')).toContainText(answer);
    if (name) await till.inspect(name);
  }
  // For its first 3 seconds, the ticket counts as read twice by the reader.
  await expect(async () => {
    await till.scan(`${first}\r`);
    await expect(page.getByRole('status')).toContainText(/Déjà utilisé le \d\d\/\d\d\/\d{4} \d\d:\d\d/, {
      timeout: 1000,
    });
  }).toPass({ timeout: 20_000 });
  await till.inspect('control-refused');
});

test('the customer display follows the basket, the QR code, « Reste dû » and the change', async ({
  page,
  openShop,
}) => {
  const { till, phone } = await openShop();
  const opened = page.context().waitForEvent('page');
  await till.press(/Imprimante/);
  await till.press('Écran client');
  const display = await opened;
  await till.press('Fermer');
  await till.fillForty();
  await expect(display.getByText('2 × Entrée enfant')).toBeVisible();
  await till.showQr();
  await expect(display.getByAltText('QR Code de paiement')).toBeVisible();
  await keepPicture(display, 'display');
  phone.scan((await readCodes(await display.screenshot()))[0]);
  phone.approve(3000);
  await expect(display.getByRole('heading', { name: 'Reste dû 10,00 €' })).toBeVisible();
  await till.press('Espèces');
  await till.press('20,00 €');
  await expect(display.getByRole('heading', { name: 'À rendre 10,00 €' })).toBeVisible();
});
