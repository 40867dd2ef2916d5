import type { refusalsTenders as french } from '../fr/refusals-tenders.ts';

export const refusalsTenders: typeof french = {
  'tender-pays-nothing': '“{}” can pay for none of the items that are still due.',
  'tender-whole':
    '“{}” is never refunded in money, and goes back only whole. Refund all that it paid for, or change its rule in the office’s “Tenders”.',
  'tender-gone':
    '“{}” is never refunded in money, and is no longer in this drawer. A manager can change its rule in the office’s “Tenders”.',
  'tenders-too-many': 'A site has at most {} tenders of its own. Remove one first.',
  'values-too-many': 'A tender has at most {} face values. Otherwise, let it be of any amount.',
  'piece-value': 'This tender comes only in {}.',
  'piece-needless': 'A piece of {} is not needed: the others are enough. Hand it back.',
  'reference-missing': 'Type or scan the reference: “{}” needs one.',
  'reference-repeated': 'The reference {} is given twice.',
  'reference-used': 'This reference has already been used: {}. Nothing was taken.',
  'reference-held': 'Another till is taking this reference: {}. Nothing was taken here.',
};
