import { hash } from 'node:crypto';
import { importJournal } from '../../electron/office/payouts/import.ts';
import { reconcile } from '../../electron/office/payouts/reconcile.ts';
import { booksOf, openDataFolder } from '../../electron/office/set-up/data-folder.ts';
import { setUpNewFolder } from './set-up.ts';
import { ANCV_ACCOUNT, siteConfig, tempFolder } from './site.ts';

// Journals written from the kit's field tables, and a till's payments written straight into its database.

/** Day 1 is Monday 1 June 2026. */
export const on = (day, hour = 12) => Date.UTC(2026, 5, day) + hour * 3_600_000;
const iso = (at) => new Date(at).toISOString();
const stamp = (day) => iso(on(day)).slice(0, 10).replaceAll('-', '');
export const attemptIdOf = (id) => hash('md5', id);

export function operation(id, changes = {}) {
  const { state = 'CONSIGNED', at = on(2), authorizedAt = at, amounts = [3000] } = changes;
  const { shopId = ANCV_ACCOUNT.shopId, terminalId = 'caisse-1', label = `Entrée ${id}` } = changes;
  const { orderId = `V-${id}`, paymentId = attemptIdOf(id) } = changes;
  const blocks = amounts.map(
    (amount) => `10001001576;CV_CONNECT;${amount};a1b2c3;${iso(authorizedAt)};10*****1576`,
  );
  const head = [id, iso(at), state, '', shopId, 'Zoé', terminalId, orderId, paymentId, label];
  return [...head, 9000, 978, '001', '', '', '', blocks.join(';') || ';;;;;'].join(';');
}

export function payout(id, changes = {}) {
  const { at = on(5), gross = 3000, fee = gross / 40, net = gross - fee, slip = '04120001' } = changes;
  const {
    shopId = ANCV_ACCOUNT.shopId,
    orderId = `V-${id}`,
    paymentId = attemptIdOf(id),
    more = [],
  } = changes;
  const block = [gross, net, fee, 978, iso(at), 'CV_CONNECT', slip];
  return [id, iso(at), shopId, orderId, `Entrée ${id}`, paymentId, ...block, ...more].join(';');
}

/** Made early on `day`, with all that happened since `since`. */
export function journal(
  kind,
  day,
  lines,
  { since = day - 1, recipient = ANCV_ACCOUNT.serviceProviderId } = {},
) {
  const text = [`${kind};${recipient};${iso(on(day, 4.5))};${lines.length}`, ...lines, 'EOF', ''].join('\n');
  return { name: `${kind}_${recipient}_${stamp(since)}_${stamp(day)}.csv`, text };
}

/** Within a transaction. */
export function addPayment(store, id, changes = {}) {
  const { at = on(2), createdAt = at, amount = 3000, environment = 'test', proof = {}, notes = {} } = changes;
  const { state = { status: 'paid', amount, proof }, giveBacks = [], reserved = false } = changes;
  const [attemptId, saleId] = [attemptIdOf(id), attemptIdOf(`sale ${id}`)];
  store.run(
    "INSERT INTO sales (id, reference, origin, environment, status, created_at, basket) VALUES (?, ?, 'till', ?, 'completed', ?, '{}')",
    ...[saleId, `V-${id}`, environment, createdAt],
  );
  store.run(
    "INSERT INTO attempts VALUES (?, ?, 'ancv-qr', 9000, NULL, 'Zoé', ?, ?, NULL, ?)",
    ...[
      attemptId,
      saleId,
      createdAt,
      JSON.stringify(state),
      JSON.stringify({ transactionId: id, paidAt: at, ...notes }),
    ],
  );
  for (const { way = 'ancv-qr', status = 'done', reason = 'refund', ...back } of giveBacks) {
    store.run(
      "INSERT INTO give_backs VALUES (?, ?, ?, NULL, ?, ?, ?, ?, ?, NULL, '{}', 1, 0)",
      ...[
        `${attemptId} ${reason}`,
        attemptId,
        reason,
        way,
        way,
        back.amount ?? amount,
        back.at ?? at + 60_000,
        status,
      ],
    );
  }
  if (reserved) store.run("INSERT INTO captures (attempt_id, status) VALUES (?, 'awaiting')", attemptId);
}

/** A terminal's books, with no app running on them. */
export async function openBooks(defer, config = {}) {
  const path = tempFolder(defer);
  await setUpNewFolder(path, siteConfig('test', { staff: [], ...config }));
  const folder = await openDataFolder(path, 'write', null);
  defer(() => folder[Symbol.dispose]());
  const time = { now: on(10) };
  const books = { ...booksOf(folder), clock: { now: () => time.now } };
  const { store } = books;
  const load = ({ name = 'journal.csv', text }) => importJournal(books, name, Buffer.from(text));
  return {
    ...{ books, folder, store, time, load },
    pay: (id, changes) => store.draft(() => addPayment(store, id, changes)),
    async loadAll(...files) {
      for (const file of files) {
        const outcome = await load(file);
        if (outcome.status === 'refused') throw new Error(JSON.stringify(outcome));
      }
    },
    reconcile: (limit) => reconcile(books, limit),
    found: async () =>
      (await reconcile(books)).discrepancies.items.map((each) => `${each.kind} ${each.transactionId}`),
    forgetJournals: () =>
      store.draft(() => {
        for (const table of ['ancv_rows', 'ancv_originals', 'ancv_files']) store.run(`DELETE FROM ${table}`);
      }),
  };
}
