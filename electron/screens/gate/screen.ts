import type { ControlView, PastScan } from '../../../shared/contract/gate.ts';
import type { Core } from '../../platform/core/core.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';

const SCANS_KEPT = 6;

export type Answer = Omit<ControlView, 'at' | 'serial'> & Pick<PastScan, 'tariff'>;

export function controlView({ store }: Core): ControlView | null {
  return readDocument(store, 'control');
}

export function lastScans(store: Store): PastScan[] {
  return readDocument(store, 'last-scans') ?? [];
}

/** Clears the gate's last answer, which can name a pass's holder. */
export function forgetLastScan(store: Store): void {
  writeDocument(store, 'control', null);
}

/** Puts an answer on the gate's screen, and returns its serial. Call it in a transaction. */
export function showAnswer(core: Core, { tariff, ...answer }: Answer): number {
  const { store, clock } = core;
  const before = lastScans(store);
  const stamp = {
    at: clock.now(),
    serial: Math.max(controlView(core)?.serial ?? 0, before[0]?.serial ?? 0) + 1,
  };
  const { admission, direction, twist } = answer;
  writeDocument(store, 'control', { ...answer, ...stamp });
  if (twist !== 'reread')
    writeDocument(
      store,
      'last-scans',
      [{ admission, direction, twist, tariff, ...stamp }, ...before].slice(0, SCANS_KEPT),
    );
  return stamp.serial;
}
