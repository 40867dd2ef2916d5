export const TENDERS = [
  { id: 'cheque', name: 'Chèque bancaire' },
  { id: 'pass-sport', preset: 'pass-sport', categories: ['Entrées'] },
  { id: 'coupon-sport', preset: 'coupon-sport' },
  { id: 'bon', name: '=Bon CSE', values: [20], change: true, reference: 'once', refund: 'cash' },
];

/** An offer of pieces, each a value or a value with its reference. */
export const by = (tender, ...pieces) => ({
  method: 'own',
  tender,
  pieces: pieces.map((piece) => [piece].flat()).map(([value, reference]) => ({ value, reference })),
});
