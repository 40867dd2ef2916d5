import { createHash, createHmac } from 'node:crypto';
import type { Shop } from '../ledger.ts';
import type { Fields, Mode } from '../records.ts';

/** §5. Names sort by character code, and an empty field still takes its place. */
export function signatureOf(fields: Fields, { formKeys, algorithm }: Shop, mode: Mode): string {
  const key = formKeys[mode];
  const names = Object.keys(fields).filter((name) => name.startsWith('vads_'));
  const message = [...names.sort().map((name) => fields[name]), key].join('+');
  return algorithm === 'SHA-1'
    ? createHash('sha1').update(message).digest('hex')
    : createHmac('sha256', key).update(message).digest('base64');
}
