/** How days and slots are offered, to staff and to visitors alike. */
export const calendar = {
  today: 'Aujourd’hui',
  tomorrow: 'Demain',
  places: (count: number) => `${count} ${count > 1 ? 'places libres' : 'place libre'}`,
  full: 'Complet',
  cancelled: 'Annulé',
  over: 'Passé',
  atDesk: 'À l’accueil',
  none: 'Aucun créneau',
  noneThatDay: 'Aucun créneau ce jour-là.',
  earlier: 'Semaines précédentes',
  later: 'Semaines suivantes',
  chooseDay: 'Choisir le jour',
  chooseSlot: 'Choisir le créneau',
  visitDay: 'Jour de visite',
};
