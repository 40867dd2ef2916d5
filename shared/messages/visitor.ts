import { TEXTS, type Texts, type VisitorLanguage } from '../language.ts';
import { isCard, isConnect, isRemoteMethod, type Method } from '../means.ts';
import type { Problem } from '../refusal.ts';

type Failure = keyof Texts['kiosk']['failures'];

const FAILURES: [RegExp, Failure][] = [
  [/^NO_ACTIVE_DEVICE$/, 'REJECTED_DEVICE'],
  [/ABORTED|ABANDONED|CANCELLED/, 'stopped'],
  [/EXPIRED|TIMED_OUT/, 'expired'],
  [/^CARD_|^TERMINAL_REFUSED$/, 'card'],
];

/** A visitor is told only the causes that concern them. A wrong key and a dead link both read as a service that is down. */
export function explainFailure({ failures }: Texts['kiosk'], code: string): string {
  return failures[
    Object.hasOwn(failures, code)
      ? (code as Failure)
      : (FAILURES.find(([codes]) => codes.test(code))?.[1] ?? 'service')
  ];
}

/** A means of payment's name for a visitor. Chèque-Vacances Connect keeps its French name in every language. */
export function meansName({ review }: Texts['kiosk'], method: Method): string {
  if (isCard(method)) return review.card;
  return isRemoteMethod(method) && !isConnect(method) ? review.names[method] : TEXTS.fr.takings.ways[method];
}

export function explainRefusal(language: VisitorLanguage, { code }: Problem): string {
  const { kiosk, tariffs } = TEXTS[language];
  const { problems, email, failures, badge, outage } = kiosk;
  if (code.startsWith('beneficiary-')) return problems.identifier;
  const own: Partial<Record<typeof code, string>> = {
    'not-a-beneficiary-code': problems.code,
    'email-invalid': email.invalid,
    'badge-unknown': failures.BADGE_UNKNOWN,
    'not-a-badge': failures.BADGE_UNKNOWN,
    'badge-blocked': failures.BADGE_BLOCKED,
    'gift-for-gift': badge.notForGifts,
    'zone-full': `${outage.full}. ${outage.comeBack}`,
    'basket-empty': problems.empty,
    'slot-full': problems.slotFull,
    'slot-none': problems.slotFull,
    'slot-over': problems.slotGone,
    'slot-unknown': problems.slotGone,
    'slot-cut-off': problems.slotAtDesk,
    'slot-site-refilling': problems.slotAtDesk,
    'visit-day-invalid': problems.otherDay,
    'ticket-needs-company': tariffs.needsCompany,
    'promotion-unknown': tariffs.codeUnknown,
    'promotion-early': tariffs.codeUnknown,
    'promotion-over': tariffs.codeUnknown,
    'promotion-useless': tariffs.codeUseless,
    'promotion-used-up': tariffs.codeUsedUp,
    'promotion-cut-off': tariffs.codeUnchecked,
    'promotion-site-refilling': tariffs.codeUnchecked,
    'promotion-lapsed': tariffs.codeUnchecked,
    'order-unknown': kiosk.collect.unknown,
    'order-spent': kiosk.collect.spent,
    'order-unprinted': kiosk.collect.unprinted,
    'too-many-tickets': problems.tooMany,
  };
  return own[code] ?? problems.other;
}
