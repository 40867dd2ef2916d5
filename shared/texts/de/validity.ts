import type { validity as french } from '../fr/validity.ts';

export const validity: typeof french = {
  entries: (count) => `${count} Eintritt${count > 1 ? 'e' : ''}`,
  unlimited: 'Unbegrenzter Eintritt',
  on: (day) => `am ${day}`,
  at: (time) => `um ${time}`,
  from: (day) => `ab ${day}`,
  between: (first, last) => `vom ${first} bis ${last}`,
  returns: 'Wiedereintritt am selben Tag möglich',
  noReturn: 'Kein Wiedereintritt',
};
