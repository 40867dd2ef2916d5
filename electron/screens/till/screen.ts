import type { Panel } from '../../../shared/contract/views.ts';
import type { Language } from '../../../shared/language.ts';
import { isOnDevice } from '../../../shared/means.ts';
import type { Problem } from '../../../shared/refusal.ts';
import { findAttempt, waysInSql } from '../../payments/attempts.ts';
import type { Core } from '../../platform/core/core.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import { loadSale, type Sale } from '../../selling/sales/sales.ts';

/** Where the till stands. It is stored, so that a reloaded window or a restarted till comes back to it. */
export interface Screen {
  language: Language;
  saleId: string | null;
  panel: Panel;
  /** The id of the merchant's tender that the panel `own` takes. */
  tenderId?: string | undefined;
  selectedLineId: number | null;
  /** A failed attempt that the cashier has moved on from. */
  dismissedAttemptId: string | null;
  scanProblem: Problem | null;
  /** The product of a scan that needs a manager. */
  refusedSku: string | null;
  /** A quantity that was typed first, for the next product. */
  quantity: number | null;
  /** The id of the customer category that was chosen before the basket's first product. */
  customerCategory: string | null;
  /** The last payment that was sent to the card terminal, which can outlive its sale. */
  terminalAttemptId: string | null;
  /** Set while the sale is taken as a deposit, until the cashier goes back to the basket. */
  deposit: { days: number; customer: string } | null;
}

export const NO_SALE = {
  saleId: null,
  panel: 'basket',
  selectedLineId: null,
  dismissedAttemptId: null,
  scanProblem: null,
  refusedSku: null,
  quantity: null,
  customerCategory: null,
  deposit: null,
} as const satisfies Partial<Screen>;

export function readScreen({ store, settings }: Core): Screen {
  return {
    ...NO_SALE,
    language: settings.language,
    terminalAttemptId: null,
    ...readDocument<Screen>(store, 'till'),
  };
}

export function changeScreen(core: Core, change: Partial<Screen>): void {
  const screen = { ...readScreen(core), ...change, ...(change.panel === 'basket' && { deposit: null }) };
  core.store.draft(() => writeDocument(core.store, 'till', screen));
}

export function takeOffScreen(core: Core, saleId: string): void {
  if (readScreen(core).saleId === saleId) changeScreen(core, NO_SALE);
}

/** The sale on screen: being filled, being paid, or just completed. */
export function currentSale(core: Core): Sale | null {
  const { saleId } = readScreen(core);
  return saleId === null ? null : loadSale(core.store, saleId);
}

/** The sale on screen, while the cashier still has work to do on it. */
export function saleInHand(core: Core): Sale | null {
  const sale = currentSale(core);
  return sale?.status === 'open' && sale.origin !== 'deposit' ? sale : null;
}

/** The amount that the card terminal still asks for after a cancellation. Only its red button stops it. */
export function amountToStop(core: Core): number | null {
  const { terminalAttemptId } = readScreen(core);
  const attempt = terminalAttemptId === null ? null : findAttempt(core.store, terminalAttemptId);
  const asking = attempt?.state.status === 'pending' && attempt.notes.sentAt !== undefined;
  return asking && attempt.withdrawal ? attempt.asked : null;
}

/** The amount that the card terminal is about to refund. The next customer's card must not get it. */
export function amountToRepay({ store }: Core): number | null {
  // SQLite uses the partial index only for a query that repeats its condition.
  const owed = store.get<{ amount: number }>(
    `SELECT amount FROM give_backs WHERE status IN ('owed', 'stuck') AND status = 'owed' AND way IN ${waysInSql(isOnDevice)}
     ORDER BY created_at, rowid LIMIT 1`,
  );
  return owed?.amount ?? null;
}
