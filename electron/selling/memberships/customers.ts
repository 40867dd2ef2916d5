import type { Customer, CustomerResults } from '../../../shared/contract/customers.ts';
import { LISTED_MAX } from '../../../shared/contract/views.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { searchForm } from '../../../shared/text.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import { noteEdit } from '../../site/records.ts';
import { phoneForms } from './phone-forms.ts';

// The journal never names a customer, so erasing one leaves it whole.

const COLUMNS =
  'id, first_name AS firstName, last_name AS lastName, email, phone, language, consent_at AS consentAt';

/** This terminal's subscriptions, and those that other terminals hold. */
const ALL_PASSES = `(SELECT customer_id, status, trouble FROM subscriptions UNION ALL
  SELECT customer_id, standing ->> 'status', standing ->> 'trouble' FROM site_passes
  WHERE NOT EXISTS (SELECT 1 FROM subscriptions WHERE id = standing ->> 'subscriptionId'))`;

export function findCustomer(store: Store, id: string | null): Customer | undefined {
  const row = store.get<Omit<Customer, 'category'> & { category: string | null }>(
    `SELECT ${COLUMNS}, category FROM customers WHERE id = ?`,
    id,
  );
  if (!row) return undefined;
  const { category, ...customer } = row;
  return category === null ? customer : { ...customer, category };
}

export function allCustomers(store: Store): Customer[] {
  return store
    .tuples<[string]>('SELECT id FROM customers ORDER BY rowid')
    .flatMap(([id]) => findCustomer(store, id) ?? []);
}

export function loadCustomer(store: Store, id: string): Customer {
  const customer = findCustomer(store, id);
  if (!customer) throw new Refusal('not-found');
  return customer;
}

/** A telephone number is found however it is spaced. */
function searchable(text: string): string {
  return searchForm(text).replace(/(?<=\d) (?=\d)/g, '');
}

export function saveCustomer(store: Store, customer: Customer): void {
  keepCustomer(store, customer);
  noteEdit(store, 'customer', customer.id);
}

/** Stores a customer, and tells the hub nothing. */
export function keepCustomer(store: Store, customer: Customer): void {
  const { id, firstName, lastName, email, phone, language, consentAt, category = null } = customer;
  store.run(
    `INSERT INTO customers (id, first_name, last_name, email, phone, language, consent_at, category, search_form)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET
       (first_name, last_name, email, phone, language, consent_at, category, search_form) = (excluded.first_name,
       excluded.last_name, excluded.email, excluded.phone, excluded.language, excluded.consent_at,
       excluded.category, excluded.search_form)`,
    ...[id, firstName, lastName, email, phone, language, consentAt, category],
    searchable(`${lastName} ${firstName} ${email} ${phone}`),
  );
  touchCustomers(store);
}

export function searchCustomers(
  store: Store,
  query: string,
  troubled: boolean,
  count: number = LISTED_MAX,
): CustomerResults['customer.find'] {
  const words = searchable(query).split(' ').filter(Boolean).map(phoneForms);
  const conditions = [
    ...words.map((forms) => `(${forms.map(() => 'instr(search_form, ?)').join(' OR ')})`),
    troubled ? `id IN (SELECT customer_id FROM ${ALL_PASSES} WHERE trouble IS NOT NULL)` : '1',
  ];
  return store.all(
    `SELECT ${COLUMNS}, (SELECT max(trouble) FROM ${ALL_PASSES} WHERE customer_id = c.id) AS trouble,
       (SELECT count(*) FROM ${ALL_PASSES} WHERE customer_id = c.id AND status = 'active') AS passes
     FROM (SELECT * FROM customers WHERE ${conditions.join(' AND ')} ORDER BY search_form LIMIT ?) c`,
    ...words.flat(),
    count,
  );
}

export function customersEdition(store: Store): number {
  return readDocument<number>(store, 'customers-edition') ?? 0;
}

/** Tells the screens that a customer's file has changed. */
export function touchCustomers(store: Store): void {
  writeDocument(store, 'customers-edition', customersEdition(store) + 1);
}

export function deleteCustomer(store: Store, id: string): void {
  store.run('DELETE FROM cards WHERE customer_id = ?', id);
  store.run('DELETE FROM customers WHERE id = ?', id);
  touchCustomers(store);
}
