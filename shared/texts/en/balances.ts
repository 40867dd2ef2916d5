import type { balances as french } from '../fr/balances.ts';

export const balances: typeof french = {
  money: 'Balance',
  days: (count) => `${count} day${count === 1 ? '' : 's'}`,
  until: (day) => `Until ${day}`,
  ended: 'Ended',
};
