import { asRead, requireAsRead } from '../../../shared/contract/as-read.ts';
import type { GroupsView } from '../../../shared/contract/groups.ts';
import { LISTED_MAX } from '../../../shared/contract/views.ts';
import { bookingReference, GROUP_LIMITS } from '../../../shared/organisation.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { searchForm } from '../../../shared/text.ts';
import { calendarDay } from '../../books/day/day.ts';
import { recordAction } from '../../books/journal/journal.ts';
import { sheetOfQuote, totalOfQuote } from '../../office/papers/quote-sheet.ts';
import { offerPdf } from '../../office/papers/sheets.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import { productBySku } from '../../selling/catalog/products.ts';
import { arrivalOf } from '../../selling/groups/arrivals.ts';
import { bookingsFrom, checkedBooking, loadBooking, viewOfBooking } from '../../selling/groups/bookings.ts';
import {
  loadOrganisation,
  openOrganisations,
  requireGroups,
  requireSoundBuyer,
} from '../../selling/groups/organisations.ts';
import { requireCategory } from '../../selling/sales/quoting.ts';
import { readTerms, termsEdition, writeTerms } from '../../site/terms.ts';

/** An organisation's page still shows the bookings that ended within this many days. */
const RECENT_DAYS = 60;

/** The view is rebuilt at each scan, so the bookings are read again only when they or the day have changed. */
export function groupsViewer(core: Core): () => GroupsView | null {
  let last: GroupsView | null = null;
  return () => {
    if (!core.settings.features?.groups) return null;
    const [edition, day] = [termsEdition(core.store), calendarDay(core)];
    if (last?.edition !== edition || last.day !== day) {
      const expected = bookingsFrom(core, day).filter(
        ({ id, days }) => days.includes(day) && !arrivalOf(core.store, id, day),
      );
      last = { edition, day, expected: expected.length };
    }
    return last;
  };
}

export function groupCommands(core: Core, windowFiles: WindowFiles): Topic<'organisation' | 'booking'> {
  const { store } = core;
  return {
    'organisation.find'({ query }) {
      const words = searchForm(query).split(' ');
      const found = openOrganisations(store).filter(({ name, city, siret }) =>
        words.every((word) => searchForm(`${name} ${city} ${siret}`).includes(word)),
      );
      return { items: found.slice(0, LISTED_MAX), more: found.length > LISTED_MAX };
    },

    'organisation.read'({ id }) {
      const file = loadOrganisation(store, id);
      return {
        ...file,
        products: Object.fromEntries(
          Object.keys(file.prices).map((sku) => [sku, productBySku(store, sku)?.name ?? sku]),
        ),
      };
    },

    'organisation.save'({ id: given, organisation, read }, by) {
      requireGroups(core);
      const before = given === null ? null : readTerms(store, 'organisation', given);
      if (given !== null && !before) throw new Refusal('not-found');
      requireAsRead(read, before && asRead(before));
      requireSoundBuyer(organisation);
      requireCategory(store, organisation.category);
      const gone = Object.keys(organisation.prices).find(
        (sku) => !productBySku(store, sku) && !Object.hasOwn(before?.prices ?? {}, sku),
      );
      if (gone !== undefined) throw new Refusal('booking-product-gone', gone);
      const others = openOrganisations(store).filter(({ id }) => id !== given);
      if (others.some(({ name }) => searchForm(name) === searchForm(organisation.name)))
        throw new Refusal('name-taken', organisation.name);
      if (others.length >= GROUP_LIMITS.organisations)
        throw new Refusal('organisations-too-many', String(GROUP_LIMITS.organisations));
      const id = given ?? core.newId();
      store.write(() => {
        writeTerms(store, 'organisation', id, organisation);
        recordAction(core, by, 'organisation', organisation.name);
      });
      return { id };
    },

    'organisation.remove'({ id }, by) {
      const { id: _, ...file } = loadOrganisation(store, id);
      if (bookingsFrom(core, calendarDay(core)).some(({ organisation }) => organisation === id))
        throw new Refusal('organisation-booked');
      store.write(() => {
        writeTerms(store, 'organisation', id, { ...file, closed: true });
        recordAction(core, by, 'organisation', `${file.name} : suppression`);
      });
    },

    'booking.list': ({ organisation, day }) =>
      bookingsFrom(core, day ?? calendarDay(core) - (organisation ? RECENT_DAYS : 0))
        .filter(
          (booking) =>
            (organisation ?? booking.organisation) === booking.organisation &&
            (day === undefined || booking.days.includes(day)),
        )
        .sort(
          (a, b) => (day === undefined ? (a.days[0] ?? 0) - (b.days[0] ?? 0) : 0) || a.minutes - b.minutes,
        )
        .map((booking) => viewOfBooking(core, booking)),

    'booking.save'({ id: given, booking: draft, read }, by) {
      requireGroups(core);
      const before = given === null ? null : readTerms(store, 'group-booking', given);
      if (given !== null && before?.organisation !== draft.organisation) throw new Refusal('not-found');
      requireAsRead(read, before && asRead(before));
      const id = given ?? core.newId();
      const booking = checkedBooking(core, id, draft, before);
      store.write(() => {
        writeTerms(store, 'group-booking', id, booking);
        recordAction(
          core,
          by,
          'booking',
          `${bookingReference(id)} : ${viewOfBooking(core, { ...booking, id }).name}`,
        );
      });
      return { id };
    },

    'booking.remove'({ id }, by) {
      const { name } = viewOfBooking(core, loadBooking(store, id));
      store.write(() => {
        writeTerms(store, 'group-booking', id, null);
        recordAction(core, by, 'booking', `${bookingReference(id)} : ${name}, annulation`);
      });
    },

    'booking.total': ({ id }) => totalOfQuote(core, loadBooking(store, id)),

    'booking.quote'({ id }) {
      const document = sheetOfQuote(core, loadBooking(store, id));
      return offerPdf(windowFiles, document.title, { document });
    },
  };
}
