import type { Unheard } from '../../../shared/contract/overview.ts';
import { isoDay, tradingDay } from '../../../shared/moment.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf, type Settings } from '../../platform/settings/settings.ts';
import type { HubReader } from '../../site/link.ts';
import { readFromHub } from '../../site/reading.ts';
import { heardUntil, sharedSite, unheardOf } from '../../site/roster.ts';
import { siteSource } from './site-source.ts';
import { ownSource, type Source } from './source.ts';
import { type Days, stretchesOf } from './stretches.ts';

/** Some days of the whole site or of one of its terminals, from the hub. With no hub, they are this terminal's. */
export function sourceOf(
  books: Books,
  hub: HubReader | null,
  { from, until }: Days,
  terminal: string | null = null,
): Source {
  const environment = environmentOf(books.settings);
  const site = sharedSite(hub);
  if (site) return siteSource(site, { environment, from, until, terminal });
  return ownSource(
    books,
    stretchesOf(books, { from, until }).filter((stretch) => stretch.environment === environment),
  );
}

/** The terminals that may have sold up to that day without the hub's knowing. */
export async function unheardUntil(
  { settings }: Books,
  hub: HubReader | null,
  until: number,
  terminal: string | null = null,
): Promise<Unheard[]> {
  const site = sharedSite(hub);
  if (!site) return [];
  const { now, terminals } = await readFromHub(site, 'status', {});
  const lacksDays = (heard: number): boolean =>
    heard < now && tradingDay(heard, settings.shop.timeZone, settings.dayEndsAt) <= until;
  return terminals
    .filter((each) => (terminal ?? each.id) === each.id && lacksDays(heardUntil(each, now)))
    .map(unheardOf);
}

/** A file of tests says so in its name. */
export function nameOfExport(
  settings: Settings,
  what: string,
  { from, until }: Days,
  extension = 'csv',
): string {
  const environment = environmentOf(settings);
  return `${what}-${isoDay(from)}-${isoDay(until)}${environment === 'live' ? '' : `-${environment.toUpperCase()}`}.${extension}`;
}
