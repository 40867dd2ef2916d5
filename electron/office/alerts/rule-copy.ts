import { isDeepStrictEqual } from 'node:util';
import type { Rule } from '../../../shared/alerts/rules.ts';
import type { RecordValue } from '../../../shared/site/records.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { encrypt } from '../../platform/system/site-secrets.ts';
import { loadMembership } from '../../site/membership.ts';
import { type Copy, isKnownToSite } from '../../site/records.ts';
import { dropCalls, passDeliveriesOn, redirectCalls } from './deliveries.ts';
import { noteAlertsChange } from './mail/edition.ts';
import { allRules, findRule, removeRule, sealOf, secretOf } from './rules.ts';

/** A joining terminal's rule gives way to one of the site's that does the same, or each message would leave twice. */
function dropTwins(store: Store, { id, events, conditions, action }: Rule): void {
  for (const other of allRules(store)) {
    const same = isDeepStrictEqual(
      [other.events.toSorted(), other.conditions, other.action],
      [events.toSorted(), conditions, action],
    );
    if (!same || other.id === id || isKnownToSite(store, 'rule', other.id)) continue;
    passDeliveriesOn(store, other.id, id);
    removeRule(store, other.id);
  }
}

/** The rules as the site's records. Each carries its secret, so that every terminal signs alike. */
export function ruleCopy(core: Core): Copy<RecordValue<'rule'>> {
  const { store, journalKey } = core;
  return {
    ids: () => allRules(store).map(({ id }) => id),
    read(id) {
      const rule = findRule(store, id);
      if (!rule) return null;
      const { enabled, events, conditions, action } = rule;
      return { enabled, events, conditions, action, secret: secretOf(core, id) };
    },
    write(id, value) {
      if (!value) return removeRule(store, id);
      const { enabled, events, conditions, action, secret } = value;
      const rule = { id, enabled, events, conditions, action } as Rule;
      if (loadMembership(store).offering) dropTwins(store, rule);
      store.run(
        `INSERT INTO alert_rules (id, enabled, events, conditions, action, sealed_secret) VALUES (?, ?, ?, ?, ?, ?)
         ON CONFLICT (id) DO UPDATE SET (enabled, events, conditions, action, sealed_secret, salt) =
           (excluded.enabled, excluded.events, excluded.conditions, excluded.action, excluded.sealed_secret, NULL)`,
        ...[id, Number(enabled), JSON.stringify(events), JSON.stringify(conditions), JSON.stringify(action)],
        secret && encrypt(sealOf(journalKey), secret),
      );
      if (rule.action.kind === 'webhook') redirectCalls(core, id, rule.action.url);
      else dropCalls(store, id);
      noteAlertsChange(store, 'rule', id);
    },
  };
}
