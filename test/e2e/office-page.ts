import { readFileSync } from 'node:fs';
import { expect } from './fixtures.ts';
import { tillPage } from './till-page.ts';

export function officePage(page) {
  const till = tillPage(page);
  const office = {
    ...till,
    field: (label) => page.getByLabel(label, { exact: true }),
    sees: (text) => expect(page.getByText(text).filter({ visible: true }).first()).toBeVisible(),
    async fill(fields) {
      for (const [label, value] of Object.entries(fields)) await office.field(label).fill(String(value));
    },
    async touch(...names) {
      for (const name of names) await till.press(name);
    },
    /** The menu folds its sections, so the page is looked for in each. */
    async open(name) {
      const menu = page.getByRole('navigation', { name: 'Gestion' });
      const link = menu.getByRole('link').filter({ has: page.getByText(name, { exact: true }) });
      await menu.waitFor();
      const folded = await menu.locator('a:has(.more)').evaluateAll((all) => all.map((each) => each.hash));
      for (const section of folded) {
        if (await link.isVisible()) break;
        await menu.locator(`[href="${section}"]`).click();
        await menu.locator(`[href="${section}"][aria-current]`).waitFor();
      }
      await link.click();
      await expect(page.getByRole('heading', { name, level: 1 })).toBeVisible();
    },
    toTill: () => page.getByRole('link', { name: 'Retour caisse' }).click(),
    async signIn({ name, pin }) {
      await page.locator('.doorway').getByRole('button', { name }).click();
      await office.field(`Code de ${name}`).fill(pin);
      await till.press('Entrer');
    },
    choose: (label, name, buffer) =>
      page.getByLabel(label).setInputFiles({ name, mimeType: 'application/octet-stream', buffer }),
    async download(name) {
      const [file] = await Promise.all([page.waitForEvent('download'), till.press(name)]);
      return readFileSync(await file.path());
    },
  };
  return office;
}
