import { TICKET_PRODUCTS } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { LANDSCAPE } from './kiosk-page.ts';
import { officePage } from './office-page.ts';
import { openVirtualShop } from './virtual-shop.ts';

const KIOSKS = [
  { what: 'a touch screen alone', hasTouch: true, offered: false },
  {
    what: 'a touch screen and the system’s keyboard',
    hasTouch: true,
    hasScreenKeyboard: true,
    offered: true,
  },
  { what: 'a touch screen and a declared keyboard', hasTouch: true, keyboard: 'yes', offered: true },
  { what: 'a mouse', hasTouch: false, offered: true },
  { what: 'a keyboard ruled out', hasTouch: false, hasScreenKeyboard: true, keyboard: 'no', offered: false },
];

for (const { what, hasTouch, hasScreenKeyboard = false, keyboard = 'auto', offered } of KIOSKS)
  test.describe(() => {
    test.use({ hasTouch, viewport: LANDSCAPE });
    test(`a kiosk with ${what} ${offered ? 'offers' : 'does not offer'} to type a card`, async ({
      page,
      defer,
    }) => {
      const config = { products: TICKET_PRODUCTS, kiosk: { keyboard } };
      const shop = await openVirtualShop(page, defer, {
        duty: 'kiosk',
        computer: { hasScreenKeyboard },
        ...config,
      });
      await shop.atScreen(() => officePage(page).touch('Entrée adulte', 'Continuer'));
      await expect(page.getByRole('button', { name: 'téléphone' }).last()).toBeVisible();
      await expect(page.getByRole('button', { name: 'Saisie à l’écran' })).toHaveCount(Number(offered));
    });
  });

test('a manager sets the launch at start-up, and installs an update that needs an administrator', async ({
  page,
  defer,
}) => {
  const asked = { launch: null, installs: 0 };
  const computer = {
    launchAtLogin: (_folder, launch) => Object.assign(asked, { launch }),
    setFullScreen() {},
    updater: {
      fetch: async () => ({ version: '0.3.0', installsUnattended: false }),
      install: () => asked.installs++,
    },
  };
  const shop = await openVirtualShop(page, defer, { computer });
  const office = officePage(page);
  await officePage(page).press('Gestion');
  await office.open('Réglages');
  await office.touch('Ordinateur');
  await page.getByRole('combobox', { name: 'Lancer au démarrage' }).selectOption('Oui, en caisse');
  await office.inspect('settings-computer');
  await shop.atScreen(async () => {
    await office.touch('Enregistrer');
    await expect.poll(() => asked.launch).toEqual(['start', '--mode', 'till', '--data', shop.path]);
  });

  await page.getByRole('link', { name: /^Données/ }).click();
  await office.sees('La version 0.3.0 est téléchargée.');
  await office.sees('Clés non protégées');
  await office.inspect('data-update');
  await office.touch('Installer et redémarrer');
  await expect.poll(() => asked.installs).toBe(1);
});

test('a failed look for an update is a warning that says what to check', async ({ page, defer }) => {
  const updater = { fetch: () => Promise.reject(new Error('net::ERR_INTERNET_DISCONNECTED')) };
  const shop = await openVirtualShop(page, defer, {
    computer: { launchAtLogin() {}, setFullScreen() {}, updater },
  });
  const office = officePage(page);
  await office.press('Gestion');
  await office.open('Données');
  await shop.atScreen(() =>
    expect(page.locator('.notice', { hasText: 'vérifiez la connexion' })).toBeVisible(),
  );
  await office.inspect('data-update-failed');
});

test('in a browser, the settings that would do nothing are out of sight', async ({ page, defer }) => {
  await openVirtualShop(page, defer, {});
  await officePage(page).press('Gestion');
  await officePage(page).open('Réglages');
  await expect(page.getByRole('button', { name: 'Sauvegardes' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Ordinateur' })).toHaveCount(0);
});
