import { USUAL_INVOICE_TERMS } from '../../../shared/invoicing/invoice.ts';
import { monthOf } from '../../../shared/moment.ts';
import { NO_BUYER, ON_ACCOUNT, type Organisation } from '../../../shared/organisation.ts';
import { CASH } from '../../../shared/safe.ts';
import type { App } from '../../app/app.ts';
import { calendarDay } from '../../books/day/day.ts';
import { bookingsFrom } from '../../selling/groups/bookings.ts';
import { basketOfBooking } from '../../selling/sales/group-basket.ts';
import { quoted } from '../../selling/sales/quoting.ts';
import { askAsManager } from './demo-commands.ts';
import { type Happening, receive, stay } from './demo-season.ts';

// The demo's made-up school, club and leisure centre, and its manager's weekly work.

const TOWN = {
  ...NO_BUYER,
  postcode: '01000',
  city: 'Lac-Bleu',
  siret: '00000000000000',
  category: null,
  needsOrder: false,
};
const WEEKS = 18;

/** Each comes every week, on the weekday that is `offset` days after the demo's own. */
const GROUPS: {
  file: Organisation;
  label: string;
  offset: number;
  lines: Record<string, number>;
  order: string;
}[] = [
  {
    file: {
      ...TOWN,
      name: 'École de la Plage',
      street: '2 rue des Écoliers',
      email: 'ecole@lac-bleu.example',
      billing: 'invoice',
      serviceCode: 'ECOLES',
      needsOrder: true,
      prices: { 'ENT-ENFANT': 300, 'ENT-ADULTE': 0 },
    },
    ...{ label: 'CM1', offset: 0, lines: { 'ENT-ENFANT': 28, 'ENT-ADULTE': 3 }, order: 'BC-0147' },
  },
  {
    file: {
      ...TOWN,
      name: 'Club des Nageurs du Lac',
      street: '8 quai des Barques',
      email: 'club@lac-bleu.example',
      billing: 'invoice',
      prices: { 'ENT-ADULTE': 750 },
    },
    ...{ label: '', offset: 2, lines: { 'ENT-ADULTE': 14 }, order: '' },
  },
  {
    file: {
      ...TOWN,
      name: 'Centre de loisirs',
      street: '1 place de la Mairie',
      billing: 'statement',
      prices: { 'ENT-ENFANT': 400 },
    },
    ...{ label: '6-10 ans', offset: 4, lines: { 'ENT-ENFANT': 16 }, order: '' },
  },
];

/** `today` is the day on which the demo opens. */
export async function setUpGroups(app: App, today: number): Promise<void> {
  const regie = { ceiling: 150_000, name: 'Régie de recettes de la base de loisirs', keeper: '' };
  // The season is too short for an invoice to be late on the usual terms, whatever the date.
  const invoices = { ...USUAL_INVOICE_TERMS, days: 15 };
  await askAsManager(app, 'terms.save', {
    terms: { 'regie-terms': regie, 'invoice-terms': invoices, survey: { asks: true, summaryAt: 20 * 60 } },
  });
  const now = calendarDay(app.core);
  for (const { file, label, offset, lines, order } of GROUPS) {
    const { id: organisation } = await askAsManager(app, 'organisation.save', {
      id: null,
      organisation: file,
    });
    const first = now + ((today + offset - now) % 7);
    const days = Array.from({ length: WEEKS }, (_, week) => first + 7 * week);
    const booked = Object.entries(lines).map(([sku, quantity]) => ({ sku, quantity }));
    await askAsManager(app, 'booking.save', {
      id: null,
      booking: { organisation, label, days, minutes: 14 * 60, lines: booked, order },
    });
  }
}

/** A few of those who were booked are always missing. */
export function groupsOfDay(app: App): Happening[] {
  const { core } = app;
  const day = calendarDay(core);
  return bookingsFrom(core, day)
    .filter(({ days }) => days.includes(day))
    .flatMap((booking) => {
      const counts = booking.lines.map(({ quantity }, index) => quantity - (index === 0 ? day % 4 : 0));
      const basket = quoted(
        core,
        basketOfBooking(core, booking, day, counts, () => undefined),
      );
      return stay(12.5, 1.5, () =>
        receive(app, basket, (value) => ({
          method: 'own',
          tender: ON_ACCOUNT.id,
          pieces: [{ value, reference: booking.order }],
        })),
      );
    });
}

/** Empties the safe, records the school's transfers, and invoices the months that have ended. The club pays nothing. */
export async function keepTheBooks(app: App): Promise<void> {
  const { newId } = app.core;
  for (const { id, sums } of (await askAsManager(app, 'regie.read', {})).tenders)
    if (id === CASH.id || sums.length > 3)
      await askAsManager(app, 'regie.remit', { id: newId(), sums: sums.map((sum) => sum.id) });
  const { unbilled, pockets } = await askAsManager(app, 'invoice.standing', {});
  for (const { id: against, balance: amount, buyer } of pockets)
    if (buyer === GROUPS[0]?.file.name)
      await askAsManager(app, 'invoice.settle', { id: newId(), against, amount, way: 'other', note: '' });
  for (const { organisation, from, until, order } of unbilled)
    if (until < monthOf(calendarDay(app.core)).from)
      await askAsManager(app, 'invoice.issue', {
        id: newId(),
        order: { of: 'visits', organisation: organisation.id, from, until, order },
      });
}
