import { sum } from './books.ts';
import { ancvHolds, lyraHolds } from './ledgers.ts';
import { ofKind } from './site-books.ts';

// A web order is judged by what its buyer saw and by what the providers hold.

const bySale = (rows) => Map.groupBy(rows, ({ entry }) => entry.saleId);
const admissionsOf = ({ lines }) =>
  sum(lines, ({ quantity, ticket }) => quantity * (ticket?.admissions ?? 0));

/** Every order that a shop ever had, with all the evidence about it. `seen` is missing if its buyer never got the link. */
export function ordersOf({ terminals, restores, everDone, webOrders, ancv, lyra }) {
  const rows = bySale(everDone.rows);
  const seen = new Map(webOrders.map((order) => [order.saleId, order]));
  const atAncv = Map.groupBy(ancv, ({ order }) => order.id);
  const atLyra = Map.groupBy(lyra, ({ orderId }) => orderId.slice(0, orderId.lastIndexOf('-')));
  return terminals.flatMap((shop) => {
    const lost = restores.filter(({ terminal }) => terminal === shop.name);
    const lives = [...lost.map(({ before }) => before), shop];
    const all = new Map(lives.flatMap(({ orders }) => orders.map((order) => [order.id, order])));
    const now = new Map(shop.orders.map((order) => [order.id, order]));
    return [...all.values()].map(({ id, reference }) => {
      const stateIn = (orders) => JSON.stringify(orders.find((order) => order.id === id));
      const entries = (kind) => ofKind(rows.get(id) ?? [], kind).map(({ entry }) => entry);
      return {
        ...{ ...now.get(id), id, reference, shop, seen: seen.get(id) },
        ...{ receipts: entries('sale'), refunds: entries('refund') },
        ...{ ancv: atAncv.get(reference) ?? [], lyra: atLyra.get(reference) ?? [] },
        listed: shop.review.filter((line) => line.reference === reference),
        /** Whether a restore took from the shop the order itself, one of its payments, or its end. */
        isForgotten: lost.some(({ before, orders }) => stateIn(before.orders) !== stateIn(orders)),
      };
    });
  });
}

/** Chèque-Vacances are captured only once the whole order is paid and its tickets exist. */
export function* capturedLast({ orders, captures }) {
  for (const { reference, receipts, ancv, lyra, isForgotten } of orders)
    for (const { id, validatedAt } of ancv.filter((each) => each.validatedAt)) {
      const [receipt] = receipts;
      if (!receipt || !(captures.get(id) >= admissionsOf(receipt.basket))) {
        yield `${reference}: Chèque-Vacances were captured before its tickets existed`;
        continue;
      }
      const paid =
        sum(ancv, ({ authorization }) => (authorization?.at <= validatedAt ? authorization.total : 0)) +
        sum(lyra, ({ status, authorisation }) =>
          status !== 'REFUSED' && authorisation?.at <= validatedAt ? authorisation.amount : 0,
        ) +
        sum(receipt.tenders.filter(({ method }) => method === 'balance'));
      if (paid < receipt.basket.total && !isForgotten)
        yield `${reference}: Chèque-Vacances were captured with ${paid} paid of ${receipt.basket.total}`;
    }
}

/** Only money that its provider refuses to send back may wait for a person. */
const owedByHand = (listed) => sum(listed.filter(({ kind }) => kind === 'stuck-give-back'));

function* endOf({ status, seen, receipts, refunds, ancv, lyra, listed }) {
  const held = ancvHolds(ancv) + lyraHolds(lyra);
  if (receipts.length > 1) yield `was completed ${receipts.length} times`;
  if (receipts.length > 0) {
    const { basket } = receipts[0];
    const kept = admissionsOf(basket) - sum(refunds, ({ tickets }) => tickets.length);
    const shown = seen?.last.codes.filter(({ position }) => position).length;
    const spent = seen?.last.spent ?? 0;
    if (seen && seen.last.stage !== 'done') yield `is paid, and its link shows it as ${seen.last.stage}`;
    else if (seen && (shown > kept || shown + spent < kept))
      yield `has ${kept} tickets, and its link shows ${shown}`;
    if (ancv.some(({ state }) => state === 'AUTHORIZED'))
      yield 'has a reservation that is neither captured nor released';
    return;
  }
  if (held > owedByHand(listed)) yield `has no tickets, and its providers hold ${held}`;
  if (seen?.codes.size > 0) yield 'was never completed, and its buyer was shown codes';
  if (status && seen && seen.last.stage !== 'ended')
    yield `was left, and its link shows it as ${seen.last.stage}`;
  if (ancv.some(({ cancellation }) => cancellation?.automatic)) yield 'let a reservation run out';
}

