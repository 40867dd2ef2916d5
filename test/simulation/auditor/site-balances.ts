import { sum } from './books.ts';
import { ofKind, salesIn } from './site-books.ts';

// The product adds postings up. This counts from the receipts and the refunds instead, and reads a posting only to
// learn which badge a payment or a credit note was on.

/** A debit is granted a moment before its row is written. */
const GRANT_MS = 15_000;

/** Every change to a purse that these rows show, with the purse that each badge opens. */
function changesIn(rows, { everDone, hub, terminals, oldCards = {} }) {
  const links = new Map(
    ofKind(hub.records, 'purse').flatMap(({ id, value }) => value.badges.map((badge) => [badge.id, id])),
  );
  const purseOf = (badge) => links.get(badge?.id) ?? badge?.id;
  const postings = new Map(
    ofKind(everDone.rows, 'posting').map(({ entry }) => [entry.posting.id, entry.posting]),
  );
  const money = (id, amount, kind) => ({
    purse: purseOf(postings.get(id)?.badge),
    unit: 'money',
    amount,
    kind,
  });
  const topUps = (lines, sign, kind) =>
    lines.flatMap(({ topUp }) =>
      topUp ? [{ purse: purseOf(topUp.badge), unit: topUp.of.unit, amount: sign * topUp.amount, kind }] : [],
    );
  const paid = (tenders) => tenders.map(({ attemptId, amount }) => money(attemptId, -amount, 'spent'));
  // The file says what an old card held, however many tills have imported it.
  const imported = Object.entries(oldCards).map(([label, amount]) => {
    const { badge } =
      [...postings.values()].find((each) => each.kind === 'imported' && each.badge.label === label) ?? {};
    return { purse: purseOf(badge), unit: 'money', amount, kind: 'imported' };
  });
  const changes = [
    ...imported,
    ...salesIn(rows).flatMap(({ entry: { basket, tenders } }) => [
      ...topUps(basket.lines, 1, 'sold'),
      ...paid(tenders.filter(({ method }) => method === 'balance')),
    ]),
    ...paid(terminals.flatMap(({ paidByBadge }) => paidByBadge)),
    ...ofKind(rows, 'refund').flatMap(({ entry: { refundId, lines, parts } }) => [
      ...topUps(lines, -1, 'refunded'),
      ...parts.flatMap(({ way, attemptId, amount }) => {
        if (way === 'credit-note') return [money(`${refundId} note`, amount, 'creditNotes')];
        return way === 'balance' ? [money(attemptId, amount, 'spent')] : [];
      }),
    ]),
  ];
  return { purseOf, changes };
}

/** For each purse on which a restore may have left its mark, how. */
function marked({ everDone, terminals, restores, skews }, purseOf) {
  const current = new Set(terminals.flatMap(({ journal }) => journal.map(({ signature }) => signature)));
  const forgotten = new Set(
    everDone.rows.filter(({ signature }) => !current.has(signature)).map(referenceOf),
  );
  const [byTill, byHub] = [new Set(), new Set()];
  for (const row of everDone.rows) {
    const { entry, kind, terminal, at } = row;
    const badges = [entry.posting, ...(entry.basket?.lines ?? entry.lines ?? []).map(({ topUp }) => topUp)];
    const madeAt = at - skews[terminals.find(({ id }) => id === terminal).name];
    const isBlind = (restore) =>
      restore.terminal === null && restore.at <= madeAt && madeAt - GRANT_MS <= restore.noticedAt;
    for (const purse of badges.filter(Boolean).map(({ badge }) => purseOf(badge))) {
      if (forgotten.has(referenceOf(row))) byTill.add(purse);
      if (kind !== 'sale' && restores.some(isBlind)) byHub.add(purse);
    }
  }
  return { byTill, byHub };
}

