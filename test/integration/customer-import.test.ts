import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CHUNK_BYTES } from '../../shared/contract/office.ts';
import { CUSTOMER_ROWS_MAX } from '../../shared/customer-import.ts';
import { explainCustomerFault } from '../../shared/messages/customer-import.ts';
import { heldOn, openBadgeSite } from '../support/badges.ts';
import { UID, WITH_BADGES } from '../support/badges-catalogue.ts';
import { OLD_CUSTOMERS } from '../support/customer-files.ts';
import { runHere } from '../support/run-here.ts';
import { setUpNewFolder } from '../support/set-up.ts';
import { siteConfig, tempFolder } from '../support/site.ts';
import { openTerminal } from '../support/terminal.ts';
import { copyHub, onBothDatabases } from '../support/whole-site.ts';

const ANSWERS = { tariffs: { Trimestre: 'month' } };

/** Files are read in real time, during which no call to the hub may run out. */
async function preview(till, text, answers = undefined) {
  const bytes = Buffer.from(text);
  let fileId = null;
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    const base64 = bytes.subarray(at, at + CHUNK_BYTES).toString('base64');
    fileId = (await till.manage('file.send', { id: fileId, base64 })).id;
  }
  const shown = await till.manage('customer-import.plan', { fileId, answers });
  return { ...shown, apply: () => till.manage('customer-import.apply', { fileId }) };
}

async function load(till, text, answers = undefined) {
  const shown = await preview(till, text, answers);
  expect(shown.faults).toEqual([]);
  await shown.apply();
  await till.clock.pass(1000);
  return shown;
}

const debtIn = ({ debt }) => debt.map(({ of, left }) => `${left} ${of.sku || of.unit}`);
const customersAt = (till) => till.do('customer.find', { query: '' });

onBothDatabases((newDatabase) => {
  test('an old system’s cards work on every till, are owed, and are no turnover', async () => {
    const site = await openBadgeSite(await newDatabase());
    const [first, second] = [site.first, await site.add('caisse-2')];
    const asking = await preview(first, OLD_CUSTOMERS);
    expect(asking.faults).toEqual([
      { row: 5, column: 'Formule', cause: 'tariff-unknown', detail: 'Trimestre' },
    ]);
    await expect(asking.apply()).rejects.toThrow('bad-input');
    expect(customersAt(first)).toEqual([]);

    const shown = await load(first, OLD_CUSTOMERS, ANSWERS);
    expect(shown).toMatchObject({ added: 5, cards: 5, expired: 1, unlimited: 1 });
    expect(debtIn(shown)).toEqual(['4250 money', '1 two', '450 hours', '10 month']);
    expect(customersAt(second)).toContainEqual(
      expect.objectContaining({ lastName: 'Martin', phone: '0612345678' }),
    );
    expect(await second.obey('lookup.code', { text: '0000004471' })).toMatchObject({
      holder: { name: 'Paul Nguyen' },
    });
    expect(await second.obey('lookup.code', { text: '9900112233' })).toMatchObject({
      holder: null,
      blocked: true,
    });
    expect(await heldOn(second, 'A1B2C3D4')).toEqual({ days: 10 });

    await second.sell(['cap'], { method: 'balance', code: UID });
    await site.clock.pass(500);
    await second.obey('control.scan', { text: UID });
    expect(await heldOn(first)).toEqual({ money: 800, entries: 0 });
    expect((await first.obey('badge.owed')).money).toMatchObject({
      imported: 4250,
      sold: 0,
      spent: 450,
      left: 3800,
      overdrawn: 0,
    });
    const days = { from: 0, until: 100_000, environment: 'test' };
    expect(await first.askHub('report', days)).toMatchObject({ sales: 1, net: 450 });
    expect(JSON.stringify(first.folder().store.all('SELECT body FROM journal'))).not.toMatch(
      /Martin|lea@|26DEFAE7/,
    );
    expect([await site.conflicts(), site.errors, (await first.verify()).ok]).toEqual([[], [], true]);
  });
});

