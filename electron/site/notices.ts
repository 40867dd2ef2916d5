import type { FactOf } from '../../shared/site/facts.ts';
import { type SiteListener, THE_LISTENER } from '../../shared/site/notices.ts';
import type { Core } from '../platform/core/core.ts';
import type { Settings } from '../platform/settings/settings.ts';
import type { Store } from '../platform/store/store.ts';
import { readMembership } from './membership.ts';
import { post } from './outbox.ts';

export function ownListener({ notifications }: Settings): SiteListener | null {
  return notifications ? { publicUrl: notifications.publicUrl ?? null } : null;
}

/** The hub's listener, for a terminal whose hub is elsewhere. */
export function hubListener(store: Store): SiteListener | null {
  const kept = store.get<{ value: string | null }>(
    "SELECT value FROM site_records WHERE kind = 'listener' AND id = ?",
    THE_LISTENER,
  );
  return kept?.value && !readMembership(store)?.home ? JSON.parse(kept.value) : null;
}

/** The listener by which notifications reach this terminal: the hub's, or else its own. Null if none can. */
export function listenerOf({ store, settings }: Pick<Core, 'store' | 'settings'>): SiteListener | null {
  return hubListener(store) ?? ownListener(settings);
}

/** Tells the hub whether a notification that it asked about is this terminal's. */
export function answerHub(store: Store, id: string, own: boolean): void {
  post(store, 'notice-answer', JSON.stringify({ id, own }));
}

export function answerFact(subject: string): FactOf<'notice-answer'> {
  return { kind: 'notice-answer', ...JSON.parse(subject) };
}
