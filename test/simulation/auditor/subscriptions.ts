import { lyraHolds } from './ledgers.ts';

/** Debits fall due at midnight UTC, and the shop's day begins up to two hours sooner. */
const SHOP_AHEAD_MS = 2 * 3_600_000;

/** Lyra debits only what a customer was told had been signed, until it is cancelled, and each period is paid once. */
export function* subscriptions({ books, lyra, lyraSubscriptions, witness }) {
  for (const { id, status } of books.subscriptions)
    if (['signing', 'cancelling'].includes(status)) yield `${id} is still ${status}`;

  const refunded = new Set(books.rows('refund').map(({ reference }) => reference));
  for (const { id, orderId, cancelledAt } of lyraSubscriptions) {
    const { status } = books.subscriptions.find((each) => each.id === id) ?? {};
    if (cancelledAt === null && !['active', 'ended'].includes(status))
      yield `${id} runs at Lyra, and is ${status} here`;
    const order = lyra.filter((transaction) => transaction.orderId === orderId);
    if (witness.givenUp.has(id) && lyraHolds(order) > 0) yield `${id} was given up, and holds money`;

    for (const { uuid, recurrence } of order.filter((transaction) => transaction.recurrence)) {
      const { number, dueAt } = recurrence;
      if (lyraHolds(order.filter((each) => each.uuid === uuid || each.parentUuid === uuid)) === 0) continue;
      if (dueAt > witness.cancelledAt.get(id) + SHOP_AHEAD_MS)
        yield `${id} was cancelled before debit ${number}`;
      const booked = books.instalments.find((each) => each.uuid === uuid);
      if (booked?.number !== number) yield `${id}: debit ${number} is booked as ${booked?.number}`;
      const paying = books.periodSales.filter(
        (sale) => sale.subscriptionId === id && sale.number === number && !refunded.has(sale.reference),
      );
      if (paying.length > 1) yield `${id}: period ${number} is paid ${paying.length} times`;
    }
  }
}