test('no second import adds to a balance: on another till, with other answers, or after a restore of the hub', async () => {
  const site = await openBadgeSite();
  const [first, second] = [site.first, await site.add('caisse-2')];
  const putBack = await copyHub(site);
  await load(first, OLD_CUSTOMERS, ANSWERS);
  await first.sell(['cap'], { method: 'balance', code: UID });
  const { id: purseId } = await first.obey('lookup.code', { text: UID });
  await first.obey('badge.replace', { purseId, code: 'B0B1B2B3' });
  await putBack();

  const again = await load(first, OLD_CUSTOMERS);
  expect(again).toMatchObject({
    added: 0,
    unchanged: 5,
    cards: 0,
    alreadyImported: 5,
    differing: 0,
    layout: { remembered: true },
  });
  const [product] = (await second.obey('badge.products')).filter(({ sku }) => sku === 'two');
  await second.obey('product.save', { was: null, product: { ...product, sku: 'ten', name: 'Dix entrées' } });
  const answers = { tariffs: { ...ANSWERS.tariffs, 'Carte 2 entrées': 'ten' } };
  expect(await load(second, OLD_CUSTOMERS.replace('12,50', '99'), answers)).toMatchObject({
    cards: 0,
    differing: 2,
  });

  expect(await heldOn(second, 'B0B1B2B3')).toEqual({ money: 800, entries: 1 });
  expect(await second.obey('lookup.code', { text: UID })).toMatchObject({ replaced: true });
  expect(customersAt(second)).toHaveLength(5);
});

test('two tills that import one list of cards at once credit each card once', async () => {
  const site = await openBadgeSite();
  const tills = [site.first, await site.add('caisse-2')];
  const plans = [];
  for (const till of tills) plans.push(await preview(till, `Carte;Solde (€)\n${UID};40`));
  await Promise.all(plans.map(({ apply }) => apply()));
  await site.clock.pass(1000);
  expect(tills.map((till) => till.journal('posting').length)).toEqual([1, 1]);
  for (const till of tills) expect(await heldOn(till)).toEqual({ money: 4000 });
  expect((await tills[0].obey('badge.owed')).money.imported).toBe(4000);
});

test('a known customer is completed and never overwritten, and namesakes stay apart', async () => {
  const till = await openTerminal();
  const known = {
    firstName: 'Léa',
    lastName: 'Martin',
    email: 'new@example.org',
    language: 'de',
    consent: false,
  };
  till.do('customer.save', { ...known, id: 'lea', phone: '' });
  const file = [
    'Customer ID,Name,Email,Phone',
    '1,MARTIN Lea,other@example.org,',
    '2,"Martin, Léa",NEW@example.org,+33 6 12 34 56 78',
    '3,Jean Roy,,',
    '4,Jean Roy,,',
  ].join('\n');
  const stale = await preview(till, file);
  till.do('customer.save', { ...known, id: 'lea', phone: '', language: 'es' });
  await expect(stale.apply()).rejects.toThrow('stale');

  expect(await load(till, file)).toMatchObject({ added: 3, completed: 1 });
  expect(till.do('customer.show', { id: 'lea' })).toMatchObject({
    ...{ lastName: 'Martin', email: 'new@example.org', phone: '+33 6 12 34 56 78', language: 'es' },
  });
  expect(await load(till, file)).toMatchObject({ added: 0, completed: 0, unchanged: 4 });
  expect((await preview(till, `Nom;Carte\nRoy;${UID}`)).faults).toMatchObject([{ cause: 'cards-off' }]);
});

