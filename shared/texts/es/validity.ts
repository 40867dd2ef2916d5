import type { validity as french } from '../fr/validity.ts';

export const validity: typeof french = {
  entries: (count) => `${count} acceso${count > 1 ? 's' : ''}`,
  unlimited: 'Accesos ilimitados',
  on: (day) => `el ${day}`,
  at: (time) => `a las ${time}`,
  from: (day) => `a partir del ${day}`,
  between: (first, last) => `del ${first} al ${last}`,
  returns: 'Se puede volver a entrar el mismo día',
  noReturn: 'No se permite volver a entrar',
};
