import { generateKey } from '../../simulator/ancv/sftp/host-key.ts';
import { journal, operation } from '../support/payouts.ts';
import { freePort } from '../support/ports.ts';
import { launch } from '../support/process.ts';
import { MANAGER_PIN } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';

test('the demo opens on a month with five discrepancies, which a manager looks into and exports', async ({
  page,
  defer,
}) => {
  await page.setViewportSize({ width: 1440, height: 1900 });
  await page.goto(await launch(defer, ['demo', '--no-open']).ready());
  const office = officePage(page);
  await office.press(/Versements de l’ANCV à examiner/);
  await office.open('Rapprochement');
  await office.signIn({ name: 'Responsable', pin: '123456' });
  await expect(page.locator('.discrepancy > strong')).toHaveText([
    'Annulé à l’ANCV',
    'Montant différent',
    'Bloqué à l’ANCV',
    'Versement en retard',
    'Inconnu de la caisse',
  ]);
  await office.inspect('payouts-demo');

  await page.setViewportSize({ width: 1280, height: 720 });
  const different = page.getByRole('listitem').filter({ hasText: 'Montant différent' });
  await different.getByRole('button', { name: 'Voir la vente' }).click();
  await expect(office.dialog).toContainText('64,00 €');
  await office.press('Fermer');
  await different.getByRole('button', { name: 'Traiter' }).click();
  await office.fill({ 'Ce qui a été fait': 'Dossier 4471 ouvert' });
  await office.inspect('payouts-deal');
  await office.press('Marquer comme traité');
  await office.sees('4 écarts à traiter');
  expect(String(await office.download('Exporter en CSV'))).toContain('Dossier 4471 ouvert (Responsable)');
  await office.touch('Relever les journaux');
  await office.sees('Aucun nouveau journal.');
  await page.getByText('1 écart traité').click();
  await office.press('Rouvrir');
  await office.sees('5 écarts à traiter');
});

test('a manager pins ANCV’s server, drops journals by hand, and is stopped by a changed host key', async ({
  page,
  defer,
  openShop,
}) => {
  const { ancv } = await openShop();
  const first = await ancv.listenSftp({ port: await freePort() });
  defer(first.close);
  const office = officePage(page);
  await office.press('Gestion');
  await office.open('Rapprochement');
  await office.signIn({ name: 'Responsable', pin: MANAGER_PIN });
  await office.sees('Aucun journal de l’ANCV');
  await office.inspect('payouts-empty');

  const { name, text } = journal('DLO', 3, [operation('k1')]);
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [each, content] of files) transfer.items.add(new File([content], each));
      return transfer;
    },
    [
      [name, text],
      ['coupé.csv', text.replace('EOF', '')],
    ],
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await office.sees('1 journal importé.');
  await expect(office.alert).toContainText('coupé.csv, ligne 2 : le fichier est coupé');
  await office.sees('1 écart à traiter');
  await office.inspect('payouts-dropped');
  await office.choose('Importer des journaux', 'copie.csv', Buffer.from(text));
  await office.sees('1 fichier était déjà connu.');
  expect(String(await office.download(`Télécharger ${name}`))).toBe(text);

  await office.press('Régler l’accès à l’ANCV');
  await page.getByText('Relever les journaux automatiquement').click();
  await office.fill({
    'Adresse du serveur SFTP': first.host,
    Port: first.port,
    'Nom d’utilisateur': first.username,
    'Mot de passe': first.password,
  });
  await office.choose('Choisir le fichier', 'id.pub', Buffer.from('ssh-ed25519 AAAA'));
  await office.press('Tester');
  await office.sees('Ce fichier n’est pas une clé privée');
  await office.touch('Retirer le fichier', 'Tester');
  await office.sees(first.fingerprint);
  await office.inspect('settings-journals');
  await office.touch('Retenir cette empreinte', 'Enregistrer');
  await expect(office.button('Enregistrer')).toBeDisabled();
  await expect(office.field('Empreinte du serveur')).toHaveValue(first.fingerprint);
  await office.open('Rapprochement');
  await office.press('Relever les journaux');
  await office.sees('Aucun nouveau journal.');

  await first.close();
  const second = await ancv.listenSftp({ port: first.port, hostKey: generateKey() });
  defer(second.close);
  await office.press('Relever les journaux');
  for (const words of ['L’empreinte du serveur des journaux a changé', first.fingerprint, second.fingerprint])
    await expect(office.alert).toContainText(words);
  await office.inspect('payouts-host-key');
});
