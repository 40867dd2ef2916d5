import { randomUUID } from 'node:crypto';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { facturXOf } from '../../electron/office/papers/factur-x.ts';
import { USUAL_INVOICE_TERMS } from '../../shared/invoicing/invoice.ts';
import { isWithinTolerance, pieceOfSale } from '../../shared/journal/billed-pieces.ts';
import { monthOf } from '../../shared/moment.ts';
import { price } from '../../shared/pricing.ts';
import { createMailbox } from '../../simulator/mailbox/index.ts';
import { balancesOf, elements, fecRows, openBookedSite, PERSON, SCHOOL, xmlIn } from '../support/groups.ts';
import { MAIL_ADDRESSES } from '../support/site.ts';
import { TODAY } from '../support/slots.ts';
import { copyHub, onBothDatabases } from '../support/whole-site.ts';

const sum = (figures) => figures.reduce((total, figure) => total + figure, 0);
const xmlOf = async (till, { id }) => xmlIn(await till.file('invoice.file', { id }));
const totalsIn = (xml) =>
  ['TaxBasisTotalAmount', 'TaxTotalAmount', 'GrandTotalAmount', 'TotalPrepaidAmount', 'DuePayableAmount'].map(
    (name) => elements(xml, name)[0],
  );
const booksOf = async (till) =>
  balancesOf(fecRows(await till.file('accounts.export', { format: 'fec', ...monthOf(TODAY) })));

onBothDatabases((newDatabase) => {
  const open = async (config) => openBookedSite({ config, database: await newDatabase() });

  test('a month’s visits at two tills become one Factur-X invoice, less the advance and a refund', async () => {
    const { first, second, school, book } = await open();
    await first.obey('terms.save', {
      terms: { 'invoice-terms': { ...USUAL_INVOICE_TERMS, iban: 'fr14 2004 1010 0505 0001 3m02 606' } },
    });
    const booking = await book();
    await second.settle(booking, 3000, { way: 'own', tender: 'cheque', note: '0001234' });
    await first.obey('basket.receive-group', { booking, counts: [28, 2] });
    const saleId = await first.onAccount('BC-17');
    await second.refund(saleId, [{ lineId: 1, quantity: 2 }]);
    await second.sellTo(school, ['adult', 'cap']);
    await second.obey('basket.set-discount', { lineId: 2, discount: { kind: 'percent', basisPoints: 1000 } });
    await second.onAccount('BC-17', 1205);
    await second.pay({ method: 'cash', handed: 400 });
    expect((await first.obey('invoice.standing', {})).unbilled).toMatchObject([{ visits: 2, amount: 9905 }]);

    const invoice = await second.bill(school);
    expect(invoice).toMatchObject({ number: 'TEST-F-000001', total: 10_305 });
    const xml = await xmlOf(first, invoice);
    expect(totalsIn(xml)).toEqual(['93.37', '9.68', '103.05', '34.00', '69.05']);
    expect(elements(xml, 'SubjectCode')).toEqual(['PMT', 'PMD', 'AAB']);
    expect([
      elements(xml, 'BuyerReference'),
      elements(xml, 'IssuerAssignedID'),
      elements(xml, 'IBANID'),
    ]).toEqual([['ECOLES'], ['BC-17'], ['FR1420041010050500013M02606']]);
    expect(xml).toMatch(/schemeID="0225">123456782</);
    expect(elements(xml, 'BusinessProcessSpecifiedDocumentContextParameter')).toEqual([
      '<ram:ID>M1</ram:ID>',
    ]);
    expect(await first.balances()).toEqual({ 'TEST-F-000001': 6905 });
    await expect(first.bill(school)).rejects.toThrow('invoice-nothing');

    await Promise.all([first.close(), second.close()]);
    const books = await booksOf(first);
    expect(books).toMatchObject({ 411000: 6905, 511200: 3000, 530000: 400, 445710: -968 });
    expect(books[419100]).toBeUndefined();
  });

  test('two tills that invoice at once get numbers that follow, and one that asks twice gets one paper', async () => {
    const { first, second, school, addOrganisation } = await open();
    const club = await addOrganisation({ name: 'Club' });
    for (const organisation of [school, club]) {
      await first.sellTo(organisation, ['adult']);
      await first.onAccount();
    }
    const order = (organisation) => ({ of: 'visits', organisation, ...monthOf(TODAY), order: null });
    const id = randomUUID();
    second.cut('deaf', 'invoice.issue');
    expect((await second.reply('invoice.issue', { id, order: order(club) })).problem.code).toBe(
      'paper-unconfirmed',
    );
    await second.mend();
    const replies = await Promise.all(
      [first, second].map((till) => till.reply('invoice.issue', { id: randomUUID(), order: order(school) })),
    );
    expect(replies.map(({ value, problem }) => value?.number ?? problem.code).sort()).toEqual([
      'TEST-F-000002',
      'invoice-nothing',
    ]);
    expect((await second.issue(order(club), id)).number).toBe('TEST-F-000001');
  });
});

