import { setTimeout } from 'node:timers/promises';
import { ACCOUNTS } from '../../simulator/ancv/index.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { TICKET_PRODUCTS } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { gatewayWindow } from './gateway-page.ts';
import { LANDSCAPE } from './kiosk-page.ts';
import { officePage } from './office-page.ts';
import { openVirtualShop } from './virtual-shop.ts';

async function openIdleKiosk(page, defer) {
  const printer = createPrinterSimulator();
  const { address, close } = await printer.listen();
  defer(close);
  await page.setViewportSize(LANDSCAPE);
  const config = { duty: 'kiosk', products: TICKET_PRODUCTS, printer: { address } };
  const shop = await openVirtualShop(page, defer, config);
  /** Lets the kiosk's time pass, a second at a go, until its view is as wanted. The limit is in its time too. */
  async function until(look) {
    for (let seconds = 0; seconds < 1800 && !look(shop.views().kiosk); seconds++) {
      await shop.clock.pass(1000);
      // The printer's socket takes real time.
      await setTimeout(10);
    }
    expect(look(shop.views().kiosk), `${look}, within half an hour`).toBe(true);
  }
  const screen = officePage(page);
  async function reaches(wanted, heading) {
    await until(({ stage }) => stage === wanted);
    await expect(screen.heading(heading)).toBeVisible();
  }
  return { ...shop, ...screen, printer, until, reaches };
}

test('a visitor who walks away after a partial payment is warned, repaid and forgotten', async ({
  page,
  defer,
}) => {
  const kiosk = await openIdleKiosk(page, defer);
  const phone = kiosk.ancv.phone(ACCOUNTS.rich.id);
  await kiosk.atScreen(async () => {
    await kiosk.touch('Deutsch', 'Erwachsene');
    await kiosk.sees('Wählen Sie Ihre Tickets');
    await kiosk.scan('CVCoId=&ààà&àà&(è-\r');
    await expect.poll(phone.pending).not.toBeNull();
  });
  phone.approve(500);
  await kiosk.until(({ sale, endsAt }) => sale.remaining === 700 && endsAt - kiosk.clock.now() <= 20_000);
  // The page reads the core's clock as it loads.
  await page.reload();
  await expect(kiosk.dialog).toContainText('Sind Sie noch da?');
  await kiosk.inspect('kiosk-idle', 64);
  await kiosk.touch('Weitermachen');
  await expect(kiosk.dialog).toHaveCount(0);
  await kiosk.reaches('ended', 'Kauf storniert');
  await kiosk.inspect('kiosk-ended', 64);
  await kiosk.reaches('welcome', 'Bienvenue');
  expect(kiosk.ancv.taken()).toBe(0);
  await expect
    .poll(() => kiosk.printer.papers().map(({ text }) => text))
    .toEqual([expect.stringContaining('5,00 € vous sont rendus')]);
});

test('an abandoned card page is closed by the kiosk', async ({ page, defer }) => {
  const kiosk = await openIdleKiosk(page, defer);
  await kiosk.atScreen(() => kiosk.touch('Entrée adulte', 'Continuer'));
  const window = await kiosk.atScreen(() => gatewayWindow(page, () => kiosk.press('Saisie à l’écran')));
  await expect(window.getByLabel('Numéro de carte')).toBeVisible();
  await kiosk.reaches('welcome', 'Bienvenue');
  await expect.poll(() => window.isClosed()).toBe(true);
  expect(kiosk.lyra.taken()).toBe(0);
});
