import type { calendar as french } from '../fr/calendar.ts';

export const calendar: typeof french = {
  today: 'Heute',
  tomorrow: 'Morgen',
  places: (count) => `${count} ${count > 1 ? 'Plätze' : 'Platz'} frei`,
  full: 'Ausgebucht',
  cancelled: 'Abgesagt',
  over: 'Vorbei',
  atDesk: 'Am Empfang',
  none: 'Kein Termin',
  noneThatDay: 'An diesem Tag gibt es keinen Termin.',
  earlier: 'Frühere Wochen',
  later: 'Spätere Wochen',
  chooseDay: 'Tag wählen',
  chooseSlot: 'Termin wählen',
  visitDay: 'Besuchstag',
};
