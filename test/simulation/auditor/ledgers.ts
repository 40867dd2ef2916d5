import { sum } from './books.ts';

/** Taken from the customer's account, or reserved on it. */
export function ancvHolds(transactions) {
  return sum(transactions, ({ state, authorization }) =>
    state === 'CANCELLED' ? 0 : (authorization?.total ?? 0),
  );
}

/** Authorised, captured or due as an instalment, less refunds. */
export function lyraHolds(transactions) {
  const standing = transactions.filter(({ status }) => !['REFUSED', 'CANCELLED', 'EXPIRED'].includes(status));
  return sum(standing, ({ operationType, amount }) => (operationType === 'CREDIT' ? -amount : amount));
}

export function terminalHolds(slips) {
  const accepted = slips.filter(({ outcome }) => outcome === 'accepted');
  return sum(accepted, ({ kind, amount }) => (kind === 'refund' ? -amount : amount));
}
