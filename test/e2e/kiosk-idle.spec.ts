import { setTimeout } from 'node:timers/promises';
import { ACCOUNTS } from '../../simulator/ancv/index.ts';
import { createCardTerminalSimulator } from '../../simulator/card-terminal/index.ts';
import { createMailbox } from '../../simulator/mailbox/index.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { MAIL_ADDRESSES, TICKET_PRODUCTS } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { gatewayWindow, payOn } from './gateway-page.ts';
import { LANDSCAPE } from './kiosk-page.ts';
import { officePage } from './office-page.ts';
import { openVirtualShop } from './virtual-shop.ts';

async function openIdleKiosk(page, defer, changes) {
  const printer = createPrinterSimulator();
  const { address, close } = await printer.listen();
  defer(close);
  const cardTerminal = createCardTerminalSimulator();
  const { host, port, close: unplug } = await cardTerminal.listen();
  defer(unplug);
  await page.setViewportSize(LANDSCAPE);
  const config = {
    duty: 'kiosk',
    products: TICKET_PRODUCTS,
    printer: { address },
    cardTerminal: { host, port },
    ...changes,
  };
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
  return { ...shop, ...screen, printer, cardTerminal, until, reaches };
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
    .toEqual([expect.stringMatching(/5,00 € vous seront rendus.*Kauf storniert/s)]);
});

test('on the e-mail page of a completed sale, the warning says nothing of cancelling', async ({
  page,
  defer,
}) => {
  const { close, ...access } = await createMailbox().listen();
  defer(close);
  const kiosk = await openIdleKiosk(page, defer, { mail: { ...access, ...MAIL_ADDRESSES } });
  await kiosk.atScreen(async () => {
    await kiosk.touch('Bébé', 'Continuer', 'Obtenir mes billets', 'Recevoir par e-mail');
    await kiosk.sees('Votre adresse');
  });
  await kiosk.until(({ endsAt }) => endsAt - kiosk.clock.now() <= 20_000);
  // The page reads the core's clock as it loads.
  await page.reload();
  await expect(kiosk.dialog).toContainText('Votre achat reste valable');
  await expect(page.locator('.kiosk')).not.toContainText(/annul/i);
  await kiosk.touch('Je continue');
  await expect(page.getByRole('textbox')).toBeFocused();
});

test('after a scan, the countdown promises one of ANCV’s steps, and only allows for the second', async ({
  page,
  defer,
}) => {
  const kiosk = await openIdleKiosk(page, defer);
  const phone = kiosk.ancv.phone(ACCOUNTS.rich.id);
  await kiosk.atScreen(async () => {
    await kiosk.touch('Entrée adulte', 'Continuer', 'Chèque-Vacances Connect');
    await expect(kiosk.qr).toBeVisible();
  });
  phone.scan(kiosk.ancv.displayedQr());
  await kiosk.until(({ sale }) => sale.attempt.state.progress.step === 'confirm');
  // The page reads the core's clock as it loads.
  await page.reload();
  await expect(page.getByRole('timer')).toHaveText(/Temps restant (4:00|3:\d\d)/);
  await kiosk.clock.pass(200_000);
  phone.adjust(1200);
  await kiosk.clock.pass(70_000);
  await page.reload();
  await expect(page.getByRole('timer')).toHaveText(/Encore au plus 3:\d\d/);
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

/** Each begins a payment from the screen, and returns the gesture that ends it. */
const MEANS = {
  async 'the card terminal'(kiosk) {
    await kiosk.press('Sur le terminal');
    await expect.poll(kiosk.cardTerminal.pending).not.toBeNull();
    return async () => {
      kiosk.cardTerminal.accept();
      // Its answer crosses a real socket, which the kiosk's time must not outrun.
      await expect.poll(() => kiosk.views().kiosk.sale.remaining).toBe(0);
    };
  },
  async 'a card link'(kiosk) {
    await kiosk.press('Sur mon téléphone');
    await expect(kiosk.qr).toBeVisible();
    const page = kiosk.lyra.buyer.openLink(await kiosk.readQr());
    return () => page.pay('accepted');
  },
  async 'the card’s page'(kiosk, page) {
    const window = await gatewayWindow(page, () => kiosk.press('Saisie à l’écran'));
    return async () => {
      await payOn(window, /accept/i);
      await expect.poll(kiosk.lyra.taken).toBe(1200);
    };
  },
  async 'ANCV’s QR code'(kiosk) {
    const phone = kiosk.ancv.phone(ACCOUNTS.rich.id);
    await kiosk.press('Chèque-Vacances Connect');
    await expect(kiosk.qr).toBeVisible();
    const code = await kiosk.readQr();
    return () => {
      phone.scan(code);
      phone.approve();
    };
  },
  async 'the application’s barcode'(kiosk) {
    const phone = kiosk.ancv.phone(ACCOUNTS.rich.id);
    await kiosk.scan(`${phone.barcode()}\r`);
    await kiosk.sees('Choisissez le montant sur votre téléphone');
    return phone.approve;
  },
};

for (const [means, begin] of Object.entries(MEANS)) {
  test(`a visitor who pays by ${means} in the countdown’s last seconds gets the ticket`, async ({
    page,
    defer,
  }) => {
    const kiosk = await openIdleKiosk(page, defer);
    const pay = await kiosk.atScreen(async () => {
      await kiosk.touch('Entrée adulte', 'Continuer');
      await kiosk.sees('Comment souhaitez-vous payer');
      return begin(kiosk, page);
    });

    // The page reads the core's clock as it loads, and the core's then stands still.
    await page.reload();
    const countdown = page.getByText('Temps restant');
    await expect(countdown).toContainText(/[1-5]:\d\d/);
    const { sale, endsAt } = kiosk.views().kiosk;
    const leftMs = Math.min(sale.attempt.state.progress.expiresAt, endsAt) - kiosk.clock.now();
    const [minutes, seconds] = /(\d+):(\d\d)/
      .exec(await countdown.textContent())
      .slice(1)
      .map(Number);
    expect(60 * minutes + seconds).toBeLessThanOrEqual(Math.ceil(leftMs / 1000));

    await kiosk.clock.pass(leftMs - 2000);
    await pay();
    await kiosk.reaches('thanks', 'Prenez vos billets');
    expect(kiosk.printer.papers().map(({ text }) => text)).toEqual([expect.stringContaining('Billet n° 1')]);
  });
}
