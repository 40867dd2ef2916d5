import type { accounting as french } from '../fr/accounting.ts';

export const accounting: typeof french = {
  files: 'Files for the accountant',
  advice:
    'They cover the whole site’s closed days. They are entries in the FEC layout, to be imported: Guichet claims no compliance.',
  formats: { fec: 'Entries (FEC)', 'e-reporting': 'Daily totals by rate (e-reporting)' },
  leftOut:
    'The e-reporting totals count only sales to consumers. They leave out sales to organisations, on account or not, and those invoiced to a SIRET, which are declared through their invoices.',
  chart: 'Accounts',
  chartAdvice:
    'An account left empty keeps the greyed number. A change applies to every later export, even of a past period.',
  sales: 'Sales',
  byCategory: 'By category of products',
  line: (category: string): string => `${category}, budget line`,
  tenders: 'Means of payment',
  others: 'Other accounts',
  saved: 'The accounts have been saved.',
  roles: {
    services: 'Admissions and services',
    goods: 'Goods',
    vat: 'VAT collected',
    cash: 'Cash',
    'card-terminal': 'Card, terminal',
    'card-online': 'Card, online',
    connect: 'Chèque-Vacances Connect',
    'paper-voucher': 'Paper Chèque-Vacances',
    other: 'Transfers',
    balance: 'Gift cards and credit notes',
    own: 'Other tenders',
    customers: 'Customers',
    advances: 'Advances received',
    statements: 'Titres de recette',
    moves: 'Cash in and out',
    remittances: 'Remittances',
    bank: 'Bank',
    fees: 'ANCV’s commission',
    losses: 'Shortfalls and unpaid sums',
    gains: 'Surpluses',
  },
};
