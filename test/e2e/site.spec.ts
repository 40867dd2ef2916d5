import { once } from 'node:events';
import { cpSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { readCodes } from '../../simulator/test-code-reader.ts';
import { hostTerminal } from '../support/hosted-terminal.ts';
import { clientOf } from '../support/hub-https.ts';
import { cashFolder, onLoopback, openWindow, windowOf } from '../support/screen-site.ts';
import { MANAGER_PIN, TICKET_PRODUCTS, tempFolder } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';

const MANAGER = { name: 'Responsable', pin: MANAGER_PIN };
test.use({ viewport: { width: 1024, height: 672 } });

async function show(page, defer, path, { hash = '', ...changes } = {}) {
  const options = await onLoopback(path, { signedIn: MANAGER.name, ...changes });
  const { terminal, url } = await hostTerminal(defer, options);
  await page.goto(url);
  await page.getByRole('main').waitFor();
  const goTo = (to) => page.evaluate((next) => location.assign(next), to);
  if (hash) await goTo(hash);
  return { ...windowOf(terminal), port: options.usualListen.port, goTo };
}

const notice = (page) => page.getByRole('complementary', { name: 'Liaison avec le site' });

test('a manager adds a terminal, sees it join, renames it, revokes it and retires it', async ({
  page,
  defer,
}) => {
  const office = officePage(page);
  const printer = createPrinterSimulator();
  const { address, close } = await printer.listen();
  defer(close);
  const first = await show(page, defer, await cashFolder(defer, { printer: { address } }), {
    hash: '#/office/settings',
  });
  await expect(office.button('Imprimante')).toBeVisible();
  await expect(office.button('Terminaux')).toHaveCount(0);
  await office.open('Site');
  await expect(page.getByRole('main').getByRole('button')).toHaveText([
    'Ajouter un terminal',
    'Rejoindre un site',
  ]);
  await office.inspect('site-alone');

  const squatter = createServer().listen(first.port, '127.0.0.1');
  await once(squatter, 'listening');
  await office.press('Ajouter un terminal');
  await office.inspect('site-purpose');
  await office.press(/^Borne/);
  await expect(office.dialog.getByRole('alert')).toContainText(`utilise le port ${first.port}`);
  await office.press('Fermer');
  await expect(office.alert).toContainText(`utilise le port ${first.port}`);
  await office.inspect('site-port-taken');
  await once(squatter.close(), 'close');

  await office.touch('Ajouter un terminal', /^Borne/);
  const digits = await office.field('Code d’association').textContent();
  const code = await office.readQr();
  expect(digits.replaceAll(' ', '')).toBe(code);
  await office.inspect('site-code');
  await office.press('Imprimer');
  await expect.poll(() => printer.papers()).toHaveLength(1);
  expect(await readCodes(printer.papers()[0].images[0].png)).toEqual([code]);

  const kiosk = await openWindow(defer, tempFolder(defer), { duty: 'kiosk' });
  await kiosk.obey('site.join', { code: digits, form: { terminalId: 'borne-1' } });
  await office.sees(/borne-1.*a rejoint le site/);
  await office.press('Terminé');
  await expect(office.button(/^borne-1/)).toContainText(/En ligne/);
  await expect(office.button(/^borne-1/)).toContainText(/Ne vend pas/);
  await office.inspect('site-terminals');

  await office.press(/^borne-1/);
  await office.fill({ 'Nom du terminal': 'Borne du hall' });
  await office.inspect('site-terminal');
  await office.touch('Renommer', /^Borne du hall/, 'Exclure', 'Exclure vraiment');
  await expect(office.button(/^Borne du hall/)).toContainText('Exclu');
  await office.touch(/^Borne du hall/, 'Retirer');
  await office.inspect('site-retire');
  await office.touch('Retirer définitivement', 'Retirer vraiment');
  await expect(office.button(/^Borne du hall/)).toContainText('Retiré');

  await office.open('Réglages');
  await office.press('Terminaux');
  await expect(office.field('Adresse d’écoute du serveur')).toHaveValue(`127.0.0.1:${first.port}`);
});

test('the wizard joins a site by a scan, and a gate opens on its control screen', async ({ page, defer }) => {
  const office = officePage(page);
  const first = await openWindow(defer, await cashFolder(defer));
  const code = await first.invite('gate');
  await show(page, defer, tempFolder(defer), { signedIn: undefined });
  await office.inspect('site-wizard');
  await office.press('Rejoindre un site');
  await office.fill({ 'Code d’association': code.slice(0, -2) });
  await office.press('Continuer');
  await expect(office.alert).toContainText('Vérifiez chaque chiffre');
  await office.inspect('site-wizard-code');

  await office.scan(`${code}\r`);
  await expect(office.field('Nom du terminal')).toHaveValue('controle-1');
  await office.inspect('site-wizard-devices');
  await office.press(/^Rejoindre «/);
  await expect(page.locator('main.control')).toBeVisible();
  await expect(notice(page)).toHaveCount(0);

  await office.press('Gestion');
  await office.signIn(MANAGER);
  await office.press('Responsable');
  await expect(page.locator('main.control')).toBeVisible();
  await first.close();
  await expect(notice(page)).toContainText(/Coupé du site depuis le/);
  await office.inspect('site-gate-cut-off');
});

test('a used till reads what joining changes, then works while cut off', async ({ page, defer }) => {
  const office = officePage(page);
  const hubPath = await cashFolder(defer);
  const first = await openWindow(defer, hubPath);
  const [adult, child] = TICKET_PRODUCTS;
  const own = {
    terminalId: 'snack',
    products: [{ ...adult, price: '9' }, child, { sku: 'gaufre', name: 'Gaufre', price: '3', vat: 10 }],
    staff: [{ name: 'Noé', pin: '1357' }],
  };
  const second = await show(page, defer, await cashFolder(defer, own), { hash: '#/office/site' });
  await office.press('Rejoindre un site');
  await office.scan(`${await first.invite()}\r`);
  await expect(office.dialog).toContainText(
    /1 produit prend la version du site.*Entrée adulte, 9,00.*Gaufre.*Noé/,
  );
  await office.inspect('site-preview');
  await office.press(/^Rejoindre «/);
  await office.signIn(MANAGER);
  await expect(office.button(/^caisse-1/)).toContainText('serveur du site');

  await first.close();
  await office.sees('Le serveur du site ne répond pas');
  await office.inspect('site-page-cut-off');
  await second.obey('day.open', { float: 0 });
  await office.toTill();
  await office.tile('Gaufre').click();
  await expect(notice(page)).toContainText(/Coupé du site depuis le .* opérations? à envoyer/);
  await office.inspect('site-till-cut-off');
  await second.obey('staff.lock');
  await office.inspect('site-lock-cut-off');
  await expect(notice(page)).toBeVisible();
  await second.goTo('#/display');
  await expect(notice(page)).toHaveCount(0);

  await second.goTo('#/till');
  const back = await openWindow(defer, hubPath);
  await expect(notice(page)).toHaveCount(0, { timeout: 20_000 });
  await back.obey('site.revoke', { id: second.views().site.id });
  await expect(notice(page)).toContainText('exclu du site', { timeout: 20_000 });
  await page.getByRole('link', { name: 'Que faire' }).click();
  await office.signIn(MANAGER);
  await office.inspect('site-revoked');
  await office.press('Associer de nouveau');
  await office.fill({ 'Code d’association': await back.invite() });
  await office.touch('Continuer', /^Rejoindre «/);
  await expect(office.button(/^snack/)).toContainText('En ligne');
  await expect(notice(page)).toHaveCount(0);
});

test('a moved till is confirmed in one action, and its line in « À vérifier » is filed away', async ({
  page,
  defer,
}) => {
  const office = officePage(page);
  const first = await openWindow(defer, await cashFolder(defer));
  const second = await openWindow(defer, await cashFolder(defer, { terminalId: 'caisse-2' }));
  await second.obey('site.join', { code: await first.invite() });
  await expect.poll(() => second.views().site.terminals).toHaveLength(2);
  await second.close();
  const path = tempFolder(defer);
  cpSync(second.path, path, { recursive: true });

  await show(page, defer, path, { hash: '#/office/site' });
  await expect(notice(page)).toContainText('copié ou déplacé');
  await office.inspect('site-copied');
  await office.press('Confirmer ce terminal');
  await expect(notice(page)).toHaveCount(0);

  await office.toTill();
  await office.press(/^À vérifier/);
  await expect(office.dialog).toContainText(/caisse-2.*depuis un autre ordinateur/);
  await office.inspect('site-review');
  await office.touch('Classer', 'Classer');
  await office.sees('Rien à vérifier.');
  await expect.poll(() => first.views().review).toEqual([]);
});

test('a manager gives an accountant a token, and revokes it', async ({ page, defer }) => {
  const office = officePage(page);
  const first = await show(page, defer, await cashFolder(defer), { hash: '#/office/site' });
  const gate = await openWindow(defer, tempFolder(defer));
  await gate.obey('site.join', { code: await first.invite('gate'), form: { terminalId: 'controle-1' } });

  await office.press('Accès pour un logiciel');
  await page.getByLabel('Pour qui').fill('Cabinet Martin');
  await office.press('Créer un jeton');
  const token = await office.dialog.getByRole('status', { name: 'Jeton' }).textContent();
  await expect(office.dialog).toContainText(`https://127.0.0.1:${first.port}/api/v1`);
  await office.inspect('site-token');
  const send = clientOf(
    `https://127.0.0.1:${first.port}`,
    await office.download('Télécharger le certificat'),
  );
  const status = async () =>
    (await send('/api/v1/terminals', { headers: { Authorization: `Bearer ${token}` } })).status;
  expect(await status()).toBe(200);

  await office.press('Je l’ai noté');
  await office.sees(/Cabinet Martin/);
  await office.inspect('site-tokens');
  await office.touch('Révoquer', 'Révoquer vraiment');
  await expect(office.dialog).not.toContainText('Cabinet Martin');
  expect(await status()).toBe(401);
});

test('any till shows that the site is no longer backed up, and a dead till is replaced from it', async ({
  page,
  defer,
}) => {
  const office = officePage(page);
  const stick = tempFolder(defer);
  const first = await openWindow(defer, await cashFolder(defer, { backupFolder: stick }));
  const second = await show(page, defer, await cashFolder(defer, { terminalId: 'caisse-2' }));
  await second.obey('site.join', { code: await first.invite() });
  await first.obey('data.back-up');
  rmSync(stick, { recursive: true });
  await first.refusalOf('data.back-up');
  await office.sees(/Le site n’est plus sauvegardé/);
  await second.goTo('#/office/data');
  await expect(office.alert).toContainText('dossier introuvable');
  await office.inspect('site-backup-failed');

  const dead = await openWindow(defer, await cashFolder(defer, { terminalId: 'caisse-3' }));
  await dead.obey('site.join', { code: await first.invite() });
  await office.open('Site');
  await expect(office.button(/^caisse-3/)).toContainText('En ligne');
  await dead.close();
  await office.touch(/^caisse-3/, 'Remplacer', 'Obtenir le code');
  const fresh = await openWindow(defer, tempFolder(defer));
  await fresh.obey('site.join', { code: await office.readQr(), form: { terminalId: 'caisse-4' } });
  await office.sees(/caisse-3.*a rejoint le site/);
});
