const MESSAGES = {
  INT_009: 'invalid amount',
  INT_010: 'invalid currency',
  INT_901: 'web-service not found',
  INT_902: 'web-service input data validation error',
  INT_905: 'invalid login or private key',
  PSP_010: 'transaction not found',
  PSP_015: 'too many results',
  PSP_023: 'the card has expired',
  PSP_030: 'token not found',
  PSP_031: 'invalid token',
  PSP_032: 'subscription not found',
  PSP_033: 'the subscription is already cancelled',
  PSP_075: 'the transaction is captured and can no longer be cancelled',
  PSP_076: 'the transaction is not captured and cannot be refunded yet',
  PSP_083: 'an unpaid transaction cannot be refunded',
  PSP_099: 'too many requests',
  PSP_100: 'this web-service is not enabled for the shop',
  PSP_104: 'the transaction is already refunded',
  PSP_105: 'the transaction is already cancelled',
  PSP_106: 'too many requests',
  PSP_503: 'this action is not allowed in the present status',
  PSP_506: 'invalid transaction amount',
  PSP_510: 'the refund is larger than the payment',
  PSP_511: 'the refunds add up to more than the payment',
  PSP_566: 'invalid recurrence rule',
} as const;

export type ErrorCode = keyof typeof MESSAGES;

export function errorMessageOf(errorCode: string): string {
  return Object.hasOwn(MESSAGES, errorCode) ? MESSAGES[errorCode as ErrorCode] : 'request failed';
}

export class Rejection extends Error {
  readonly errorCode: ErrorCode;
  readonly detail: string | null;

  constructor(errorCode: ErrorCode, detail: string | null = null) {
    super(`${errorCode}: ${detail ?? MESSAGES[errorCode]}`);
    this.errorCode = errorCode;
    this.detail = detail;
  }
}
