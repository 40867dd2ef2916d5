/** How a ticket's entries and days are worded, on paper and on the screen. */
export const validity = {
  entries: (count: number) => `${count} entrée${count > 1 ? 's' : ''}`,
  unlimited: 'Entrées illimitées',
  on: (day: string) => `le ${day}`,
  at: (time: string) => `à ${time}`,
  from: (day: string) => `à partir du ${day}`,
  between: (first: string, last: string) => `du ${first} au ${last}`,
  returns: 'Retour possible dans la journée',
  noReturn: 'Toute sortie est définitive',
};
