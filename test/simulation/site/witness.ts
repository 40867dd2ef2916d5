import { join } from 'node:path';
import Database from 'better-sqlite3';
import { ORDERS } from '../auditor/site-books.ts';
import { SECOND } from '../timeline.ts';

/** A terminal gives up a silent call within 35 seconds, and tries again within 5. */
const RECOVERY_MS = 45 * SECOND;
const ENTRIES = "SELECT id FROM movements WHERE way = 'entry' AND ticket_id = ?";

/** What someone who watched the whole site would know, and no database holds at the end. */
export function openSiteWitness(site) {
  const { time, posts, hubPath } = site;
  const files = new Map();
  function ask(file, sql, ...values) {
    if (!files.has(file)) files.set(file, { database: new Database(file, { readonly: true }), known: {} });
    const { database, known } = files.get(file);
    known[sql] ??= database.prepare(sql);
    return known[sql].all(...values);
  }
  const atHub = (...query) => ask(join(hubPath, 'hub.db'), ...query);
  const atPost = ({ path }, ...query) => ask(join(path, 'guichet.db'), ...query);
  const idsOf = (rows) => rows.map(({ id }) => id);
  const membershipOf = (post) =>
    JSON.parse(atPost(post, "SELECT value FROM documents WHERE name = 'site'")[0].value);

  const troubledUntil = new Map();
  const [entries, refunds, captures, restores] = [new Map(), new Map(), new Map(), []];
  const unnoticed = () => restores.filter(({ noticedAt }) => noticedAt === Infinity);

  function isOnline(post) {
    if (post.cut || !site.hub.opened() || time.now() < (troubledUntil.get(post) ?? 0)) return false;
    return !membershipOf(post).refusal;
  }

  const refundsAtHub = (saleId) =>
    idsOf(atHub("SELECT body ->> 'refundId' AS id FROM journal WHERE about = ? AND kind = 'refund'", saleId));

  /** Returns the function that notes the refunds which a terminal has made of a sale from now on. */
  function beforeRefund(post, saleId) {
    const [askedAt, before] = [time.now(), refundsAtHub(saleId)];
    return () => {
      const made = atPost(post, 'SELECT id FROM refunds WHERE sale_id = ?', saleId);
      for (const { id } of made.filter((each) => !refunds.has(each.id))) {
        const known = refundsAtHub(saleId).filter((each) => before.includes(each));
        refunds.set(id, { id, terminal: post.name, askedAt, madeAt: time.now(), atHub: known });
      }
    };
  }
  const expected = [];
  function noteExpectedRefunds() {
    for (const note of expected) note();
  }

  function close() {
    for (const { database } of files.values()) database.close();
    files.clear();
  }

  return {
    ...{ atHub, atPost, membershipOf, close },
    /** Every entry and every refund that a terminal has recorded, in their true order. */
    ...{ entries, refunds },
    /** Each is of one `terminal`, or of the hub if that is null. `noticedAt` is when it could first be known. */
    restores,
    /** Every price that a manager tried to save, and whether the till said that it was saved. */
    prices: [],
    /** Each time that someone tried to lower the count: by a ticket's exit, or with none, on staff's word. */
    easings: [],
    /** The ids of the movements that a gate tried to give back. */
    givenBack: new Set(),

    noteTrouble(post, forMs = 0) {
      troubledUntil.set(post, Math.max(troubledUntil.get(post) ?? 0, time.now() + forMs + RECOVERY_MS));
    },
    /** A hub that was put back can know it once it has had the facts of a terminal that remembers more. */
    noteServed({ name }, path, sentAt) {
      if (!path.endsWith('/push')) return;
      for (const restore of unnoticed())
        if (restore.knownTo?.has(name) && sentAt > restore.at) restore.noticedAt = time.now();
    },
    /** The places that a hub grants before it can know that it was put back are noted with that restore. */
    noteHeld({ slot, keys }) {
      const restore = unnoticed().find(({ terminal }) => terminal === null);
      if (restore) restore.places = [...(restore.places ?? []), ...keys.map(() => slot)];
    },

    /** A folder that was put back can know it once the hub has answered its facts. */
    noteAnswered({ name }, path) {
      if (!path.endsWith('/push')) return;
      for (const restore of unnoticed()) if (restore.terminal === name) restore.noticedAt = time.now();
    },

    async watchScan(post, ticket, scan) {
      const before = {
        ...{ terminal: post.name, ticketId: ticket.id, askedAt: time.now() },
        atHub: idsOf(atHub(`${ENTRIES} AND confirmed`, ticket.id)),
        refundedAtHub:
          atHub("SELECT 1 FROM tickets WHERE id = ? AND status = 'refunded'", ticket.id).length > 0,
      };
      const wasOnline = isOnline(post);
      await scan();
      const after = { madeAt: time.now(), online: wasOnline && isOnline(post), limit: ticket.entries };
      for (const { id } of atPost(post, ENTRIES, ticket.id))
        if (!entries.has(id)) entries.set(id, { id, ...before, ...after });
    },

    async watchRefund(post, saleId, refund) {
      noteExpectedRefunds();
      const note = beforeRefund(post, saleId);
      const reply = await refund();
      note();
      return reply;
    },
    /** A shop refunds a withdrawal when it can, so the witness keeps looking. */
    expectRefund: (post, saleId) => expected.push(beforeRefund(post, saleId)),
    noteExpectedRefunds,

    /** For each transaction that a shop had ANCV capture, how many tickets its order had been given by then. */
    captures,
    /** Returns ANCV as that shop reaches it. */
    watchCaptures: (post) => ({
      fetch(request) {
        const [, id] = /([^/]+)\/execute$/.exec(request.url) ?? [];
        const reference = id && site.ancv.transactions().find((each) => each.id === id)?.order.id;
        if (reference && !captures.has(id)) {
          const folders = [atPost(post, ORDERS), ...restores.map(({ before }) => before?.orders ?? [])];
          const order = folders
            .flat()
            .find((each) => each.reference === reference && each.status === 'completed');
          captures.set(id, order?.tickets ?? -1);
        }
        return site.ancv.fetch(request);
      },
    }),

    /** The terminals that have been told of more of their facts than the hub holds. */
    aheadOfHub: () =>
      new Set(
        posts.flatMap((post) => {
          const { id, taken } = membershipOf(post);
          return taken > atHub('SELECT taken FROM terminals WHERE id = ?', id)[0].taken ? [post.name] : [];
        }),
      ),
  };
}
