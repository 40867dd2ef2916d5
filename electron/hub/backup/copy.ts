import type { SiteAccounts } from '../../../shared/site/settings.ts';
import {
  type Batch,
  type Batches,
  quoted,
  type ReadingPlan,
  readBatches,
} from '../../platform/store/batches.ts';
import { hasSoundPages } from '../../platform/store/integrity.ts';
import { isCorruption } from '../../platform/store/store.ts';
import { databaseUrlOf, holdsHub, hubPath } from '../serving/open-hub.ts';
import { DamagedHub } from './check.ts';

/** A restore needs the format first, and the check needs the journal last. */
const RANKS: Record<string, number> = { migrations: -1, journal: 1 };

/** An invitation is a secret that opens the site, and it expires before any restore. */
const PLAN: ReadingPlan = (tables) =>
  tables
    .filter((table) => table !== 'invitations')
    .sort((a, b) => (RANKS[a] ?? 0) - (RANKS[b] ?? 0))
    .map((table) => ({
      table,
      query: `SELECT * FROM ${quoted(table)}${table === 'journal' ? ' ORDER BY terminal, seq, epoch' : ''}`,
    }));

/** No backup holds a provider's key. The record is dated one revision back, so any till's whole copy replaces it. */
function withoutKeys(record: Batch['rows'][number]): Batch['rows'][number] {
  if (record.kind !== 'accounts' || typeof record.value !== 'string') return record;
  const accounts: SiteAccounts = JSON.parse(record.value);
  const bare = Object.entries(accounts).map(([name, account]) => [
    name,
    { settings: Object(account).settings },
  ]);
  return {
    ...record,
    value: JSON.stringify(Object.fromEntries(bare)),
    revision: Number(record.revision) - 1,
  };
}

/** The rows that a backup keeps of a folder's hub, the same from either database. */
export async function* readHub(folder: string): Batches {
  const url = databaseUrlOf(folder);
  try {
    if (!holdsHub(folder)) throw new DamagedHub('its file is missing');
    if (!url && !(await hasSoundPages(hubPath(folder))))
      throw new DamagedHub('some of its pages are spoiled');
    const batches = url
      ? (await import('../store/postgres.ts')).readPostgres(url, PLAN)
      : readBatches(hubPath(folder), PLAN);
    for await (const { table, rows } of batches)
      yield { table, rows: table === 'records' ? rows.map(withoutKeys) : rows };
  } catch (error) {
    if (isCorruption(error) || error instanceof SyntaxError) throw new DamagedHub('it cannot be read');
    throw error instanceof AggregateError ? error.errors[0] : error;
  }
}
