import { join } from 'node:path';
import Database from 'better-sqlite3';

const TICKETS = 'id, sale_id AS "saleId", position, name, entries, status, last_day AS "lastDay"';
const SLOTS = 'day, minutes, sold, held, allotted';

const MOVEMENTS = 'id, way, ticket_id AS "ticketId", day, zone, heads, unwalked';

/** A shop's orders, with enough of each to tell whether a backup lacks part of it. */
export const ORDERS = `SELECT id, reference, status, origin,
  (SELECT count(*) FROM tickets WHERE sale_id = sales.id) AS tickets,
  (SELECT count(*) FROM refunds WHERE sale_id = sales.id) AS refunds,
  (SELECT count(*) FROM attempts WHERE sale_id = sales.id) AS payments,
  (SELECT coalesce(group_concat(id), '') FROM attempts WHERE sale_id = sales.id
    AND coalesce(notes ->> 'sentAt', notes ->> 'preTransactionId') IS NOT NULL) AS sent
  FROM sales WHERE (SELECT value ->> 'duty' FROM documents WHERE name = 'site') = 'shop'`;

const withEntry = (row) => ({ ...row, entry: JSON.parse(row.body) });
const withValue = (record) => ({ ...record, value: JSON.parse(record.value) });

/** What one terminal of a site holds, read straight from its file. */
export function readTerminal(folder) {
  const database = new Database(join(folder, 'guichet.db'), { readonly: true });
  try {
    const all = (sql) => database.prepare(sql).all();
    return {
      id: all("SELECT value ->> 'id' AS id FROM documents WHERE name = 'site'")[0].id,
      journal: all('SELECT seq, version, kind, at, body, signature FROM journal ORDER BY seq').map(withEntry),
      admissions: all(
        `SELECT id, ticket_id AS ticketId, entries AS "limit" FROM movements WHERE way = 'entry'`,
      ),
      paidByBadge:
        all(`SELECT attempts.id AS attemptId, state ->> 'amount' AS amount FROM attempts JOIN sales ON sales.id = sale_id
        WHERE method = 'balance' AND status = 'open' AND state ->> 'status' = 'paid' AND withdrawal IS NULL`),
      balances: Object.fromEntries(
        all("SELECT id, value FROM site_records WHERE kind = 'balances'").map(({ id, value }) => [id, value]),
      ),
      stock: all(`SELECT id AS shelf, value ->> 'level' AS units FROM site_records WHERE kind = 'stock'
        UNION ALL SELECT shelf, quantity FROM unheard_stock`),
      movements: all(`SELECT ${MOVEMENTS} FROM movements`),
      tickets: all(`SELECT ${TICKETS} FROM tickets WHERE code <> ''`),
      reissued: all("SELECT subject AS saleId FROM outbox WHERE kind = 'tickets'"),
      usesInBaskets: all(`SELECT key FROM promotion_holds
        WHERE holder IN (SELECT 'sale ' || reference FROM sales WHERE status = 'open')`),
      places: all('SELECT key, holder, day, minutes FROM places'),
      orders: all(ORDERS),
      bookings: all(`SELECT id, sale_id AS saleId, line_id AS lineId, position, status, first_day AS day,
        scope ->> '$.slot.minutes' AS minutes, scope ->> '$.booking.forcedBy' AS forcedBy, scope ->> '$.booking.moved' AS moved,
        scope ->> '$.booking.activity' AS activity, coalesce(scope ->> 'heads', 1) AS heads
        FROM tickets WHERE scope ->> 'slot' IS NOT NULL`),
      unfinishedBookings: all(
        `SELECT id, reference FROM sales WHERE status <> 'completed' AND instr(basket, '"slot"')`,
      ),
      slots: all(`SELECT ${SLOTS} FROM site_slots ORDER BY day, minutes`),
      products: all('SELECT id, sku, name, price, place FROM products'),
      staff: all('SELECT id, name, role, pin_hash AS pinHash FROM staff'),
      records: all("SELECT kind, id, value FROM site_records WHERE kind IN ('conflict', 'terminal')").map(
        withValue,
      ),
      standings: all('SELECT id, standing AS value FROM site_tickets').map(withValue),
    };
  } finally {
    database.close();
  }
}

