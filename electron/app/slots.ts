import { tellOfCancellation } from '../office/alerts/slot-buyers.ts';
import { paymentChanged } from '../payments/events.ts';
import { activityCommands } from '../screens/slots/activities.ts';
import { slotCommands } from '../screens/slots/commands.ts';
import { placesWorker } from '../screens/slots/holds.ts';
import { takeMovedTickets } from '../screens/slots/moves.ts';
import { tillShopping } from '../screens/till/basket-commands.ts';
import { keepAllotments } from '../selling/slots/allotments.ts';
import { ALLOTMENT, everyPlaceOf, holdingOf, releasePlaces, SPARE } from '../selling/slots/places.ts';
import { slotsViewer } from '../selling/slots/view.ts';
import type { MailReaders } from '../site/mail.ts';
import { loadMembership } from '../site/membership.ts';
import type { Frame, Part } from './frame.ts';

/** Sells places in timed slots, and sees each hold to its end. */
export function slots({ core, site, payments, user }: Frame): Part {
  const { store, queue, settings } = core;
  const view = slotsViewer(core, site);
  core.events.on(paymentChanged, ({ after: { saleId: id, saleOrigin: origin, environment } }) =>
    queue.hurry('places', holdingOf({ id, origin, environment }).holder),
  );
  // An activity comes again when one of its slots is cancelled, and when the hub has forgotten its holds.
  site?.records.onArrival('activity', () => queue.hurry('places'));

  // The terminal that holds the hub is never cut off from it, and a web shop keeps no place from the tills.
  const mayBeCutOff = !!site && user !== 'buyer' && !!settings.features?.slots && !loadMembership(store).home;
  releasePlaces(
    store,
    [SPARE, ...(mayBeCutOff ? [] : [ALLOTMENT])].flatMap((holder) => everyPlaceOf(store, holder)),
  );
  const allotments = mayBeCutOff && user !== 'script' ? keepAllotments(core, site) : null;

  return {
    commands: { ...activityCommands(core), ...slotCommands(core, site) },
    views: { slots: () => view(() => tillShopping(core)) },
    workers: { places: placesWorker(core, payments, site) },
    stop: async () => allotments?.stop(),
  };
}

export function slotMailReaders({ core }: Frame): Pick<MailReaders, 'slot-cancelled' | 'moved'> {
  return {
    'slot-cancelled': ({ saleId, slot }) => tellOfCancellation(core, saleId, slot),
    moved(mail) {
      takeMovedTickets(core, mail);
      // The news of the old tickets does not come if their day has passed meanwhile.
      core.queue.add('site-sale', mail.saleId);
    },
  };
}
