import type { Unheard } from '../../shared/contract/overview.ts';
import type { TerminalState } from '../../shared/site/calls.ts';
import { SELLING } from '../../shared/site/fields.ts';
import type { SiteTerminal } from '../../shared/site/records.ts';
import type { HubReader } from './link.ts';

/** A running terminal calls every 30 seconds. */
const PRESENT_WITHIN_MS = 90_000;

/** The site's terminals in the order in which they joined, as a terminal with a back office last knew them. */
export function rosterOf(site: HubReader): (SiteTerminal & { id: string })[] {
  return site.records
    .allKept('terminal')
    .map(({ id, value }) => ({ ...value, id }))
    .sort((a, b) => a.number - b.number);
}

/** The link, if the site has another terminal. Until then, a terminal's own books are the site's. */
export function sharedSite<Site extends HubReader>(site: Site | null): Site | null {
  return site && rosterOf(site).length > 1 ? site : null;
}

export function terminalName(site: HubReader, id: string): string {
  return site.records.kept('terminal', id)?.name ?? id;
}

/** The moment, by the hub's clock, up to which the hub has all that a terminal sold. Infinity means up to now. */
export function heardUntil({ status, duty, lastSeenAt, report }: TerminalState, now: number): number {
  if (status === 'retired' || !SELLING.includes(duty)) return Infinity;
  if (lastSeenAt === null || report?.backlog !== 0) return 0;
  return now - lastSeenAt < PRESENT_WITHIN_MS ? Infinity : lastSeenAt;
}

export function unheardOf({ name, lastSeenAt }: TerminalState): Unheard {
  return { name, lastSeenAt };
}
