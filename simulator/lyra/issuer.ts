import { defaultExpiry } from './cards.ts';
import type { Expiry, Transaction } from './records.ts';

export const ISSUER_NAME = 'Banque de simulation';
export const CONTRACT_NUMBER = '9999999';

export function authorisationNumberOf({ authorisation, uuid }: Transaction): string | null {
  return authorisation?.result === '00' ? uuid.slice(0, 6) : null;
}

/** MARK is a check of the card rather than a request for the whole amount. */
export function authorisationModeOf({ operationType, status, recurrence }: Transaction): 'MARK' | 'FULL' {
  return operationType === 'VERIFICATION' || (status.startsWith('WAITING_') && !recurrence) ? 'MARK' : 'FULL';
}

/** The state files of earlier versions hold no expiry. */
export function expiryOf({ card, createdAt }: Transaction): Expiry {
  return card.expiry ?? defaultExpiry(createdAt);
}
