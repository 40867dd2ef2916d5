import type { Turnover } from './breakdown.ts';
import type { TenderKind } from './means.ts';

// The accounts that the entries are written to. A site changes only those that differ from these.

const TENDER_ACCOUNTS = {
  cash: ['530000', 'Caisse'],
  'card-terminal': ['511500', 'Cartes bancaires à encaisser'],
  'card-online': ['511510', 'Cartes en ligne à encaisser'],
  connect: ['511600', 'Chèque-Vacances Connect à encaisser'],
  'paper-voucher': ['511610', 'Chèque-Vacances papier à encaisser'],
  other: ['511700', 'Virements'],
  balance: ['419110', 'Cartes cadeaux et avoirs'],
  own: ['511800', 'Autres valeurs à encaisser'],
} as const satisfies Record<TenderKind, readonly [string, string]>;

export const USUAL_ACCOUNTS = {
  services: ['706000', 'Prestations de services'],
  goods: ['707000', 'Ventes de marchandises'],
  vat: ['445710', 'TVA collectée'],
  ...TENDER_ACCOUNTS,
  customers: ['411000', 'Clients'],
  advances: ['419100', 'Acomptes reçus'],
  statements: ['467000', 'Titres de recette à émettre'],
  moves: ['471000', 'Apports et retraits de caisse'],
  remittances: ['580000', 'Remises en banque'],
  bank: ['512000', 'Banque'],
  fees: ['627000', 'Commissions'],
  losses: ['658000', 'Écarts et impayés'],
  gains: ['758000', 'Écarts et trop-perçus'],
} as const;

export type AccountRole = keyof typeof USUAL_ACCOUNTS;
export const ACCOUNT_ROLES = Object.keys(USUAL_ACCOUNTS) as AccountRole[];

export interface Chart {
  roles: Partial<Record<AccountRole, string>>;
  /** By the name of a category of products. `line` is a town's budget line. */
  categories: Record<string, { account: string; line: string }>;
  /** By the id of one of the merchant's own tenders. */
  tenders: Record<string, string>;
}

export const NO_CHART: Chart = { roles: {}, categories: {}, tenders: {} };

export const ACCOUNT_NUMBER = /^\d{3}[\dA-Z]{0,17}$/;

export interface Ledger {
  number: string;
  name: string;
}

const own = <Value>(map: Record<string, Value>, key: string): Value | undefined =>
  Object.hasOwn(map, key) ? map[key] : undefined;

export function accountFor({ roles }: Chart, role: AccountRole): Ledger {
  const [number, name] = USUAL_ACCOUNTS[role];
  return { number: roles[role] || number, name };
}

export function accountOfTender(chart: Chart, { id, name }: { id: string; name: string }): Ledger {
  const number = own(chart.tenders, id) || (id === 'cheque' ? '511200' : '');
  return number ? { number, name } : accountFor(chart, 'own');
}

export function accountOfSales(
  chart: Chart,
  { category, nature }: Pick<Turnover, 'category' | 'nature'>,
): Ledger {
  const number = own(chart.categories, category)?.account;
  return number ? { number, name: category } : accountFor(chart, nature);
}

/** A category with no budget line of its own is stated under its account. */
export function budgetLineOf(chart: Chart, sold: Pick<Turnover, 'category' | 'nature'>): string {
  const { number, name } = accountOfSales(chart, sold);
  return own(chart.categories, sold.category)?.line || `${number} ${name}`;
}
