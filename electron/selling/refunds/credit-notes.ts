import { formatMoney, sum } from '../../../shared/money.ts';
import { MONEY, type Posting } from '../../../shared/purse.ts';
import type { RefundRecord } from '../../../shared/refund.ts';
import type { Slip } from '../../../shared/slip/layout.ts';
import { today } from '../../books/day/day.ts';
import { record } from '../../books/journal/journal.ts';
import type { Core } from '../../platform/core/core.ts';
import { printedBadge } from '../badges/reading.ts';
import { printBadge } from '../badges/top-ups.ts';
import { previewOf } from '../printing/print-jobs.ts';

type Refund = Pick<RefundRecord, 'refundId' | 'reference' | 'environment' | 'operator' | 'parts'>;

/** Gives a refund's credit note, if it has one. Returns the slip where no printer gives it. Call it in the refund's transaction. */
export function issueCreditNote(core: Core, refund: Refund): Slip | undefined {
  const { refundId, reference, environment, operator, parts } = refund;
  const amount = sum(parts.filter(({ way }) => way === 'credit-note').map((part) => part.amount));
  if (amount === 0) return undefined;
  const { badge, code } = printedBadge(core, core.newId(), environment);
  const posting: Posting = {
    ...{ id: `${refundId} note`, kind: 'credit-note', badge, of: MONEY, amount, reference },
    ...{ at: core.clock.now(), day: today(core) },
  };
  record(core, 'posting', { operator, environment, posting });
  const worth = [formatMoney(amount, core.settings.shop.currency)];
  const blocks = printBadge(core, posting.id, environment, { title: 'Avoir', worth, code, reference });
  return core.settings.printer ? undefined : previewOf(core, blocks);
}
