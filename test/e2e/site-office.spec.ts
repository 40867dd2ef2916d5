import { systemClock } from '../../electron/platform/system/clock.ts';
import { receiptCode } from '../../shared/receipt-code.ts';
import { hostTerminal } from '../support/hosted-terminal.ts';
import { cashFolder, onLoopback, openWindow, windowOf } from '../support/screen-site.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';

test.use({ viewport: { width: 1024, height: 672 } });

async function pay(till, skus, handed = 10_000) {
  for (const sku of skus) await till.obey('basket.add', { sku });
  const { id: saleId, remaining } = till.views().till.sale;
  await till.obey('payment.start', { saleId, remaining, offer: { method: 'cash', handed } });
  return saleId;
}

test('a till shows the whole site and refunds another’s sale, then says what it lacks while cut off', async ({
  page,
  defer,
}) => {
  const office = officePage(page);
  let aheadMs = 0;
  const clock = { ...systemClock, now: () => systemClock.now() + aheadMs };
  const first = await openWindow(defer, await cashFolder(defer), { clock });
  const path = await cashFolder(defer, { terminalId: 'snack' });
  const { terminal, url } = await hostTerminal(defer, await onLoopback(path, { signedIn: 'Responsable' }));
  const second = windowOf(terminal);
  await second.obey('site.join', { code: await first.invite(), form: {} });
  await expect
    .poll(() =>
      second.signIn().then(
        () => second.obey('overview.terminals'),
        () => [],
      ),
    )
    .toHaveLength(2);
  for (const till of [first, second]) await till.obey('day.open', { float: 10_000 });
  const saleId = await pay(first, ['adult', 'adult']);
  await pay(second, ['child']);
  await expect.poll(() => second.obey('history.find', { query: '' })).toHaveLength(2);

  await page.goto(url);
  await page.getByRole('main').waitFor();
  await office.scan(`${receiptCode(saleId)}\r`);
  await expect(office.dialog.getByRole('listitem')).toHaveText([/24,00.*caisse-1/]);
  await office.inspect('site-history-dialog');
  await office.touch('Rembourser', /^Un de plus/);
  await office.inspect('site-refund');
  await office.touch(/^Continuer avec 12,00/, /^Rembourser 12,00/);
  await expect(office.dialog).toHaveCount(0);

  await page.evaluate(() => location.assign('#/office/history'));
  await expect(office.button(/caisse-1/)).toContainText(/12,00/);
  await office.inspect('site-history');
  await office.press(/caisse-1/);
  await expect(office.dialog).toContainText(/Remboursement.*snack/);
  await office.inspect('site-story');
  await office.press('Fermer');

  await office.open('Chiffres');
  await expect(office.heading('Par terminal')).toBeVisible();
  await office.inspect('site-figures');
  await first.obey('day.close', { count: null });
  await expect
    .poll(async () => (await second.obey('overview.day', { day: second.views().day.today })).takings.sales)
    .toBe(2400);
  await page.evaluate(() => location.assign('#/office/day'));
  await office.sees('Il manque la clôture de : snack');
  await page.getByText('À clôturer').scrollIntoViewIfNeeded();
  await office.inspect('site-day');

  await first.obey('day.open', { float: 0 });
  await pay(first, ['adult'], 500);
  await first.obey('sale.park');
  aheadMs = 31 * 60_000;
  await office.toTill();
  await office.button(/^À vérifier/).click({ timeout: 15_000 });
  await expect(office.dialog).toContainText(/À traiter sur «.caisse-1.».*5,00/);
  await office.inspect('site-review');
  await office.dialog.getByRole('combobox').selectOption({ label: 'snack (ici)' });
  await expect(office.dialog).not.toContainText('À traiter');
  await office.press('Fermer');

  await page.evaluate(() => location.assign('#/office/history'));
  await office.press(/caisse-1/);
  await first.close();
  await office.press('Rembourser');
  await expect(office.dialog.getByRole('alert')).toContainText('coupé du site');
  await office.inspect('site-refund-cut-off');
  await office.press('Fermer');
  await page.evaluate(() => location.assign('#/office/history'));
  await office.sees('seules ses ventes sont affichées');
  await expect(office.button(/^Ticket n°/)).toHaveText([/snack/]);
  await office.inspect('site-history-cut-off');
  await office.open('Chiffres');
  await expect(office.alert).toContainText('coupé du site');
  await office.inspect('site-figures-cut-off');
  await office.press('Voir ce terminal');
  await expect(office.heading('Meilleurs produits')).toBeVisible();
  // The menu of a site without ANCV has no link to this page.
  await page.evaluate(() => location.assign('#/office/payouts'));
  await office.sees('seuls ses paiements sont comparés');
  await office.inspect('site-payouts-cut-off');
});

test('a page that could not reach the site fills in by itself once the site is back', async ({
  page,
  defer,
}) => {
  const office = officePage(page);
  const first = await openWindow(defer, await cashFolder(defer, { features: { groups: true } }));
  const path = await cashFolder(defer, { terminalId: 'snack' });
  const { terminal, url } = await hostTerminal(defer, await onLoopback(path, { signedIn: 'Responsable' }));
  const second = windowOf(terminal);
  await second.obey('site.join', { code: await first.invite(), form: {} });
  await expect
    .poll(() =>
      second.signIn().then(
        () => second.views().groups,
        () => null,
      ),
    )
    .toBeTruthy();
  await first.close();
  await page.goto(url);
  await office.press('Gestion');
  await office.open('Factures');
  await expect(office.alert).toContainText('coupé du site');
  await openWindow(defer, first.path);
  await expect(office.heading('À facturer')).toBeVisible({ timeout: 20_000 });
  await expect(office.alert).toBeHidden();
});
