import { isDeepStrictEqual } from 'node:util';
import type { VisitorLanguage } from '../../../shared/language.ts';
import type { SiteCard } from '../../../shared/site/memberships.ts';
import type { RecordValue } from '../../../shared/site/records.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { post } from '../../site/outbox.ts';
import type { Copy } from '../../site/records.ts';
import { findCustomer, saveCustomer } from './customers.ts';
import { formerDetails, replaceFormerDetails } from './former-details.ts';

type HeldCard = SiteCard & { sendings: number };

function heldCards(store: Store, customerId: string): HeldCard[] {
  return store
    .all<Omit<HeldCard, 'dead'> & { dead: number }>(
      `SELECT token, environment, brand, number, last_day AS lastDay, dead, sendings
       FROM cards WHERE customer_id = ? ORDER BY rowid`,
      customerId,
    )
    .map((card) => ({ ...card, dead: card.dead === 1 }));
}

/** The tokens of the cards that were saved here, and that the rest of the site may not know. */
export function unsharedTokens(store: Store, customerId: string): string[] {
  return heldCards(store, customerId).flatMap(({ token, sendings }) => (sendings > 0 ? token : []));
}

/** Takes the site's cards. One that was saved here while the customer was edited elsewhere stays, and is sent again. */
function takeCards(
  { store, queue }: Core,
  customerId: string,
  { cards, consentAt }: RecordValue<'customer'>,
): void {
  const unshared = heldCards(store, customerId).filter(
    ({ sendings, ...card }) => sendings > 0 && !cards.some((other) => isDeepStrictEqual(other, card)),
  );
  const kept = consentAt === null ? [] : unshared.map((card) => ({ ...card, sendings: card.sendings - 1 }));
  store.run('DELETE FROM cards WHERE customer_id = ?', customerId);
  for (const card of [...cards.map((each) => ({ ...each, sendings: 0 })), ...kept]) {
    const { token, environment, brand, number, lastDay, dead, sendings } = card;
    store.run(
      `REPLACE INTO cards (customer_id, token, environment, brand, number, last_day, dead, sendings)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
      ...[customerId, token, environment, brand, number, lastDay, Number(dead), sendings],
    );
  }
  if (kept.length > 0) post(store, 'edit', `customer ${customerId}`);
  else for (const { token } of unshared) queue.add('token', token);
}

/** The customers as the site's records. An erasure is left to the queue, since a payment can forbid it for a while. */
export function customerCopy(core: Core): Copy<RecordValue<'customer'>> {
  const { store, queue } = core;
  const isErased = (id: string): boolean => queue.has('site-erasure', id);
  return {
    ids: () => store.tuples<[string]>('SELECT id FROM customers').flat(),
    read(id) {
      const customer = findCustomer(store, id);
      if (!customer || isErased(id)) return null;
      const { id: _, ...details } = customer;
      const cards = heldCards(store, id).map(({ sendings: _sendings, ...card }) => card);
      return { ...details, cards, former: formerDetails(store, id) };
    },
    write(id, value) {
      if (isErased(id)) return;
      if (!value) {
        if (findCustomer(store, id)) queue.add('site-erasure', id);
        return;
      }
      saveCustomer(store, { ...value, id, language: value.language as VisitorLanguage });
      replaceFormerDetails(store, id, value.former);
      takeCards(core, id, value);
    },
  };
}
