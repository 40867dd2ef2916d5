import { sum } from './books.ts';
import { ancvHolds, lyraHolds } from './ledgers.ts';
import { ofKind, salesIn } from './site-books.ts';

export const slotOf = ({ day, minutes }) => `${day} ${minutes}`;
/** The hub also has tickets that it knows only from a gate. */
const soldAt = (hub) => hub.tickets.filter(({ saleId }) => saleId !== null);
const livesOf = ({ terminals, restores }) => [
  ...restores.flatMap(({ before }) => before ?? []),
  ...terminals,
];

/** The tickets that still claim a place: the site knows of them, and no terminal ever refunded, voided or moved them. */
export function claimingTickets(evidence) {
  const { terminals, hub, everDone } = evidence;
  const told = livesOf(evidence).flatMap(({ bookings }) => bookings);
  const ended = new Set(told.filter(({ status }) => status !== 'valid').map(({ id }) => id));
  const known = new Set(
    [...soldAt(hub), ...terminals.flatMap(({ bookings }) => bookings)].map(({ id }) => id),
  );
  const sold = new Set(ofKind(everDone.rows, 'sale').map(({ entry }) => entry.saleId));
  const claiming = told.filter(({ id, saleId }) => known.has(id) && !ended.has(id) && sold.has(saleId));
  return [...new Map(claiming.map((ticket) => [ticket.id, ticket])).values()];
}

/** One slot for each place that the journals show a manager to have forced. */
function forcedPlaces({ everDone }) {
  return ofKind(everDone.rows, 'action')
    .filter(({ entry }) => entry.action === 'slot-forced')
    .flatMap(({ entry }) => {
      const [, count, date, month, year, hours, minutes] = /^(\d+) × .*(\d\d)\/(\d\d)\/(\d{4}) (\d\d):(\d\d)$/
        .exec(entry.detail)
        .map(Number);
      return Array(count).fill({
        day: Date.UTC(year, month - 1, date) / 86_400_000,
        minutes: hours * 60 + minutes,
      });
    });
}

/**
 * No slot has more tickets than places, beyond those that a manager's recorded decision forced. A restore excuses only
 * the places that a folder had when it was copied, those that a hub granted before it could know, and those that a
 * folder forgot it was holding for a sale which then got its tickets.
 */
export function* notOversold(evidence) {
  const { hub, restores, conflicts, excuse } = evidence;
  const { value: activity } = ofKind(hub.records, 'activity').find(({ id }) => id === 'lesson');
  const claiming = claimingTickets(evidence).filter((ticket) => ticket.activity === 'lesson');
  const forced = Map.groupBy(forcedPlaces(evidence), slotOf);
  const doubled = Map.groupBy(
    restores.flatMap(({ places = [], before }) => [
      ...places,
      ...(before?.places ?? []).filter(
        ({ key, holder }) =>
          claiming.some(({ saleId }) => saleId === holder) && places.every((kept) => kept.key !== key),
      ),
    ]),
    slotOf,
  );
  const listed = new Set(
    conflicts.flatMap(({ kind, detail }) => (detail?.startsWith(activity.name) ? kind : [])),
  );
  for (const [slot, tickets] of Map.groupBy(claiming, slotOf)) {
    const decided = Math.min(
      forced.get(slot)?.length ?? 0,
      tickets.filter(({ forcedBy }) => forcedBy).length,
    );
    const excess = tickets.length - decided - activity.capacity;
    if (excess > (doubled.get(slot)?.length ?? 0))
      yield `the slot ${slot} has ${tickets.length} tickets for ${activity.capacity} places, and ${decided} were forced`;
    else if (excess > 0) excuse('a place was sold twice');
    if (tickets.length > activity.capacity && restores.length === 0 && !listed.has('forced-sale'))
      yield `the slot ${slot} is past its capacity, and nothing is listed`;
  }
  if (listed.has('oversold') && restores.length === 0)
    yield 'a slot is listed as oversold with no manager’s decision';
}

/** Money that waits for a manager's word. A sale that is merely left unfinished must give its money back by itself. */
const IN_DOUBT = ['unknown-payment', 'late-give-back', 'stuck-give-back', 'restored-sale', 'unmatched'];

/** A completed sale has a ticket in its slot for each place, and no provider keeps money for one that never got its places. */
export function* paidHasPlace(evidence) {
  const { terminals, everDone, restores, ancv, lyra, excuse } = evidence;
  const issued = Map.groupBy(
    livesOf(evidence).flatMap(({ bookings }) => bookings),
    ({ saleId }) => saleId,
  );
  const completed = new Set(ofKind(everDone.rows, 'sale').map(({ entry }) => entry.saleId));
  for (const { entry: sale } of salesIn(everDone.rows))
    for (const { id: lineId, quantity, visit } of sale.basket.lines.filter((line) => line.visit?.slot)) {
      const slot = slotOf({ day: visit.day, minutes: visit.slot.minutes });
      const tickets = (issued.get(sale.saleId) ?? []).filter(
        (each) => each.lineId === lineId && slotOf(each) === slot,
      );
      if (sum([...new Map(tickets.map((each) => [each.id, each])).values()], ({ heads }) => heads) < quantity)
        yield `${sale.reference} lacks tickets for the slot ${slot}`;
    }

  for (const { name, unfinishedBookings, review } of terminals)
    for (const { id, reference } of unfinishedBookings.filter((sale) => !completed.has(sale.id))) {
      const held =
        ancvHolds(ancv.filter(({ order }) => order.id === reference)) +
        lyraHolds(lyra.filter(({ orderId }) => orderId.startsWith(`${reference}-`)));
      const listed = sum(
        review.filter((line) => line.reference === reference && IN_DOUBT.includes(line.kind)),
      );
      if (held <= listed) continue;
      const forgot = ({ terminal, before }) =>
        terminal === name && before.unfinishedBookings.some((sale) => sale.id === id);
      if (restores.some(forgot)) excuse('a till forgot a payment for places');
      else yield `${reference} of ${name} has no place, and its providers hold ${held}`;
    }
}

/** The hub counts each slot's valid tickets, holds no place that its terminal has let go, and every calendar agrees. */
export function* samePlaces(evidence) {
  const { terminals, hub } = evidence;
  const told = new Map(livesOf(evidence).flatMap(({ bookings }) => bookings.map((each) => [each.id, each])));
  const valid = Map.groupBy(
    soldAt(hub).filter(({ status }) => status === 'valid'),
    ({ id }) => told.has(id) && slotOf(told.get(id)),
  );
  for (const { sold, ...slot } of hub.slots)
    if (sold !== sum(valid.get(slotOf(slot)) ?? [], ({ id }) => told.get(id).heads))
      yield `the hub counts ${sold} places sold in the slot ${slotOf(slot)}`;
  if (
    sum(hub.slots, ({ held, allotted }) => held + allotted) !==
    hub.heldPlaces.length + sum(hub.groupPlaces, ({ heads }) => heads)
  )
    yield 'the hub miscounts its held places';
  const wanted = new Set(terminals.flatMap(({ places }) => places.map(({ key }) => key)));
  for (const { key } of hub.heldPlaces) if (!wanted.has(key)) yield `the place ${key} is still held`;
  for (const terminal of terminals)
    if (terminal.duty !== 'gate' && JSON.stringify(terminal.slots) !== JSON.stringify(hub.slots))
      yield `${terminal.name} does not show the hub’s places`;
}

export function countPlaces(evidence, count) {
  for (const { forcedBy, moved } of claimingTickets(evidence))
    count('Site', `slots: tickets${moved ? ', moved' : ''}${forcedBy ? ', forced' : ''}`);
}
