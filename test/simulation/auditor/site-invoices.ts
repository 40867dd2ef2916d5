import { sum } from './books.ts';
import { ofKind } from './site-books.ts';

/** A request can reach the hub this long after its sender gave up. */
const LATE_MS = 4 * 60_000;

const recordsOf = (hub, kind) => ofKind(hub.records, kind).map(({ id, value }) => ({ id, ...value }));
const repeated = (list, keyOf) => [...Map.groupBy(list, keyOf)].filter(([, same]) => same.length > 1);
const numbersOf = (papers) => papers.map(({ number }) => number).join(' and ');

/** Whether a request can have met a hub that had been put back and could not know it yet. */
export const wasBlind = ({ askedAt, answeredAt }, restores) =>
  restores.some(
    ({ terminal, at, noticedAt }) => terminal === null && at <= answeredAt + LATE_MS && askedAt <= noticedAt,
  );

/** Whether all these papers but one were made by such a hub. */
function madeBlind(papers, { papersAsked, restores }) {
  const asked = papersAsked.filter(({ id }) => papers.some((paper) => paper.id === id));
  return asked.filter((each) => wasBlind(each, restores)).length >= papers.length - 1;
}

/** Each series runs from 1 with no gap and no number twice, and every paper that a manager was shown is still there. */
export function* numbersFollow(evidence) {
  const { hub, papersAsked, restores, conflicts, excuse } = evidence;
  const papers = [...recordsOf(hub, 'invoice'), ...recordsOf(hub, 'remittance')];
  for (const [series, same] of Map.groupBy(papers, ({ number }) => number.replace(/\d+$/, ''))) {
    const serials = new Set(same.map(({ number }) => Number(number.slice(series.length))));
    if (Math.max(...serials) !== serials.size) yield `the series ${series} has a gap: ${[...serials].join()}`;
  }
  for (const [number, twins] of repeated(papers, (paper) => paper.number)) {
    const isListed = conflicts.some(({ kind, detail }) => kind === 'number-reused' && detail === number);
    if (isListed && madeBlind(twins, evidence)) excuse('a paper’s number was given twice, and is listed');
    else yield `${number} was given to ${twins.length} papers${isListed ? '' : ', and is not listed'}`;
  }
  for (const { id, number, terminal, askedAt, answeredAt } of papersAsked) {
    if (!number || papers.some((paper) => paper.id === id && paper.number === number)) continue;
    const forgot = (name) =>
      restores.some((each) => each.terminal === name && each.backupAt <= answeredAt && each.at >= askedAt);
    if (forgot(null) && forgot(terminal)) excuse('a paper was lost with its till and the hub');
    else yield `${terminal} showed ${number}, which the hub does not have`;
  }
}

/** No sale or refund is on two papers that still stand. */
export function* billedOnce(evidence) {
  const papers = recordsOf(evidence.hub, 'invoice');
  const cancelled = new Set(papers.flatMap(({ corrects }) => (corrects?.cancels ? corrects.id : [])));
  const listings = papers
    .filter(({ id, corrects }) => !cancelled.has(corrects?.id ?? id))
    .flatMap((paper) => paper.pieces.map((piece) => ({ ...paper, piece })));
  for (const [, same] of repeated(listings, ({ piece }) => piece.id))
    if (madeBlind(same, evidence)) evidence.excuse('a visit was invoiced twice');
    else yield `${same[0].piece.reference} is on ${numbersOf(same)}`;
}

const isOnAccount = (own) => own?.id === '@account';

/** A receipt's or a refund's total and VAT by rate, then its part on account. */
function figuresOf({ kind, entry }) {
  const [sign, vat, onAccount] =
    kind === 'sale'
      ? [1, entry.basket.vat, entry.tenders.filter(({ proof }) => isOnAccount(proof.own))]
      : [-1, entry.vat, entry.parts.filter(({ way, own }) => way === 'own' && isOnAccount(own))];
  return textOf(vat, sum(onAccount), sign);
}

