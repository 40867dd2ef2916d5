import { join } from 'node:path';
import Database from 'better-sqlite3';

/** What someone standing by the terminal would know, and no provider's ledger holds. */
export function openWitness({ path, time, cardTerminal }) {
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

  return {
    /** The references of the visits whose tickets were photographed. */
    photographed: new Set(),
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
    close: () => database.close(),
  };
}
