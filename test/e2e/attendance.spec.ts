import { hostTerminal } from '../support/hosted-terminal.ts';
import { launch } from '../support/process.ts';
import { TICKET_PRODUCTS } from '../support/site.ts';
import { expect, test } from './fixtures.ts';
import { checkLayouts } from './kiosk-layout.ts';
import { officePage } from './office-page.ts';
import { keepPicture } from './picture.ts';
import { openVirtualShop } from './virtual-shop.ts';

const COUNTING = { products: TICKET_PRODUCTS, features: { attendance: true } };
const CHARTS = [
  'Par jour',
  'Par heure',
  'Par canal',
  'Par tarif',
  'Par provenance',
  'Par zone',
  'Remplissage des créneaux',
  'Pointes',
];

test('the demo’s season gives every chart, the invoices and the régie something to show', async ({
  page,
  defer,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.goto(await launch(defer, ['demo', '--alone', '--no-open']).ready());
  const office = officePage(page);
  await office.press('Verrouiller');
  await office.signIn({ name: 'Responsable', pin: '123456' });
  await office.press('Gestion');
  await office.open('Visiteurs');
  await office.sees(/L’an passé\s: \d+/);
  await office.inspect('attendance-demo');
  await page.setViewportSize({ width: 1024, height: 672 });
  await expect(page.locator('.columns').first()).toBeInViewport({ ratio: 1 });
  await office.inspect('attendance-demo-small');
  for (const name of CHARTS) {
    const chart = page.locator('.card', { has: page.getByRole('heading', { name, exact: true }) });
    await chart.scrollIntoViewIfNeeded();
    await keepPicture(page, `attendance-demo-${CHARTS.indexOf(name)}`);
    await chart.getByText('Tableau').click();
    await expect(chart.getByRole('cell', { name: /^[1-9]\d*$/ }).first()).toBeVisible();
  }
  await office.inspect('attendance-demo-tables');
  expect(String(await office.download('Exporter, Par tarif'))).toContain('Entrée adulte');
  expect(String(await office.download('Page du carnet sanitaire'))).toMatch(/^%PDF/);

  await office.open('Factures');
  await expect(office.button(/^Relancer/).first()).toBeVisible();
  await expect(office.button(/^Facture TEST-F-000001/)).toBeVisible();
  await office.sees(/jours? de retard/);
  await office.inspect('invoices-demo');
  await office.open('Groupes');
  await office.sees(/prochaine le/);
  await office.inspect('groups-demo');
  await office.open('Régie');
  await expect(office.button('Verser, Espèces')).toBeVisible();
  await office.inspect('regie-demo');

  await office.toTill();
  await office.tile('Entrée adulte').click();
  await expect(office.button('Code postal…')).toBeVisible();
  await expect(office.button('00000')).toBeHidden();
  await office.touch(/^Groupe$/, /CM1/);
  await office.dialog.getByRole('spinbutton').first().fill('150');
  await office.press('Mettre au panier');
  await expect(office.basket).toContainText(/places? pour 153 personnes/);
  await expect(office.button('Code postal…')).toBeHidden();
  await expect(office.basket.getByRole('listitem').last()).toBeInViewport({ ratio: 1 });
  await office.inspect('groups-demo-no-room');
});

test('a till asks for a postcode once a manager wants it, and paying skips the question', async ({
  page,
  defer,
}) => {
  await page.setViewportSize({ width: 1024, height: 672 });
  const shop = await openVirtualShop(page, defer, COUNTING);
  const office = officePage(page);
  async function toVisitors() {
    await office.press('Gestion');
    await office.open('Visiteurs');
  }
  shop.do('day.open', { float: 0 });

  await shop.atScreen(async () => {
    await toVisitors();
    await office.sees('Aucun visiteur sur cette période.');
    await office.press('Provenance et résumé du soir');
    await page.getByLabel('Demander le code postal').check();
    await office.inspect('attendance-terms');
    await office.press('Enregistrer');

    await office.toTill();
    await office.fillForty();
    await office.press('Code postal…');
    await office.fill({ 'Code postal': '0100' });
    await office.press('Valider');
    await expect(office.alert).toContainText('cinq chiffres');
    await office.fill({ 'Code postal': '01000' });
    await office.inspect('provenance-dialog');
    await office.press('Valider');
    await expect(office.button('01000')).toHaveAttribute('aria-pressed', 'true');
    await expect(office.basket.getByText('Code postal', { exact: true })).toBeVisible();
    await office.inspect('provenance-till');
    await office.touch('Compte juste', 'Client suivant');
    await office.tile('Entrée adulte').click();
    await expect(office.button('01000')).toHaveAttribute('aria-pressed', 'false');
    await office.press('Compte juste');
    await office.sees('Vente terminée');

    await toVisitors();
    const chart = page.locator('.card', { has: office.heading('Par provenance') });
    await expect(chart).toBeVisible();
    await office.inspect('attendance-small');
    await chart.getByText('Tableau').click();
    await expect(chart.locator('tbody tr')).toHaveText([/^01000\s*4\s*0$/, /^Non renseignée\s*1\s*0$/]);
    await office.inspect('attendance-small-table');

    await office.toTill();
    await office.tile('Entrée adulte').click();
    for (const provenance of ['69003', '88000'])
      shop.do('sale.set-provenance', { saleId: shop.views().till.sale.id, provenance });
    const answers = page.locator('.basket-provenance .button');
    await expect(answers).toHaveCount(4);
    expect(await answers.evaluateAll((all) => all.some((each) => each.scrollWidth > each.clientWidth))).toBe(
      false,
    );
    await office.inspect('provenance-till-full');
  });
});

test('a kiosk’s question fits every screen, and is asked once in a visit', async ({ page, defer }) => {
  const kiosk = { idleSeconds: 600, warningSeconds: 120 };
  const shop = await openVirtualShop(page, defer, { ...COUNTING, kiosk });
  const till = officePage(page);
  await shop.atScreen(async () => {
    await page.evaluate(() => location.assign('#/office/attendance'));
    await till.press('Provenance et résumé du soir');
    await page.getByLabel('Demander le code postal').check();
    await till.press('Enregistrer');
    await expect(till.dialog).toBeHidden();
  });
  await page.goto('about:blank');
  await shop.close();
  const { url } = await hostTerminal(defer, { ...shop.options, duty: 'kiosk', signedIn: undefined });
  await page.goto(url);

  await shop.atScreen(async () => {
    await till.touch('Entrée adulte', 'Continuer');
    await expect(till.heading('D’où venez-vous')).toBeVisible();
    for (const digit of '01000') await till.press(new RegExp(`^${digit}$`));
    await expect(till.button('Valider')).toBeVisible();
    await checkLayouts(page, 'provenance');
    // The kiosk shrinks with its screen, so its targets have their 64 px only at the sizes checked above.
    await page.setViewportSize({ width: 1024, height: 672 });
    for (const button of await page.getByRole('button').all())
      await expect.soft(button).toBeInViewport({ ratio: 1 });
    await till.inspect('kiosk-provenance-small', 44);
    await till.press('Passer');
    await expect(till.heading('Comment souhaitez-vous payer')).toBeVisible();
    await till.touch('Modifier', 'Continuer');
    await expect(till.heading('Comment souhaitez-vous payer')).toBeVisible();
  });
});
