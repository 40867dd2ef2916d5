import { sum } from './books.ts';
import { ofKind, salesIn } from './site-books.ts';

const textOf = ({ seq, version, kind, at, body, signature }) =>
  [seq, version, kind, at, body, signature].join();

/** The hub ends with each terminal's journal exactly, and keeps apart the rows that a restore made it forget. */
export function* journalsAtHub({ terminals, hub, restores, everDone, conflicts }) {
  const written = new Set(everDone.rows.map(textOf));
  for (const { id, name, journal } of terminals) {
    const held = hub.journal.filter(({ terminal }) => terminal === id);
    const [theirs, ours] = [held.filter(({ lost }) => !lost).map(textOf), journal.map(textOf)];
    const differs = ours.findIndex((row, index) => row !== theirs[index]);
    if (differs >= 0 || theirs.length !== ours.length)
      yield `${name} has ${ours.length} rows and the hub ${theirs.length}; row ${differs + 1} differs`;

    const signatures = new Set(held.map(({ signature }) => signature));
    if (signatures.size < held.length)
      yield `the hub has ${held.length - signatures.size} rows of ${name} twice`;
    for (const row of held)
      if (!written.has(textOf(row))) yield `${name} never wrote the hub's row ${row.seq}`;
    for (const { at, atHub } of restores.filter(({ terminal }) => terminal === name)) {
      const hubForgot = restores.some((restore) => restore.terminal === null && restore.at >= at);
      if (!hubForgot && atHub.some(({ signature }) => !signatures.has(signature)))
        yield `the hub has dropped rows that ${name} had sent before its restore`;
    }
  }

  // Nobody damages a journal or copies a folder here, so such a line would be a false alarm.
  for (const { kind, terminal, detail } of conflicts) {
    const { name = terminal } = terminals.find(({ id }) => id === terminal) ?? {};
    const own = restores.filter((restore) => restore.terminal === name);
    const founded = { 'put-back': own.some(({ whole }) => whole), 'rolled-back': own.length > 0 }[kind];
    if (founded === false || ['bad-fact', 'broken-journal', 'copied-folder'].includes(kind))
      yield `${name} is listed as ${kind} for no reason: ${detail}`;
  }
}

const giftsIn = (lines) =>
  sum(lines, ({ topUp, net, amount }) => (topUp?.of.unit === 'money' ? (net ?? amount) : 0));

/** The site's report equals the sum of the journals, with the rows that only the hub still has. */
export function* reportAddsUp({ terminals, stillKnown, report }) {
  const sums = terminals.map(({ id, name }) => {
    const rows = stillKnown.rows.filter(({ terminal }) => terminal === id);
    const sales = salesIn(rows);
    const refunded = sum(ofKind(rows, 'refund'), ({ entry }) => entry.total - giftsIn(entry.lines));
    return {
      name,
      sales: sales.length,
      net: sum(sales, ({ entry: { basket } }) => basket.total - giftsIn(basket.lines)) - refunded,
      admissions: stillKnown.entries.filter(({ terminal }) => terminal === id).length,
    };
  });
  for (const figure of ['sales', 'net', 'admissions']) {
    for (const { name, [figure]: expected } of sums) {
      const shown = report.terminals.find(({ id }) => id === name)?.[figure];
      if (shown !== expected) yield `${name}: ${figure} is ${shown}, and ${expected} by its journal`;
    }
    const expected = sum(sums, (each) => each[figure]);
    if (report[figure] !== expected) yield `${figure} is ${report[figure]}, and ${expected} by the journals`;
  }
}
