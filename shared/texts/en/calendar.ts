import type { calendar as french } from '../fr/calendar.ts';

export const calendar: typeof french = {
  today: 'Today',
  tomorrow: 'Tomorrow',
  places: (count) => `${count} place${count > 1 ? 's' : ''} left`,
  full: 'Full',
  cancelled: 'Cancelled',
  over: 'Over',
  atDesk: 'At the desk',
  none: 'No slot',
  noneThatDay: 'There is no slot that day.',
  earlier: 'Earlier weeks',
  later: 'Later weeks',
  chooseDay: 'Choose the day',
  chooseSlot: 'Choose the slot',
  visitDay: 'Day of visit',
};
