import type { Ledger } from '../../payments/lyra/ledger.ts';
import type { Core } from '../../platform/core/core.ts';
import { markRefused } from './cards.ts';
import { checkSoon, selectSubscriptions } from './subscriptions.ts';

/** Acts once on each refusal that a saved card caused, for every subscription that the card pays. */
export function learnCardFaults(core: Core, before: Ledger = [], after: Ledger = []): void {
  for (const entry of after) {
    const known = before.some(({ uuid, cardFault }) => uuid === entry.uuid && cardFault !== undefined);
    if (known || !markRefused(core, entry)) continue;
    for (const { id } of selectSubscriptions(
      core.store,
      "token = ? AND status = 'active'",
      entry.token ?? '',
    ))
      checkSoon(core, id);
  }
}
