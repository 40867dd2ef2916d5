import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { API_PATH, FORM_PATH } from '../../simulator/lyra/index.ts';
import { auditEntries, entriesIn } from '../simulation/auditor/fec.ts';
import { lyraHolds } from '../simulation/auditor/ledgers.ts';
import { createRandom } from '../simulation/random.ts';
import { WITH_BADGES } from '../support/badges-catalogue.ts';
import { ALL_FEATURES, atCounter, CLASS, openBookedSite, PERSON, SCHOOL } from '../support/groups.ts';
import { ACCOUNTS, advancedBy, FLOAT, openCounter, owedBy, passedToTown } from '../support/month-counter.ts';
import { LYRA_SHOP, PRODUCTS } from '../support/site.ts';
import { TODAY } from '../support/slots.ts';

// From 14 July to 13 August, so that July's visits are invoiced and paid for while August's await their invoice.

const DAYS = 31;
const FIRST_OF_AUGUST = 18;
const DAY_MS = 86_400_000;
const WAYS = { cash: 4, card: 2, online: 1, cheque: 1, connect: 4, gift: 2 };
const CONFIG = {
  products: [
    ...ALL_FEATURES.products,
    PRODUCTS.crepe,
    WITH_BADGES.products.find(({ sku }) => sku === 'gift'),
  ],
  lyra: { ...LYRA_SHOP, formUrl: `http://127.0.0.1${FORM_PATH}`, apiUrl: `http://127.0.0.1${API_PATH}` },
};

const sum = (figures) => figures.reduce((total, figure) => total + figure, 0);

async function openMonth(seed) {
  const site = await openBookedSite({ config: CONFIG, float: FLOAT });
  const tills = [site.first, site.second, atCounter(await site.add('caisse-3'))];
  const random = createRandom(seed);
  const add = async (file) => ({ ...SCHOOL, ...file, id: await site.addOrganisation(file) });
  return {
    ...{ site, tills, random, counter: openCounter(site, tills), anyTill: () => random.pick(tills) },
    school: { ...SCHOOL, id: site.school },
    club: await add({ name: 'Club des Dauphins', prices: { adult: 935 } }),
    town: await add({ name: 'Commune', billing: 'statement', prices: { child: 303 } }),
    ...{ refundable: [], visits: [], imported: new Set() },
  };
}

async function serveVisitor({ random, counter, refundable, anyTill }, till) {
  const way = random.weighted(WAYS);
  const basket = { [random.pick(['adult', 'child'])]: random.between(1, 2) };
  if (way === 'connect') {
    const inCash = random.pick([0, 0, random.between(1, 500)]);
    const sale = await counter.sell(till, basket, { way, inCash });
    if (inCash > 0) return;
    // ANCV takes a payment back only whole, and within four hours.
    if (random.chance(0.2)) await counter.refund(anyTill(), sale, { whole: true });
    else refundable.push(sale);
    return;
  }
  for (const sku of ['cap', 'crepe']) if (random.chance(0.5)) basket[sku] = random.between(1, 2);
  let code = [...counter.gifts].find(([, left]) => left >= 3800)?.[0];
  if (way === 'gift' && !code) {
    code = `CADEAU${1000 + counter.gifts.size}`;
    await counter.sellGift(anyTill(), code);
  }
  const sale = await counter.sell(till, basket, { way, code });
  if (way !== 'cheque') refundable.push(sale);
}

/** At any till, of an earlier day's sale. */
async function refundSomeone({ random, counter, refundable, anyTill }) {
  if (refundable.length === 0) return;
  const [sale] = refundable.splice(random.between(0, refundable.length - 1), 1);
  const way = sale.way === 'connect' ? 'cash' : sale.way;
  await counter.refund(anyTill(), sale, { whole: random.chance(0.4), way });
}

async function takePayment({ counter, anyTill }, against, account, amount, way) {
  const till = anyTill();
  const how = { cheque: { way: 'own', tender: 'cheque' }, card: { way: 'card-manual' }, cash: { way } }[way];
  expect(await till.settle(against, amount, how)).toMatchObject({ ok: true });
  counter.receive(till, way, amount);
  counter.post(account, -amount);
}

