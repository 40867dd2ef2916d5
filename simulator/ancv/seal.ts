import { createHmac } from 'node:crypto';
import type { Merchant } from './records.ts';
import { Rejection } from './rejections.ts';

export interface SealKeys {
  keyVersion: string;
  merchantKey: string;
  providerKey: string;
}

export type SealedField = string | number | undefined;

/** An intermediary's key seals the call that names it, and every later call on the same record (§5.3.2.2). */
export function checkSeal(
  { keys, seal }: { keys: SealKeys; seal: string | null },
  merchant: Pick<Merchant, 'serviceProviderId'>,
  fields: SealedField[],
): void {
  const keyName = merchant.serviceProviderId === undefined ? 'merchantKey' : 'providerKey';
  const text = fields.filter((field) => field !== undefined && field !== '').join('&');
  const digest = createHmac('sha256', keys[keyName]).update(text).digest('base64url');
  if (seal !== `HmacSHA256.${keys.keyVersion}.${digest}`) {
    throw new Rejection('INVALID_SEAL', `expected "${text}" sealed with ${keyName}, ${keys.keyVersion}`);
  }
}
