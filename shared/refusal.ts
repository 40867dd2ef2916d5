export type RefusalCode =
  | 'already-paid'
  | 'amount-ambiguous'
  | 'amount-invalid'
  | 'amount-too-large'
  | 'backup-failed'
  | 'backup-unreadable'
  | 'bad-input'
  | 'barcode-taken'
  | 'barcode-unknown'
  | 'basket-empty'
  | 'basket-full'
  | 'basket-locked'
  | 'beneficiary-check-digit'
  | 'beneficiary-email'
  | 'beneficiary-length'
  | 'card-in-use'
  | 'card-unusable'
  | 'cards-not-set-up'
  | 'cash-limit'
  | 'consent-missing'
  | 'day-closed'
  | 'deposit-has-tickets'
  | 'deposit-not-eligible'
  | 'discount-needs-manager'
  | 'discount-too-large'
  | 'disk-full'
  | 'drawer-short'
  | 'email-invalid'
  | 'email-missing'
  | 'file-too-large'
  | 'folder-unreadable'
  | 'forbidden'
  | 'handed-too-large'
  | 'instalments-invalid'
  | 'internal'
  | 'is-a-subscription'
  | 'is-a-ticket'
  | 'last-manager'
  | 'locked'
  | 'mail-not-set-up'
  | 'method-not-set-up'
  | 'name-taken'
  | 'needs-listener'
  | 'no-instalments'
  | 'not-a-beneficiary-code'
  | 'not-found'
  | 'nothing-eligible'
  | 'offline'
  | 'other-environment'
  | 'out-of-service'
  | 'payment-in-progress'
  | 'percent-invalid'
  | 'picture-invalid'
  | 'pin-invalid'
  | 'pin-locked'
  | 'pin-taken'
  | 'pin-wrong'
  | 'printer-not-set-up'
  | 'quantity-invalid'
  | 'refund-empty'
  | 'refund-needs-way'
  | 'refund-too-large'
  | 'scan-incomplete'
  | 'settings-fixed'
  | 'settings-mixed'
  | 'settings-stranded'
  | 'settings-page-open'
  | 'settings-signing-unknown'
  | 'settings-subscribed'
  | 'stale'
  | 'start-too-early'
  | 'storage'
  | 'template-field-unknown'
  | 'terminal-in-doubt'
  | 'terms-invalid'
  | 'terms-need-manager'
  | 'ticket-over'
  | 'too-many-rules'
  | 'too-many-tickets'
  | 'url-invalid'
  | 'vat-rate-in-use'
  | 'vat-rate-unknown';

/** A refusal as it crosses IPC or HTTP, where an Error would lose its fields. */
export interface Problem {
  code: RefusalCode;
  /** The offending value or the limit, for the message to quote. */
  detail: string;
}

const DETAIL_MAX_LENGTH = 200;

/** Something asked that cannot be done. Nothing has changed when it is thrown. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(code: RefusalCode, detail = '') {
    const quoted = detail.length > DETAIL_MAX_LENGTH ? `${detail.slice(0, DETAIL_MAX_LENGTH)}…` : detail;
    super(quoted ? `${code}: ${quoted}` : code);
    this.name = 'Refusal';
    this.problem = { code, detail: quoted };
  }
}
