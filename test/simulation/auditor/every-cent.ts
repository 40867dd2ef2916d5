import { sum } from './books.ts';

/** Every cent taken belongs to a delivered sale, was given back, or is listed. */
export function* everyCent(account, { papers, witness }) {
  const { taken, due, holds, listed, requests, receipt, sale, tickets, reference } = account;
  const shown = sum(listed) + sum(requests, ({ total, remaining }) => total - remaining);
  if (taken - due > shown)
    yield `${taken} taken for ${due} delivered, and ${shown} listed: ${JSON.stringify(holds)}`;
  if (!receipt) return;

  const admissions = sum(
    receipt.basket.lines,
    ({ quantity, ticket }) => quantity * (ticket?.admissions ?? 0),
  );
  const issued = tickets.filter(({ status }) => status !== 'void').length;
  if (issued < admissions) yield `${admissions} admissions paid for, and ${issued} tickets issued`;
  if (sale.origin !== 'kiosk' || witness.photographed.has(reference)) return;
  const printed = papers.filter((text) => text.includes(reference)).length;
  if (printed < admissions) yield `${admissions} admissions paid for, and ${printed} came out of the kiosk`;
}
