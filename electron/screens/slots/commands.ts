import { nameOfSlot } from '../../../shared/activity.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { rollSlip } from '../../../shared/slip/roll-slip.ts';
import { tillEnvironment } from '../../books/day/day.ts';
import { requireMailbox } from '../../connectors/mail/address.ts';
import { mailMovedTickets } from '../../office/alerts/slot-buyers.ts';
import type { Core, Handlers, Topic } from '../../platform/core/core.ts';
import { previewOf, queueSlip } from '../../selling/printing/print-jobs.ts';
import { findActivity } from '../../selling/slots/activities.ts';
import { slotsOnOffer } from '../../selling/slots/calendar.ts';
import { securing } from '../../selling/slots/securing.ts';
import { markDelivered } from '../../selling/tickets/custody.ts';
import {
  blocksOf,
  type IssuedTicket,
  printTickets,
  slotOfTicket,
  ticketsOf,
} from '../../selling/tickets/tickets.ts';
import type { SiteLink } from '../../site/link.ts';
import { changeScreen, readScreen } from '../till/screen.ts';
import { cancelSlot, rollOf } from './cancellation.ts';
import { bookedTickets, currentSale, moveTickets, signTickets } from './moves.ts';

export function slotCommands(core: Core, link: SiteLink | null): Topic<'slot'> {
  const { store, settings } = core;

  function site(): SiteLink {
    if (!link) throw new Refusal('not-found');
    return link;
  }

  const movedTickets = (saleId: string): IssuedTicket[] =>
    ticketsOf(store, saleId).filter(({ status, scope }) => status === 'valid' && scope?.booking?.moved);

  return {
    'slot.calendar': ({ activity, days }) => slotsOnOffer(core, tillEnvironment(core), activity, days),
    'slot.roll': ({ slot }) => rollOf(core, site(), slot),
    'slot.cancel': (input, by) => cancelSlot(core, site(), input, by),
    'slot.move': (move, by) => moveTickets(core, link, move, by),

    async 'slot.print-roll'({ slot }) {
      const lines = await rollOf(core, site(), slot);
      const title = nameOfSlot(findActivity(store, slot.activity)?.name ?? '', slot);
      const blocks = rollSlip(settings.shop, tillEnvironment(core), title, lines);
      queueSlip(core, { kind: 'notice', subject: core.newId(), title, expiresAt: null }, blocks);
      return undefined;
    },

    async 'slot.bookings'({ saleId }) {
      await currentSale(core, link, saleId);
      return bookedTickets(core, saleId);
    },

    // A moved ticket has no seller but the site, so any till gives it out.
    async 'slot.hand-over'({ saleId, email }) {
      const sale = await currentSale(core, link, saleId);
      const slot = movedTickets(saleId)
        .flatMap((ticket) => slotOfTicket(ticket) ?? [])
        .at(-1);
      if (!slot) throw new Refusal('stale');
      if (email !== null && !settings.mail) throw new Refusal('mail-not-set-up');
      if (email !== null && sale.environment === 'training') throw new Refusal('other-environment');
      if (email !== null) requireMailbox(email);
      return store.write(() => {
        signTickets(
          core,
          sale,
          movedTickets(saleId).filter(({ code }) => code === ''),
        );
        const tickets = movedTickets(saleId);
        for (const { id } of tickets) markDelivered(store, id);
        if (email !== null)
          mailMovedTickets(core, sale, slot, { email, name: '', language: readScreen(core).language });
        else if (settings.printer) printTickets(core, tickets);
        else
          return {
            slip: previewOf(
              core,
              tickets.flatMap((ticket) => blocksOf(core, ticket)),
            ),
          };
        return { slip: null };
      });
    },
  };
}

const SELLING_TOPICS = /^(basket|till|sale|payment|request|card|kiosk|slot)\./;

type Handler = (input: { force?: boolean }, by: string, asManager: boolean) => unknown;

/** Lets each of these commands obtain the places that it turns out to need. One that needs none answers as soon as before. */
export function withPlaces(
  core: Core,
  site: SiteLink | null,
  handlers: Partial<Handlers>,
): Partial<Handlers> {
  function wrap(name: string, handler: Handler): Handler {
    return (input, by, asManager) => {
      if (input.force && !asManager) throw new Refusal('forbidden');
      const answer = securing(core, site, () => handler(input, by, asManager), input.force ? by : null);
      if (name !== 'till.scan' || !(answer instanceof Promise)) return answer;
      // A scanner has no window to answer to.
      return answer.catch((error) =>
        error instanceof Refusal ? changeScreen(core, { scanProblem: error.problem }) : Promise.reject(error),
      );
    };
  }
  const selling = Object.entries(handlers).filter(([name]) => SELLING_TOPICS.test(name));
  return {
    ...handlers,
    ...Object.fromEntries(selling.map(([name, handler]) => [name, wrap(name, handler as Handler)])),
  };
}
