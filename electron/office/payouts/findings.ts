import type { PayoutsView } from '../../../shared/contract/payouts.ts';
import type { Discrepancy, Reconciliation } from '../../../shared/payouts.ts';
import { CLAIMED_AT_ONCE } from '../../../shared/site/office-calls.ts';
import type { Books, Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import type { SiteLink } from '../../site/link.ts';
import { nullIfRefused, readFromHub } from '../../site/reading.ts';
import { rosterOf } from '../../site/roster.ts';
import { announce } from '../alerts/announce.ts';
import { dealingsById } from './dealings.ts';
import { fetchHistory } from './fetch.ts';
import { reconcile } from './reconcile.ts';
import { readSiteSide, type SiteSide } from './site-takings.ts';

type Summary = Omit<PayoutsView, 'fetches'> & { cutOff?: true };

const DOCUMENT = 'reconciliation';
const RECORDED_AT_ONCE = 200;

export function wasFound(store: Store, discrepancyId: string): boolean {
  return store.get('SELECT 1 FROM findings WHERE discrepancy_id = ?', discrepancyId) !== undefined;
}

/** Records some discrepancies as found, and announces the `news` among them. One event stands for a whole batch. */
function recordFindings(core: Core, discrepancies: Discrepancy[], news = discrepancies): void {
  const { store, clock, log } = core;
  if (discrepancies.length === 0) return;
  store.write(() => {
    for (const { id, kind, transactionId } of discrepancies) {
      store.run('INSERT OR IGNORE INTO findings VALUES (?, ?)', id, clock.now());
      log.warn({ id, kind, transactionId }, 'discrepancy found');
    }
    const { length: count, 0: first } = news;
    if (first)
      announce(core, {
        type: 'discrepancy.found',
        count,
        reference: count === 1 ? first.reference : undefined,
      });
  });
}

/** Every till finds the same discrepancies, so the hub says which one announces each. Returns false if it could not. */
async function recordForSite(core: Core, site: SiteLink, discrepancies: Discrepancy[]): Promise<boolean> {
  const dealings = dealingsById(core.store);
  for (let at = 0; at < discrepancies.length; at += CLAIMED_AT_ONCE) {
    const batch = discrepancies.slice(at, at + CLAIMED_AT_ONCE);
    const granted = await readFromHub(site, 'discrepancies.claim', { ids: batch.map(({ id }) => id) }).catch(
      nullIfRefused,
    );
    if (!granted) return false;
    recordFindings(
      core,
      batch,
      batch.filter(({ id }) => granted.includes(id) && !dealings.has(id)),
    );
  }
  return true;
}

/** A fingerprint of ANCV's side of a reconciliation, which changes when the files or the settings do. */
function editionOf(books: Books, site: SiteLink | null): string {
  const { store, settings } = books;
  const files = store.get<{ count: number }>('SELECT count(imported_at) AS count FROM ancv_files');
  const { shopId, payoutDays } = settings.ancv ?? {};
  // In a site, another till can deal with a discrepancy, and another terminal can join.
  const ofSite = site
    ? [rosterOf(site).length, ...store.tuples('SELECT count(*), max(at) FROM dealings').flat()]
    : [];
  return [
    environmentOf(settings),
    shopId,
    payoutDays,
    files?.count,
    fetchHistory(books)?.last.at,
    ...ofSite,
  ].join(' ');
}

/** Whether the last reconciliation had to do without the hub. */
export function wasCutOff(store: Store): boolean {
  return readDocument<Summary>(store, DOCUMENT)?.cutOff === true;
}

/** Whether journals have yet to be reconciled, as after a crash or an import from the command line. */
export function isUnexamined(books: Books, site: SiteLink | null = null): boolean {
  const summary = readDocument<Summary>(books.store, DOCUMENT);
  if (summary)
    return summary.edition !== editionOf(books, site) || (wasCutOff(books.store) && !site?.state().fault);
  return fetchHistory(books) !== null || books.store.get('SELECT 1 FROM ancv_files') !== undefined;
}

export function siteSideOf(books: Books, site: SiteLink | null): Promise<SiteSide> {
  return readSiteSide(books, site && ((name, input) => readFromHub(site, name, input)));
}

/** Reconciles, announces each discrepancy that was not known yet, and brings the view up to date. */
export async function examine(core: Core, site: SiteLink | null = null): Promise<Reconciliation> {
  const { store } = core;
  const edition = editionOf(core, site);
  const side = await siteSideOf(core, site);
  const fresh: Discrepancy[] = [];
  function note(discrepancy: Discrepancy): void {
    // What a terminal finds while it is cut off may be a refund that another till has made.
    if (side === 'cut-off' || wasFound(store, discrepancy.id)) return;
    if (fresh.push(discrepancy) === RECORDED_AT_ONCE && !site) recordFindings(core, fresh.splice(0));
  }
  const result = await reconcile(core, undefined, note, side);
  if (!site) recordFindings(core, fresh);
  const cutOff = site !== null && (side === 'cut-off' || !(await recordForSite(core, site, fresh)));

  const { discrepancies, lastFetch } = result;
  const troubled = lastFetch !== null && (lastFetch.fault !== null || lastFetch.refused.length > 0);
  const summary: Summary = {
    edition,
    alerts: discrepancies.count + Number(troubled),
    ...(cutOff && { cutOff }),
  };
  store.draft(() => writeDocument(store, DOCUMENT, summary));
  return result;
}

/** This view is rebuilt after every scan, so it reads only the summary that `examine` left. */
export function payoutsView({ store, settings }: Books): PayoutsView {
  const { alerts = 0, edition = '', cutOff } = readDocument<Summary>(store, DOCUMENT) ?? {};
  return {
    alerts,
    edition: cutOff ? `${edition} cut off` : edition,
    fetches: settings.journals !== undefined,
  };
}
