import type { Store } from '../../platform/store/store.ts';

/** What a gate shows of a ticket's product. */
export interface Tariff {
  name: string;
  proof: string | null;
}

/** Finds a product by the start of its id, as a code carries it. A gate has no catalogue, only the site's records of it. */
export function findTariff(store: Store, start: string): Tariff | undefined {
  const range = [start, `${start}g`];
  return store.get<Tariff>(
    `SELECT value ->> 'name' AS name, value ->> '$.ticket.proof' AS proof FROM site_records
       WHERE kind = 'product' AND id >= ? AND id < ? AND value IS NOT NULL
     UNION ALL SELECT name, ticket ->> 'proof' FROM products WHERE id >= ? AND id < ?`,
    ...range,
    ...range,
  );
}
