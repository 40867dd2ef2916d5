import type { Named } from '../../shared/price-terms.ts';
import { Refusal } from '../../shared/refusal.ts';
import type { Environment } from '../../shared/sale-record.ts';
import type { RecordValue } from '../../shared/site/records.ts';
import type { Store } from '../platform/store/store.ts';

// The invoices and the remittances that the hub has numbered, as this terminal has been sent them.

type Kind = 'invoice' | 'remittance';

export function loadPaper<Of extends Kind>(store: Store, kind: Of, id: string): Named<RecordValue<Of>> {
  const row = store.get<{ value: string | null }>(
    'SELECT value FROM site_records WHERE kind = ? AND id = ?',
    kind,
    id,
  );
  if (!row?.value) throw new Refusal('not-found');
  return { ...JSON.parse(row.value), id };
}

/** The ids of some days' papers, in the order in which they were made. */
export function papersOf(
  store: Store,
  kind: Kind,
  environment: Environment,
  { from = 0, until = Number.MAX_SAFE_INTEGER } = {},
): string[] {
  if (!store.has('site_records')) return [];
  return store
    .tuples<[string]>(
      `SELECT id FROM site_records WHERE kind IN ('invoice', 'remittance') AND kind = ? AND value ->> 'day' BETWEEN ? AND ?
       AND value ->> 'environment' = ? ORDER BY value ->> 'day', revision`,
      ...[kind, from, until, environment],
    )
    .flat();
}
