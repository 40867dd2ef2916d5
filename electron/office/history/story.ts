import type { SaleStory } from '../../../shared/contract/office.ts';
import { entryOf } from '../../../shared/journal/entries.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { SaleFile } from '../../../shared/site/calls.ts';
import type { Dossier } from '../../../shared/site/facts.ts';
import { onLetterhead } from '../../../shared/slip/letterhead.ts';
import { receipt } from '../../../shared/slip/receipt.ts';
import { timelineOf } from '../../books/timeline/timeline.ts';
import type { Core } from '../../platform/core/core.ts';
import { previewOf } from '../../selling/printing/print-jobs.ts';
import { letterheadOf } from '../../selling/sales/letterhead.ts';
import { previewReceipt } from '../../selling/sales/receipts.ts';
import { isOwnSale, loadSale } from '../../selling/sales/sales.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadMembership } from '../../site/membership.ts';
import { readFromHub } from '../../site/reading.ts';
import { terminalName } from '../../site/roster.ts';

type Timeline = SaleStory['timeline'];

/** A sale's receipt and timeline, from this terminal's books alone. */
export function ownStory(core: Core, saleId: string): SaleStory {
  const sale = loadSale(core.store, saleId);
  if (sale.origin === 'elsewhere') throw new Refusal('sale-elsewhere');
  return {
    environment: sale.environment,
    receipt: sale.status === 'completed' ? previewReceipt(core, sale) : null,
    timeline: [{ kind: 'opened', at: sale.createdAt, times: 1 }, ...timelineOf(core.store, saleId)],
  };
}

/** Any terminal's sale, with what befell it at every till and gate. */
export async function siteStory(core: Core, site: SiteLink, saleId: string): Promise<SaleStory> {
  const { store } = core;
  const isOwn = isOwnSale(store, saleId);
  let file: SaleFile;
  try {
    file = await readFromHub(site, 'sale.read', { saleId });
  } catch (error) {
    if (!isOwn || !(error instanceof Refusal)) throw error;
    // The hub hears of a sale only once it has ended.
    return { ...ownStory(core, saleId), ...(error.problem.code !== 'not-found' && { cutOff: true }) };
  }

  const story = isOwn ? ownStory(core, saleId) : sellersStory(core, file);
  const { id: ownId } = loadMembership(store);
  const named = (terminal: string, timeline: Timeline): Timeline =>
    terminal === file.seller.id
      ? timeline
      : timeline.map((each) => ({ ...each, terminal: terminalName(site, terminal) }));
  const tills = new Set([ownId, ...file.rows.map(({ terminal }) => terminal)]);
  tills.delete(file.seller.id);
  const atTills = [...tills].map((id) =>
    named(
      id,
      withoutEntries(id === ownId ? timelineOf(store, saleId) : (dossierFrom(file, id)?.timeline ?? [])),
    ),
  );
  // A seller's own timeline already has the entries at its own gate.
  const entries = file.entries
    .filter(({ terminal }) => !isOwn || terminal !== ownId)
    .map(({ terminal, ticketId, at }) => {
      const position = file.tickets.find(({ id }) => id === ticketId)?.position ?? 0;
      return named(terminal, [{ kind: 'admitted', position, at, times: 1 }]);
    });
  return { ...story, timeline: merged(story.timeline, [...atTills, ...entries]) };
}

/** Each row brings its terminal's whole timeline, so the last one is enough. */
function dossierFrom({ rows }: SaleFile, terminal: string): Dossier | null {
  return JSON.parse(rows.findLast((row) => row.terminal === terminal && row.dossier)?.dossier ?? 'null');
}

/** The hub lists entries by themselves, and a dossier has only those that came before its row. */
function withoutEntries(timeline: Timeline): Timeline {
  return timeline.filter(({ kind }) => kind !== 'admitted');
}

function sellersStory(core: Core, file: SaleFile): SaleStory {
  const row = file.rows[0]?.row;
  const ending = row && entryOf(row);
  if (!row || (ending?.kind !== 'sale' && ending?.kind !== 'abandon')) throw new Refusal('not-found');
  const { createdAt = row.at, timeline = [] } = dossierFrom(file, file.seller.id) ?? {};
  const letterhead = letterheadOf(core.store, core.settings.printer);
  return {
    environment: ending.entry.environment,
    receipt:
      ending.kind === 'sale'
        ? previewOf(core, onLetterhead(letterhead, receipt(ending.entry, row.signature, 0)))
        : null,
    timeline: [{ kind: 'opened', at: createdAt, times: 1 }, ...withoutEntries(timeline)],
  };
}

/** Clocks disagree, so each terminal's own order is kept, and nothing from elsewhere comes before the sale was made. */
function merged(sellers: Timeline, others: Timeline[]): Timeline {
  function ranked(timeline: Timeline, notBefore: number): { rank: number; happening: Timeline[number] }[] {
    let rank = notBefore;
    return timeline.map((happening) => {
      rank = Math.max(rank, happening.at);
      return { rank, happening };
    });
  }
  const own = ranked(sellers, 0);
  const soldAt = own.find(({ happening }) => happening.kind === 'sale')?.rank ?? 0;
  return [...own, ...others.flatMap((timeline) => ranked(timeline, soldAt))]
    .sort((a, b) => a.rank - b.rank)
    .map(({ happening }) => happening);
}
