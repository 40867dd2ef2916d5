import { expect } from '@playwright/test';

/** The window that `open` makes, once it shows Lyra's page. */
export async function gatewayWindow(page, open) {
  const opened = page.context().waitForEvent('page');
  await open();
  const window = await opened;
  await expect(window.getByText(/retourner à la boutique/i)).toBeVisible();
  return window;
}

/** With no `card`, it is a saved one. */
export async function payOn(window, card, action = 'Payer') {
  if (card) await window.getByRole('button', { name: card }).first().click();
  for (const name of [action, 'Confirmer']) await window.getByRole('button', { name }).click();
}
