import { owedAddsUp, spentOnce } from './site-balances.ts';
import { ofKind, pastOf, salesIn } from './site-books.ts';
import { copiesConverge } from './site-copies.ts';
import { doubleEntriesListed, noDoubleEntryOnline } from './site-entries.ts';
import { groupsFit } from './site-groups.ts';
import {
  billedOnce,
  numbersFollow,
  paymentsCountedOnce,
  remittedOnce,
  totalsEqualSales,
} from './site-invoices.ts';
import { journalsAtHub, reportAddsUp } from './site-journals.ts';
import { countPlaces, notOversold, paidHasPlace } from './site-places.ts';
import { codesWithinUses } from './site-promotions.ts';
import { doubleRefundsListed, refundedOnce, repaidOnce } from './site-refunds.ts';
import { buyersServed, cancelledOnce, capturedLast, ordersEnd, ordersOf } from './site-shop.ts';
import { stockAddsUp } from './site-stock.ts';
import { doubleVouchersListed, vouchersClearedOnce } from './site-tenders.ts';
import { headCountsAddUp, limitHolds } from './site-zones.ts';

const PROPERTIES = {
  journals: journalsAtHub,
  'refunded-once': refundedOnce,
  'refunds-listed': doubleRefundsListed,
  'repaid-once': repaidOnce,
  converge: copiesConverge,
  'entries-listed': doubleEntriesListed,
  'entries-online': noDoubleEntryOnline,
  report: reportAddsUp,
  'head-count': headCountsAddUp,
  'zone-limit': limitHolds,
  'spent-once': spentOnce,
  owed: owedAddsUp,
  'voucher-once': vouchersClearedOnce,
  'vouchers-listed': doubleVouchersListed,
  'code-uses': codesWithinUses,
  stock: stockAddsUp,
  oversold: notOversold,
  'paid-has-place': paidHasPlace,
  'group-places': groupsFit,
  'paper-numbers': numbersFollow,
  'billed-once': billedOnce,
  'invoice-totals': totalsEqualSales,
  'payment-once': paymentsCountedOnce,
  'remitted-once': remittedOnce,
  'captured-last': capturedLast,
  'order-ends': ordersEnd,
  'buyer-served': buyersServed,
  'cancelled-once': cancelledOnce,
};

function countOutcomes({ hub, everDone, stillKnown, conflicts, terminals, entries, orders }, count) {
  for (const { status = 'forgotten', receipts } of orders) {
    count('Site', `web: orders, ${status}`);
    for (const { method } of receipts[0]?.tenders ?? []) count('Site', `web: paid by ${method}`);
    if (receipts[0]?.tenders.length > 1) count('Site', 'web: paid in parts');
  }
  const sales = salesIn(everDone.rows);
  const sellers = new Map(sales.map(({ entry, terminal }) => [entry.saleId, terminal]));
  for (const { entry, terminal } of sales) {
    count('Sales', `${terminals.find(({ id }) => id === terminal).duty}, completed`);
    for (const { method } of entry.tenders) count('Tenders', method);
  }
  count('Sales', 'abandoned', ofKind(everDone.rows, 'abandon').length);
  for (const { entry, terminal } of ofKind(everDone.rows, 'refund')) {
    const where = sellers.get(entry.saleId) === terminal ? 'by the seller' : 'at another till';
    count(
      'Site',
      `refunds ${where}${entry.parts.every(({ way }) => way === 'cash') ? '' : ', to a provider'}`,
    );
  }
  for (const { entry } of ofKind(everDone.rows, 'posting'))
    count('Site', `badges: postings: ${entry.posting.kind}`);
  for (const { entry } of ofKind(everDone.rows, 'closing')) count('Books', `closings: ${entry.period}`);
  for (const { online } of entries) count('Site', `entries, ${online ? 'online' : 'near a fault'}`);
  for (const { way, unwalked } of hub.movements) count('Site', `movements: ${unwalked ? 'not walked' : way}`);
  for (const { kind } of conflicts) count('Site', `conflicts: ${kind}`);
  for (const { kind, cause } of terminals.flatMap(({ review }) => review))
    if (!/conflict/.test(kind)) count('Left in « À vérifier »', [kind, cause].filter(Boolean).join(', '));
  count('Site', 'sales forgotten before any copy was safe', sales.length - salesIn(stillKnown.rows).length);
}

/** Compares the hub, its terminals and the providers' ledgers, once the site has been calm for a while. */
export function auditSite(evidence, count = () => {}) {
  const excuse = (what) => count('Excused by a restore', what);
  const known = { ...evidence, ...pastOf(evidence), excuse };
  known.orders = ordersOf(known);
  countOutcomes(known, count);
  countPlaces(known, count);
  return Object.entries(PROPERTIES).flatMap(([property, check]) =>
    [...check(known)].map((detail) => ({ property, detail })),
  );
}
