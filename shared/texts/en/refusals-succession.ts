import type { refusalsSuccession as french } from '../fr/refusals-succession.ts';

export const refusalsSuccession: typeof french = {
  'site-retired':
    'This terminal was retired from the site, and another has taken over its open work. It cannot be used again: set up a new one.',
  'site-replaced':
    'This terminal was replaced, and another computer goes on in its place. This one cannot be used again: set up a new one.',
  'site-needs-heir':
    'This terminal has open work. Choose another till or a kiosk in service to take it over.',
  'site-not-replaceable': 'This terminal has never sent the site anything: retire it, and pair a new one.',
  'site-code-replaces': 'This code replaces “{}”. It does not add a terminal.',
  'site-folder-used': 'This terminal has already been used, and cannot become “{}”. It takes a new set-up.',
  'site-replacing':
    'This terminal has not finished taking over “{}”, and cannot sell yet. Check the network, then start Guichet again or run: guichet site sync',
};
