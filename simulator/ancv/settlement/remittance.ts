import { amend, type Ledger } from '../ledger.ts';
import { CANCELLATION_LIMIT_MS } from '../lifecycle.ts';
import { centsHeld, type Transaction } from '../records.ts';
import { compactDate, dayOf, workingDaysBefore } from './calendar.ts';

// The kit leaves the delay and the commission to each merchant's agreement.
const PAID_AFTER_WORKING_DAYS = 5;
const FEE_PER_THOUSAND = 25;

/** In the kit, a "refund" is ANCV's transfer to the merchant. */
export interface Refund {
  total: number;
  net: number;
  fee: number;
  at: number;
  slipId: string;
}

export function acquire(ledger: Ledger): void {
  for (const transaction of ledger.transactions) {
    const { state, validatedAt, planted } = transaction;
    if (state !== 'VALIDATED' || validatedAt === undefined) continue;
    if (ledger.now - validatedAt <= CANCELLATION_LIMIT_MS) continue;
    if (planted?.stuckAs) amend(ledger, transaction, { state: planted.stuckAs });
    else amend(ledger, transaction, { state: 'CONSIGNED', consignedAt: ledger.now });
  }
}

export function payMerchant(ledger: Ledger): void {
  const lastDayDue = workingDaysBefore(dayOf(ledger.now), PAID_AFTER_WORKING_DAYS);
  for (const transaction of ledger.transactions) {
    const { state, updatedAt, consignedAt = updatedAt, planted } = transaction;
    if (state !== 'CONSIGNED' || planted?.unpaid || dayOf(consignedAt) > lastDayDue) continue;
    amend(ledger, transaction, { state: 'PAID', consignedAt });
  }
}

/** PAID is final, so the last update is the transfer. Older state files have no `consignedAt`. */
export function refundOf(transaction: Transaction): Refund | undefined {
  const { state, updatedAt, consignedAt = updatedAt, merchant, planted } = transaction;
  if (state !== 'PAID') return undefined;
  const total = centsHeld(transaction);
  const fee = Math.round((total * FEE_PER_THOUSAND) / 1000);
  const net = total - fee - (planted?.shortByCents ?? 0);
  return { total, net, fee, at: updatedAt, slipId: slipIdOf(merchant.shopId, consignedAt) };
}

/** One slip for each shop and night. §6.6 says only that it has eight digits. */
function slipIdOf(shopId: number, consignedAt: number): string {
  return String(10_000_000 + ((shopId * 7919 + Number(compactDate(consignedAt))) % 90_000_000));
}
