import { sum } from './books.ts';
import { ancvHolds, lyraHolds } from './ledgers.ts';
import { ofKind, salesIn } from './site-books.ts';

/** No provider has this money. `site-balances.ts` follows what goes through badges. */
const isOnSite = (way) => ['cash', 'balance', 'own', 'credit-note'].includes(way);
const bySale = (rows) => Map.groupBy(rows, ({ entry }) => entry.saleId);

/** Whether these refunds take back more of a line than the sale had. */
function exceed(refunds, sales) {
  const lines = refunds.flatMap(({ entry }) => entry.lines);
  const sold = sales.flatMap(({ entry }) => entry.basket.lines);
  const units = (list, wanted) =>
    sum(list, ({ lineId, id, quantity }) => ((lineId ?? id) === wanted ? quantity : 0));
  return lines.some(({ lineId }) => units(lines, lineId) > units(sold, lineId));
}

/** Why nobody could know of the `first` refund when the `second` was made, or null if somebody could. */
function whyUnknown(first, second, seller, restores) {
  const between = restores.filter(({ at }) => first.askedAt <= at && at <= second.madeAt);
  const forgot = (name) => between.filter(({ terminal }) => terminal === name);
  const isBlind = ({ at, noticedAt }, { askedAt, madeAt }) => at <= madeAt && askedAt <= noticedAt;

  const putBack = restores.filter(({ terminal, whole }) => terminal === seller && whole);
  const [own, other] = second.terminal === seller ? [second, first] : [first, second];
  for (const restore of own.terminal === seller ? putBack : []) {
    const remembers =
      other.terminal === seller && (other.madeAt < restore.backupAt || other.askedAt > restore.at);
    if (remembers || restore.at > own.madeAt) continue;
    if (isBlind(restore, own)) return 'the seller’s folder was put back, and had not reached the hub yet';
    // The seller's hand-over was in both places, and in no other.
    const both = ({ terminal, backupAt, at }) =>
      terminal === null && backupAt <= restore.at && at >= restore.backupAt;
    if (restores.some(both)) return 'both the seller’s folder and the hub were put back';
  }

  if (second.atHub.includes(first.id)) return null;
  if (forgot(first.terminal).some(({ backupAt }) => backupAt <= first.madeAt))
    return 'the first till was restored, and the hub did not have its refund';
  if (forgot(null).some((restore) => isBlind(restore, second)))
    return 'the hub was put back, and no terminal had shown it yet';
  return null;
}

/** No sale is refunded twice, unless a restore had left no way to know of the first refund. */
export function* refundedOnce({ everDone, terminals, refunds: seen, restores, excuse }) {
  const sales = bySale(salesIn(everDone.rows));
  const order = new Map(seen.map(({ id }, index) => [id, index]));
  const rank = ({ entry }) => order.get(entry.refundId);
  for (const [saleId, refunds] of bySale(ofKind(everDone.rows, 'refund'))) {
    const sold = sales.get(saleId) ?? [];
    if (!exceed(refunds, sold)) continue;
    const seller = terminals.find(({ id }) => id === sold[0]?.terminal)?.name;
    refunds.sort((a, b) => rank(a) - rank(b));
    for (const [index, refund] of refunds.entries()) {
      const earlier = refunds.slice(0, index);
      const sameLines = (list) =>
        list.map(({ entry }) => ({
          entry: {
            lines: entry.lines.filter(({ lineId }) =>
              refund.entry.lines.some((line) => line.lineId === lineId),
            ),
          },
        }));
      if (!exceed(sameLines([...earlier, refund]), sold)) continue;
      const reasons = earlier.map((first) =>
        restores.length > 0 ? whyUnknown(seen[rank(first)], seen[rank(refund)], seller, restores) : null,
      );
      const knowable = earlier.filter((_, at) => reasons[at] === null);
      if (exceed(sameLines([...knowable, refund]), sold))
        yield `${refund.entry.reference} of ${seller} was refunded again by ${seen[rank(refund)]?.terminal}`;
      else excuse(`refunded twice: ${reasons.find(Boolean)}`);
    }
  }
}

/** A sale that the site can see to have been refunded twice is listed, and no other is. */
export function* doubleRefundsListed({ everDone, stillKnown, conflicts }) {
  const listed = new Set(
    conflicts.filter(({ kind }) => kind === 'refunded-twice').map(({ saleId }) => saleId),
  );
  const twiceIn = ({ rows }) => {
    const sales = bySale(salesIn(rows));
    const twice = ([saleId, refunds]) => sales.has(saleId) && exceed(refunds, sales.get(saleId));
    return new Map([...bySale(ofKind(rows, 'refund'))].filter(twice));
  };
  for (const [saleId, [{ entry }]] of twiceIn(stillKnown))
    if (!listed.has(saleId)) yield `${entry.reference} was refunded twice, and is not listed`;
  const real = twiceIn(everDone);
  for (const saleId of listed)
    if (!real.has(saleId)) yield `${saleId} is listed as refunded twice, and was not`;
}

/**
 * For a sale paid through a provider, what the customer is out of pocket is what they kept, whichever tills refunded
 * them. Money that has not gone back yet is in some till's « À vérifier ».
 */
export function* repaidOnce({ everDone, terminals, restores, ancv, lyra, excuse }) {
  const rowsOf = bySale(everDone.rows);
  const current = new Set(terminals.flatMap(({ journal }) => journal.map(({ signature }) => signature)));
  const atAncv = Map.groupBy(ancv, ({ order }) => order.id);
  const atLyra = Map.groupBy(lyra, ({ orderId }) => orderId.slice(0, orderId.lastIndexOf('-')));
  const listed = Map.groupBy(
    terminals.flatMap(({ review }) => review),
    ({ reference }) => reference,
  );

  for (const { entry: sale } of salesIn(everDone.rows)) {
    const { saleId, reference, tenders, basket } = sale;
    if (tenders.every(({ method }) => isOnSite(method))) continue;
    const rows = rowsOf.get(saleId);
    const entries = (kind) => ofKind(rows, kind).map(({ entry }) => entry);
    const inCash =
      sum(tenders.filter(({ method }) => isOnSite(method))) -
      sum(entries('give-back').filter(({ way, reason }) => isOnSite(way) && reason === 'refund'));
    const taken = ancvHolds(atAncv.get(reference) ?? []) + lyraHolds(atLyra.get(reference) ?? []) + inCash;
    const due = basket.total - sum(entries('refund'), ({ total }) => total);
    const waiting = sum(listed.get(reference) ?? [], ({ amount = 0 }) => amount);
    const bookedAsLost = sum(entries('give-back').filter(({ reason }) => reason === 'outside'));
    // A reservation lapses if no manager validates it, and the simulated ones never do. It stays listed.
    const unclaimed = sum((listed.get(reference) ?? []).filter(({ kind }) => kind === 'to-validate'));
    if (taken + unclaimed >= due && taken <= due + waiting && bookedAsLost === 0) continue;

    if (restores.length > 0 && rows.some(({ signature }) => !current.has(signature)))
      excuse(
        `a till forgot rows of a sale, whose customer is ${taken < due ? 'ahead' : taken > due + waiting ? 'out of pocket' : 'even'}`,
      );
    else
      yield `${reference}: ${taken} held for ${due} kept, ${waiting} listed and ${bookedAsLost} booked as lost`;
  }
}