/** What the hub holds. `all` gives the rows of a query, on either database. */
export async function readHub(all) {
  return {
    journal: (await all('SELECT * FROM journal ORDER BY terminal, seq, epoch')).map(withEntry),
    records: (await all('SELECT kind, id, value FROM records WHERE value IS NOT NULL')).map(withValue),
    tickets: await all(`SELECT ${TICKETS}, uses FROM tickets`),
    entries: await all(
      `SELECT id, ticket_id AS "ticketId", terminal, confirmed FROM movements WHERE way = 'entry'`,
    ),
    movements: await all(`SELECT ${MOVEMENTS}, confirmed FROM movements ORDER BY moment, arrival`),
    headCounts: await all('SELECT day, zone, present, total FROM head_counts'),
    heldReferences: await all('SELECT reference FROM held_references'),
    heldUses: await all('SELECT key, promotion FROM promotion_holds'),
    heldPostings: await all('SELECT id FROM held_postings'),
    slots: await all(`SELECT ${SLOTS} FROM slots ORDER BY day, minutes`),
    heldPlaces: await all('SELECT key FROM held_places'),
    groupPlaces: await all('SELECT day, minutes, places AS heads FROM group_places'),
    billables: await all('SELECT id FROM billables'),
    accountLines: await all('SELECT pocket, amount FROM account_lines'),
    safeSums: await all('SELECT id FROM safe_sums'),
    holds: await all('SELECT sale_id AS "saleId" FROM holds'),
    refilling: await all('SELECT id FROM terminals WHERE refilling = 1'),
  };
}

const distinct = (list, keyOf) => [...new Map(list.map((each) => [keyOf(each), each])).values()];

/**
 * Sorts out what the terminals did. `everDone` includes what a restore has made them forget. `stillKnown` is the part
 * of it that a terminal or the hub still has, which is all that the site can be asked to count.
 */
export function pastOf({ terminals, restores, hub }) {
  const lives = [...restores.flatMap(({ before }) => before ?? []), ...terminals];
  const gather = (folders, name) =>
    folders.flatMap((folder) => folder[name].map((each) => ({ ...each, terminal: folder.id })));
  const everDone = {
    rows: distinct(gather(lives, 'journal'), ({ signature }) => signature),
    entries: distinct(gather(lives, 'admissions'), ({ id }) => id),
    tickets: distinct(gather(lives, 'tickets'), ({ id }) => id),
  };
  const rows = new Set([...gather(terminals, 'journal'), ...hub.journal].map(({ signature }) => signature));
  const entries = new Set([...gather(terminals, 'admissions'), ...hub.entries].map(({ id }) => id));
  for (const { id, unwalked } of [...gather(terminals, 'movements'), ...hub.movements])
    if (unwalked) entries.delete(id);
  return {
    everDone,
    stillKnown: {
      rows: everDone.rows.filter(({ signature }) => rows.has(signature)),
      entries: everDone.entries.filter(({ id }) => entries.has(id)),
    },
    conflicts: hub.records
      .filter(({ kind }) => kind === 'conflict')
      .map(({ id, value }) => ({ id, ...value })),
  };
}

export const ofKind = (rows, wanted) => rows.filter(({ kind }) => kind === wanted);

/** A restored terminal can end a sale again with the payments that it already had. That is one sale, not two. */
export function salesIn(rows) {
  const counted = new Set();
  return ofKind(rows, 'sale').filter(({ entry: { tenders } }) => {
    const isNew = tenders.every(({ attemptId }) => !counted.has(attemptId));
    for (const { attemptId } of tenders) counted.add(attemptId);
    return isNew;
  });
}
