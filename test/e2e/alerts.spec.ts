import { createMailbox } from '../../simulator/mailbox/index.ts';
import { startBookingSystem } from '../support/booking-system.ts';
import { freePort } from '../support/ports.ts';
import { MAIL_ADDRESSES, MANAGER_PIN } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { gatewayWindow, payOn } from './gateway-page.ts';
import { officePage } from './office-page.ts';

test('a manager writes a rule and a template, then sees what came in and what went out', async ({
  page,
  defer,
  launchShop,
}) => {
  const mailbox = createMailbox();
  const { close, ...access } = await mailbox.listen();
  defer(close);
  const booking = await startBookingSystem(defer);
  const listen = `127.0.0.1:${await freePort()}`;
  const { lyra } = await launchShop({ mail: { ...access, ...MAIL_ADDRESSES }, notifications: { listen } });
  lyra.setNotifications({ url: `http://${listen}/notify/lyra`, format: 'form' });
  const office = officePage(page);
  const tab = (name) => page.getByRole('link', { name, exact: true }).click();
  const toCentre = () => page.evaluate(() => location.assign('#/office/alerts'));

  await toCentre();
  await office.signIn({ name: 'Responsable', pin: MANAGER_PIN });
  await tab('Règles');
  await office.touch('Nouvelle règle', 'Appeler une adresse web');
  await page.getByLabel(/^Adresse web/).fill(booking.url);
  await office.dialog.getByText('Paiements', { exact: true }).click();
  await office.field('Paiement accepté').check();
  await office.press('Ajouter une condition');
  await page.getByRole('combobox', { name: 'Comparaison' }).selectOption('supérieur à');
  await office.field('Valeur').fill('39,99');
  await office.inspect('alerts-rule');
  await office.press('Enregistrer');
  await expect(page.getByRole('textbox', { name: 'Clé secrète' })).toHaveValue(/^[\da-f]{64}$/);
  await office.press('J’ai copié la clé');
  await office.sees('Montant supérieur à 39,99 €');
  await office.inspect('alerts-rules');

  await tab('Modèles');
  await office.field('Objet').fill('À bientôt à {commerce} <b>!');
  await office.sees('À bientôt à Piscine d’essai <b>!');
  await office.inspect('alerts-template');
  await office.press('Enregistrer');
  await office.sees('Le modèle est enregistré.');

  await office.toTill();
  await office.fillForty();
  await office.touch(/^Encaisser/);
  await payOn(await gatewayWindow(page, () => office.press('Carte sur la page de paiement')), /accepté/);
  await office.press('Envoyer par e-mail');
  await office.field('Adresse e-mail du client').fill('zoe@example.org');
  await office.inspect('mail-receipt');
  await office.dialog.getByRole('button', { name: 'Envoyer' }).click();
  await expect
    .poll(mailbox.mails)
    .toMatchObject([{ recipients: ['zoe@example.org'], subject: '[TEST] À bientôt à Piscine d’essai <b>!' }]);
  await office.press('Compris');

  await toCentre();
  await office.sees('Fin d’un paiement');
  await office.inspect('alerts-received');
  await tab('Historique');
  await page.getByRole('listitem').filter({ hasText: 'Paiement accepté' }).getByRole('button').click();
  await office.sees('2 essais');
  await office.inspect('alerts-history');
  const [first, again] = booking.events();
  expect([first.data.amount, again.id]).toEqual([4000, first.id]);
});
