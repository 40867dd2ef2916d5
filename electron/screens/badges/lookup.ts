import type { Uses } from '../../../shared/admission.ts';
import type { Lookup, TicketLookup } from '../../../shared/contract/badges.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { readScan } from '../../../shared/scan/read-scan.ts';
import type { Admission, Validity } from '../../../shared/ticket.ts';
import { calendarDay, tillEnvironment } from '../../books/day/day.ts';
import { findSales, readSearch } from '../../office/history/search.ts';
import { searchSite } from '../../office/history/site-search.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { findBadge } from '../../selling/badges/reading.ts';
import { judgePass } from '../../selling/memberships/pass.ts';
import { findActivity } from '../../selling/slots/activities.ts';
import { isCancelled } from '../../selling/slots/calendar.ts';
import { claimedId } from '../../selling/tickets/code.ts';
import { findTicket, slotOfTicket, ticketsOf } from '../../selling/tickets/tickets.ts';
import type { SiteLink } from '../../site/link.ts';
import { nullIfRefused, readFromHub } from '../../site/reading.ts';
import { terminalName } from '../../site/records.ts';
import { sharedSite } from '../../site/roster.ts';
import { knownTicket } from '../../site/tickets.ts';
import { catchUp, purseView } from './purse-views.ts';

const USES_SHOWN = 50;

function ownUses({ store }: Core, id: string): TicketLookup['uses'] {
  return store.all(
    "SELECT at, NULL AS terminal FROM movements WHERE ticket_id = ? AND way = 'entry' AND NOT unwalked ORDER BY at DESC LIMIT ?",
    id,
    USES_SHOWN,
  );
}

/** What a ticket's days and entries say. A gate would also look at its zone and at the time. */
function standingOn(
  today: number,
  { firstDay, lastDay, entries }: Validity,
  { count, lastAt }: Uses,
): Admission {
  if (entries !== null && count >= entries && lastAt !== null) return { kind: 'used', at: lastAt };
  if (lastDay !== null && today > lastDay) return { kind: 'expired', day: lastDay };
  return today < firstDay
    ? { kind: 'early', day: firstDay }
    : { kind: 'valid', entriesLeft: entries && entries - count };
}

/** A ticket is told from its sale, which any terminal of the site may have made. */
async function lookUpTicket(core: Core, site: SiteLink | null, query: string, id: string): Promise<Lookup> {
  const { store } = core;
  const { sales, cutOff } = site
    ? await searchSite(store, site, readSearch(core, { query }))
    : { sales: findSales(core, { query }), cutOff: false };
  const [sale = null] = sales;
  const file =
    site && sale && (await readFromHub(site, 'sale.read', { saleId: sale.id }).catch(nullIfRefused));
  const own = findTicket(store, id);
  const ticket = file?.tickets.find((each) => each.id === id) ?? own;
  const known = knownTicket(store, id);
  const uses = file?.entries
    .filter(({ ticketId }) => ticketId === id)
    .map(({ at, terminal }) => ({ at, terminal: terminalName(store, terminal) }))
    .sort((a, b) => b.at - a.at)
    .slice(0, USES_SHOWN);
  const facts = { sale, cutOff, useCount: known.count, uses: uses ?? ownUses(core, id) };

  if (!ticket) {
    const pass = judgePass(core, id);
    if (pass.name !== null)
      return { kind: 'pass', ...facts, name: pass.name, standing: pass.admission, validity: null };
    if (!cutOff) throw new Refusal('ticket-unknown');
    return { kind: 'ticket', ...facts, name: known.name, standing: null, validity: null };
  }
  const { name, firstDay, lastDay, entries, scope } = ticket;
  const validity = { firstDay, lastDay, entries, slot: scope?.slot };
  const status = [own?.status, ticket.status].find((each) => each !== undefined && each !== 'valid');
  const slot = slotOfTicket(ticket);
  const isOff = slot && known.count === 0 && findActivity(store, slot.activity) && isCancelled(core, slot);
  const standing: Admission =
    status || isOff ? { kind: status ?? 'slot-cancelled' } : standingOn(calendarDay(core), validity, known);
  const movedTo = (file?.tickets ?? (own ? ticketsOf(store, own.saleId) : []))
    .filter((each) => each.status === 'valid' && each.lineId === ticket.lineId && each.scope?.booking?.moved)
    .flatMap((each) => slotOfTicket(each) ?? []);
  const place = slot && { ticketId: id, lineId: ticket.lineId, movedTo };
  return { kind: 'ticket', ...facts, name, validity, standing, ...(place && { place }) };
}

export function lookupCommands(core: Core, link: SiteLink | null): Topic<'lookup'> {
  return {
    async 'lookup.code'({ text }) {
      await catchUp(link);
      const scan = readScan(text);
      const id = scan.kind === 'code' ? claimedId(scan.text) : null;
      if (id !== null && scan.kind === 'code') return lookUpTicket(core, sharedSite(link), scan.text, id);
      const found = findBadge(core, { text, environment: tillEnvironment(core) });
      if (!found) throw new Refusal('badge-unknown');
      return { kind: 'purse', ...(await purseView(core, link, found.purse, found.badge.id)) };
    },
  };
}
