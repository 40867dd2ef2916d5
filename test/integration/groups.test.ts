import { expect, test } from 'vitest';
import { sheetOfQuote } from '../../electron/office/papers/quote-sheet.ts';
import { loadBooking } from '../../electron/selling/groups/bookings.ts';
import { slipText } from '../support/books.ts';
import { CLASS, openBookedSite, SCHOOL } from '../support/groups.ts';
import { MORNING, shownAt, TODAY } from '../support/slots.ts';
import { copyHub, lastTickets, onBothDatabases } from '../support/whole-site.ts';

const NEXT_WEEK = { ...MORNING, day: TODAY + 7 };
const receive = (till, booking, counts) => till.obey('basket.receive-group', { booking, counts });
const admit = (till, text) => till.obey('control.scan', { text }).then(() => till.views().control);

onBothDatabases((newDatabase) => {
  const open = async (config) => openBookedSite({ config, database: await newDatabase() });

  test('a booking holds its places each week, and the group enters on one ticket for those who came', async () => {
    const { first, second, book, conflicts } = await open();
    const booking = await book();
    expect([shownAt(second, MORNING).free, shownAt(second, NEXT_WEEK).free]).toEqual([10, 10]);
    expect(second.views().groups.expected).toBe(1);

    await receive(second, booking, [26, 2]);
    expect(second.sale().basket.total).toBe(26 * 250 + 2 * 1100);
    await second.onAccount('BC-17');
    expect(shownAt(first, MORNING)).toMatchObject({ sold: 28, held: 0, free: 12 });
    expect([first.views().groups.expected, shownAt(first, NEXT_WEEK).free]).toEqual([0, 10]);

    const [code, ...others] = lastTickets(second);
    expect(others).toEqual([]);
    expect(slipText(second.sale().completion.receipt)).toMatch(
      /Groupe de 28 personnes[\s\S]*26 x Séance enfant : 2,50 €\s+Série caisse-2 \/ 2,50 € n° 1 à 26/,
    );
    expect(await admit(first, code)).toMatchObject({ admission: { kind: 'valid' }, heads: 28 });
    expect(second.views().zones[0]).toMatchObject({ present: 28 });
    expect(await conflicts()).toEqual([]);
  });

  test('of two bookings for the last places, the hub takes one', async () => {
    const { first, second, school } = await open();
    const booking = { ...CLASS, organisation: school };
    const replies = await Promise.all(
      [first, second].map((till) => till.reply('booking.save', { id: null, booking })),
    );
    expect(replies.filter(({ ok }) => ok)).toHaveLength(1);
    for (const till of [first, second]) expect(await till.obey('booking.list', {})).toHaveLength(1);
    expect(shownAt(first, MORNING).free).toBe(10);
  });
});

test('a till that is cut off receives a booked group on its booking’s places, but only once', async () => {
  const { first, second, book, conflicts } = await openBookedSite();
  const booking = await book();
  second.cut();
  await receive(second, booking, [28, 2]);
  await second.onAccount();
  expect((await second.reply('basket.receive-group', { booking, counts: [28, 2] })).problem.code).toBe(
    'slot-cut-off',
  );
  await second.mend();
  expect(shownAt(first, MORNING)).toMatchObject({ sold: 30, held: 0 });
  expect(await conflicts()).toEqual([]);
});

test('more people than were booked take the extra places like anyone, and no more than are left', async () => {
  const { first, book } = await openBookedSite();
  const booking = await book();
  expect((await first.reply('basket.receive-group', { booking, counts: [39, 2] })).problem.code).toBe(
    'slot-full',
  );
  await receive(first, booking, [38, 2]);
  expect((await first.reply('basket.receive-group', { booking, counts: [1, 0] })).problem.code).toBe(
    'booking-under-way',
  );
  await first.onAccount();
  expect(shownAt(first, MORNING)).toMatchObject({ sold: 40, held: 0, free: 0 });
});

test('a booking that does not fit names its days, and one that is changed or cancelled frees its places', async () => {
  const { first, school, book } = await openBookedSite();
  const id = await book();
  const save = (changes, of = null) =>
    first.reply('booking.save', { id: of, booking: { ...CLASS, organisation: school, ...changes } });
  expect((await save({ days: [TODAY + 7, TODAY + 14] })).problem).toEqual({
    code: 'booking-full',
    detail: '21/07/2026',
  });
  expect((await save({ minutes: 600 })).problem.code).toBe('slot-unknown');
  expect((await save({ days: [TODAY - 1] })).problem.code).toBe('visit-day-invalid');
  expect((await save({ lines: [{ sku: 'cap', quantity: 3 }] })).problem.code).toBe('booking-no-ticket');
  expect((await first.reply('organisation.remove', { id: school })).problem.code).toBe('organisation-booked');

  await save({ days: [TODAY + 7], lines: [{ sku: 'junior', quantity: 35 }] }, id);
  expect([shownAt(first, MORNING).free, shownAt(first, NEXT_WEEK).free]).toEqual([40, 5]);
  await first.obey('booking.remove', { id });
  expect(shownAt(first, NEXT_WEEK).free).toBe(40);
});

