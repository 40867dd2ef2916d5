import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ZodType } from 'zod';

export function loadState<T>(owner: string, stateFile: string | undefined, schema: ZodType<T>): T | null {
  if (stateFile === undefined || !existsSync(stateFile)) return null;
  try {
    return schema.parse(JSON.parse(readFileSync(stateFile, 'utf8')));
  } catch (cause) {
    throw new Error(`The ${owner} simulator cannot read ${stateFile}. Delete it to start afresh.`, { cause });
  }
}

/** Renames a finished draft, so that a kill in mid-write leaves the previous ledger whole. */
export function saveState(stateFile: string, state: unknown): void {
  const draft = `${stateFile}.draft`;
  mkdirSync(dirname(stateFile), { recursive: true });
  writeFileSync(draft, JSON.stringify(state));
  renameSync(draft, stateFile);
}
