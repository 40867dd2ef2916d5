import { entryOf, SHOP_OPERATOR } from '../../../shared/journal/entries.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Core } from '../../platform/core/core.ts';
import { ticketsOfOrder } from '../../selling/orders/collection.ts';
import { slipAllowanceMs } from '../../selling/sales/receipts.ts';
import { printTickets } from '../../selling/tickets/tickets.ts';
import type { SiteLink } from '../../site/link.ts';
import { readFromHub } from '../../site/reading.ts';
import { changeVisit, readVisit } from './visit.ts';

/** A kiosk prints an order once more than its first time, in case the paper jammed. A copied ticket starts at one. */
const PRINTS_MAX = 3;
const DEADLINE_SLIPS = 2;

/** Prints the tickets of a web order, whose receipt's code a visitor has shown. */
export async function collectOrder(core: Core, site: SiteLink | null, idStart: string): Promise<void> {
  if (!site) throw new Refusal('order-unknown');
  const search = { terminal: null, named: { idStart }, latest: null };
  const [row] = (await readFromHub(site, 'sales.find', search)).named[0]?.rows ?? [];
  const ending = row && entryOf(row);
  if (ending?.kind !== 'sale' || ending.entry.operator !== SHOP_OPERATOR) throw new Refusal('order-unknown');
  const tickets = await ticketsOfOrder(core, site, ending.entry.saleId);
  if (tickets.some(({ printed }) => printed >= PRINTS_MAX)) throw new Refusal('order-spent');
  // The next visitor may have begun while the hub was asked.
  if (readVisit(core).stage !== 'welcome') return;
  core.store.write(() => {
    printTickets(core, tickets, core.clock.now() + (tickets.length + DEADLINE_SLIPS) * slipAllowanceMs(core));
    changeVisit(core, { stage: 'collecting', problem: null });
  });
}
