import type { validity as french } from '../fr/validity.ts';

export const validity: typeof french = {
  entries: (count) => `${count} ${count > 1 ? 'entries' : 'entry'}`,
  unlimited: 'Unlimited entries',
  on: (day) => `on ${day}`,
  at: (time) => `at ${time}`,
  from: (day) => `from ${day}`,
  between: (first, last) => `from ${first} to ${last}`,
  returns: 'Same-day re-entry allowed',
  noReturn: 'No re-entry',
};
