import type { Basket } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { type Holding, MONEY, type TopUp } from '../../../shared/purse.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { badgeSlip, type PrintedBadge } from '../../../shared/slip/badge-slip.ts';
import { describeAmount } from '../../../shared/slip/balance-words.ts';
import type { Block } from '../../../shared/slip/layout.ts';
import type { Core } from '../../platform/core/core.ts';
import { queueSlip } from '../printing/print-jobs.ts';
import { printedBadge } from './reading.ts';

// A top-up is a line of a sale. The sale's row in the journal is what credits the purse, so it never waits for the hub.

export function holdingOf({ sku, name, credit }: Product): Holding {
  if (!credit) throw new Refusal('not-found');
  const { amount, ...terms } = credit;
  return amount === null ? MONEY : { ...terms, sku, name };
}

export function topUpOf(product: Product, target: Pick<TopUp, 'badge' | 'seed'>): TopUp {
  return { ...target, of: holdingOf(product), amount: product.credit?.amount ?? product.price };
}

/** Sends a badge on paper to the printer, if there is one. `subject` must not be its code. */
export function printBadge(
  core: Core,
  subject: string,
  environment: Environment,
  printed: PrintedBadge,
): Block[] {
  const blocks = badgeSlip(core.settings.shop, environment, printed);
  if (core.settings.printer)
    queueSlip(core, { kind: 'badge', subject, title: printed.title, expiresAt: null }, blocks);
  return blocks;
}

interface Sold {
  id: string;
  reference: string;
  environment: Environment;
  basket: Basket;
}

/** The badges that a sale gives on paper. */
export function printedBadgesOf(core: Core, { reference, environment, basket }: Sold): PrintedBadge[] {
  return basket.lines.flatMap(({ name: title, topUp }) => {
    if (!topUp?.seed) return [];
    const worth = [describeAmount(topUp.of.unit, topUp.amount, core.settings.shop.currency, 'fr')];
    return [{ title, worth, reference, code: printedBadge(core, topUp.seed, environment).code }];
  });
}

export function printSoldBadges(core: Core, sale: Sold): void {
  for (const printed of printedBadgesOf(core, sale))
    printBadge(core, `badges of ${sale.id}`, sale.environment, printed);
}
