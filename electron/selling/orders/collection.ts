import { SHOP_OPERATOR } from '../../../shared/journal/entries.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { calendarDay, requireEnvironment } from '../../books/day/day.ts';
import type { Core } from '../../platform/core/core.ts';
import type { SiteLink } from '../../site/link.ts';
import { readFromSite } from '../refunds/elsewhere.ts';
import { isOwnSale, loadSale } from '../sales/sales.ts';
import { copyTickets } from '../tickets/copies.ts';
import type { IssuedTicket } from '../tickets/tickets.ts';
import { ticketsOf } from '../tickets/tickets.ts';

// A web buyer who wants paper gets it from any till or kiosk. That terminal signs the same tickets with its own key,
// so the paper and the phone are one ticket, and let one person in.

/** The tickets of an online order that are still to be used, with codes that this terminal can print. */
export async function ticketsOfOrder(
  core: Core,
  site: SiteLink | null,
  saleId: string,
): Promise<IssuedTicket[]> {
  const { store } = core;
  const sold = site && !isOwnSale(store, saleId) ? await readFromSite(core, site, saleId) : null;
  const sale = loadSale(store, saleId);
  if (sold ? sold.operator !== SHOP_OPERATOR : sale.origin !== 'shop') throw new Refusal('order-unknown');
  requireEnvironment(core, sale);
  const today = calendarDay(core);
  const usable = (): IssuedTicket[] =>
    ticketsOf(store, saleId).filter(
      ({ status, uses, entries, lastDay }) =>
        status === 'valid' && uses < (entries ?? Infinity) && (lastDay ?? today) >= today,
    );
  if (usable().length === 0) throw new Refusal('order-spent');
  const unsigned = usable().filter(({ code }) => code === '');
  store.write(() =>
    copyTickets(store, { key: core.ticketKey, environment: sale.environment }, saleId, unsigned),
  );
  return usable();
}