/** The class comes each week on its booking. The club and the town's children just turn up. */
async function receiveGroups(month, day) {
  const { random, counter, visits, school, club, town, anyTill } = month;
  const till = anyTill();
  if (day % 7 === 1) {
    const counts = { junior: random.between(20, 28), lesson: 2 };
    await till.obey('basket.receive-group', { booking: month.booking, counts: Object.values(counts) });
    visits.push(await counter.checkOut(till, counts, { way: 'account', organisation: school }));
  } else if (day % 3 === 0) {
    const payment = { way: 'account', organisation: club, inCash: random.pick([0, 450]) };
    visits.push(await counter.sell(till, { adult: random.between(3, 9), cap: 1 }, payment));
  } else if (day % 4 === 0)
    visits.push(
      await counter.sell(till, { child: random.between(5, 12) }, { way: 'account', organisation: town }),
    );
}

/** What the office does, by the day of the month's run. */
function diaryOf(month) {
  const { site, counter, visits, school, club, town, anyTill } = month;
  const { balances, post } = counter;
  const visitOf = (organisation) => visits.find(({ payer }) => payer.organisation === organisation);
  const move = (from, to, amount) => [post(from, -amount), post(to, amount)];
  const [invoices, due] = [new Map(), new Map()];
  const pay = (organisation, amount, way) =>
    takePayment(month, invoices.get(organisation).id, owedBy(organisation), amount, way);
  return {
    async 0() {
      month.booking = await site.book({ ...CLASS, days: [1, 8, 15, 22, 29].map((day) => TODAY + day) });
      await takePayment(month, month.booking, advancedBy(school), 5000, 'cheque');
    },
    5: () => counter.refund(anyTill(), visitOf(town)),
    async 6() {
      const { id: saleId } = await counter.sell(anyTill(), { adult: 2, cap: 1 }, { way: 'card' });
      await anyTill().issue({ of: 'sale', saleId, buyer: PERSON });
    },
    async [FIRST_OF_AUGUST]() {
      for (const each of [school, club, town]) invoices.set(each, await anyTill().bill(each.id));
      move(owedBy(school), advancedBy(school), 5000);
      move(owedBy(town), passedToTown(town), balances[owedBy(town)]);
      for (const each of [school, club]) due.set(each, balances[owedBy(each)]);
    },
    20: () => pay(school, 4000, 'transfer'),
    21: () => pay(club, 2500, 'cash'),
    async 23() {
      const amount = await counter.refund(anyTill(), visitOf(school));
      const credit = await anyTill().issue({ of: 'refunds', invoice: invoices.get(school).id });
      expect(credit).toMatchObject({ number: 'TEST-A-000001', total: -amount });
      due.set(school, due.get(school) - amount);
    },
    25: () => pay(school, 3333, 'cheque'),
    26: () => pay(club, due.get(club) - 2500, 'card'),
    async 28() {
      const booking = await site.book({ organisation: club.id, days: [TODAY + 40] });
      await takePayment(month, booking, advancedBy(club), 7000, 'transfer');
      expect(Object.values(await anyTill().balances())).toEqual([-7000, due.get(school) - 7333]);
    },
  };
}

/** Every drawer is closed, so all the cash and the cheques on the books are in the safe. */
async function emptySafe({ counter: { balances, post }, anyTill }) {
  const till = anyTill();
  for (const { id, sums } of (await till.obey('regie.read', {})).tenders) {
    await till.obey('regie.remit', { id: randomUUID(), sums: sums.map((each) => each.id) });
    post(ACCOUNTS.remitted, balances[ACCOUNTS[id]]);
    balances[ACCOUNTS[id]] = 0;
  }
}

