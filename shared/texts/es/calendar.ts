import type { calendar as french } from '../fr/calendar.ts';

export const calendar: typeof french = {
  today: 'Hoy',
  tomorrow: 'Mañana',
  places: (count) => `${count} ${count > 1 ? 'plazas libres' : 'plaza libre'}`,
  full: 'Completo',
  cancelled: 'Anulada',
  over: 'Pasada',
  atDesk: 'En recepción',
  none: 'Sin sesiones',
  noneThatDay: 'No hay sesiones ese día.',
  earlier: 'Semanas anteriores',
  later: 'Semanas siguientes',
  chooseDay: 'Elegir el día',
  chooseSlot: 'Elegir la sesión',
  visitDay: 'Día de la visita',
};
