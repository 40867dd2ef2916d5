import { searchForm } from '../../../shared/text.ts';
import type { Store } from '../../platform/store/store.ts';
import { allTerms } from './price-terms.ts';

export interface Name {
  id: string;
  name: string;
}

/** What a product names by an id, and a file by the name that people know. */
export interface SiteNames {
  zones: Name[];
  activities: Name[];
  customerCategories: Name[];
}

export const LIST_SEPARATOR = /[,;|]/;

export function siteNames(store: Store): SiteNames {
  // A folder that is only read may be older than these tables.
  const from = (table: string, name: string): Name[] =>
    store.has(table) ? store.all(`SELECT id, ${name} AS name FROM ${table} ORDER BY id`) : [];
  return {
    zones: from('zones', 'name'),
    activities: from('activities', "value ->> 'name'"),
    customerCategories: allTerms(store, 'customer-category'),
  };
}

export function idOf(known: Name[], text: string): string | undefined {
  const alike = known.filter(({ name }) => searchForm(name) === searchForm(text));
  return known.find(({ id }) => id === text)?.id ?? (alike.length === 1 ? alike[0]?.id : undefined);
}

/** The name if it reads back as this id, and else the id. */
export function nameOf(known: Name[], id: string): string {
  const name = known.find((one) => one.id === id)?.name;
  return name && !LIST_SEPARATOR.test(name) && idOf(known, name) === id ? name : id;
}
