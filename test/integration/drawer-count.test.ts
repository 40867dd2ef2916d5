import { expect, onTestFinished, test } from 'vitest';
import { writeLetter } from '../../electron/office/alerts/mail/letter.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { openWithAlerts } from '../support/alerts.ts';
import { ALL_DAYS, exported, slipText } from '../support/books.ts';
import { MANAGER_PIN } from '../support/site.ts';
import { openTerminal } from '../support/terminal.ts';

const counted = (cash, vouchers = 0) => ({
  cash: [{ value: 100, count: cash }],
  vouchers: [{ value: 1000, count: vouchers / 10 }],
});
const listed = (till) => till.do('closing.list', { before: null })[0];

test('cash that is short and vouchers that are over are shown apart, with their reason', async () => {
  const till = await openTerminal({ float: 10_000 });
  const { seq } = till.do('day.close', { count: counted(50, 50), reason: '=Mauvaise touche' });
  expect(listed(till)).toMatchObject({
    difference: 0,
    gaps: { cash: -5000, vouchers: 5000 },
    awaitsReason: false,
  });
  expect(slipText(till.do('closing.show', { seq }))).toContain('Motif de l’écart : =Mauvaise touche');
  expect(await exported(till, 'closings')).toMatchObject([
    {
      'Écart de caisse': '0,00',
      'Écart espèces': '-50,00',
      'Écart chèques papier': '50,00',
      'Motif de l’écart': "'=Mauvaise touche",
    },
  ]);
});

test('what a voucher was worth too much is on the Z and in both of the accountant’s files', async () => {
  const till = await openTerminal();
  await till.sell(['adult'], { method: 'paper-voucher', handed: 2000 });
  const z = slipText(till.do('closing.show', till.do('day.close', { count: null })));
  expect(z).toMatch(/Trop-perçu sur chèques papier +8,00/);
  const row = { 'Chèque-Vacances papier': '12,00', 'Trop-perçu sur chèques papier': '8,00' };
  expect([await exported(till, 'closings'), await exported(till, 'lines')]).toMatchObject([[row], [row]]);
});

test('a site can require a count, and then a reason for its gap', async () => {
  const till = await openTerminal({ float: 10_000, config: { drawerCount: 'required' } });
  expect([
    till.refusalOf('day.close', { count: null }),
    till.refusalOf('day.close', { count: counted(50, 50) }),
    till.refusalOf('day.close', { count: counted(99), reason: '  ' }),
    till.refusalOf('day.close', { count: counted(100), reason: 'Typed before a second count' }),
  ]).toEqual(['count-required', 'gap-needs-reason', 'gap-needs-reason', undefined]);
  expect(listed(till)).toMatchObject({ reason: null, awaitsReason: false });
});

test('under a blind count, no command tells a cashier what the drawer should hold', async () => {
  const till = await openTerminal({ float: 10_000, config: { drawerCount: 'blind' } });
  await till.sell(['adult']);
  expect([
    till.refusalOf('day.report'),
    till.refusalOf('day.print-report'),
    till.refusalOf('figures.read', ALL_DAYS),
    till.refusalOf('day.close', { count: null }),
    till.refusalOf('day.move-cash', { id: 'a', amount: -20_000, reason: 'Coffre' }),
    till.refusalOf('day.move-cash', { id: 'b', amount: 20_000, reason: 'Coffre' }),
  ]).toEqual(['blind-count', 'blind-count', 'forbidden', 'count-required', undefined, undefined]);
  expect(JSON.stringify(till.views())).not.toMatch(/\b11200\b|112,00/);
  expect(till.do('day.report', {}, MANAGER_PIN).report.drawer.expectedCash).toBe(11_200);
});

test('a blind count closes whatever its gap, and the Z then keeps the one reason that is given', async () => {
  const till = await openTerminal({ float: 10_000, config: { drawerCount: 'blind' } });
  const first = till.do('day.close', { count: counted(90) });
  till.do('day.open', { float: 10_000 });
  const { seq } = till.do('day.close', { count: counted(95) });
  expect(listed(till)).toMatchObject({ gaps: { cash: -500 }, awaitsReason: true });
  expect([
    till.refusalOf('closing.explain', { ...first, reason: 'Trop tard' }),
    till.refusalOf('closing.explain', { seq, reason: 'Erreur de monnaie' }),
    till.refusalOf('closing.explain', { seq, reason: 'Autre chose' }),
  ]).toEqual(['stale', undefined, 'stale']);
  expect(slipText(till.do('closing.show', { seq }))).toContain('Motif de l’écart : Erreur de monnaie');
  expect((await exported(till, 'closings')).map((row) => row['Motif de l’écart'])).toEqual([
    '',
    'Erreur de monnaie',
  ]);
});

test('a blind count’s reason is on the Z’s first print and reaches the merchant, and a webhook hears of one closing', async () => {
  const printer = createPrinterSimulator();
  const { address, close } = await printer.listen();
  onTestFinished(close);
  const till = await openWithAlerts({ drawerCount: 'blind', printer: { address } }, (config) =>
    openTerminal({ float: 10_000, config }),
  );
  till.changeRule('day-closed', { enabled: true });
  till.callOn(['day.closed']);
  const { seq } = till.do('day.close', { count: counted(95) });
  expect(await till.mails()).toHaveLength(1);
  till.do('closing.explain', { seq, reason: 'Erreur de monnaie' });

  const withReason = expect.stringContaining('Erreur de monnaie');
  await expect.poll(() => till.clock.pass(100).then(printer.papers)).toMatchObject([{ text: withReason }]);
  expect((await till.mails()).slice(1)).toMatchObject([{ text: withReason }]);
  expect([await till.told(), till.journal('closing-duplicate')]).toMatchObject([[{ difference: -500 }], []]);
});

test('the closing’s e-mail lists the two gaps apart, and their reason', async () => {
  const { settings } = (await openTerminal()).app().core;
  const name = { topic: 'day.closed', audience: 'merchant', language: 'fr' };
  const gaps = { difference: 0, cashDifference: -5000, voucherDifference: 5000, reason: 'Touche' };
  const message = { topic: 'day.closed', environment: 'live', ...gaps };
  const { facts } = writeLetter(settings, name, { subject: '', body: '' }, message, 0);
  expect(facts.join('\n')).toMatch(/espèces,-50,00.*papier,50,00.*Motif de l’écart,Touche/s);
});
