import { sum } from './books.ts';
import { ofKind } from './site-books.ts';
import { wasBlind } from './site-invoices.ts';
import { claimingTickets, slotOf } from './site-places.ts';

const ACTIVITY = 'outing';
const DAY_MS = 86_400_000;

const placesOf = ({ days, minutes, lines }) =>
  days.map((day) => ({ day, minutes, heads: sum(lines, ({ quantity }) => quantity) }));

/** The places that the bookings promise to the groups that have not come yet. */
function awaitedPlaces({ hub, stillKnown }) {
  const come = new Set([
    ...ofKind(hub.records, 'arrival').map(({ id }) => id),
    ...ofKind(stillKnown.rows, 'sale').flatMap(({ entry: { basket } }) =>
      basket.party?.booking ? `${basket.party.booking.id} ${basket.party.booking.day}` : [],
    ),
  ]);
  return ofKind(hub.records, 'group-booking').flatMap(({ id, value }) =>
    placesOf(value).filter(({ day }) => !come.has(`${id} ${day}`)),
  );
}

/** The places that tills took on a booking which no longer held them: it was cancelled, or its group had come. */
function unfoundedPlaces({ hub, everDone }) {
  const unused = new Set(
    ofKind(hub.records, 'group-booking').flatMap(({ id, value }) => value.days.map((day) => `${id} ${day}`)),
  );
  return ofKind(everDone.rows, 'sale').flatMap(({ entry: { basket } }) => {
    const { booking } = basket.party ?? {};
    const visit = basket.lines.find((line) => line.visit?.booked)?.visit;
    if (!visit || unused.delete(`${booking.id} ${booking.day}`)) return [];
    return { day: visit.day, minutes: visit.slot.minutes, heads: visit.booked };
  });
}

/** The places that a restore can have made the site grant again. */
function forgottenPlaces({ restores, bookingsAsked }) {
  return [
    ...restores.flatMap(({ places = [] }) => places.map((place) => ({ ...place, heads: 1 }))),
    ...bookingsAsked.filter((asked) => wasBlind(asked, restores)).flatMap(placesOf),
  ];
}

function nameOf({ day, minutes }) {
  const [, year, month, date, time] = /(\d+)-(\d+)-(\d+)T(\d+:\d+)/.exec(
    new Date(day * DAY_MS + minutes * 60_000).toISOString(),
  );
  return `${date}/${month}/${year} ${time}`;
}

/**
 * The hub holds exactly the places of the groups that are awaited. With the tickets, they fit in their slot. Only a
 * till that receives a group twice, or on a cancelled booking, can overfill it, and the slot is then listed.
 */
export function* groupsFit(evidence) {
  const { hub, conflicts, excuse } = evidence;
  const { capacity } = ofKind(hub.records, 'activity').find(({ id }) => id === ACTIVITY).value;
  const [awaited, unfounded, forgotten] = [awaitedPlaces, unfoundedPlaces, forgottenPlaces].map((read) =>
    read(evidence),
  );
  const tickets = claimingTickets(evidence).filter(({ activity }) => activity === ACTIVITY);
  const headsIn = (list, slot) => sum(list, (each) => (slotOf(each) === slot ? each.heads : 0));

  for (const [slot, [first]] of Map.groupBy([...awaited, ...tickets, ...hub.groupPlaces], slotOf)) {
    const [promised, held, sold] = [awaited, hub.groupPlaces, tickets].map((list) => headsIn(list, slot));
    if (held !== promised) yield `the hub holds ${held} places in the slot ${slot} for ${promised} booked`;
    const excess = promised + sold - capacity;
    const isListed = conflicts.some(
      ({ kind, detail }) => kind === 'oversold' && detail.includes(nameOf(first)),
    );
    const reported = isListed ? headsIn(unfounded, slot) : 0;
    if (excess <= reported) continue;
    if (excess <= reported + headsIn(forgotten, slot)) excuse('a group’s places were promised twice');
    else
      yield `the slot ${slot} has ${sold} sold and ${promised} booked for ${capacity} places, and is ${isListed ? '' : 'not '}listed`;
  }
}