async function withInvoice(config) {
  const site = await openBookedSite({ config });
  await site.first.sellTo(site.school, ['adult', 'adult', 'child']);
  const saleId = await site.first.onAccount();
  return { ...site, saleId, invoice: await site.first.bill(site.school) };
}

test('payments are set against an invoice, whole or in part, and no till takes one that another has', async () => {
  const { first, second, invoice } = await withInvoice();
  const id = randomUUID();
  await first.settle(invoice.id, 1200, { id, way: 'cash' });
  await first.settle(invoice.id, 1200, { id, way: 'cash' });
  expect(await second.balances()).toEqual({ 'TEST-F-000001': 2000 });
  expect((await second.settle(invoice.id, 3200)).problem.code).toBe('settlement-too-large');
  expect((await second.settle(invoice.id, -1300)).problem.code).toBe('settlement-not-paid');
  await second.settle(invoice.id, 2000);
  expect((await first.settle(invoice.id, 2000)).problem.code).toBe('invoice-settled');
  expect(await first.balances()).toEqual({});
  expect(first.do('day.report').report).toMatchObject({
    drawer: { expectedCash: 1200 },
    takings: { sales: 3200 },
  });
  second.cut();
  expect((await second.settle(invoice.id, -100)).problem.code).toBe('site-cut-off');
});

test('no more cash is paid back than the drawer holds, and a payment is cancelled once', async () => {
  const { first, second, invoice } = await withInvoice();
  await first.settle(invoice.id, 1200, { way: 'cash' });
  await first.settle(invoice.id, 2000);
  expect((await first.settle(invoice.id, -1201, { way: 'cash' })).problem.code).toBe('drawer-short');
  expect((await second.undo(invoice.id, 1200)).problem.code).toBe('drawer-short');
  const [{ id: payment }] = await first.obey('invoice.payments', { against: invoice.id });
  const undo = () => first.reply('invoice.undo-payment', { id: randomUUID(), against: invoice.id, payment });
  expect([(await undo()).ok, (await undo()).problem.code]).toEqual([true, 'payment-undone']);
  expect(first.do('day.report').report.drawer.expectedCash).toBe(0);
  expect(await second.obey('invoice.payments', { against: invoice.id })).toMatchObject([{ amount: 2000 }]);
  expect(await second.balances()).toEqual({ 'TEST-F-000001': 1200 });
});

test('a booking’s advances together do not exceed its quote', async () => {
  const { first, second, book } = await openBookedSite();
  const id = await book();
  expect(await first.obey('booking.total', { id })).toBe(18_400);
  await first.settle(id, 18_000);
  expect((await second.settle(id, 401)).problem).toMatchObject({
    code: 'advance-too-large',
    detail: expect.stringMatching(/^4,00/),
  });
  expect((await second.settle(id, 400)).ok).toBe(true);
});

