import { type AlertEvent, type EventType, isBuyerEvent } from '../../../shared/alerts/events.ts';
import { holds, type Rule } from '../../../shared/alerts/rules.ts';
import { isMailbox } from '../../connectors/mail/address.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import { queueDelivery } from './deliveries.ts';
import type { Message } from './mail/message.ts';
import { rulesFor } from './rules.ts';

const witnesses = new WeakMap<Store, Set<EventType>>();

/** Announces an event to the rules that listen, in the transaction of its cause. Every event comes here. */
export function announce(core: Core, { type, occurrence, ...facts }: AlertEvent, only?: 'merchant'): void {
  const { store } = core;
  witnesses.get(store)?.add(type);
  const listening = rulesFor(store, type).filter(({ action }) => !only || action.kind === only);
  if (listening.length === 0) return;
  const message: Message = {
    ...facts,
    topic: type,
    environment: facts.environment ?? environmentOf(core.settings),
  };
  if (message.environment === 'training') return;
  const rules = listening.filter(({ conditions }) => conditions.every((each) => holds(each, message)));
  if (rules.length === 0 || (occurrence !== undefined && hasOccurred(store, type, occurrence))) return;

  store.draft(() => {
    if (occurrence !== undefined)
      store.run('INSERT INTO alert_occurrences VALUES (?, ?, ?)', type, occurrence, core.clock.now());
    // Two rules that agree send one e-mail.
    const written = new Set<string>();
    for (const rule of rules) {
      const audience = rule.action.kind;
      for (const recipient of recipientsOf(core, rule, message)) {
        const key = `${audience} ${audience === 'webhook' ? rule.id : recipient.toLowerCase()}`;
        if (!written.has(key)) queueDelivery(core, { audience, recipient, ruleId: rule.id, message });
        written.add(key);
      }
    }
  });
}

function recipientsOf({ settings: { mail } }: Core, { action }: Rule, { topic, buyer }: Message): string[] {
  if (action.kind === 'webhook') return [action.url];
  if (!mail) return [];
  if (action.kind === 'merchant') return action.to.length > 0 ? action.to : [mail.merchant];
  return buyer && isMailbox(buyer.email) && isBuyerEvent(topic) ? [buyer.email] : [];
}

function hasOccurred(store: Store, type: EventType, occurrence: string): boolean {
  return (
    store.get('SELECT 1 FROM alert_occurrences WHERE type = ? AND key = ?', type, occurrence) !== undefined
  );
}

/** Forgets that a state was announced, once it has ended, so that its return is announced again. */
export function rearm(store: Store, type: EventType, occurrence: string): void {
  if (hasOccurred(store, type, occurrence))
    store.draft(() =>
      store.run('DELETE FROM alert_occurrences WHERE type = ? AND key = ?', type, occurrence),
    );
}

/** Runs synchronous work, and returns the events that it announced, whether or not a rule listens. */
export function announcedDuring<Result>(store: Store, work: () => Result): [Result, EventType[]] {
  const seen = new Set<EventType>();
  witnesses.set(store, seen);
  try {
    return [work(), [...seen]];
  } finally {
    witnesses.delete(store);
  }
}
