import { createHmac } from 'node:crypto';
import type { GiveBackReason, GiveBackStatus, Method, Proof, Way } from '../../shared/payment.ts';
import type { PricedBasket } from '../../shared/pricing.ts';
import type { RefundRecord } from '../../shared/refund.ts';
import { Refusal } from '../../shared/refusal.ts';
import type { SaleRecord } from '../../shared/sale-record.ts';
import type { Core } from '../core.ts';
import type { Store } from '../store/store.ts';

export const JOURNAL_VERSION = 1;

interface About {
  saleId: string;
  reference: string;
  operator: string;
}

/** The body of each kind of row. */
interface Entries {
  sale: SaleRecord;
  refund: RefundRecord;
  abandon: About & { basket: PricedBasket };
  /** Money that has gone back. That of a refund is counted in the refund's own row. */
  'give-back': About & {
    giveBackId: string;
    attemptId: string;
    method: Method;
    proof: Proof;
    reason: GiveBackReason;
    refundId: string | null;
    amount: number;
    way: Way;
    status: GiveBackStatus;
    note: string | null;
  };
  /** A manager's word on a payment, when the provider could not be asked. */
  decision: About & { attemptId: string; paid: number };
  duplicate: About & { of: 'sale' | 'refund'; number: number; copy: number };
}

export interface JournalRow {
  seq: number;
  version: number;
  kind: string;
  at: number;
  body: string;
  signature: string;
}

/** Covers the row and the previous signature, so that no row can change, move or go unnoticed. */
export function sign(key: string, previous: string, row: Omit<JournalRow, 'signature'>): string {
  return createHmac('sha256', key)
    .update(`${previous}\n${row.seq}\n${row.version}\n${row.kind}\n${row.at}\n`)
    .update(row.body)
    .digest('hex');
}

/** Returns the new row's number. */
export function record<Kind extends keyof Entries>(core: Core, kind: Kind, entry: Entries[Kind]): number {
  const { store } = core;
  return store.write(() => {
    const last = store.get<JournalRow>('SELECT seq, signature FROM journal ORDER BY seq DESC LIMIT 1');
    const row = {
      seq: (last?.seq ?? 0) + 1,
      version: JOURNAL_VERSION,
      kind,
      at: core.clock.now(),
      body: JSON.stringify({ terminalId: core.settings.terminalId, ...entry }),
    };
    store.run(
      'INSERT INTO journal (seq, version, kind, at, body, signature) VALUES (?, ?, ?, ?, ?, ?)',
      row.seq,
      row.version,
      row.kind,
      row.at,
      row.body,
      sign(core.journalKey, last?.signature ?? '', row),
    );
    return row.seq;
  });
}

export function recorded<Kind extends keyof Entries>(
  store: Store,
  kind: Kind,
  seq: number,
): { entry: Entries[Kind]; signature: string } {
  const row = store.get<JournalRow>(
    'SELECT body, signature FROM journal WHERE seq = ? AND kind = ?',
    seq,
    kind,
  );
  if (!row) throw new Refusal('not-found');
  return { entry: JSON.parse(row.body), signature: row.signature };
}

export function isJournalEmpty(store: Store): boolean {
  return store.get('SELECT 1 FROM journal LIMIT 1') === undefined;
}