test('an organisation with no address is sent back to its file', async () => {
  const { first, addOrganisation } = await openBookedSite();
  const club = await addOrganisation({ name: 'Club', street: '' });
  await first.sellTo(club, ['adult']);
  await first.onAccount();
  await expect(first.bill(club)).rejects.toThrow('organisation-incomplete');
});

test('a refund after the invoice awaits a credit note, and what was overpaid goes to the next invoice', async () => {
  const { first, second, school, saleId, invoice } = await withInvoice();
  await first.settle(invoice.id, 3200);
  await second.refund(saleId, [{ lineId: 1, quantity: 1 }]);
  expect((await first.obey('invoice.standing', {})).uncredited).toMatchObject([
    { id: invoice.id, amount: 1200 },
  ]);
  const credit = await first.issue({ of: 'refunds', invoice: invoice.id });
  const xml = await xmlOf(second, credit);
  expect([credit.number, elements(xml, 'TypeCode')[0], elements(xml, 'IssuerAssignedID')]).toEqual([
    'TEST-A-000001',
    '381',
    ['TEST-F-000001'],
  ]);
  expect(totalsIn(xml)).toEqual(['10.91', '1.09', '12.00', '0.00', '12.00']);
  expect(await first.balances()).toEqual({ 'TEST-F-000001': -1200 });

  await first.sellTo(school, ['family']);
  await first.onAccount();
  await first.bill(school);
  expect(await first.balances()).toEqual({ 'TEST-F-000002': 2400 });
  await Promise.all([first.close(), second.close()]);
  expect((await booksOf(first))[411000]).toBe(2400);
});

test('an invoice never changes with its buyer’s file: it is cancelled, and its sales are invoiced again', async () => {
  const { first, school, invoice } = await withInvoice();
  await first.settle(invoice.id, 1000);
  const before = await xmlOf(first, invoice);
  await first.obey('organisation.save', { id: school, organisation: { ...SCHOOL, street: '9 rue Neuve' } });
  expect(await xmlOf(first, invoice)).toBe(before);

  expect(await first.issue({ of: 'cancellation', invoice: invoice.id })).toMatchObject({
    number: 'TEST-A-000001',
    total: -3200,
  });
  await expect(first.issue({ of: 'cancellation', invoice: invoice.id })).rejects.toThrow('invoice-cancelled');
  expect(await xmlOf(first, await first.bill(school))).toContain('9 rue Neuve');
  expect(await first.balances()).toEqual({ 'TEST-F-000002': 2200 });
  expect((await first.obey('invoice.list', {})).items.map(({ cancelled }) => cancelled)).toEqual([
    false,
    false,
    true,
  ]);
});

test('a town’s statement is no invoice, and its debt leaves the customers’ account', async () => {
  const { first, addOrganisation } = await openBookedSite();
  const town = await addOrganisation({ name: 'Commune', billing: 'statement' });
  await first.sellTo(town, ['child', 'child']);
  await first.onAccount();
  const statement = await first.bill(town);
  expect([statement.number, await xmlOf(first, statement), await first.balances()]).toEqual([
    'TEST-R-000001',
    null,
    {},
  ]);
  await first.close();
  expect(await booksOf(first)).toEqual({ 467000: 1600, 706000: -1455, 445710: -145 });
});

