import type { provenance as french } from '../fr/provenance.ts';

export const provenance: typeof french = {
  title: '¿De dónde viene?',
  why: 'Su respuesta es anónima y solo sirve para nuestras estadísticas.',
  postcode: 'Código postal francés',
  other: 'Otro',
  otherCountry: 'Otro país',
  skip: 'Omitir',
  confirm: 'Confirmar',
};