test('a hub that was put back holds again the places of the bookings that it had lost', async () => {
  const site = await openBookedSite();
  const putHubBack = await copyHub(site);
  await receive(site.second, await site.book(), [20, 0]);
  await site.second.onAccount();
  await putHubBack();
  await site.clock.pass(40_000);
  expect(shownAt(site.first, MORNING)).toMatchObject({ sold: 20, held: 0 });
  expect(shownAt(site.first, NEXT_WEEK)).toMatchObject({ held: 30 });
});

test('a group’s ticket stands while anyone is left on it, and goes with the last refund', async () => {
  const { first, second, book } = await openBookedSite();
  await receive(first, await book(), [28, 2]);
  const saleId = await first.onAccount();
  await second.refund(saleId, [{ lineId: 1, quantity: 28 }]);
  expect(shownAt(first, MORNING).sold).toBe(30);
  await second.refund(saleId, [{ lineId: 2, quantity: 2 }]);
  expect(shownAt(first, MORNING).sold).toBe(0);
  expect((await admit(first, lastTickets(first)[0])).admission.kind).toBe('refunded');
  expect((await first.obey('invoice.standing', {})).unbilled).toEqual([]);
});

test('an organisation’s prices reach the lines that were there first, and leave with it', async () => {
  const { first, addOrganisation } = await openBookedSite();
  const council = await addOrganisation({ name: 'CSE', prices: { adult: 900 } });
  first.fill(['adult', 'adult', 'child']);
  await first.obey('basket.set-group', { organisation: council, together: false });
  expect(first.sale().basket.total).toBe(2600);
  await first.obey('basket.set-group', { organisation: null, together: false });
  expect(first.sale().basket.total).toBe(3200);
  expect(
    (
      await first.reply(
        'payment.start',
        first.offer({ method: 'own', tender: '@account', pieces: [{ value: 3200 }] }),
      )
    ).ok,
  ).toBe(false);

  await first.obey('basket.set-group', { organisation: council, together: false });
  await first.onAccount();
  expect(lastTickets(first)).toHaveLength(3);
});

test('« Sur facture » asks for the order number that an organisation needs, and takes no more than is due', async () => {
  const { first, addOrganisation } = await openBookedSite();
  await first.sellTo(await addOrganisation({ name: 'Mairie', needsOrder: true }), ['adult']);
  await expect(first.onAccount()).rejects.toThrow('reference-missing');
  await expect(first.onAccount('E-1', 1300)).rejects.toThrow('account-too-much');
  await first.onAccount('E-1');
  expect(slipText(first.sale().completion.receipt)).toMatch(/Sur facture[\s\S]*E-1/);
});

test('a file takes numbers as people type them, and refuses a SIRET with a wrong digit', async () => {
  const { first, addOrganisation } = await openBookedSite();
  const id = await addOrganisation({
    name: 'Club',
    siret: ' 123 456 782 00010 ',
    vatNumber: 'fr 11 123456782',
    country: 'fr',
  });
  expect(await first.obey('organisation.read', { id })).toMatchObject({
    siret: SCHOOL.siret,
    vatNumber: 'FR11123456782',
    country: 'FR',
  });
  await expect(addOrganisation({ name: 'Autre', siret: '12345678200011' })).rejects.toThrow('siret-invalid');
  await expect(addOrganisation({ name: 'ecole des essais' })).rejects.toThrow('name-taken');
});

test('a quote prices each date of a booking, and a renamed product is followed', async () => {
  const { first, book } = await openBookedSite();
  const id = await book();
  const product = first.do('catalog.browse', { query: 'Séance enfant', category: null }).products[0];
  await first.obey('product.save', { was: 'junior', product: { ...product, sku: 'pupil' } });
  const { core } = first.app();
  const { parts } = sheetOfQuote(core, loadBooking(core.store, id));
  expect(parts[1].rows.at(-1).cells.join(' ')).toMatch(/Total TTC 184,00/);
  expect(parts[0].columns[2].title).toBe('Prix TTC');
  expect(parts[0].rows[1].cells[2]).toMatch(/^2,50\s€$/);
  expect(parts[2].text).toContain('visite par visite');
  expect(String(await first.file('booking.quote', { id }))).toMatch(/^%PDF/);
});

test('a group that a cut-off till receives on places promised to another is listed before that one comes', async () => {
  const { first, second, book, conflicts } = await openBookedSite();
  const cancelled = await book();
  second.cut();
  await first.obey('booking.remove', { id: cancelled });
  await book({ label: 'CM2' });
  await receive(second, cancelled, [28, 2]);
  await second.onAccount();
  await second.mend();
  expect(shownAt(first, MORNING)).toMatchObject({ sold: 30, held: 30 });
  expect(await conflicts()).toEqual(['oversold']);
});

test('a group comes from its file’s postcode, and its sale’s story says that it went on account', async () => {
  const { first, school } = await openBookedSite();
  await first.sellTo(school, ['adult']);
  expect(first.sale().basket.provenance).toBe('01000');
  await first.obey('basket.set-group', { organisation: null, together: false });
  expect(first.sale().basket.provenance).toBeUndefined();
  await first.sellTo(school, []);
  const saleId = await first.onAccount();
  await first.refund(saleId, [{ lineId: 1, quantity: 1 }]);
  const { timeline } = await first.obey('history.story', { saleId });
  expect(timeline.filter(({ way }) => way).map(({ kind, own }) => `${kind} ${own.name}`)).toEqual([
    'asked Sur facture',
    'paid Sur facture',
    'give-back Sur facture',
  ]);
});
