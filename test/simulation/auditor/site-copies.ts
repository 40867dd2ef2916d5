import { ofKind } from './site-books.ts';
import { samePlaces } from './site-places.ts';

const DAY_MS = 86_400_000;

/** The first few things that one list has and the other lacks. */
function differences(expected, found) {
  const [wanted, held] = [expected, found].map((list) => new Set(list.map((each) => JSON.stringify(each))));
  const shown = (sign, set) => [...set].slice(0, 2).map((text) => `${sign} ${text}`);
  return [...shown('lacks', wanted.difference(held)), ...shown('has', held.difference(wanted))].join(', ');
}

function* sameRecords({ terminals, hub }) {
  const atHub = (kind) => ofKind(hub.records, kind).map(({ id, value }) => ({ id, ...value }));
  const products = atHub('product').map(({ id, sku, name, price, place }) => ({
    id,
    sku,
    name,
    price,
    place,
  }));
  const staff = atHub('staff').map(({ id, name, role, pinHash }) => ({ id, name, role, pinHash }));
  const managers = (members) => members.filter(({ role }) => role === 'manager');
  const kept = (records) =>
    records.filter(({ kind, value }) => ['conflict', 'terminal'].includes(kind) && value);
  for (const terminal of terminals) {
    const pairs = {
      gate: [[managers(staff), managers(terminal.staff)]],
      // A shop must hold no staff.
      shop: [
        [products, terminal.products],
        [[], terminal.staff],
      ],
    }[terminal.duty] ?? [
      [products, terminal.products],
      [staff, terminal.staff],
      [kept(hub.records), kept(terminal.records)],
    ];
    for (const difference of pairs.map((pair) => differences(...pair)).filter(Boolean))
      yield `${terminal.name} ${difference}`;
  }
}

/** The hub knows each ticket as the journals and the gates have it, and each terminal knows it as the hub does. */
function* sameTickets({ terminals, hub, everDone, stillKnown, restores, now, excuse }) {
  const sold = new Map(
    ofKind(stillKnown.rows, 'sale').map(({ entry, terminal }) => [entry.saleId, terminal]),
  );
  // A basket that a put-back folder has sold to a second customer has two tickets at a position, and one stays valid.
  const customers = Map.groupBy(ofKind(everDone.rows, 'sale'), ({ entry }) => entry.saleId);
  const paidTwice = (saleId) =>
    new Set(customers.get(saleId)?.map(({ entry }) => entry.tenders[0]?.attemptId)).size > 1;
  const refunded = new Set(
    ofKind(stillKnown.rows, 'refund')
      .filter(({ entry }) => !paidTwice(entry.saleId))
      .flatMap(({ entry }) => entry.tickets.map((at) => `${entry.saleId} ${at}`)),
  );
  // Another till can keep a copy of a moved ticket, but only the till that moved it sends it to the hub.
  const hasMoved = (folder, saleId) => !!folder?.reissued.some((each) => each.saleId === saleId);
  const isMoveForgotten = (saleId) =>
    restores.some(({ before }) => hasMoved(before, saleId)) &&
    !terminals.some((each) => hasMoved(each, saleId));
  const atHub = new Map(hub.tickets.map((ticket) => [ticket.id, ticket]));
  for (const { id, saleId, position } of terminals.flatMap(({ tickets }) => tickets)) {
    if (!sold.has(saleId)) continue;
    if (!atHub.get(id)?.name && isMoveForgotten(saleId))
      excuse('a ticket’s move was lost with its till and the hub');
    else if (!atHub.get(id)?.name) yield `the hub lacks the ticket ${id}`;
    else if (refunded.has(`${saleId} ${position}`) && atHub.get(id).status === 'valid')
      yield `the ticket ${id} was refunded, and is valid at the hub`;
  }

  const entries = Map.groupBy(stillKnown.entries, ({ ticketId }) => ticketId);
  const total = (uses) => Object.values(uses).reduce((all, count) => all + count, 0);
  const standing = (id, status, uses) => ({ id, status, uses: total(uses) });
  const lastDays = new Map(everDone.tickets.map(({ id, lastDay }) => [id, lastDay]));
  const isUsable = ({ id }) => (lastDays.get(id) ?? Infinity) > now / DAY_MS;
  const expected = hub.tickets.map(({ id, status, uses }) => standing(id, status, JSON.parse(uses)));
  for (const { id, uses } of expected)
    if (uses !== (entries.get(id)?.length ?? 0)) yield `the hub counts ${uses} entries for the ticket ${id}`;
  for (const { id: own, name, duty, standings } of terminals) {
    // A shop hears only of the tickets that it sold.
    const isHeard = ({ id }) => duty !== 'shop' || sold.get(atHub.get(id).saleId) === own;
    const found = standings.map(({ id, value }) => standing(id, value.status, value.uses));
    // A terminal may remember a ticket whose sale the rest of the site has forgotten.
    const difference = differences(
      expected.filter(isUsable).filter(isHeard),
      found.filter(({ id }) => atHub.has(id)).filter(isUsable),
    );
    if (difference) yield `${name} ${difference}`;
  }
}

/** A price that a till said was saved gives way only to an edit that was not over by then. */
function* savedPricesStay({ hub, prices, restores, excuse }) {
  for (const {
    value: { sku, price },
  } of ofKind(hub.records, 'product')) {
    const last = prices.findLast((edit) => edit.sku === sku && edit.saved);
    const kept = prices.find((edit) => edit.price === price && edit.sku === sku);
    if (!last || (kept && (!kept.saved || kept.answeredAt >= last.askedAt))) continue;
    if (restores.some(({ terminal }) => terminal === null))
      excuse('a saved price was lost with the hub’s file');
    else yield `${sku} was saved at ${last.price}, and is back at ${price}`;
  }
}

/** Once the site is calm, all its copies agree, and the hub holds nothing back. */
export function* copiesConverge(evidence) {
  const { holds, refilling, entries } = evidence.hub;
  yield* sameRecords(evidence);
  yield* sameTickets(evidence);
  yield* savedPricesStay(evidence);
  yield* samePlaces(evidence);
  for (const { saleId } of holds) yield `the right to refund ${saleId} is still held`;
  for (const { id, confirmed } of entries) if (!confirmed) yield `the entry ${id} is still held`;
  for (const { id } of refilling) yield `the hub still waits for ${id} to refill it`;
}
