import type { provenance as french } from '../fr/provenance.ts';

export const provenance: typeof french = {
  title: 'Woher kommen Sie?',
  why: 'Ihre Antwort ist anonym und dient nur unserer Statistik.',
  postcode: 'Französische Postleitzahl',
  other: 'Andere',
  otherCountry: 'Anderes Land',
  skip: 'Überspringen',
  confirm: 'Bestätigen',
};
