import type { tenders as french } from '../fr/tenders.ts';

export const tenders: typeof french = {
  pay: {
    amount: 'Amount',
    reference: 'Reference',
    optionalReference: 'Reference (optional)',
    notForThese: 'Not for these items',
    limit: (amount) => `It can pay ${amount} of this sale.`,
    referenceFirst: 'Scan or type the reference, then touch the value.',
    add: (value) => `Add ${value}`,
    remove: (piece) => `Remove ${piece}`,
    take: (amount) => `Take ${amount}`,
    change: (amount) => `${amount} will be due as change, in cash.`,
    really: (amount, due) => `Really ${amount} for ${due}?`,
    lost: (amount) => `No change is given: the customer loses ${amount}.`,
    unchecked:
      'This till is cut off from the site: a reference that was used elsewhere will only be listed later.',
    handBackOnly: (name, amount) => `Hand back only: ${name}, ${amount}`,
  },
  giveBack: {
    paper: (name, pieces) => `Hand back to the customer: ${name}, ${pieces}.`,
    outside: (name, amount, references) =>
      `Cancel or repay ${amount} outside the till: ${name}${references && `, ${references}`}.`,
    numbered: (reference) => `no. ${reference}`,
  },
  refund: {
    ways: {
      paper: (amount) => `To hand back as it came (${amount}).`,
      own: 'To cancel or repay outside the till.',
      cash: 'Refunded in cash.',
      other: 'To repay by transfer, outside the till.',
    },
  },
  count: { total: 'Total', gap: (name) => `${name} difference` },
  page: {
    yours: 'Your tenders',
    empty: 'Cash, cards and Chèque-Vacances are at the till already. Add the others here.',
    add: 'Add',
    addAdvice: 'Start from a preset, and check it against your agreement with the issuer.',
    other: 'Other…',
    anyAmount: 'any amount',
    limited: 'some products',
  },
  form: {
    title: 'New tender',
    name: 'Name',
    values: 'Face values (10; 20)',
    anyAmount: 'Any amount',
    paper: 'It stays in the drawer, and is counted at the closing',
    change: 'Change is given, in cash',
    reference: 'Reference to type or scan',
    references: {
      none: 'None',
      optional: 'Optional',
      required: 'Required',
      once: 'Required, and used only once',
    },
    refund: 'Refund',
    refunds: {
      same: 'As it came, or else another way',
      'same-only': 'As it came, never in money',
      cash: 'In cash',
      transfer: 'By transfer',
    },
    limited: 'It pays for only some products',
    categories: 'Categories',
    find: 'Find a product',
    chooseSome: 'Choose at least one category or product.',
    method: (id) => `On the command line: --method ${id}`,
  },
};
