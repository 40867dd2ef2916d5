import { ACCOUNTS } from '../../simulator/ancv/index.ts';
import { ANCV_ACCOUNT, LYRA_SHOP, MANAGER_PIN } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { gatewayWindow, payOn } from './gateway-page.ts';
import { officePage } from './office-page.ts';

test.use({ viewport: { width: 1024, height: 672 } });

async function openTrial(page) {
  const office = officePage(page);
  await office.press('Gestion');
  await office.open('Données');
  await office.signIn({ name: 'Responsable', pin: MANAGER_PIN });
  await office.button('Ouvrir la recette').scrollIntoViewIfNeeded();
  await office.inspect('trial-entrance');
  await office.press('Ouvrir la recette');
  return Object.assign(office, {
    async begin(title) {
      await office.press(title);
      await expect(office.heading(title)).toBeVisible();
      await office.press('Commencer');
    },
    async concludes(observed) {
      await office.sees(`Observé : ${observed}`);
      await office.press('Toutes les étapes');
    },
  });
}

test('an installer tries the providers, and saves the report', async ({ page, openShop }) => {
  const { phone } = await openShop();
  const trial = await openTrial(page);
  await trial.sees('ANCV : le compte');
  await trial.inspect('trial-steps');
  await trial.press('Commencer');
  await trial.sees('étape 1 sur');
  await trial.press('Commencer');
  await trial.sees('La réponse a été TRANSACTION_NOT_FOUND.');
  await trial.inspect('trial-findings');
  await trial.press('Étape suivante');
  await trial.sees('étape 2 sur');
  await trial.press('Passer cette étape');

  await trial.sees('étape 3 sur');
  await trial.press('Commencer');
  await expect(trial.qr).toBeInViewport({ ratio: 1 });
  await trial.inspect('trial-qr');
  phone.scan(await trial.readQr());
  await trial.press('Non, il n’a pas pu');
  await trial.concludes('Le téléphone n’a pas pu payer.');

  await trial.begin('ANCV : un paiement annulé');
  await trial.fill({ 'Identifiant ou e-mail du bénéficiaire': '123' });
  await trial.press('Envoyer');
  await expect(trial.alert).toContainText('11 chiffres');
  await trial.inspect('trial-beneficiary');
  await trial.fill({ 'Identifiant ou e-mail du bénéficiaire': ACCOUNTS.rich.id });
  await trial.touch('Envoyer', 'La demande est affichée', 'Non, il n’a pas pu');
  await trial.concludes('Le téléphone n’a pas pu payer.');

  await trial.begin('Lyra : un paiement accepté');
  await trial.sees('En attente du retour de la page');
  await trial.inspect('trial-page');
  const window = await gatewayWindow(page, () => trial.press('Ouvrir la page de Lyra'));
  await Promise.all([window.waitForEvent('close'), payOn(window, /accepté/)]);
  await trial.concludes('La page est revenue par vads_url_success.');
  await trial.inspect('trial-summary');

  const report = String(await trial.download('Enregistrer le rapport'));
  expect(report).toContain('5 × Conforme, 0 × Différent');
  for (const secret of [ANCV_ACCOUNT.key, LYRA_SHOP.formKey, LYRA_SHOP.restPassword, ACCOUNTS.rich.id])
    expect(report).not.toContain(secret);
});

test('an installer tries the devices, and gets the euro back at the second try', async ({
  page,
  openShop,
}) => {
  const { printer, cardTerminal } = await openShop();
  const trial = await openTrial(page);
  await trial.begin('Imprimante : plus de papier');
  await expect.poll(() => printer.papers().length).toBe(1);
  printer.set({ paper: 'out' });
  await trial.press('Oui');
  await expect(trial.button('Le rouleau est remis')).toBeVisible({ timeout: 20_000 });
  await trial.inspect('trial-paper');
  printer.set({ paper: 'ok' });
  await trial.touch('Le rouleau est remis', 'Oui, une seule fois');
  await trial.concludes('L’imprimante l’a signalé.');

  await trial.begin('Lecteur : un QR Code');
  await trial.sees('En attente du lecteur.');
  await trial.inspect('trial-scan');
  await trial.scan(`${await trial.readQr()}\r`);
  await trial.concludes('Le code a été lu et reconnu.');

  await trial.press('Terminal : paiement et remboursement');
  await trial.sees('C’est un vrai paiement.');
  await trial.inspect('trial-card');
  await trial.press('Commencer');
  await expect.poll(cardTerminal.pending).toMatchObject({ kind: 'debit', amount: 100 });
  cardTerminal.accept();
  await trial.sees('Présentez-la de nouveau');
  await expect(trial.button(/Passer cette étape|Recommencer/)).toHaveCount(0);
  await expect.poll(cardTerminal.pending).toMatchObject({ kind: 'refund', amount: 100 });
  cardTerminal.pressRed();
  await trial.sees('n’est pas confirmé');
  await page.reload();
  await trial.sees('n’est pas confirmé');
  await trial.inspect('trial-card-stuck');
  cardTerminal.setAutomatic('accept');
  await trial.press('Carte sur le terminal');
  await trial.press('Valider');
  await trial.sees('Observé : Le terminal l’a confirmé.');
  await trial.inspect('trial-card-done');
  expect(cardTerminal.taken()).toBe(0);
  await trial.press('Voir le bilan');
  await expect(trial.button('Enregistrer le rapport')).toBeVisible();
});

test('with a production account, only the printer, the drawer and the scanner can be tried', async ({
  page,
  openShop,
}) => {
  const { printer } = await openShop({
    lyra: { mode: 'PRODUCTION', formKey: 'example-production-key', restPassword: 'prodpassword_example' },
  });
  const trial = await openTrial(page);
  await trial.sees('Un compte de production est configuré.');
  await expect(trial.button(/ANCV : le compte|Lyra :|Terminal :/)).toHaveCount(0);
  await trial.inspect('trial-production');

  await trial.press('Commencer');
  await trial.sees('étape 1 sur 5');
  await trial.press('Commencer');
  await expect.poll(() => printer.papers().length).toBe(1);
  printer.set({ paper: 'out' });
  await trial.press('Oui');
  await expect(trial.button('Le rouleau est remis')).toBeVisible({ timeout: 20_000 });
  printer.set({ paper: 'ok' });
  await trial.touch('Le rouleau est remis', 'Oui, une seule fois');
  await trial.concludes('L’imprimante l’a signalé.');

  await trial.begin('Tiroir-caisse');
  await expect.poll(printer.drawerPulses).toBe(1);
  await trial.touch('Oui', 'Étape suivante', 'Commencer');
  await expect.poll(trial.readQr).toBeDefined();
  await trial.scan(`${await trial.readQr()}\r`);
  await trial.concludes('Le code a été lu et reconnu.');
  expect(String(await trial.download('Enregistrer le rapport'))).toContain('5 × Conforme, 0 × Différent');
});
