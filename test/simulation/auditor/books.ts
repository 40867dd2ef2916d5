import Database from 'better-sqlite3';

export const sum = (list, amountOf = ({ amount }) => amount) =>
  list.reduce((total, each) => total + amountOf(each), 0);

/** A terminal's records, read straight from its file. */
export function readBooks(file) {
  const database = new Database(file, { readonly: true });
  try {
    const all = (sql) => database.prepare(sql).all();
    const journal = all('SELECT seq, kind, body FROM journal ORDER BY seq').map(({ body, ...row }) => ({
      ...JSON.parse(body),
      ...row,
    }));
    return {
      journal,
      rows: (kind) => journal.filter((row) => row.kind === kind),
      sales: all(
        "SELECT id, reference, origin, status, basket ->> 'total' AS total FROM sales ORDER BY rowid",
      ),
      attempts: all(
        `SELECT attempts.id, reference, method, asked, state ->> 'status' AS status, state ->> 'amount' AS amount
         FROM attempts JOIN sales ON sales.id = sale_id ORDER BY attempts.rowid`,
      ),
      giveBacks: all(
        `SELECT give_backs.id, attempt_id AS attemptId, reference, reason, way, amount, give_backs.status
         FROM give_backs JOIN attempts ON attempts.id = attempt_id JOIN sales ON sales.id = sale_id
         ORDER BY give_backs.rowid`,
      ),
      tickets: all(
        'SELECT reference, tickets.status FROM tickets JOIN sales ON sales.id = sale_id ORDER BY tickets.rowid',
      ),
      jobs: all(`SELECT kind, subject, reference FROM queue JOIN attempts ON attempts.id = subject
         JOIN sales ON sales.id = sale_id`),
    };
  } finally {
    database.close();
  }
}
