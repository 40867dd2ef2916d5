import type { Problem } from '../../../shared/refusal.ts';
import type { KioskText } from './fr.ts';

type Failure = keyof KioskText['failures'];

const FAILURES: [RegExp, Failure][] = [
  [/^NO_ACTIVE_DEVICE$/, 'REJECTED_DEVICE'],
  [/ABORTED|ABANDONED|CANCELLED/, 'stopped'],
  [/EXPIRED|TIMED_OUT/, 'expired'],
  [/^CARD_|^TERMINAL_REFUSED$/, 'card'],
];

/** A visitor is told what concerns them. A wrong key or a dead link is all one to them. */
export function explainFailure({ failures }: KioskText, code: string): string {
  return failures[
    Object.hasOwn(failures, code)
      ? (code as Failure)
      : (FAILURES.find(([codes]) => codes.test(code))?.[1] ?? 'service')
  ];
}

export function explainRefusal({ problems, email }: KioskText, { code }: Problem): string {
  if (code.startsWith('beneficiary-')) return problems.identifier;
  const own: Partial<Record<typeof code, string>> = {
    'not-a-beneficiary-code': problems.code,
    'email-invalid': email.invalid,
    'basket-empty': problems.empty,
    'too-many-tickets': problems.tooMany,
  };
  return own[code] ?? problems.other;
}
