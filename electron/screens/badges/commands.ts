import { Refusal } from '../../../shared/refusal.ts';
import { BADGES_MAX, type Purse } from '../../../shared/site/purses.ts';
import { describeBalance, maskedBadge } from '../../../shared/slip/balance-words.ts';
import { tillEnvironment, today } from '../../books/day/day.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import {
  type KnownPurse,
  knownPurse,
  pursesLabelled,
  pursesOfCustomer,
  savePurse,
} from '../../selling/badges/purses.ts';
import {
  badgeToCredit,
  hasBadges,
  lastUnknownAtOtherReader,
  learnReader,
  printedBadge,
} from '../../selling/badges/reading.ts';
import { printBadge } from '../../selling/badges/top-ups.ts';
import { creditProducts } from '../../selling/catalog/products.ts';
import { loadCustomer, searchCustomers } from '../../selling/memberships/customers.ts';
import { previewOf } from '../../selling/printing/print-jobs.ts';
import type { SiteLink } from '../../site/link.ts';
import { nullIfRefused, readFromHub } from '../../site/reading.ts';
import { catchUp, purseView, summaryOf } from './purse-views.ts';

const FOUND_MAX = 30;

export function badgeCommands(core: Core, link: SiteLink | null): Topic<'badge'> {
  const { store } = core;

  function site(): SiteLink {
    if (!link || !hasBadges(core)) throw new Refusal('badges-off');
    return link;
  }

  function loadPurse(id: string): KnownPurse {
    const purse = knownPurse(core, id);
    if (purse?.id !== id) throw new Refusal('badge-unknown');
    return purse;
  }

  /** Edits a purse's record through the hub. `what` is its line in the log of sensitive actions. */
  function edit(
    id: string,
    by: string,
    what: string,
    change: (purse: Purse) => Partial<Purse>,
  ): Promise<undefined> {
    return site().edit(by, () =>
      store.write(() => {
        const { badges, customerId } = loadPurse(id);
        savePurse(store, id, { badges, customerId, ...change({ badges, customerId }) });
        recordAction(core, by, 'badge', `${maskedBadge(badges.at(-1) ?? { label: '' })} : ${what}`);
        return undefined;
      }),
    );
  }

  const blockingAll = ({ badges }: Purse): Purse['badges'] =>
    badges.map((badge) => ({ ...badge, blocked: true }));

  return {
    'badge.products': () => creditProducts(store),

    async 'badge.show'({ purseId }) {
      await catchUp(link);
      return purseView(core, link, loadPurse(purseId));
    },

    async 'badge.search'({ query }) {
      if (query === '') return [];
      const typed = query.toUpperCase().replace(/[ *]/g, '');
      const sold = await readFromHub(site(), 'purse.sold-by', { reference: typed || query }).catch(
        nullIfRefused,
      );
      const named = searchCustomers(store, query, false, FOUND_MAX).flatMap(({ id }) =>
        pursesOfCustomer(store, id),
      );
      return [...new Set([...(sold ?? []), ...pursesLabelled(store, typed), ...named])]
        .slice(0, FOUND_MAX)
        .flatMap((id) => knownPurse(core, id) ?? [])
        .map((purse) => summaryOf(core, purse));
    },

    'badge.name': ({ purseId, customerId }, by) =>
      edit(purseId, by, 'titulaire', () => ({
        customerId: customerId && loadCustomer(store, customerId).id,
      })),

    'badge.block': ({ purseId }, by) =>
      edit(purseId, by, 'blocage', (purse) => ({ badges: blockingAll(purse) })),

    // A badge that was replaced stays blocked for good.
    'badge.unblock': ({ purseId }, by) =>
      edit(purseId, by, 'déblocage', ({ badges }) => ({
        badges: badges.map((badge) => ({ ...badge, blocked: badge !== badges.at(-1) })),
      })),

    async 'badge.replace'({ purseId, code: text }, by) {
      const environment = tillEnvironment(core);
      const printed = printedBadge(core, core.newId(), environment);
      await edit(purseId, by, 'remplacement', (purse) => {
        const badge = text === null ? printed.badge : badgeToCredit(core, { text, environment });
        if (knownPurse(core, badge.id)) throw new Refusal('badge-in-use');
        if (purse.badges.length >= BADGES_MAX) throw new Refusal('badges-too-many', String(BADGES_MAX));
        return { badges: [...blockingAll(purse), { ...badge, blocked: false }] };
      });
      if (text !== null) return null;
      const worth = summaryOf(core, loadPurse(purseId))
        .balances.filter(({ left }) => left > 0)
        .map((balance) => describeBalance(balance, today(core), core.settings.shop.currency, 'fr'));
      const slip = { title: 'Carte de remplacement', worth, code: printed.code, reference: null };
      const blocks = printBadge(core, printed.badge.id, environment, slip);
      return core.settings.printer ? null : previewOf(core, blocks);
    },

    async 'badge.owed'() {
      await catchUp(link);
      return readFromHub(site(), 'purse.owed', {
        environment: environmentOf(core.settings),
        today: today(core),
      });
    },

    async 'badge.learn-reader'({ text }) {
      await catchUp(site());
      const shown =
        text === null ? ({ text: lastUnknownAtOtherReader(core), reader: 'other' } as const) : { text };
      return { label: learnReader(core, { ...shown, environment: environmentOf(core.settings) }).label };
    },
  };
}