test('the invoice of a paid sale is made once, adds no turnover, and keeps a name as text', async () => {
  const { first, second } = await openBookedSite();
  await first.sell(['adult', 'cap']);
  const saleId = first.sale().id;
  await first.close();
  const before = await booksOf(first);
  const buyer = { ...PERSON, name: '=R&D; &lt; & <b>B</b> |\tŁukasz\nété' };
  const asCashier = (order) => second.call('invoice.issue', { id: randomUUID(), order });
  expect((await asCashier({ of: 'sale', saleId, buyer: { ...buyer, city: '' } })).problem.code).toBe(
    'buyer-incomplete',
  );
  const { value: invoice } = await asCashier({ of: 'sale', saleId, buyer });
  const xml = await xmlOf(second, invoice);
  expect(xml).toContain('=R&amp;D; &amp;lt; &amp; &lt;b&gt;B&lt;/b&gt; | Łukasz été');
  expect(totalsIn(xml).slice(2)).toEqual(['16.50', '16.50', '0.00']);
  expect((await asCashier({ of: 'sale', saleId, buyer })).problem).toEqual({
    code: 'invoice-exists',
    detail: 'TEST-F-000001',
  });
  expect((await asCashier({ of: 'cancellation', invoice: invoice.id })).problem.code).toBe('forbidden');
  expect(await booksOf(first)).toEqual(before);
});

test('a site with no VAT gives its exemption, and a gift card is outside VAT', async () => {
  const shop = {
    name: 'Musée',
    address: '1 place Haute, 01000 Bourg',
    siret: '000 000 000 00000',
    vatExemption: 'TVA non applicable, art. 256 B du CGI',
  };
  const { first, invoice } = await withInvoice({ shop });
  const xml = await xmlOf(first, invoice);
  expect(totalsIn(xml).slice(0, 3)).toEqual(['32.00', '0.00', '32.00']);
  expect([elements(xml, 'ExemptionReason'), elements(xml, 'PostcodeCode')]).toEqual([
    [shop.vatExemption],
    ['01000', '01000'],
  ]);
  expect(xml).toContain('schemeID="FC"');
});

test('a hub that was put back gets its invoices again, and numbers none while a till may hold a newer one', async () => {
  const site = await openBookedSite();
  const { first, second, school } = site;
  const putHubBack = await copyHub(site);
  for (const number of ['TEST-F-000001', 'TEST-F-000002']) {
    await first.sellTo(school, ['adult']);
    await first.onAccount();
    expect((await second.bill(school)).number).toBe(number);
  }
  await first.sellTo(school, ['child']);
  await first.onAccount();
  second.cut();
  await putHubBack();
  await expect(first.bill(school)).rejects.toThrow('paper-site-refilling');
  await second.mend();
  expect(await first.bill(school)).toMatchObject({ number: 'TEST-F-000003', total: 800 });
  expect([Object.values(await first.balances()), await site.conflicts()]).toEqual([[1200, 1200, 800], []]);
});

test('a reminder gives what is left, with the invoice attached', async () => {
  const mailbox = createMailbox();
  const { close, ...access } = await mailbox.listen();
  onTestFinished(close);
  const { first, invoice, saleId, clock } = await withInvoice({ mail: { ...access, ...MAIL_ADDRESSES } });
  await first.settle(invoice.id, 1200);
  await first.obey('invoice.mail', { id: invoice.id, email: invoice.email, reminder: true });
  await expect.poll(() => clock.pass().then(mailbox.mails)).toHaveLength(1);
  const [mail] = await mailbox.mails();
  expect(mail.text).toMatch(/il reste 20,00\s€ à régler sur la facture TEST-F-000001/);
  expect(xmlIn(Buffer.from(mail.attachments[0].content))).toContain('TEST-F-000001');
  expect(mail.text).toMatch(/Document: Facture\nReste à payer: 20,00\s€\nÉchéance: 13\/08\/2026/);
  await first.refund(saleId, [{ lineId: 2, quantity: 1 }]);
  await expect(
    first.obey('invoice.mail', { id: invoice.id, email: invoice.email, reminder: true }),
  ).rejects.toThrow('invoice-awaits-credit');
  await first.settle(invoice.id, 2000);
  expect(
    (await first.reply('invoice.mail', { id: invoice.id, email: invoice.email, reminder: true })).problem
      .code,
  ).toBe('invoice-settled');
});

