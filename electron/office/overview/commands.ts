import { Refusal } from '../../../shared/refusal.ts';
import { SELLING } from '../../../shared/site/fields.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadMembership } from '../../site/membership.ts';
import { rosterOf } from '../../site/roster.ts';
import { siteDay } from './site-day.ts';

export function overviewCommands(core: Core, site: SiteLink | null): Topic<'overview'> {
  return {
    'overview.terminals'() {
      const sellers = site ? rosterOf(site).filter(({ duty }) => SELLING.includes(duty)) : [];
      if (sellers.length < 2) return [];
      const ownId = loadMembership(core.store).id;
      return sellers.map(({ id, name }) => ({ id, name, own: id === ownId }));
    },
    'overview.day'({ day }) {
      if (!site) throw new Refusal('not-found');
      return siteDay(core, site, day);
    },
  };
}
