import type { provenance as french } from '../fr/provenance.ts';

export const provenance: typeof french = {
  title: 'Where are you from?',
  why: 'Your answer is anonymous, and is used only for our statistics.',
  postcode: 'French postcode',
  other: 'Other',
  otherCountry: 'Another country',
  skip: 'Skip',
  confirm: 'Confirm',
};