const referenceOf = ({ entry, signature }) => entry.reference ?? entry.posting?.reference ?? signature;
const moneyByPurse = (changes) =>
  Map.groupBy(
    changes.filter(({ unit }) => unit === 'money'),
    ({ purse }) => purse,
  );
const isListed = (conflicts, purse) =>
  conflicts.some(({ kind, id }) => kind === 'overdraft' && id.includes(purse));

/** No purse pays for more than it was given, unless a restore had left no way to know. */
export function* spentOnce(known) {
  const { purseOf, changes } = changesIn(known.everDone.rows, known);
  const { byTill, byHub } = marked(known, purseOf);
  for (const [purse, ofPurse] of moneyByPurse(changes)) {
    const left = sum(ofPurse);
    if (purse === undefined) yield `${ofPurse.length} payments by badge were posted to no purse`;
    else if (left >= 0) continue;
    else if (byTill.has(purse)) known.excuse('a balance was spent twice: a till forgot one of its sales');
    else if (!byHub.has(purse)) yield `the purse ${purse} paid ${-left} more than it was given`;
    else if (isListed(known.conflicts, purse))
      known.excuse('a balance was spent twice, and is listed: the hub was put back');
    else yield `the purse ${purse} paid ${-left} too much after the hub was put back, and is not listed`;
  }
}

/** Each purse holds what was sold less what was used, at the hub and at each till, and the office's total is theirs. */
export function* owedAddsUp(known) {
  const { stillKnown, hub, terminals, owed, conflicts, excuse } = known;
  const { purseOf, changes } = changesIn(stillKnown.rows, known);
  const { byTill } = marked(known, purseOf);
  const records = new Map(ofKind(hub.records, 'balances').map(({ id, value }) => [id, value]));
  const held = (purse, unit) =>
    Math.max(0, sum((records.get(purse)?.postings ?? []).filter(({ of }) => of.unit === unit)));

  const money = moneyByPurse(changes);
  for (const purse of new Set([...money.keys(), ...records.keys()])) {
    const left = Math.max(0, sum(money.get(purse) ?? []));
    if (held(purse, 'money') === left) continue;
    if (byTill.has(purse))
      excuse(
        `a till forgot a sale of a purse, whose holder is ${held(purse, 'money') < left ? 'out of pocket' : 'ahead'}`,
      );
    else yield `the purse ${purse} holds ${held(purse, 'money')}, and ${left} by its receipts`;
  }

  const uses = Map.groupBy(stillKnown.entries, ({ ticketId }) => ticketId);
  for (const [purse, sold] of Map.groupBy(
    changes.filter(({ unit }) => unit === 'entries'),
    ({ purse }) => purse,
  )) {
    const left = sum(sold) - (uses.get(purse)?.length ?? 0);
    if (held(purse, 'entries') === Math.max(0, left) && isListed(conflicts, purse) === left < 0) continue;
    if (byTill.has(purse)) excuse('a till forgot a sale or an entry of a purse');
    else
      yield `the purse ${purse} holds ${held(purse, 'entries')} entries, and ${left} by its receipts and its gates`;
  }

  const expected = {
    left: sum([...records.keys()], (purse) => held(purse, 'money')),
    sold: sum([...money.values()].flat().filter(({ kind }) => kind === 'sold')),
    creditNotes: sum(changes.filter(({ kind }) => kind === 'creditNotes')),
    imported: sum(changes.filter(({ kind }) => kind === 'imported')),
  };
  for (const [figure, amount] of Object.entries(expected))
    if (owed.money[figure] !== amount)
      yield `the office shows ${owed.money[figure]} as ${figure}, and not ${amount}`;
  for (const { name, duty, balances } of terminals)
    for (const [purse, value] of duty === 'gate' || duty === 'shop' ? [] : records)
      if (balances[purse] !== JSON.stringify(value))
        yield `${name} knows the purse ${purse} otherwise than the hub`;
  for (const { id } of hub.heldPostings) yield `the debit ${id} is still held`;
}