/** Lyra's orders name a payment with letters for its digits. */
const paymentAtLyra = ({ orderId }) =>
  orderId.slice(orderId.lastIndexOf('-') + 1).replace(/[g-p]/g, (letter) => 'ghijklmnop'.indexOf(letter));

/** No restore excuses these, since they are about what the shop still has, or has had back from the hub. */
function* neglectOf({ id, shop, status, origin, sent = '', seen, receipts, refunds, ancv, lyra, listed }) {
  if (status === 'open') yield 'is still open';
  if (shop.places.some(({ holder }) => holder === id)) yield 'still holds places';
  const held =
    ancvHolds(ancv.filter(({ order }) => sent.split(',').includes(order.paymentId))) +
    lyraHolds(lyra.filter((each) => sent.includes(paymentAtLyra(each))));
  if (receipts.length === 0 && held > owedByHand(listed)) yield `has no tickets, and keeps ${held}`;
  // An order that came back from the hub has no link, so only staff can serve its buyer.
  const isUnseen = origin === 'till' && receipts.length === 1 && !seen?.codes.size && refunds.length === 0;
  if (status === 'completed' && isUnseen && admissionsOf(receipts[0].basket) > 0 && listed.length === 0)
    yield 'is paid and has no link, and staff were not told';
}

/** Whatever its buyer did, an order ends with tickets or with the money back, and then holds no place. */
export function* ordersEnd({ orders, excuse }) {
  for (const order of orders) {
    const { reference, isForgotten } = order;
    for (const fault of neglectOf(order)) yield `${reference} ${fault}`;
    for (const fault of endOf(order))
      if (isForgotten) excuse(`a shop forgot part of an order, which ${fault.replace(/\d+/g, 'N')}`);
      else yield `${reference} ${fault}`;
  }
}

/** A buyer who pays all that is due in time, with no fault in the way, is served. Giving the money back is not enough. */
export function* buyersServed({ orders, excuse }) {
  for (const { reference, seen, receipts, isForgotten } of orders) {
    if (!seen?.paidInTime || receipts.length > 0) continue;
    if (isForgotten) excuse('a shop forgot a payment that was made in time');
    else yield `${reference} was paid in time, and never served`;
  }
}

/** A shop takes back only the tickets that their buyer ticked, each once, and no gate is then told that they are valid. */
export function* cancelledOnce({ orders, hub, excuse }) {
  const valid = new Set(
    hub.tickets.flatMap(({ saleId, position, status }) =>
      status === 'valid' ? `${saleId} ${position}` : [],
    ),
  );
  for (const { id, reference, shop, seen, refunds, isForgotten } of orders) {
    const taken = refunds
      .filter(({ terminalId }) => terminalId === shop.name)
      .flatMap(({ tickets }) => tickets);
    for (const [position, times] of Map.groupBy(taken, (each) => each)) {
      const isShown = seen?.last.codes.some((code) => code.position === position);
      if (!seen?.withdrew && !seen?.cancelled.includes(position))
        yield `${reference}: the ticket ${position} was taken back, and its buyer had ticked ${seen?.cancelled}`;
      if (times.length === 1 && !isShown && !valid.has(`${id} ${position}`)) continue;
      if (isForgotten) excuse('a shop forgot a cancellation');
      else
        yield `${reference}: the ticket ${position} was cancelled ${times.length} times, and may still be valid`;
    }
  }
}
