import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { monthOf } from '../../shared/moment.ts';
import { NO_BUYER } from '../../shared/organisation.ts';
import { TODAY, withLesson } from './slots.ts';
import { TENDERS } from './tenders.ts';
import { openSite } from './whole-site.ts';

export const SCHOOL = {
  ...NO_BUYER,
  ...{ name: 'École des Essais', street: '2 rue de l’École', postcode: '01000', city: 'Bourg' },
  ...{ siret: '12345678200010', serviceCode: 'ECOLES', email: 'ecole@example.org' },
  ...{ billing: 'invoice', needsOrder: false, category: null, prices: { junior: 250 } },
};

export const PERSON = {
  ...NO_BUYER,
  name: 'Client d’essai',
  street: '3 rue Haute',
  postcode: '75011',
  city: 'Paris',
};

/** A class that comes for the morning's lesson, today and next week. */
export const CLASS = {
  label: 'CM1',
  days: [TODAY, TODAY + 7],
  minutes: 10 * 60 + 30,
  lines: [
    { sku: 'junior', quantity: 28 },
    { sku: 'lesson', quantity: 2 },
  ],
  order: 'BC-17',
};

export const ALL_FEATURES = {
  ...withLesson({ capacity: 40 }),
  tenders: TENDERS,
  zones: [{ id: 'bassins', name: 'Bassins', limit: 350 }],
  gate: { zone: 'bassins' },
  features: { groups: true, regie: true, attendance: true, cards: true },
};

/** Gives a terminal of `openSite` the steps that these tests repeat. */
export function atCounter(till) {
  return Object.assign(till, {
    async sellTo(organisation, skus, together = false) {
      await till.obey('basket.set-group', { organisation, together });
      for (const sku of skus) await till.obey('basket.add', { sku });
    },
    /** Returns the sale's id. */
    async onAccount(reference = '', value = till.sale().remaining) {
      await till.obey(
        'payment.start',
        till.offer({ method: 'own', tender: '@account', pieces: [{ value, reference }] }),
      );
      return till.sale().id;
    },
    async refund(saleId, lines) {
      const { earlierRefunds } = await till.obey('refund.plan', { saleId, lines: [] });
      await till.obey('refund.make', { saleId, lines, earlierRefunds, otherWay: 'cash' });
    },
    issue: (order, id = randomUUID()) => till.obey('invoice.issue', { id, order }),
    bill: (organisation, day = TODAY) =>
      till.issue({ of: 'visits', organisation, ...monthOf(day), order: null }),
    settle: (against, amount, more = {}) =>
      till.reply('invoice.settle', { id: randomUUID(), against, amount, way: 'other', note: '', ...more }),
    /** Cancels the oldest payment of that amount. */
    async undo(against, amount) {
      const { id: payment } = (await till.obey('invoice.payments', { against })).find(
        (each) => each.amount === amount,
      );
      return till.reply('invoice.undo-payment', { id: randomUUID(), against, payment });
    },
    balances: async () =>
      Object.fromEntries(
        (await till.obey('invoice.standing', {})).pockets.map(({ name, balance }) => [name, balance]),
      ),
    file: async (name, input) =>
      readFileSync(join(till.path, 'transfers', (await till.obey(name, input)).id)),
    close: (count = null) => till.obey('day.close', { count, reason: 'Essai' }),
  });
}

/** A site with every feature of the books, two tills and one school. */
export async function openBookedSite({ config = {}, ...options } = {}) {
  const site = await openSite({ config: { ...ALL_FEATURES, ...config }, ...options });
  const [first, second] = [site.first, await site.add('caisse-2')].map(atCounter);
  const addOrganisation = async (changes = {}) =>
    (await first.obey('organisation.save', { id: null, organisation: { ...SCHOOL, ...changes } })).id;
  const school = await addOrganisation();
  const book = async (changes = {}, till = first) =>
    (await till.obey('booking.save', { id: null, booking: { ...CLASS, organisation: school, ...changes } }))
      .id;
  return { ...site, first, second, school, addOrganisation, book };
}

/** The XML that a Factur-X file embeds. */
export function xmlIn(pdf) {
  for (const [, stream] of pdf.toString('latin1').matchAll(/stream\r?\n(x[\s\S]*?)endstream/g)) {
    const text = String(inflateSync(Buffer.from(stream, 'latin1'), { finishFlush: 2 }));
    if (text.includes('CrossIndustryInvoice')) return text;
  }
  return null;
}

/** The contents of each element of that name. */
export const elements = (xml, name) =>
  [...xml.matchAll(new RegExp(`<ram:${name}(?: [^>]*)?>([\\s\\S]*?)</ram:${name}>`, 'g'))].map(([, inner]) =>
    inner.trim(),
  );

/** A FEC file as one object for each row, with `amount` as its debit less its credit, in cents. */
export function fecRows(file) {
  const [names, ...rows] = String(file)
    .trimEnd()
    .split('\r\n')
    .map((row) => row.split('|'));
  const cents = (text) => Number(text.replace(',', ''));
  return rows.map((cells) => {
    const row = Object.fromEntries(names.map((name, index) => [name, cells[index]]));
    return { ...row, cells: cells.length, amount: cents(row.Debit) - cents(row.Credit) };
  });
}

export function balancesOf(rows) {
  const accounts = [...Map.groupBy(rows, ({ CompteNum }) => CompteNum)];
  return Object.fromEntries(
    accounts
      .map(([account, own]) => [account, own.reduce((total, { amount }) => total + amount, 0)])
      .filter(([, amount]) => amount !== 0),
  );
}
