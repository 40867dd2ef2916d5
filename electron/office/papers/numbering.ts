import type { Named } from '../../../shared/price-terms.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { RecordValue } from '../../../shared/site/records.ts';
import { requireRightClock } from '../../books/day/wrong-clock.ts';
import { recordAction } from '../../books/journal/journal.ts';
import { HubUnreachable } from '../../connectors/hub/call-hub.ts';
import type { Core } from '../../platform/core/core.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadPaper } from '../../site/papers.ts';

interface Wanted<Kind extends 'invoice' | 'remittance'> {
  kind: Kind;
  id: string;
  by: string;
  ask(): Promise<unknown>;
  /** What the log of actions says of it, after its number. It names no person. */
  words(paper: RecordValue<Kind>): string;
}

/**
 * Has the hub make a numbered paper. Nobody sees it before this terminal has its own copy, from which a restored hub
 * would get it back. If the answer is lost, the paper may exist: it then arrives with the site's news.
 */
export async function askForPaper<Kind extends 'invoice' | 'remittance'>(
  core: Core,
  site: SiteLink,
  { kind, id, by, ask, words }: Wanted<Kind>,
): Promise<Named<RecordValue<Kind>>> {
  const { store } = core;
  requireRightClock(core);
  await site.sync();
  await ask()
    .then(() => site.sync())
    .catch((error) =>
      Promise.reject(error instanceof HubUnreachable ? new Refusal('paper-unconfirmed') : error),
    );
  const paper = loadPaper(store, kind, id);
  store.write(() => {
    if (readDocument(store, 'last-paper') === id) return;
    writeDocument(store, 'last-paper', id);
    recordAction(core, by, kind, `${(paper as { number: string }).number} : ${words(paper)}`);
    // A lone terminal has the only copy.
    core.queue.add('backup', '');
  });
  return paper;
}
