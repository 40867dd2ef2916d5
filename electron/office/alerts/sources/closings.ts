import { differenceOf, type Report, totalGap } from '../../../../shared/closing.ts';
import { netOf } from '../../../../shared/takings.ts';
import type { Core } from '../../../platform/core/core.ts';
import { announce } from '../announce.ts';

export function announceClosing(
  core: Core,
  { environment, firstDay, takings, drawer }: Report,
  only?: 'merchant',
): void {
  const gaps = drawer && differenceOf(drawer);
  const counted = gaps && {
    difference: totalGap(gaps),
    cashDifference: gaps.cash,
    voucherDifference: gaps.vouchers,
    tenderDifferences: gaps.own,
    reason: drawer?.reason,
  };
  const figures = { day: firstDay, amount: netOf(takings), count: takings.saleCount, ...counted };
  announce(core, { type: 'day.closed', environment, ...figures }, only);
}
