import type { Batch, Batches } from '../../platform/store/batches.ts';
import { sign } from '../../platform/system/row-signature.ts';
import { stretchOf } from '../ledger/journals.ts';
import type { Tables } from '../store/tables.ts';

/** The hub's database, or a copy of it, is not what the hub wrote. */
export class DamagedHub extends Error {
  override readonly name = 'DamagedHub';
}

function rowsOf<Table extends keyof Tables>({ table, rows }: Batch, wanted: Table): Tables[Table][] {
  return table === wanted ? (rows as Tables[Table][]) : [];
}

/**
 * Passes the hub's rows on, and throws unless each terminal's journal is whole. The journal must come last, in its
 * order. A row that was already bad when it arrived has been listed for a manager, and is no fault of the hub's.
 */
export async function* checked(batches: Batches): Batches {
  const terminals = new Map<string, Tables['terminals']>();
  const names = new Map<string, string>();
  const listed = new Set<string>();
  const ended = new Set<string>();
  let hasSite = false;
  // A terminal that was restored has two rows under some numbers, so a row can follow any of the number before.
  let place = { terminal: '', seq: 0, signatures: [''], before: [''] };
  const fault = (id: string, what: string): Error =>
    new DamagedHub(`the journal of ${names.get(id) ?? id} ${what}`);

  function follow(row: Tables['journal']): void {
    const { terminal: id, seq, signature } = row;
    if (id !== place.terminal) place = { terminal: id, seq: 0, signatures: [''], before: [] };
    if (seq !== place.seq)
      place = { terminal: id, seq, signatures: [], before: seq === place.seq + 1 ? place.signatures : [] };
    place.signatures.push(signature);
    const terminal = terminals.get(id);
    const signed =
      terminal && place.before.some((last) => sign(terminal.journal_key, last, row) === signature);
    if (!signed && !listed.has(`broken-journal ${stretchOf(row)}`))
      throw fault(id, `is broken at row ${seq}`);
    if (seq === terminal?.head) ended.add(id);
  }

  for await (const batch of batches) {
    hasSite ||= batch.table === 'site';
    for (const terminal of rowsOf(batch, 'terminals')) terminals.set(terminal.id, terminal);
    for (const { kind, id, value } of rowsOf(batch, 'records')) {
      if (kind === 'conflict') listed.add(id);
      if (kind === 'terminal' && value) names.set(id, JSON.parse(value).name);
    }
    for (const row of rowsOf(batch, 'journal')) follow(row);
    yield batch;
  }
  if (!hasSite) throw new DamagedHub('it holds no site');
  // A chain cannot show that its own end is missing.
  for (const { id, head } of terminals.values())
    if (head > 0 && !ended.has(id)) throw fault(id, `ends before row ${head}`);
}

/** Checks the hub's rows to their end. Returns how many terminals and journal rows they hold. */
export async function checkWhole(batches: Batches): Promise<{ terminals: number; rows: number }> {
  const counts = { terminals: 0, rows: 0 };
  for await (const batch of checked(batches)) {
    counts.terminals += rowsOf(batch, 'terminals').length;
    counts.rows += rowsOf(batch, 'journal').length;
  }
  return counts;
}
