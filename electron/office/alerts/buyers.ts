import type { Addressee } from '../../../shared/alerts/events.ts';
import { HISTORY_DAYS } from '../../../shared/contract/alerts.ts';
import type { VisitorLanguage } from '../../../shared/language.ts';
import { DAY_MS } from '../../../shared/moment.ts';
import { isMailbox } from '../../connectors/mail/address.ts';
import type { LyraAttempt } from '../../payments/lyra/notes.ts';
import type { Core } from '../../platform/core/core.ts';
import { allRules } from './rules.ts';
import { keepSlotBuyer } from './slot-buyers.ts';

// An attempt forgets its buyer once Lyra's form has left. The address is kept here only if a rule writes to buyers.

function given({ notes: { buyer, remote } }: LyraAttempt, language: VisitorLanguage): Addressee | undefined {
  const email = buyer?.email || remote?.to || '';
  const name = [buyer?.firstName, buyer?.lastName].filter(Boolean).join(' ');
  return isMailbox(email) ? { email, name, language: buyer?.language ?? language } : undefined;
}

/** `language` is that of the page on which the buyer pays. */
export function keepBuyer(core: Core, attempt: LyraAttempt, language: VisitorLanguage): void {
  const { store, clock } = core;
  // Nothing proves a web buyer's address, so the shop writes to it only once they have paid.
  const buyer = attempt.notes.online ? undefined : given(attempt, language);
  if (buyer) keepSlotBuyer(core, attempt.saleId, buyer);
  if (!buyer || !allRules(store).some(({ enabled, action }) => enabled && action.kind === 'buyer')) return;
  const { count = 1, periodDays = 0 } = attempt.notes.instalments ?? {};
  const until = clock.now() + ((count - 1) * periodDays + HISTORY_DAYS) * DAY_MS;
  store.run('INSERT OR REPLACE INTO alert_buyers VALUES (?, ?, ?)', attempt.id, until, JSON.stringify(buyer));
}

export function buyerOf({ store, settings }: Core, attempt: LyraAttempt): Addressee | undefined {
  if (attempt.notes.online) return undefined;
  const kept =
    attempt.method === 'card-form' &&
    store.get<{ buyer: string }>('SELECT buyer FROM alert_buyers WHERE attempt_id = ?', attempt.id);
  return kept ? JSON.parse(kept.buyer) : given(attempt, settings.language);
}