function textOf(lines, onAccount, sign) {
  const rates = [...Map.groupBy(lines, ({ rate }) => rate)].sort(([a], [b]) => a - b);
  const figures = rates.map(([rate, same]) => {
    const [total, base] = ['total', 'base'].map((name) => sign * sum(same, (line) => line[name]));
    return `${total} with ${total - base} of VAT at ${rate}`;
  });
  return [...figures, `${sign * onAccount} on account`].join(', ');
}

/** A paper repeats each receipt to the cent, and each visit on account is known to be billable. */
export function* totalsEqualSales({ hub, everDone, stillKnown }) {
  const rows = Map.groupBy(
    [...ofKind(everDone.rows, 'sale'), ...ofKind(everDone.rows, 'refund')],
    ({ entry }) => entry.refundId ?? entry.saleId,
  );
  for (const { number, pieces, corrects } of recordsOf(hub, 'invoice'))
    for (const { id, reference, lines, onAccount } of pieces) {
      const billed = textOf(lines, onAccount, corrects?.cancels ? -1 : 1);
      // A folder that was put back can end one sale in two ways.
      const recorded = (rows.get(id) ?? []).map(figuresOf);
      if (!recorded.includes(billed)) yield `${number} has ${billed} for ${reference}, which had ${recorded}`;
    }
  const billable = new Set(hub.billables.map(({ id }) => id));
  for (const { entry } of ofKind(stillKnown.rows, 'sale'))
    if (entry.tenders.some(({ proof }) => isOnAccount(proof.own)) && !billable.has(entry.saleId))
      yield `${entry.reference} is on account, and can never be invoiced`;
}

/** No journal has a payment twice, and what is owed on each invoice or held for each booking counts it once. */
export function* paymentsCountedOnce({ hub, terminals, stillKnown }) {
  const idOf = ({ entry }) => entry.settlementId;
  const current = terminals.flatMap(({ journal }) => ofKind(journal, 'settlement'));
  for (const [, [{ entry }, ...others]] of repeated(current, idOf))
    yield `a payment of ${entry.amount} against ${entry.against.name} is recorded ${others.length + 1} times`;

  const payments = [...Map.groupBy(ofKind(stillKnown.rows, 'settlement'), idOf).values()];
  const expected = [
    ...payments.map(([{ entry }]) => ({ pocket: entry.against.id, amount: -entry.amount })),
    ...recordsOf(hub, 'invoice').flatMap(({ id, corrects, form, pieces, drawn }) => [
      ...drawn.map(({ from, amount }) => ({ pocket: from, amount })),
      {
        pocket: corrects?.id ?? id,
        amount: form === 'statement' ? 0 : sum(pieces, ({ onAccount }) => onAccount) - sum(drawn),
      },
    ]),
  ];
  for (const pocket of new Set([...expected, ...hub.accountLines].map((line) => line.pocket))) {
    const [owed, shown] = [expected, hub.accountLines].map((lines) =>
      sum(lines.filter((line) => line.pocket === pocket)),
    );
    if (owed !== shown) yield `the hub shows ${shown} owed on ${pocket}, and ${owed} is`;
  }
}

/** Each sum that left a drawer is in the safe or in one remittance, never in both and never in two. */
export function* remittedOnce(evidence) {
  const { hub, stillKnown, excuse } = evidence;
  const listings = recordsOf(hub, 'remittance').flatMap((paper) =>
    paper.sums.map(({ id }) => ({ ...paper, sum: id })),
  );
  for (const [id, same] of repeated(listings, (each) => each.sum))
    if (madeBlind(same, evidence)) excuse('a sum was remitted twice');
    else yield `the sum ${id} is in ${numbersOf(same)}`;

  const remitted = new Set(listings.map((each) => each.sum));
  const inSafe = new Set(hub.safeSums.map(({ id }) => id));
  for (const id of inSafe.intersection(remitted))
    yield `the sum ${id} was remitted, and is still in the safe`;
  for (const { terminal, entry } of stillKnown.rows)
    for (const { id } of entry.safe ?? (entry.safeId ? [{ id: entry.safeId }] : []))
      if (!inSafe.has(`${terminal} ${id}`) && !remitted.has(`${terminal} ${id}`))
        yield `the sum ${id} is neither in the safe nor in a remittance`;
}
