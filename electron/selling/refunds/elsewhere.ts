import { entryOf, type JournalEntry } from '../../../shared/journal/entries.ts';
import type { RefundRecord } from '../../../shared/refund.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { SaleRecord } from '../../../shared/sale-record.ts';
import type { SaleFile } from '../../../shared/site/calls.ts';
import { HubUnreachable } from '../../connectors/hub/call-hub.ts';
import { findAttempt } from '../../payments/attempts.ts';
import { mirrorGiveBack } from '../../payments/give-backs.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { HUB_PATIENCE_MS, type SiteLink } from '../../site/link.ts';
import { noteGranted, noteRequest, releaseRequest } from '../../site/requests.ts';
import { mirrorSale } from '../sales/mirror.ts';
import { stampCopies } from '../tickets/copies.ts';
import { mirrorTickets } from '../tickets/tickets.ts';

// A sale that was handed over, or made at another terminal, is refunded here from a copy that the hub brings up to date.

/** How long a seller gets to hand a sale over, and how often the hub is asked meanwhile. */
const SELLER_PATIENCE_MS = 4000;
const ASK_AGAIN_MS = 100;

export function refundsElsewhere(store: Store, saleId: string): RefundRecord[] {
  return store
    .tuples<[string]>('SELECT record FROM refunds_elsewhere WHERE sale_id = ? ORDER BY rowid', saleId)
    .map(([record]) => JSON.parse(record));
}

export function mirror(store: Store, { rows, tickets }: SaleFile): SaleRecord {
  const [own, ...later] = rows.map(({ row }) => entryOf(row));
  if (own?.kind !== 'sale') throw new Refusal('not-found');
  const { saleId } = own.entry;
  mirrorSale(store, own.entry, JSON.parse(rows[0]?.dossier ?? '{"attempts":[]}'));
  mirrorTickets(store, saleId, tickets);
  stampCopies(store, own.entry);
  const giveBacks = later.flatMap(({ kind, entry }: JournalEntry) => (kind === 'give-back' ? [entry] : []));
  for (const { kind, entry } of later) {
    if (kind !== 'refund' || store.get('SELECT 1 FROM refunds WHERE id = ?', entry.refundId)) continue;
    const { refundId, issuedAt: createdAt } = entry;
    store.run(
      'INSERT OR IGNORE INTO refunds_elsewhere VALUES (?, ?, ?)',
      refundId,
      saleId,
      JSON.stringify(entry),
    );
    for (const { attemptId, amount, way: planned } of entry.parts) {
      // A folder that was put back can have sold the same basket again, and knows only its second payment.
      if (!findAttempt(store, attemptId)) continue;
      const way =
        giveBacks.findLast((each) => each.refundId === refundId && each.attemptId === attemptId)?.way ??
        planned;
      mirrorGiveBack(store, {
        id: `${refundId} ${attemptId}`,
        attemptId,
        reason: 'refund',
        way,
        amount,
        createdAt,
      });
    }
  }
  for (const { giveBackId: id, attemptId, reason, way, amount } of giveBacks)
    if ((reason === 'outside' || reason === 'surplus') && findAttempt(store, attemptId))
      mirrorGiveBack(store, { id, attemptId, reason, way, amount, createdAt: own.entry.issuedAt });
  return own.entry;
}

function explained(error: unknown): never {
  throw error instanceof HubUnreachable ? new Refusal('refund-cut-off') : error;
}

/** Brings this terminal's copy of a sale up to date. It gives no right to move the sale's money. */
export async function readFromSite({ store }: Core, site: SiteLink, saleId: string): Promise<SaleRecord> {
  const file = await site.ask('sale.read', { saleId }, { timeoutMs: HUB_PATIENCE_MS }).catch(explained);
  return store.draft(() => mirror(store, file));
}

/** Runs `work` in one transaction, while the hub lets this terminal alone move the sale's money. */
export async function withRight<Result>(
  core: Core,
  site: SiteLink,
  { saleId, by }: { saleId: string; by: string | null },
  work: (sale: SaleRecord) => Result,
): Promise<Result> {
  const { store, clock } = core;
  // The hub must first have this terminal's own hand-over, and its earlier refunds.
  await site.sync().catch(explained);
  const key = core.newId();
  store.write(() => noteRequest(store, key, saleId));
  try {
    for (const deadline = clock.elapsed() + SELLER_PATIENCE_MS; ; ) {
      const answer = await site
        .ask('sale.hold', { saleId, key }, { by, timeoutMs: HUB_PATIENCE_MS })
        .catch(explained);
      if ('file' in answer)
        return store.write(() => {
          noteGranted(store, key);
          const result = work(mirror(store, answer.file));
          releaseRequest(store, key);
          return result;
        });
      if (clock.elapsed() >= deadline) throw new Refusal('refund-seller-silent', answer.asked);
      await new Promise<void>((resolve) => clock.after(ASK_AGAIN_MS, resolve));
    }
  } catch (error) {
    releaseRequest(store, key);
    throw error;
  }
}

/** Lists one of this terminal's refunds again from its row. Any further print of it is a duplicate. */
export function relistRefund(store: Store, seq: number, { refundId, saleId, number }: RefundRecord): void {
  store.run(
    'INSERT INTO refunds (id, sale_id, number, journal_seq, prints) VALUES (?, ?, ?, ?, 1)',
    refundId,
    saleId,
    number,
    seq,
  );
}
