import type { balances as french } from '../fr/balances.ts';

export const balances: typeof french = {
  money: 'Saldo',
  days: (count) => `${count} día${count === 1 ? '' : 's'}`,
  until: (day) => `Hasta el ${day}`,
  ended: 'Caducado',
};
