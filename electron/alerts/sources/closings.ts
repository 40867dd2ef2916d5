import { differenceOf, type Report } from '../../../shared/closing.ts';
import { netOf } from '../../../shared/takings.ts';
import type { Core } from '../../core.ts';
import { announce } from '../announce.ts';

export function announceClosing(core: Core, { environment, firstDay, takings, drawer }: Report): void {
  const difference = drawer && differenceOf(drawer);
  announce(core, {
    type: 'day.closed',
    environment,
    day: firstDay,
    amount: netOf(takings),
    count: takings.saleCount,
    difference: difference ? difference.cash + difference.vouchers : undefined,
  });
}
