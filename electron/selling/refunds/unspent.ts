import { takingBack } from '../../../shared/journal/row-postings.ts';
import { share } from '../../../shared/money.ts';
import type { PricedLine } from '../../../shared/pricing.ts';
import { keyOf, leftOf } from '../../../shared/purse.ts';
import type { RefundLine } from '../../../shared/refund.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { today } from '../../books/day/day.ts';
import { HubUnreachable } from '../../connectors/hub/call-hub.ts';
import type { Core } from '../../platform/core/core.ts';
import { HUB_PATIENCE_MS, type SiteLink } from '../../site/link.ts';
import { closeRequest, noteRequest, releaseRequest } from '../../site/requests.ts';
import { knownPurse } from '../badges/purses.ts';

// A top-up is refunded once, for the part of it that its purse still holds. Only the hub knows that part.

/** How much of each top-up is still there, by the id of its line. */
export type Unspent = ReadonlyMap<number, number>;

/** Returns null while the hub is out of reach. Lines that share a balance are served in their order. */
export async function readUnspent(core: Core, site: SiteLink, lines: PricedLine[]): Promise<Unspent | null> {
  const unspent = new Map<number, number>();
  const claimed = new Map<string, number>();
  try {
    await site.sync();
    for (const { id, topUp } of lines) {
      if (!topUp) continue;
      const { badge, of, amount } = topUp;
      const asked = { badge: badge.id, today: today(core) };
      const statement = await site.ask('purse.read', asked, { timeoutMs: HUB_PATIENCE_MS });
      const balance = `${knownPurse(core, badge.id)?.id} ${keyOf(of)}`;
      const before = claimed.get(balance) ?? 0;
      const part = Math.max(0, Math.min(amount, leftOf(statement, of) - before));
      claimed.set(balance, before + part);
      unspent.set(id, part);
    }
    return unspent;
  } catch (error) {
    if (error instanceof HubUnreachable) return null;
    throw error;
  }
}

/** A sale's lines, with each top-up brought down to what an earlier refund took of it, or else to what is unspent. */
export function asRefundable(
  lines: PricedLine[],
  earlier: RefundLine[],
  unspent: Unspent | null,
): PricedLine[] {
  return lines.map((line) => {
    const { id, topUp, net } = line;
    if (!topUp) return line;
    const { badge, of } = topUp;
    const amount =
      earlier.find(({ lineId }) => lineId === id)?.topUp?.amount ?? unspent?.get(id) ?? topUp.amount;
    return { ...line, topUp: { badge, of, amount }, net: share(net, amount, topUp.amount) };
  });
}

/** Runs a refund while the hub holds what it takes back. `make` must call `confirm` in the refund's transaction. */
export async function whileHeld<Result>(
  core: Core,
  site: SiteLink,
  { by, lines, ...sale }: { saleId: string; reference: string; by: string; lines: RefundLine[] },
  make: (confirm: () => void) => Result | Promise<Result>,
): Promise<Result> {
  const { store, clock } = core;
  const when = { at: clock.now(), day: today(core) };
  const debits = lines.flatMap(({ lineId, topUp }) => (topUp ? [takingBack(sale, lineId, topUp, when)] : []));
  const key = core.newId();
  store.write(() => noteRequest(store, key, `top-ups of ${sale.saleId}`));
  try {
    await site.ask('purse.take-back', { key, debits }, { by, timeoutMs: HUB_PATIENCE_MS });
    return await make(() => closeRequest(store, key));
  } catch (error) {
    releaseRequest(store, key);
    throw error instanceof HubUnreachable ? new Refusal('top-up-cut-off') : error;
  }
}
