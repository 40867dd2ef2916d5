import { join } from 'node:path';
import Database from 'better-sqlite3';

/** What someone standing by the terminal would know, and no provider's ledger holds. */
export function openWitness({ path, time, cardTerminal, printer }) {
  const database = new Database(join(path, 'guichet.db'), { readonly: true });
  const value = (sql) => {
    const statement = database.prepare(sql).pluck();
    return (...values) => statement.get(...values);
  };
  const subjectOf = {
    debit: value(
      `SELECT id FROM attempts WHERE method = 'card-terminal' AND asked = ? AND notes ->> 'sentAt' NOT NULL
       ORDER BY rowid DESC`,
    ),
    refund: value(
      `SELECT id FROM give_backs WHERE way = 'card-terminal' AND amount = ? AND status = 'owed'
       AND notes ->> 'sentAt' NOT NULL ORDER BY rowid DESC`,
    ),
  };
  const subjects = [];
  const completed = database.prepare(
    'SELECT id, reference FROM sales WHERE number = max(1, (SELECT max(number) FROM sales) - ?)',
  );
  const lastConnectSale = database.prepare(
    `SELECT sales.id, reference FROM sales JOIN attempts ON sale_id = sales.id WHERE status = 'completed'
     AND method LIKE 'ancv%' AND json_array_length(basket, '$.lines') > 1 ORDER BY number DESC`,
  );

  // A ticket's reference is printed below its code, so a paper cut short between the two is filed as it comes out.
  const beingPrinted = database.prepare(
    `SELECT reference, position FROM print_jobs JOIN tickets ON tickets.id = subject JOIN sales ON sales.id = sale_id
     WHERE print_jobs.status = 'sending'`,
  );
  const codesLeft = new Map();
  const noteShown = (reference, position) =>
    codesLeft.set(reference, (codesLeft.get(reference) ?? new Set()).add(position));
  let scraps = 0;
  const stopWatching = printer.onChange(() => {
    const fresh = printer.scraps().slice(scraps);
    scraps += fresh.length;
    const ticket = fresh.some(({ hasWholeQrCode }) => hasWholeQrCode) && beingPrinted.get();
    if (ticket) noteShown(ticket.reference, ticket.position);
  });
  const paidInTime = new Map();

  return {
    /** For each reference, the positions of the tickets whose code was on a screen, or on a paper cut short. */
    codesLeft,
    noteShown,
    /** The payments that were made within the time shown, with no fault in the way. */
    paidInTime,
    excuseSince(at) {
      for (const [id, { startedAt }] of paidInTime) if (startedAt >= at) paidInTime.delete(id);
    },
    /** The references of the visits whose visitor was offered the tickets on screen, and did not want them. */
    declined: new Set(),
    /** The references of the sales whose tickets staff handed over later. */
    handedOver: new Set(),
    /** The references of the sales for which a manager gave a wrong figure. */
    misjudged: new Set(),
    /** For each reference, when staff last asked for its money to go back. */
    undoneAt: new Map(),
    /** The give-backs that a manager only wrote down, since the terminal's slip showed them done. */
    onlyRecorded: new Set(),
    /** The subscriptions whose signing staff gave up, or were told had failed. */
    givenUp: new Set(),
    /** For each subscription that staff cancelled, when. */
    cancelledAt: new Map(),
    /** The nights during which the terminal was switched off, as `[from, to]`. */
    blackouts: [],
    noteUndoing(reference) {
      this.undoneAt.set(reference, time.now());
    },
    completedSale: (salesAgo) => completed.get(salesAgo),
    lastConnectSale: () => lastConnectSale.get(),
    isPaid: value("SELECT state ->> 'status' = 'paid' FROM attempts WHERE id = ?"),
    saleCount: value('SELECT count(*) FROM sales'),
    /** Stands for reading the QR code on the screen. */
    lastLinkOf: value("SELECT notes ->> 'linkUrl' FROM attempts WHERE sale_id = ? ORDER BY rowid DESC"),
    /** A card terminal's request names no sale, so its slip is filed with what the till had written as it arrived. */
    fileSlip({ kind, amount }) {
      subjects.push(subjectOf[kind](amount) ?? null);
    },
    slips: () =>
      cardTerminal
        .requests()
        .filter(({ rejection }) => !rejection)
        .map(({ kind, amount, outcome }, index) => ({ kind, amount, outcome, subject: subjects[index] })),
    snapshot: () => database.serialize(),
    close() {
      stopWatching();
      database.close();
    },
  };
}
