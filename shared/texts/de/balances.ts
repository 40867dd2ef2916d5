import type { balances as french } from '../fr/balances.ts';

export const balances: typeof french = {
  money: 'Guthaben',
  days: (count) => `${count} Tag${count === 1 ? '' : 'e'}`,
  until: (day) => `Bis ${day}`,
  ended: 'Abgelaufen',
};
