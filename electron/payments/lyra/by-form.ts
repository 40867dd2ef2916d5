import { observeUncreated, type Provider, REQUEST_LIFETIME_MS } from '../provider.ts';
import type { LyraNotes } from './notes.ts';
import { lyraOperations } from './operations.ts';
import {
  cannotTell,
  LYRA_POLL_MS,
  type Lyra,
  lookUp,
  observeOrder,
  PAGE_LIFETIME_MS,
  PAGE_OVERRUN_MS,
} from './orders.ts';

/** Lyra notifies before it shows its result, so news that is later than this has gone astray. */
const NEWS_AFTER_RETURN_MS = 15_000;

/** Pays on Lyra's page, in a window of the till. It is payable once `payment-page.ts` hands out the form. */
export function cardByForm(lyra: Lyra): Provider<LyraNotes> {
  const { clock } = lyra;
  return {
    pollMs: LYRA_POLL_MS,
    notifies: lyra.listens,
    ...lyraOperations(lyra),

    start: async ({ createdAt }) => ({
      kind: 'waiting',
      progress: { step: 'open-page', expiresAt: createdAt + REQUEST_LIFETIME_MS },
    }),

    async read(before, remember) {
      const { sentAt } = before.notes;
      if (sentAt === undefined) return observeUncreated(clock, before);
      const [attempt, lookup] = await lookUp(lyra, before, remember);
      const { ended, claimedAt } = attempt.notes;
      const expiresAt = sentAt + PAGE_LIFETIME_MS;
      const window = {
        progress: { step: 'page', expiresAt },
        closesAt: expiresAt + PAGE_OVERRUN_MS,
        left: ended?.reason,
      } as const;
      const seen = observeOrder(lyra, attempt, lookup, window);
      if (claimedAt === undefined || seen.kind !== 'waiting') return seen;

      // The browser came back from a success. That settles nothing, but it says that an answer is due.
      const overdue = !lyra.listens() || clock.now() - claimedAt > NEWS_AFTER_RETURN_MS;
      if (lookup.kind === 'cannot-ask' && overdue) return cannotTell(lyra);
      return { kind: 'waiting', progress: { step: 'verifying', expiresAt } };
    },

    // Nothing can close Lyra's page from outside. A payment made on it after this call is given back.
    async cancel() {},
  };
}
