import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Records, recordsSchema } from './records.ts';

export function loadRecords(stateFile: string | undefined): Records {
  if (stateFile === undefined || !existsSync(stateFile)) return { transactions: [], preTransactions: [] };
  try {
    return recordsSchema.parse(JSON.parse(readFileSync(stateFile, 'utf8')));
  } catch (cause) {
    throw new Error(`The ANCV simulator cannot read ${stateFile}. Delete it to start afresh.`, { cause });
  }
}

/** Renames a finished draft, so that a kill in mid-write leaves the previous ledger whole. */
export function saveRecords(stateFile: string, records: Records): void {
  const draft = `${stateFile}.draft`;
  mkdirSync(dirname(stateFile), { recursive: true });
  writeFileSync(draft, JSON.stringify(records));
  renameSync(draft, stateFile);
}
