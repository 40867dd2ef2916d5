/** How what a badge holds is worded, on paper and on the screen. */
export const balances = {
  money: 'Solde',
  days: (count: number) => `${count} jour${count > 1 ? 's' : ''}`,
  until: (day: string) => `Jusqu’au ${day}`,
  ended: 'Terminé',
};
