import type { PayoutSlip } from '../../../shared/payouts.ts';
import type { Reported } from './rows.ts';
import { addPayout } from './verdict.ts';

export interface Slips {
  add(reported: Reported, own: boolean): void;
  /** The payout slips in which the payments compared have a share, newest first. */
  list(): PayoutSlip[];
}

export function createSlips(): Slips {
  const slips = new Map<string, PayoutSlip & { othersNet: number | null }>();
  return {
    add({ payout }, own) {
      const counted: PayoutSlip[] = [];
      for (const part of payout?.parts ?? []) {
        const { slipId: id, paidAt } = part;
        // Each shop is paid on its own account. Payouts with no slip are told apart by their day.
        const key = `${payout?.shopId} ${id || new Date(paidAt).toISOString().slice(0, 10)}`;
        const slip = slips.get(key) ?? {
          id,
          paidAt,
          count: 0,
          gross: 0,
          fees: 0,
          net: 0,
          wholeNet: null,
          othersNet: null,
        };
        slips.set(key, slip);
        slip.paidAt = Math.max(slip.paidAt, paidAt);
        if (!own) {
          slip.othersNet = (slip.othersNet ?? 0) + part.net;
          continue;
        }
        addPayout(slip, part);
        if (!counted.includes(slip)) slip.count += 1;
        counted.push(slip);
      }
    },
    list: () =>
      [...slips.values()]
        .filter(({ count }) => count > 0)
        .map(({ othersNet, ...slip }) => ({
          ...slip,
          wholeNet: othersNet === null ? null : slip.net + othersNet,
        }))
        .sort((a, b) => b.paidAt - a.paidAt || (a.id < b.id ? 1 : -1)),
  };
}
