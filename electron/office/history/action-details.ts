import type { Action } from '../../../shared/contract/office.ts';
import { type Language, TEXTS, type Texts, wordingOf } from '../../../shared/language.ts';
import type { Settings } from '../../platform/settings/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import { findSubscription } from '../../selling/memberships/subscriptions.ts';

// The journal keeps internal names and ids. They are worded when they are read, so that old rows are worded too.

function settingName(name: string, { settings, otherSetting }: Texts['actions']): string {
  return wordingOf(settings satisfies Record<keyof Settings | 'keys', string>, name) ?? otherSetting;
}

/** The customer's name is read now and never journalled, so that an erasure takes it out of the log too. */
function subscriptionName(store: Store, id: string): string | undefined {
  const subscription = findSubscription(store, id);
  if (!subscription) return undefined;
  const customer = store.get<{ name: string }>(
    "SELECT trim(first_name || ' ' || last_name) AS name FROM customers WHERE id = ?",
    subscription.customerId,
  );
  return [subscription.item.name, customer?.name].filter(Boolean).join(' · ');
}

/** A line of « À vérifier » is named by a sale, a payment, a give-back or a notification. */
function referenceOf(store: Store, id: string): string | undefined {
  return store.get<{ reference: string }>(
    `WITH line (id) AS (VALUES (?))
     SELECT reference FROM sales WHERE reference IN line OR id IN line OR id IN (
       SELECT sale_id FROM attempts WHERE id IN line
         OR id IN (SELECT attempt_id FROM give_backs WHERE id IN line)
         OR id IN (SELECT attempt_id FROM notifications WHERE id IN line))
     UNION ALL SELECT notice ->> 'orderId' FROM notifications WHERE id IN line`,
    id,
  )?.reference;
}

/** The detail is a verb and what it was done to, or else the address of the site that was joined. */
function siteDetail(detail: string, { actions, duties }: Texts['sitePage']): string {
  const [verb = '', ...words] = detail.split(' ');
  const [done, subject] = [wordingOf(actions, verb), words.join(' ')];
  return done ? `${done} · ${(verb === 'invite' && wordingOf(duties, subject)) || subject}` : detail;
}

/** An id that no longer names anything is left out, since it would tell a manager nothing. */
export function wordDetail(store: Store, language: Language, action: Action, detail: string): string {
  if (action === 'site') return siteDetail(detail, TEXTS[language].sitePage);
  if (action !== 'settings' && action !== 'dismiss' && action !== 'unsubscribe') return detail;
  const text = TEXTS[language].actions;
  if (action === 'settings')
    return [...new Set(detail.split(', ').map((name) => settingName(name, text)))].join(', ');
  if (detail === 'restored') return text.restored;
  return subscriptionName(store, detail) ?? referenceOf(store, detail) ?? '';
}
