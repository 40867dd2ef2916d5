import type { Way } from '../../../shared/means.ts';
import { faceValueOf } from '../../../shared/own-takings.ts';
import type { OwnProof, RefundRule } from '../../../shared/own-tender.ts';
import type { RefundPart } from '../../../shared/refund.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { isOver, readDay } from '../../books/day/day.ts';
import { lastDayClosing } from '../../books/day/stored-closings.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Sale } from '../sales/sales.ts';
import { findTerms } from '../tenders/definitions.ts';
import type { Source } from './plan.ts';

const WAYS_BACK: Record<RefundRule, Way> = {
  same: 'own',
  'same-only': 'own',
  cash: 'cash',
  transfer: 'other',
};

/** A closing empties the drawer of its pieces, which then go to the bank or to their issuer. */
function isInDrawer(core: Core, { journalSeq }: Sale): boolean {
  const day = readDay(core.store);
  return (journalSeq ?? 0) > lastDayClosing(core.store) && !(day && isOver(core, day));
}

/** How a payment by a merchant's tender goes back. The rule is today's, or that of the sale if the tender is gone. */
export function ownSourceOf(
  core: Core,
  sale: Sale,
  own: OwnProof,
): Pick<Source, 'own' | 'obstacle' | 'lineIds'> {
  const { name, refund } = findTerms(core.store, own.id) ?? own;
  const way = WAYS_BACK[refund];
  const asPaper = way === 'own' && own.paper;
  // A piece on which change was given is worth more than the customer is owed.
  const obstacle = !asPaper
    ? null
    : own.change > 0
      ? 'piece-whole'
      : isInDrawer(core, sale)
        ? null
        : 'piece-gone';
  return {
    own: {
      id: own.id,
      name,
      way,
      neverMoney: refund === 'same-only',
      faceValue: asPaper ? faceValueOf(own) : null,
    },
    obstacle,
    lineIds: own.lineIds,
  };
}

export function requireWayBack(parts: RefundPart[]): void {
  for (const { own, obstacle } of parts)
    if (own?.neverMoney && obstacle)
      throw new Refusal(obstacle === 'piece-gone' ? 'tender-gone' : 'tender-whole', own.name);
}
