import { Refusal } from '../../../shared/refusal.ts';
import { calendarDay, tillEnvironment } from '../../books/day/day.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core, Handlers } from '../../platform/core/core.ts';
import { arrivalOf } from '../../selling/groups/arrivals.ts';
import { loadBooking } from '../../selling/groups/bookings.ts';
import { loadOrganisation, requireGroups } from '../../selling/groups/organisations.ts';
import { basketOfBooking, forOrganisation } from '../../selling/sales/group-basket.ts';
import { unfinishedSales } from '../../selling/sales/sales.ts';
import { requireUsableTickets } from '../../selling/sales/ticket-dates.ts';
import { activityOf, visitFor } from '../../selling/slots/calendar.ts';
import { editBasket, tillShopping } from './basket-commands.ts';
import { putAside } from './sale-commands.ts';
import { readScreen } from './screen.ts';

const NO_NAME = 'Groupe';

export function groupBasketCommands(
  core: Core,
  payments: Payments,
): Handlers<'basket.set-group' | 'basket.receive-group'> {
  const { store } = core;
  return {
    'basket.set-group'({ organisation: id, together }, by, asManager) {
      requireGroups(core);
      const file = id === null ? null : loadOrganisation(store, id);
      editBasket(
        core,
        (basket) => {
          const booked = basket.party?.booking && basket.party;
          // Its places are the booking's, so it stays that booking's sale until it is given up.
          if (booked && (id !== basket.organisation?.id || !together)) throw new Refusal('booking-in-basket');
          const party = together ? booked || { name: file?.name ?? NO_NAME } : undefined;
          return {
            basket: { ...forOrganisation(core, basket, file), party },
            lineId: readScreen(core).selectedLineId,
          };
        },
        asManager ? by : null,
      );
    },

    'basket.receive-group'({ booking: id, counts }, by, asManager) {
      requireGroups(core);
      const [booking, day, environment] = [loadBooking(store, id), calendarDay(core), tillEnvironment(core)];
      if (!booking.days.includes(day)) throw new Refusal('booking-other-day');
      const isUnderWay = unfinishedSales(store, environment, null).some(
        ({ basket }) => basket.party?.booking?.id === id && basket.party.booking.day === day,
      );
      if (isUnderWay) throw new Refusal('booking-under-way');
      // Latecomers, or a group that is sold again after a mistake, take places like anyone else.
      const booked =
        environment === booking.environment && !arrivalOf(store, id, day) ? booking.holds?.places : undefined;
      const basket = basketOfBooking(core, booking, day, counts, (item) => {
        if (activityOf(core, item.ticket) === undefined) return undefined;
        const visit = visitFor(core, tillShopping(core), item, { day, minutes: booking.minutes });
        return visit && { ...visit, booked };
      });
      if (basket.lines.length === 0) throw new Refusal('basket-empty');
      requireUsableTickets(core, basket.lines);
      store.write(() => {
        putAside(core, payments);
        editBasket(core, () => ({ basket, lineId: null }), asManager ? by : null);
      });
    },
  };
}
