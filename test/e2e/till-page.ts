import { expect } from '@playwright/test';
import { readCodes } from '../../simulator/test-code-reader.ts';
import { violationsOn } from './accessibility.ts';
import { keepPicture } from './picture.ts';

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
    /** No accessibility fault, no target too small, nothing off the side. */
    async inspect(name, targetPx = 48) {
      // A screen's code is loaded after the frame and its notices.
      await expect(page.locator('main').first()).toBeAttached();
      await keepPicture(page, name);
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
