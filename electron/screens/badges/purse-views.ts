import type { PurseSummary, PurseView } from '../../../shared/contract/badges.ts';
import { fullName } from '../../../shared/contract/customers.ts';
import { statementOf } from '../../../shared/purse.ts';
import { today } from '../../books/day/day.ts';
import type { Core } from '../../platform/core/core.ts';
import type { KnownPurse } from '../../selling/badges/purses.ts';
import { findCustomer } from '../../selling/memberships/customers.ts';
import type { SiteLink } from '../../site/link.ts';
import { nullIfRefused, readFromHub } from '../../site/reading.ts';
import { terminalName } from '../../site/records.ts';

export function summaryOf(core: Core, { id, badges, customerId, postings }: KnownPurse): PurseSummary {
  const { label = '', blocked = false } = badges.at(-1) ?? {};
  const customer = findCustomer(core.store, customerId);
  const holder = customer ? { id: customer.id, name: fullName(customer) } : null;
  return { id, label, blocked, holder, balances: statementOf(postings, today(core)).balances };
}

/** Brings this terminal and the hub in step, unless the link is known to be down. A failure shows at the next call. */
export async function catchUp(site: SiteLink | null): Promise<void> {
  if (site && !site.state().fault) await site.sync().catch(nullIfRefused);
}

/** `shownId` is the id of the badge that was scanned, if one was. */
export async function purseView(
  core: Core,
  site: SiteLink | null,
  purse: KnownPurse,
  shownId?: string,
): Promise<PurseView> {
  const day = today(core);
  const read =
    site && (await readFromHub(site, 'purse.read', { badge: purse.id, today: day }).catch(nullIfRefused));
  const { balances, stay } = read ?? statementOf(purse.postings, day);
  const lines = (read?.lines ?? []).map(({ id, kind, of, amount, at, reference }) => {
    const terminal = read?.terminals[id];
    return {
      id,
      kind,
      of,
      amount,
      at,
      reference,
      terminal: terminal ? terminalName(core.store, terminal) : null,
    };
  });
  return {
    ...summaryOf(core, purse),
    balances,
    replaced: shownId !== undefined && shownId !== purse.badges.at(-1)?.id,
    insideSince: stay?.at ?? null,
    lines: lines.toReversed(),
    cutOff: !read,
  };
}
