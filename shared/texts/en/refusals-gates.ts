import type { refusalsGates as french } from '../fr/refusals-gates.ts';

export const refusalsGates: typeof french = {
  'zone-full': 'This zone is full for now.',
  'zone-name-taken': 'Another zone is already named “{}”.',
  'zone-in-use': 'The tariff “{}” opens this zone. Change it first, in the catalogue.',
  'too-many-zones': 'A site has at most {} zones.',
};