describe('a file', () => {
  const READ = [
    ['Nom,Carte,Solde (€)\n"Roy\nJean",100001,4', ['400 money']],
    ['Carte;Solde en euros\n100001;1 250,00', ['125000 money']],
    ['Carte;Solde\n100001;€12.50\n100002;3', ['1550 money']],
    ['Carte;Entrées restantes;Heures restantes\n100001;7 entrées;2,75', ['7 two', '165 hours']],
    ['Carte;Heures restantes;Minutes restantes\n100001;1:05;65', ['65 hours']],
    ['Carte;Expire le\n100001;2026-07-14 23:59:59', ['1 month']],
    ['Carte;Porte-monnaie;Expire le\n100001;5;13/07/2026\n100002;0;01/01/2030', []],
    ['Carte;Tarif;Porte-monnaie;Expire le\n100001;month;5;13/07/2026', ['500 money']],
  ];
  const REFUSED = [
    ['Carte;Solde\n100001;7', 'column-unsure'],
    ['Carte;Note;Solde (€)\n100001;"a;5\n100002;b";6', 'quote-unclosed'],
    ['Carte;Solde (€)\n100,001;5', 'card-invalid'],
    ['Carte;Solde (€)\n1000001;5\n1,000,001;5', 'card-repeated'],
    ['Nom;E-mail\n-----;\nTotal;', 'no-rows'],
    ['Carte;Entrées\n100001;10', 'column-unsure'],
    ['Carte;Tarif;Solde;Expire le\n100001;month;15;01/08/2026', 'tariff-unit'],
    ['Carte;Tarif;Solde\n100001;;7', 'tariff-missing'],
    ['Carte;Tarif;Entrées restantes\n100001;hours;7', 'tariff-unit'],
    ['Carte;Tarif;Expire le\n100001;month;', 'pass-undated'],
    ['Carte;Tarif;Expire le\n100001;month;9/30/2026', 'date-invalid'],
    ['Carte;Expire le\n100001;31/12/2099', 'pass-too-long'],
    ['Carte;Solde (€)\n100001;1,250', 'price-ambiguous'],
    ['Carte;Solde (F CFP)\n100001;1500', 'currency-other'],
    ['Carte;Solde (€);Devise\n100001;1500;XPF', 'currency-other'],
    ['Carte;Solde (€)\n100001;-4', 'price-invalid'],
    ['Carte,Solde (€)\n100001,12,50', 'extra-cells'],
    ['Carte;Heures restantes\n100001;7,30', 'time-invalid'],
    ['Carte;Entrées restantes\n100001;2,5', 'entries-invalid'],
    ['Carte;Heures restantes;Minutes restantes\n100001;2;30', 'amounts-disagree'],
    ['Carte;Solde (€)\n1,23457E+15;5', 'code-rounded'],
    ['Carte;Solde (€)\nA1;5', 'card-invalid'],
    ['Carte;Solde (€)\n2000000000015;5', 'card-is-barcode'],
    ['Carte;Solde (€)\n100001;5\n0100001;5', 'card-repeated'],
    ['Nom;Carte;Solde (€)\nRoy;100001;5\nTotal;;5', 'card-missing'],
    ['Nom;Carte\nRoy;100001\nBlanc;100001', 'card-two-holders'],
    ['Code client;Nom\n1;Roy\n1;Blanc', 'reference-two-names'],
    ['Carte;Statut\n100001;Gold', 'status-invalid'],
    ['Nom;E-mail\nRoy;roy.example.org', 'email-invalid'],
    ['Nom;E-mail\n;roy@example.org', 'value-missing'],
    ['Nom;E-mail', 'no-rows'],
    [`Nom;Prénom\n${'Roy;Jean\n'.repeat(CUSTOMER_ROWS_MAX + 1)}`, 'too-many-rows'],
  ];

  test('gives each balance as people write it', async () => {
    const { first: till } = await openBadgeSite();
    for (const [text, debt] of READ) {
      const shown = await preview(till, text);
      expect([shown.faults, debtIn(shown)], text).toEqual([[], debt]);
    }
  });

  test('is refused, with its cause, where a balance would be a guess', async () => {
    const { first: till } = await openBadgeSite();
    for (const [text, cause] of REFUSED) {
      const { faults, debt } = await preview(till, text);
      expect([faults.map((fault) => fault.cause), debt], text.slice(0, 80)).toEqual([[cause], []]);
      for (const language of ['fr', 'en']) expect(explainCustomerFault(faults[0], language)).toContain(';');
    }
  });
});

test('the command line names the flag that a question needs, and imports once', async () => {
  const data = tempFolder(onTestFinished);
  await setUpNewFolder(data, siteConfig('', { ...WITH_BADGES, ancv: null }));
  const file = join(tempFolder(onTestFinished), 'cards.csv');
  writeFileSync(file, 'Titulaire;Puce;Type de carte;Solde\nRoy;100001;Piscine 12;7\nBlanc;100002;Bon;8');
  const run = (...flags) =>
    runHere(['customers', 'import', file, '--data', data, '--json', '--column', 'Puce=card', ...flags]);
  const answers = ['--tariff', 'piscine 12=two', '--tariff', 'Bon=money'];

  expect(await run()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--tariff "Piscine 12=SKU"'),
  });
  const balances = [
    { unit: 'entries', sku: 'two', amount: 7, cards: 1 },
    { unit: 'money', sku: null, amount: 800, cards: 1 },
  ];
  expect((await run(...answers, '--dry-run')).json()).toMatchObject({ added: 2, balances });
  expect((await run(...answers)).json()).toMatchObject({ added: 2, balances });
  for (const more of [[], ['--dry-run']])
    expect((await run(...answers, ...more)).json()).toMatchObject({
      added: 0,
      balances: [],
      alreadyImported: 2,
    });
});
