import type { tariffs as french } from '../fr/tariffs.ts';

export const tariffs: typeof french = {
  category: 'Your rate',
  usual: 'Standard rate',
  accompanied: 'With another ticket',
  needsCompany: 'This ticket goes with another. Add the ticket of the person who is coming along.',
  code: 'Promotion code',
  apply: 'Apply the code',
  removeCode: 'Remove the code',
  codeUnknown: 'This code is not valid.',
  codeUseless: 'This code does not apply to these tickets.',
  codeUsedUp: 'This code is used up.',
  codeUnchecked: 'This code cannot be checked just now. Go on without it, or ask at the desk.',
  offered: (count) => `${count} of them free`,
};