/** Imports the journals that ANCV has written since the last time, and notes its payouts. */
async function importJournals({ site, counter, imported, anyTill }) {
  const [till, files] = [anyTill(), []];
  for (const { folder, name, text } of site.ancv.journals().filter((each) => !imported.has(each.name))) {
    imported.add(name);
    const { id } = await till.obey('file.send', { id: null, base64: Buffer.from(text).toString('base64') });
    files.push({ name, fileId: id });
    for (const row of folder === 'refunds_journal' ? text.trim().split(/\r?\n/).slice(1, -1) : []) {
      const [gross, net, fee] = row.split(';').slice(6, 9).map(Number);
      counter.post(ACCOUNTS.connect, -gross);
      counter.post(ACCOUNTS.bank, net);
      counter.post(ACCOUNTS.fees, fee);
    }
  }
  await till.obey('payouts.import', { files });
  await site.clock.pass(1000);
}

async function playMonth(month) {
  const { site, tills, random, counter } = month;
  const diary = diaryOf(month);
  for (let day = 0; day < DAYS; day++) {
    if (day > 0) {
      site.clock.sleep(DAY_MS - ((site.clock.now() - 8 * 3_600_000) % DAY_MS));
      await site.clock.pass(6000);
      for (const till of tills) await till.obey('day.open', { float: FLOAT });
    }
    await diary[day]?.();
    await receiveGroups(month, day);
    await refundSomeone(month);
    for (const till of tills)
      for (let left = random.between(1, 3); left > 0; left--) await serveVisitor(month, till);
    for (const till of tills) await counter.close(till, random.chance(0.2) ? random.between(-300, 300) : 0);
    if (day % 7 === 6) await emptySafe(month);
    if (day % 10 === 0 && day > 0) await importJournals(month);
  }
}

/** Each is a way to falsify the file, with the properties that must then fail. */
function forgeriesOf(fec, { school, club }) {
  const rows = fec.split('\r\n');
  const without = (pattern) => {
    const number = rows.find((row) => pattern.test(row)).split('|')[2];
    return rows.filter((row) => row.split('|')[2] !== number).join('\r\n');
  };
  return [
    [fec.replace(/(\|530000\|.*?\|)(\d+,\d\d\|0,00)/, '$11$2'), ['balanced', 'balances']],
    [fec.replace(/TVA 20(\s%)/, 'TVA 10$1'), ['closings', 'sold']],
    [fec.replace('|445710|', '|706000|'), ['closings']],
    [fec.replace(`|${school.name}|`, `|${club.name}|`), ['balances']],
    [fec.replace('|419110|', '|511500|'), ['balances']],
    [without(/^BQ/), ['layout', 'balances']],
    [fec.replace('|20260714|', '|14/07/2026|'), ['layout']],
  ];
}

test('a month on three tills gives entries that balance, equal the closings, and hold what is still owed', async () => {
  const month = await openMonth('month');
  await playMonth(month);
  const { site, tills, counter, school, club, town } = month;
  const { sold, balances } = counter;
  const exported = async (till, format, from = 0, until = DAYS - 1) =>
    String(await till.file('accounts.export', { format, from: TODAY + from, until: TODAY + until }));
  const [fec, closings] = [await exported(tills[0], 'fec'), await exported(tills[1], 'closings')];
  const audit = (text) => auditEntries({ fec: text, closings, sold, balances });

  const paidOut = balances[ACCOUNTS.bank] + balances[ACCOUNTS.fees];
  expect(balances[ACCOUNTS.connect]).toBe(site.ancv.taken() - paidOut);
  expect(balances[ACCOUNTS.online]).toBe(lyraHolds(site.lyra.transactions()));
  expect(balances[ACCOUNTS.gift]).toBe(-sum([...counter.gifts.values()]));
  const groups = [...[school, club, town].map(owedBy), advancedBy(club), passedToTown(town)];
  expect([...Object.values(ACCOUNTS), ...groups].filter((account) => !balances[account])).toEqual([]);
  expect(audit(fec)).toEqual([]);
  expect([await site.conflicts(), site.errors]).toEqual([[], []]);

  for (const till of tills) expect(await exported(till, 'fec')).toBe(fec);
  const halves = [await exported(tills[1], 'fec', 0, 15), await exported(tills[2], 'fec', 16)];
  expect(halves.flatMap(entriesIn)).toEqual(entriesIn(fec));

  for (const [forged, properties] of forgeriesOf(fec, month))
    expect([...new Set(audit(forged).map(({ property }) => property))]).toEqual(properties);
}, 90_000);
