import { createHmac } from 'node:crypto';
import { type EventType, isBuyerEvent } from '../../../shared/alerts/events.ts';
import type { Rule } from '../../../shared/alerts/rules.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { requireMailbox } from '../../connectors/mail/address.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { isLoopback } from '../../platform/system/http.ts';
import { decrypt } from '../../platform/system/site-secrets.ts';
import { dropCalls, redirectCalls } from './deliveries.ts';
import { noteAlertsChange } from './mail/edition.ts';

const RULES_MAX = 50;

function select(store: Store, condition: string, ...values: string[]): Rule[] {
  return store
    .all<Record<keyof Rule, string>>(`SELECT * FROM alert_rules WHERE ${condition} ORDER BY rowid`, ...values)
    .map(({ id, enabled, events, conditions, action }) => ({
      id,
      enabled: Boolean(enabled),
      events: JSON.parse(events),
      conditions: JSON.parse(conditions),
      action: JSON.parse(action),
    }));
}

export function allRules(store: Store): Rule[] {
  return select(store, 'TRUE');
}

export function findRule(store: Store, id: string): Rule | undefined {
  return select(store, 'id = ?', id)[0];
}

export function rulesFor(store: Store, type: EventType): Rule[] {
  return select(store, 'enabled AND instr(events, ?)', JSON.stringify(type));
}

/**
 * A webhook rule's secret. It is derived from the journal's key, or encrypted by it when it came from the site. So the
 * database alone lacks it, but a backup restores it.
 */
export function secretOf({ store, journalKey }: Core, ruleId: string): string | null {
  const { salt, sealed } =
    store.get<{ salt: string | null; sealed: string | null }>(
      'SELECT salt, sealed_secret AS sealed FROM alert_rules WHERE id = ?',
      ruleId,
    ) ?? {};
  if (sealed) return decrypt(sealOf(journalKey), sealed);
  return salt ? createHmac('sha256', journalKey).update(`webhook ${salt}`).digest('hex') : null;
}

export function sealOf(journalKey: string): string {
  return `webhook secrets ${journalKey}`;
}

export function renewSecret(core: Core, ruleId: string): string {
  const { store } = core;
  store.write(() => {
    const renewed = store.run(
      "UPDATE alert_rules SET salt = ?, sealed_secret = NULL WHERE id = ? AND action ->> 'kind' = 'webhook'",
      core.newId(),
      ruleId,
    );
    if (renewed > 0) noteAlertsChange(store, 'rule', ruleId);
  });
  const secret = secretOf(core, ruleId);
  if (secret === null) throw new Refusal('not-found');
  return secret;
}

function requireWorkable({ settings }: Core, { enabled, events, action }: Omit<Rule, 'id'>): void {
  if (action.kind === 'webhook') {
    const url = URL.parse(action.url);
    const safe = url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url));
    if (!safe || url.username || url.password) throw new Refusal('url-invalid');
    return;
  }
  if (action.kind === 'merchant') action.to.forEach(requireMailbox);
  else if (!events.every(isBuyerEvent)) throw new Refusal('bad-input', 'events: not for a buyer');
  if (enabled && !settings.mail) throw new Refusal('mail-not-set-up');
}

/** Returns the rule's secret, if it was made just now. */
export function saveRule(core: Core, rule: Omit<Rule, 'id'> & { id: string | null }): string | null {
  const { store } = core;
  const { enabled, events, conditions, action } = rule;
  const rules = allRules(store);
  if (rule.id !== null && !rules.some(({ id }) => id === rule.id)) throw new Refusal('not-found');
  if (rule.id === null && rules.length >= RULES_MAX) throw new Refusal('too-many-rules', String(RULES_MAX));
  requireWorkable(core, rule);
  const id = rule.id ?? core.newId();
  return store.write(() => {
    store.run(
      `INSERT INTO alert_rules (id, enabled, events, conditions, action) VALUES (?, ?, ?, ?, ?)
       ON CONFLICT (id) DO UPDATE SET enabled = excluded.enabled, events = excluded.events,
         conditions = excluded.conditions, action = excluded.action,
         salt = iif(excluded.action ->> 'kind' = 'webhook', salt, NULL),
         sealed_secret = iif(excluded.action ->> 'kind' = 'webhook', sealed_secret, NULL)`,
      id,
      Number(enabled),
      JSON.stringify([...new Set(events)]),
      JSON.stringify(conditions),
      JSON.stringify(action),
    );
    noteAlertsChange(store, 'rule', id);
    if (action.kind !== 'webhook') {
      dropCalls(store, id);
      return null;
    }
    redirectCalls(core, id, action.url);
    return secretOf(core, id) === null ? renewSecret(core, id) : null;
  });
}

export function removeRule(store: Store, id: string): void {
  store.write(() => {
    store.run('DELETE FROM alert_rules WHERE id = ?', id);
    noteAlertsChange(store, 'rule', id);
    dropCalls(store, id);
  });
}
