import type { Core } from '../../platform/core/core.ts';

/** How long a page waits for news before it asks again. A proxy drops a request that stays silent for a minute. */
const WAIT_MS = 20_000;
/** More pages than this on one order are not a person's tabs, and the oldest is sent away. */
const PAGES_MAX = 8;

/** Lets an order's page wait for a change, so that a buyer who is paying costs no request. */
export interface News {
  /** Resolves when something may have happened to the sale, or after a while. */
  of(saleId: string): Promise<void>;
  /** Call it in the transaction that changes the sale. */
  tell(saleId: string): void;
  stop(): void;
}

export function createNews({ store, clock }: Core): News {
  const waiting = new Map<string, Set<() => void>>();
  function wakeAll(saleId: string): void {
    for (const wake of waiting.get(saleId) ?? []) wake();
  }
  return {
    of(saleId) {
      const { promise, resolve } = Promise.withResolvers<void>();
      const pages = waiting.get(saleId) ?? new Set();
      const cancel = clock.after(WAIT_MS, wake);
      function wake(): void {
        cancel();
        pages.delete(wake);
        if (pages.size === 0) waiting.delete(saleId);
        resolve();
      }
      waiting.set(saleId, pages.add(wake));
      if (pages.size > PAGES_MAX) pages.values().next().value?.();
      return promise;
    },
    tell: (saleId) => store.afterCommit(() => wakeAll(saleId)),
    stop() {
      for (const saleId of waiting.keys()) wakeAll(saleId);
    },
  };
}
