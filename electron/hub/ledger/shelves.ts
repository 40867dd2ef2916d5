import { traitsOf } from '../../../shared/means.ts';
import type { SaleRecord } from '../../../shared/sale-record.ts';
import type { Db, Tables } from '../store/tables.ts';

type Shelf = Tables['shelves'];

export const ABANDONED_SHELF = 'abandoned';

export function shelfOf({ tenders }: SaleRecord): string {
  return [...new Set(tenders.map(({ method }) => traitsOf(method).tender))].sort().join(' ');
}

export async function addShelves(db: Db, sales: Shelf[]): Promise<void> {
  const shelves = new Map(
    sales.map(({ terminal, tenders }) => [`${terminal} ${tenders}`, { terminal, tenders }]),
  );
  if (shelves.size === 0) return;
  await db
    .insertInto('shelves')
    .values([...shelves.values()])
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** The shelves that a search concerns. With no tender, those are all that hold completed sales. */
export async function shelvesFor(db: Db, terminal: string | null, tender: string | null): Promise<Shelf[]> {
  const all = await db.selectFrom('shelves').selectAll().execute();
  return all
    .filter((shelf) => terminal === null || shelf.terminal === terminal)
    .filter(({ tenders }) =>
      tender === null ? tenders !== ABANDONED_SHELF : tenders.split(' ').includes(tender),
    );
}
