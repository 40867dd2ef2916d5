import type { CutOff, RosterLine, SiteView } from '../../../shared/contract/site-view.ts';
import type { Problem } from '../../../shared/refusal.ts';
import type { Store } from '../../platform/store/store.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadMembership, type Membership } from '../../site/membership.ts';

/** The link to the hub, with the hub's server where this terminal holds it. */
export interface ServedSite extends SiteLink {
  /** Serves the hub to the other terminals, if `site.listen` says to and it is not served yet. */
  serve(): Promise<void>;
  /** Why the last try at serving the hub failed. */
  unserved(): Problem | null;
}

export function rosterOf({ records }: SiteLink): RosterLine[] {
  return records
    .allKept('terminal')
    .sort((a, b) => a.value.number - b.value.number)
    .map(({ id, value: { name, terminalId, duty, status } }) => ({ id, name, terminalId, duty, status }));
}

export function remedyFor({ code }: Problem, { resuming }: Membership): CutOff['remedy'] {
  if (code === 'site-revoked' || code === 'site-unknown-terminal') return 'pair';
  // The manager who vouched for the folder may have left the site's staff since.
  const vouchedInVain = code === 'forbidden' && resuming !== null;
  return code === 'site-copied' || code === 'site-diverged' || vouchedInVain ? 'confirm' : null;
}

/** Builds the `site` view, which is null for as long as the terminal is alone. */
export function siteViewer(store: Store, site: ServedSite | null): () => SiteView | null {
  if (!site) return () => null;
  let roster = { revision: -1, terminals: [] as RosterLine[] };
  return () => {
    const membership = loadMembership(store);
    const { id, duty, home, revision } = membership;
    if (roster.revision !== revision) roster = { revision, terminals: rosterOf(site) };
    const { terminals } = roster;
    if (home && terminals.length <= 1) return null;
    const { fault: cause, since, waiting } = site.state();
    const cutOff = cause && { cause, since, waiting, remedy: remedyFor(cause, membership) };
    return { id, duty, home, terminals, cutOff, unserved: site.unserved() };
  };
}
