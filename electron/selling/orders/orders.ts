import type { VisitorLanguage } from '../../../shared/language.ts';
import type { ChangeRules, RequestKind } from '../../../shared/web-shop.ts';
import type { Store } from '../../platform/store/store.ts';

/** What the web shop knows of a sale beside the sale itself. The journal and the hub have none of it. */
export interface WebOrder {
  saleId: string;
  /** The secret of the order's link. */
  token: string;
  /** The id of the form that made it, so that sending that form again makes no other. */
  form: string;
  /** The digest of the buyer's cookie. */
  browser: string | null;
  email: string;
  /** When the order is given up, unless a payment is under way. */
  dueAt: number;
  /** When the buyer's details are deleted, and the link stops working. */
  keepUntil: number;
  link: string;
  firstName: string;
  lastName: string;
  language: VisitorLanguage;
  /** The rules that the buyer accepted. Later ones do not change them. */
  rules: ChangeRules;
  /** The digest of what was chosen. */
  choice: string;
  /** Set if the sale is the first period of this subscription. */
  subscriptionId?: string;
  withdrawnAt?: number;
  /** Set if the order was given up because its time ran out. */
  lapsed?: true;
}

/** A buyer's withdrawal, or their wish to end a subscription. */
export interface BuyerRequest {
  /** The secret of a link that only the e-mail has, and that thus proves the address. */
  token: string;
  form: string;
  email: string;
  keepUntil: number;
  kind: RequestKind;
  at: number;
  name: string;
  /** Which order or subscription it is about, in the buyer's words. */
  about: string;
  language: VisitorLanguage;
  /** Set only if the request came through that order's link. */
  saleId: string | null;
}

function withFacts<Whole>(row: { facts: string } | undefined): Whole | null {
  if (!row) return null;
  const { facts, ...columns } = row;
  return { ...JSON.parse(facts), ...columns };
}

/** The latest order that has this value. */
export function findOrder(
  store: Store,
  by: 'sale_id' | 'token' | 'form' | 'browser',
  value: string,
): WebOrder | null {
  return withFacts(
    store.get(
      `SELECT sale_id AS saleId, token, form, browser, email, due_at AS dueAt, keep_until AS keepUntil, facts
       FROM web_orders WHERE ${by} = ? ORDER BY rowid DESC LIMIT 1`,
      value,
    ),
  );
}

export function saveOrder(store: Store, order: WebOrder): void {
  const { saleId, token, form, browser, email, dueAt, keepUntil, ...facts } = order;
  store.run(
    `INSERT INTO web_orders VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (sale_id) DO UPDATE SET
       (due_at, keep_until, facts) = (excluded.due_at, excluded.keep_until, excluded.facts)`,
    ...[saleId, token, form, browser, email, dueAt, keepUntil, JSON.stringify(facts)],
  );
}

export function findRequest(store: Store, by: 'token' | 'form', value: string): BuyerRequest | null {
  return withFacts(
    store.get(
      `SELECT token, form, email, keep_until AS keepUntil, facts FROM web_requests WHERE ${by} = ?`,
      value,
    ),
  );
}

export function saveRequest(store: Store, { token, form, email, keepUntil, ...facts }: BuyerRequest): void {
  store.run(
    'INSERT INTO web_requests VALUES (?, ?, ?, ?, ?)',
    token,
    form,
    email,
    keepUntil,
    JSON.stringify(facts),
  );
}

export function salesOfBuyer(store: Store, email: string): string[] {
  return store
    .tuples<[string]>('SELECT sale_id FROM web_orders WHERE email = ? COLLATE NOCASE', email)
    .flat();
}

export function forgetBuyer(store: Store, email: string): void {
  for (const table of ['web_orders', 'web_requests'])
    store.run(`DELETE FROM ${table} WHERE email = ? COLLATE NOCASE`, email);
}

export function forgetOldBuyers(store: Store, now: number): void {
  for (const table of ['web_orders', 'web_requests'])
    store.run(`DELETE FROM ${table} WHERE keep_until < ?`, now);
}
