import { formatMoney, sum } from '../../../shared/money.ts';
import { type Basket, price } from '../../../shared/pricing.ts';
import { Refusal, type RefusalCode } from '../../../shared/refusal.ts';
import { giveBacksOf } from '../../payments/give-backs.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Sale } from '../../selling/sales/sales.ts';
import { openMoney } from './charge-progress.ts';
import { describeClock, MEND_CLOCK } from './charge-wording.ts';
import { EXIT, type Exit, type Invocation } from './invocation.ts';

const NO_PLACE: RefusalCode[] = [
  'slot-full',
  'slot-cut-off',
  'slot-site-refilling',
  'slot-unknown',
  'slot-unheld',
];
const NO_USE: RefusalCode[] = ['promotion-used-up', 'promotion-cut-off', 'promotion-site-refilling'];
const REFERENCE_TAKEN: RefusalCode[] = ['reference-used', 'reference-held'];

/** Whether a sale was refused a place, a code or a reference. That is a result of the command, and no fault. */
export function isTurnedAway(error: unknown): error is Refusal {
  return (
    error instanceof Refusal && [...NO_PLACE, ...NO_USE, ...REFERENCE_TAKEN].includes(error.problem.code)
  );
}

/** What a result says beside the money, in JSON and in lines of text. */
export interface Extras {
  value: object;
  lines: string[];
}

function statusOf(total: number, paid: number, open: boolean): 'paid' | 'partial' | 'failed' | 'unknown' {
  if (paid === total) return 'paid';
  if (open) return 'unknown';
  return paid > 0 ? 'partial' : 'failed';
}

/** No sale was opened, so the reference can be used again. */
export function reportUnopened(
  invocation: Invocation,
  ref: string,
  basket: Basket,
  { problem }: Refusal,
): Exit {
  const { total } = price(basket);
  const cause = NO_PLACE.includes(problem.code)
    ? 'No place could be had'
    : NO_USE.includes(problem.code)
      ? 'The code could not be used'
      : 'A piece’s reference is already used';
  invocation.report(
    { ref, status: 'failed', total, paid: 0, remaining: total, tickets: [], reason: problem.code },
    `${ref}: failed. ${cause}, and nothing was taken.`,
  );
  return EXIT.negative;
}

export function report(invocation: Invocation, core: Core, sale: Sale, extras: Extras | undefined): Exit {
  const { store, settings, timekeeper } = core;
  const { shop } = settings;
  const { reference: ref } = sale;
  const { total } = sale.basket;
  const giveBacks = sale.tenders.flatMap(({ attemptId }) => giveBacksOf(store, attemptId));
  const undone = sum(giveBacks.filter(({ reason }) => reason === 'outside').map(({ amount }) => amount));
  if (undone > 0)
    invocation.progress(
      'A payment of this completed sale was later undone at the provider. To charge again, use another reference.',
    );
  const remaining = sale.remaining + undone;
  const paid = total - remaining;
  const open = openMoney(store, sale.id).length > 0;
  if (open)
    invocation.progress(
      'Some money is not settled yet. Use no new reference: run the same command again, or start the till.',
    );
  const doubt = timekeeper.doubt();
  if (doubt) invocation.progress(`Warning: ${describeClock(doubt, settings)} ${MEND_CLOCK}`);
  const awaitsPlaces = sale.status === 'open' && sale.remaining === 0;
  if (awaitsPlaces)
    invocation.progress(
      'The sale is paid, and has no places yet. Run the same command again, or start the till.',
    );
  const status = awaitsPlaces ? 'unknown' : statusOf(total, paid, open);
  const money = (amount: number): string => formatMoney(amount, shop.currency, 'en');
  const rest = remaining > 0 ? ` Reste dû: ${money(remaining)}.` : '';
  const { value, lines = [] } = extras ?? {};
  invocation.report(
    { ref, status, total, paid, remaining, ...value },
    [`${ref}: ${status}. ${money(paid)} of ${money(total)} received.${rest}`, ...lines].join('\n'),
  );
  return status === 'paid' ? EXIT.success : EXIT.negative;
}
