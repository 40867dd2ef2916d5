import { test as base, expect } from '@playwright/test';
import { ACCOUNTS, createAncvSimulator } from '../../simulator/ancv/index.ts';
import { createCardTerminalSimulator } from '../../simulator/card-terminal/index.ts';
import { createLyraSimulator } from '../../simulator/lyra/index.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { readCodes } from '../../simulator/test-code-reader.ts';
import { initSite, webClient } from '../support/process.ts';
import { LYRA_SHOP, siteConfig } from '../support/site.ts';
import { violationsOn } from './accessibility.ts';

export function tillPage(page) {
  const till = {
    basket: page.getByRole('region', { name: /^(Panier|Basket)$/ }),
    payment: page.getByRole('region', { name: 'Paiement' }),
    dialog: page.getByRole('dialog'),
    alert: page.getByRole('alert'),
    qr: page.getByAltText('QR Code de paiement'),
    button: (name) => page.getByRole('button', { name }),
    heading: (name) => page.getByRole('heading', { name }),
    press: (name) => till.button(name).click(),
    tile: (name) => page.getByRole('region', { name: 'Catalogue' }).getByRole('button', { name }),
    async fillForty() {
      for (const name of ['Entrée adulte', 'Entrée enfant']) await till.tile(name).dblclick();
      await expect(till.button('Encaisser 40,00 €')).toBeVisible();
    },
    async showQr() {
      await till.press(/^Encaisser/);
      await till.press(/^Chèque-Vacances Connect/);
      await expect(till.qr).toBeVisible();
    },
    /** What a phone's camera would get from the screen. */
    readQr: async () => (await readCodes(await page.screenshot()))[0],
    /** Keys carry their own times, so that a busy machine cannot turn a scanner into a typist. */
    async scan(text) {
      const session = await page.context().newCDPSession(page);
      let timestamp = Date.now() / 1000;
      for (const character of text) {
        const key = character === '\r' ? { key: 'Enter', windowsVirtualKeyCode: 13 } : { key: character };
        timestamp += 0.008;
        await session.send('Input.dispatchKeyEvent', { type: 'keyDown', text: character, timestamp, ...key });
        await session.send('Input.dispatchKeyEvent', { type: 'keyUp', timestamp, ...key });
      }
    },
    /** No accessibility fault, no target too small, nothing off the side. Leaves a picture to look at. */
    async inspect(name, targetPx = 48) {
      await page.screenshot({ path: `test-results/screens/${name}.png` });
      expect(await violationsOn(page)).toEqual([]);
      const faults = await page
        .locator('.frame-screen, .first-run')
        .evaluate(
          (root, least) => [
            ...[...root.querySelectorAll('button')]
              .filter(
                (button) =>
                  button.checkVisibility() && (button.offsetHeight < least || button.offsetWidth < least),
              )
              .map((button) => `small: ${button.textContent}`),
            ...[root, ...root.querySelectorAll('.kiosk-content, main, dialog')]
              .filter((box) => box.scrollWidth > box.clientWidth)
              .map(() => 'too wide'),
          ],
          targetPx,
        );
      expect(faults).toEqual([]);
    },
  };
  return till;
}

export async function startServices(defer, lyraChanges = {}) {
  const simulators = {
    ancv: createAncvSimulator(),
    printer: createPrinterSimulator(),
    lyra: createLyraSimulator(),
    cardTerminal: createCardTerminalSimulator(),
  };
  const servers = await Promise.all(Object.values(simulators).map((simulator) => simulator.listen()));
  for (const server of servers) defer(server.close);
  const [{ url }, { address }, { formUrl, apiUrl }, { host, port }] = servers;
  return {
    simulators,
    url,
    address,
    cards: { lyra: { ...LYRA_SHOP, formUrl, apiUrl, ...lyraChanges }, cardTerminal: { host, port } },
  };
}

export const test = base.extend({
  async defer({ page }, use) {
    const errors = [];
    const cleanUps = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()),
    );
    await use((cleanUp) => cleanUps.unshift(cleanUp));
    for (const cleanUp of cleanUps) await cleanUp();
    expect(errors).toEqual([]);
  },

  /** Starts the built command on the simulators, and opens its till. */
  async openShop({ page, defer }, use) {
    await use(async ({ lyra: lyraChanges = {}, mode = 'till', ...changes } = {}) => {
      const { simulators, url, address, cards } = await startServices(defer, lyraChanges);
      const config = siteConfig(url, { printer: { address }, ...cards, ...changes });
      const site = await initSite(defer, config);
      let running = null;
      async function start(newSettings) {
        if (newSettings) expect((await site.init({ ...config, ...newSettings })).code).toBe(0);
        running = site.launch('start', '--no-open', '--mode', mode);
        const url = await running.ready();
        if (mode === 'till') await webClient(url).signIn();
        await page.goto(url);
        await expect(page.getByRole('main')).toBeVisible();
      }
      await start();
      return {
        till: tillPage(page),
        ...simulators,
        site,
        kill: () => running.kill(),
        start,
        phone: simulators.ancv.phone(ACCOUNTS.rich.id),
      };
    });
  },
});

export { expect };
