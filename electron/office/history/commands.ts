import type { Language } from '../../../shared/language.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadMembership } from '../../site/membership.ts';
import { sharedSite } from '../../site/roster.ts';
import { actionsAt, actionsBefore } from './action-log.ts';
import { findSales, readSearch } from './search.ts';
import { searchSite } from './site-search.ts';
import { ownStory, siteStory } from './story.ts';

export function historyCommands(
  core: Core,
  link: SiteLink | null,
  language: () => Language,
): Topic<'history'> {
  const { store } = core;
  const search: Topic<'history'>['history.search'] = (input) => {
    const site = sharedSite(link);
    return site
      ? searchSite(store, site, readSearch(core, input))
      : { sales: findSales(core, input), cutOff: false };
  };
  return {
    'history.search': search,
    'history.find'(...given) {
      const found = search(...given);
      return found instanceof Promise ? found.then(({ sales }) => sales) : found.sales;
    },
    'history.story'({ saleId }) {
      const site = sharedSite(link);
      return site ? siteStory(core, site, saleId) : ownStory(core, saleId);
    },
    'history.actions'({ before, terminal }) {
      const end = before ?? Number.MAX_SAFE_INTEGER;
      return link && terminal && terminal !== loadMembership(store).id
        ? actionsAt(core, link, language(), { terminal, before: end })
        : actionsBefore(core, language(), end);
    },
  };
}
