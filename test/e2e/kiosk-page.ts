import { TICKET_PRODUCTS } from '../support/site.ts';
import { expect } from './fixtures.ts';

export const PORTRAIT = { width: 1080, height: 1920 };
export const LANDSCAPE = { width: 1920, height: 1080 };

export async function openKiosk({ page, openShop }, { viewport = LANDSCAPE, ...changes } = {}) {
  await page.setViewportSize(viewport);
  const shop = await openShop({ mode: 'kiosk', products: TICKET_PRODUCTS, ...changes });
  const { till } = shop;
  const shows = (name) => expect(page.getByRole('heading', { name, level: 1 })).toBeVisible();
  await shows('Bienvenue');
  return {
    ...shop,
    shows,
    inspect: (name) => till.inspect(`kiosk-${name}`, 64),
    async touch(...names) {
      for (const name of names) await till.press(name);
    },
    async toQr() {
      for (const name of ['Entrée adulte', 'Continuer', 'Chèque-Vacances Connect']) await till.press(name);
      await expect(till.qr).toBeVisible();
    },
  };
}
