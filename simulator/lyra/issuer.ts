import type { Transaction } from './records.ts';

export const ISSUER_NAME = 'Banque de simulation';
export const CONTRACT_NUMBER = '9999999';

export function authorisationNumberOf({ authorisation, uuid }: Transaction): string | null {
  return authorisation?.result === '00' ? uuid.slice(0, 6) : null;
}

/** The page asks for no expiry date, so every card has years left. */
export function expiryOf({ createdAt }: Transaction): { month: number; year: number } {
  return { month: 12, year: new Date(createdAt).getUTCFullYear() + 3 };
}
