import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const hubPath = (folder: string): string => join(folder, 'hub.db');
export const pointerPath = (folder: string): string => join(folder, 'hub.json');

/** The address of the PostgreSQL database to which the folder's hub has moved, if it has. */
export function databaseUrlOf(folder: string): string | null {
  return existsSync(pointerPath(folder))
    ? JSON.parse(readFileSync(pointerPath(folder), 'utf8')).database
    : null;
}

export function holdsHub(folder: string): boolean {
  return existsSync(hubPath(folder)) || existsSync(pointerPath(folder));
}
