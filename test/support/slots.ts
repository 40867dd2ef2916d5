import { parseDay } from '../../shared/moment.ts';
import { TICKET_PRODUCTS } from './site.ts';

/** The virtual clock starts on this day, at 10:00. */
export const TODAY = parseDay('2026-07-14');
export const MORNING = { day: TODAY, minutes: 10 * 60 + 30 };
export const EVENING = { day: TODAY, minutes: 18 * 60 + 30 };
export const SATURDAY = { day: TODAY + 4, minutes: 10 * 60 + 30 };

const place = { vat: 10, ancvEligible: true, ticket: 'day', activity: 'aquagym' };

/** One activity, whose places two tariffs share. */
export function withLesson(changes = {}) {
  return {
    activities: [
      { id: 'aquagym', name: 'Aquagym', capacity: 3, minutes: 45, times: ['10:30', '18:30'], ...changes },
    ],
    products: [
      ...TICKET_PRODUCTS,
      { sku: 'lesson', name: 'Séance adulte', price: 11, ...place },
      { sku: 'junior', name: 'Séance enfant', price: 7, ...place },
    ],
  };
}

export const slotAt = (moment) => ({ ...moment, activity: 'aquagym' });

/** A slot as a terminal's own calendar shows it. */
export function shownAt(terminal, { day, minutes }) {
  const input = { activity: 'aquagym', days: { from: day, until: day } };
  const { value } = terminal.app().call('cashier', { name: 'slot.calendar', input });
  return value.find((slot) => slot.minutes === minutes);
}
