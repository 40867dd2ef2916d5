import { Refusal } from './refusal.ts';
import { isEmail, oneLine } from './text.ts';

const NUMBER_LENGTH = 11;

/** Reads a Chèque-Vacances Connect identifier: an account number, however spaced, or an e-mail address. */
export function parseBeneficiary(text: string): string {
  const typed = oneLine(text).replace(/^CVCoId ?= ?/i, '');
  if (/^[\d .-]*$/.test(typed)) {
    const digits = typed.replace(/\D/g, '');
    if (digits.length !== NUMBER_LENGTH) throw new Refusal('beneficiary-length', String(digits.length));
    if (!passesLuhn(digits)) throw new Refusal('beneficiary-check-digit');
    return digits;
  }
  if (!isEmail(typed)) throw new Refusal('beneficiary-email', typed);
  return typed.toLowerCase();
}

/** Enough of an identifier to recognise it, in ANCV's own style, and too little to use it. */
export function maskBeneficiary(id: string): string {
  const at = id.indexOf('@');
  return at < 0 ? `${id.slice(0, 2)}*****${id.slice(-4)}` : `${id.slice(0, 1)}*****${id.slice(at)}`;
}

function passesLuhn(digits: string): boolean {
  let total = 0;
  for (const [position, digit] of [...digits].reverse().entries()) {
    const value = Number(digit) * (position % 2 === 0 ? 1 : 2);
    total += value > 9 ? value - 9 : value;
  }
  return total % 10 === 0;
}
