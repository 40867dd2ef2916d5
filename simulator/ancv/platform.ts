import { createChanges } from '../changes.ts';
import type { SimulatorClock } from '../clock.ts';
import { loadState, saveState } from '../state-file.ts';
import { applyDeadlines } from './deadlines.ts';
import type { Dialect } from './dialects.ts';
import type { Ledger } from './ledger.ts';
import { recordsSchema } from './records.ts';
import { sendWebhook } from './webhooks.ts';

export interface Platform {
  dialect: Dialect;
  /** The only way to the ledger: deadlines are applied first, and changes are published afterwards. */
  visit<T>(work: (ledger: Ledger) => T): T;
  onChange(listener: () => void): () => void;
}

export interface PlatformSettings extends Pick<Ledger, 'shop' | 'accounts' | 'seed'> {
  clock: SimulatorClock;
  dialect: Dialect;
  stateFile?: string;
}

export function createPlatform({ clock, dialect, stateFile, ...settings }: PlatformSettings): Platform {
  const records = loadState('ANCV', stateFile, recordsSchema) ?? { transactions: [], preTransactions: [] };
  const ledger: Ledger = { ...settings, ...records, now: 0, changed: false, outbox: [] };
  const changes = createChanges();

  function publish(): void {
    const { transactions, preTransactions } = ledger;
    ledger.changed = false;
    if (stateFile !== undefined) saveState(stateFile, { transactions, preTransactions });
    for (const notification of ledger.outbox.splice(0))
      sendWebhook(notification, platform.dialect, ledger.now);
    changes.announce();
  }

  const platform: Platform = {
    dialect,
    visit(work) {
      ledger.now = clock.now();
      try {
        applyDeadlines(ledger);
        return work(ledger);
      } finally {
        if (ledger.changed) publish();
      }
    },
    onChange: changes.subscribe,
  };
  return platform;
}
