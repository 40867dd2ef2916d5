import { sum } from './books.ts';
import { ofKind, salesIn } from './site-books.ts';

/** The pieces that have paid for a sale and have not all gone back as they came, by their reference. */
function usesIn(rows) {
  const returned = Map.groupBy(
    ofKind(rows, 'give-back').filter(({ entry }) => entry.way === 'own'),
    ({ entry }) => entry.attemptId,
  );
  const uses = salesIn(rows).flatMap(({ entry: { saleId, tenders } }) =>
    tenders
      .filter(({ proof }) => proof.own?.id !== '@account')
      .filter(
        ({ attemptId, amount }) => sum(returned.get(attemptId) ?? [], ({ entry }) => entry.amount) < amount,
      )
      .flatMap(({ proof: { own } }) =>
        (own?.pieces ?? []).map((piece) => ({ ...piece, saleId, once: own.once })),
      ),
  );
  return Map.groupBy(uses, ({ reference }) => reference.toUpperCase());
}

/** The hub clears a voucher for one sale only, and holds none once the site is calm. */
export function* vouchersClearedOnce({ stillKnown, vouchers, restores, hub, excuse }) {
  for (const [reference, uses] of usesIn(stillKnown.rows)) {
    const cleared = uses.filter(({ once }) => once === 'cleared');
    if (cleared.length < 2) continue;
    const shown = vouchers.filter(({ saleId }) => cleared.some((use) => use.saleId === saleId));
    const from = Math.min(...shown.map(({ askedAt }) => askedAt));
    const until = Math.max(...shown.map(({ answeredAt }) => answeredAt));
    if (restores.some(({ at }) => at >= from && at <= until)) excuse('a voucher cleared twice');
    else yield `the voucher ${reference} was cleared for ${cleared.length} sales`;
  }
  for (const { reference } of hub.heldReferences) yield `the hub still holds the voucher ${reference}`;
}

/** Each use of a voucher but one is listed, and no voucher that was shown only once. */
export function* doubleVouchersListed({ stillKnown, vouchers, conflicts }) {
  const referenceOf = ({ detail }) => detail.split(' ').at(-1);
  const listed = Map.groupBy(
    conflicts.filter(({ kind }) => kind === 'double-tender'),
    referenceOf,
  );
  for (const [reference, uses] of usesIn(stillKnown.rows)) {
    const lines = listed.get(reference)?.length ?? 0;
    if (lines < uses.length - 1)
      yield `the voucher ${reference} paid ${uses.length} sales, and has ${lines} lines`;
  }
  for (const reference of listed.keys())
    if (vouchers.filter((shown) => shown.reference.toUpperCase() === reference).length < 2)
      yield `the voucher ${reference} is listed as used twice, and was not`;
}
