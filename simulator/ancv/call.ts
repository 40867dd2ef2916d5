import type { Ledger } from './ledger.ts';
import type { Merchant, PreTransaction, Transaction } from './records.ts';
import { Rejection } from './rejections.ts';
import type { SealKeys } from './seal.ts';

export type OperationName =
  | 'pointOfSale'
  | 'createTransaction'
  | 'payer'
  | 'readTransaction'
  | 'execute'
  | 'cancel'
  | 'createPreTransaction'
  | 'qrCode'
  | 'readPreTransaction'
  | 'contact'
  | 'abort';

export interface Call {
  ledger: Ledger;
  keys: SealKeys;
  /** The identifier in the path, or '' when there is none. */
  id: string;
  query: URLSearchParams;
  seal: string | null;
  accept: string | null;
  body: unknown;
}

/** What an operation did, before a dialect words it. `repeated` marks a duplicate that changed nothing. */
export type Outcome =
  | { kind: 'pointOfSale' }
  | { kind: 'transaction'; transaction: Transaction; repeated?: boolean }
  | { kind: 'preTransaction'; preTransaction: PreTransaction; repeated?: boolean }
  | { kind: 'qrCode'; preTransaction: PreTransaction; encoding: 'png' | 'base64' };

export function checkMerchant({ shop }: Ledger, { shopId, serviceProviderId }: Merchant): void {
  if (shopId !== shop.shopId) throw new Rejection('MERCHANT_NOT_ALLOWED', 'unknown shopId');
  if (serviceProviderId !== undefined && serviceProviderId !== shop.serviceProviderId) {
    throw new Rejection('MERCHANT_NOT_ALLOWED', 'unknown serviceProviderId');
  }
  if (!shop.active) throw new Rejection('MERCHANT_NOT_ALLOWED', 'the shop is inactive');
}

export function checkTspdMode(tspdMode: string): void {
  if (tspdMode !== '001' && tspdMode !== '002') throw new Rejection('INVALID_TSPD_MODE');
}
