import type { PayoutsView } from '../../shared/contract/payouts.ts';
import type { Discrepancy, Reconciliation } from '../../shared/payouts.ts';
import type { Books } from '../core.ts';
import { environmentOf } from '../settings/settings.ts';
import { readDocument, writeDocument } from '../store/documents.ts';
import type { Store } from '../store/store.ts';
import { fetchHistory } from './fetch.ts';
import { reconcile } from './reconcile.ts';

/** Called once for each discrepancy, ever, in the durable transaction that records it. If it throws, neither is kept. */
export type OnDiscrepancy = (discrepancy: Discrepancy) => void;

type Summary = Omit<PayoutsView, 'fetches'>;

const DOCUMENT = 'reconciliation';
const RECORDED_AT_ONCE = 200;

export function wasFound(store: Store, discrepancyId: string): boolean {
  return store.get('SELECT 1 FROM findings WHERE discrepancy_id = ?', discrepancyId) !== undefined;
}

function record({ store, clock }: Books, discrepancies: Discrepancy[], onFound: OnDiscrepancy): void {
  if (discrepancies.length === 0) return;
  store.write(() => {
    for (const discrepancy of discrepancies) {
      const isNew =
        store.run('INSERT OR IGNORE INTO findings VALUES (?, ?)', discrepancy.id, clock.now()) > 0;
      if (isNew) onFound(discrepancy);
    }
  });
}

/** Names all that a reconciliation knows of ANCV's side. */
function editionOf(books: Books): string {
  const { store, settings } = books;
  const files = store.get<{ count: number }>('SELECT count(imported_at) AS count FROM ancv_files');
  const { shopId, payoutDays } = settings.ancv ?? {};
  return [environmentOf(settings), shopId, payoutDays, files?.count, fetchHistory(books)?.last.at].join(' ');
}

/** After a crash, or an import from the command line, it is. */
export function isUnexamined(books: Books): boolean {
  const summary = readDocument<Summary>(books.store, DOCUMENT);
  if (summary) return summary.edition !== editionOf(books);
  return fetchHistory(books) !== null || books.store.get('SELECT 1 FROM ancv_files') !== undefined;
}

/** Reconciles, records each discrepancy that was not known yet, and brings the view up to date. */
export async function examine(books: Books, onFound: OnDiscrepancy): Promise<Reconciliation> {
  const { store } = books;
  const edition = editionOf(books);
  const fresh: Discrepancy[] = [];
  const result = await reconcile(books, undefined, (discrepancy) => {
    if (!wasFound(store, discrepancy.id) && fresh.push(discrepancy) === RECORDED_AT_ONCE)
      record(books, fresh.splice(0), onFound);
  });
  record(books, fresh, onFound);
  const { discrepancies, lastFetch } = result;
  const troubled = lastFetch !== null && (lastFetch.fault !== null || lastFetch.refused.length > 0);
  const summary: Summary = { edition, alerts: discrepancies.count + Number(troubled) };
  store.draft(() => writeDocument(store, DOCUMENT, summary));
  return result;
}

/** It is built after every scan, so it reads only what `examine` left. */
export function payoutsView({ store, settings }: Books): PayoutsView {
  const summary = readDocument<Summary>(store, DOCUMENT) ?? { alerts: 0, edition: '' };
  return { ...summary, fetches: settings.journals !== undefined };
}