const basisPoints = fc
  .integer({ min: 1, max: 10_000 })
  .map((points) => ({ kind: 'percent', basisPoints: points }));
const line = fc.record({
  unitPrice: fc.integer({ min: 0, max: 9999 }),
  quantity: fc.integer({ min: 1, max: 999 }),
  vatRate: fc.constantFrom(0, 210, 550, 1000, 2000),
  discount: fc.option(basisPoints),
});
const basket = fc.record({
  lines: fc.array(line, { minLength: 1, maxLength: 6 }),
  discount: fc.option(basisPoints),
});
const SELLER = {
  name: 'Piscine',
  address: '1 rue Haute',
  siret: '00000000000000',
  vatNumber: 'FR00000000000',
  currency: 'EUR',
  timeZone: 'UTC',
};

function pieceOf({ lines, discount }) {
  const priced = price({
    discount,
    lines: lines.map((each, index) => ({ ...each, id: index + 1, name: 'Entrée', ancvEligible: true })),
  });
  return {
    priced,
    piece: pieceOfSale(
      { saleId: 's', reference: 'R', basket: priced, tenders: [], issuedAt: 0, shop: SELLER },
      0,
    ),
  };
}

test('whatever the baskets, an invoice’s totals are its receipts’ to the cent, and its own sums hold', () => {
  const cents = (holder, name) => Math.round(100 * Number(holder[`cbc:${name}`]));
  const property = fc.property(fc.array(basket, { minLength: 1, maxLength: 30 }), (baskets) => {
    const sales = baskets.map(pieceOf);
    const pieces = sales.map(({ piece }) => piece);
    const paper = {
      number: 'F-1',
      day: 0,
      seller: SELLER,
      buyer: SCHOOL,
      terms: USUAL_INVOICE_TERMS,
      corrects: null,
      pieces,
      drawn: [],
    };
    const {
      'cac:LegalMonetaryTotal': totals,
      'cac:TaxTotal': [tax],
      'cac:InvoiceLine': lines,
    } = facturXOf(paper)['ubl:Invoice'];
    const receipts = sales.flatMap(({ priced }) => priced.vat);
    expect(cents(totals, 'TaxInclusiveAmount')).toBe(sum(sales.map(({ priced }) => priced.total)));
    expect(cents(totals, 'TaxExclusiveAmount')).toBe(sum(receipts.map(({ base }) => base)));
    expect(cents(tax, 'TaxAmount')).toBe(sum(receipts.map(({ vat }) => vat)));
    for (const subtotal of tax['cac:TaxSubtotal']) {
      const percent = subtotal['cac:TaxCategory']['cbc:Percent'];
      const own = lines.filter(
        (each) => each['cac:Item']['cac:ClassifiedTaxCategory']['cbc:Percent'] === percent,
      );
      expect(sum(own.map((each) => cents(each, 'LineExtensionAmount')))).toBe(
        cents(subtotal, 'TaxableAmount'),
      );
      expect(
        Math.abs(cents(subtotal, 'TaxAmount') - (cents(subtotal, 'TaxableAmount') * percent) / 100),
      ).toBeLessThanOrEqual(0.6 * baskets.length + 1e-6);
    }
    for (const each of lines)
      expect(Math.round(100 * each['cac:Price']['cbc:PriceAmount'] * each['cbc:InvoicedQuantity'])).toBe(
        cents(each, 'LineExtensionAmount'),
      );
  });
  fc.assert(property, { seed: 23, numRuns: 150 });
});

test('visits that all round the same way stop short of the euro that EN 16931’s checks allow', () => {
  const { piece } = pieceOf({
    lines: [{ unitPrice: 303, quantity: 1, vatRate: 2000, discount: null }],
    discount: null,
  });
  expect([164, 166].map((count) => isWithinTolerance(Array(count).fill(piece), 'EUR'))).toEqual([
    true,
    false,
  ]);
});
