/** The codes of §6.3, with their status and ANCV's fixed message. */
const REJECTIONS = {
  BAD_REQUEST: [400, 'Bad request'],
  INVALID_SEAL: [403, 'The seal is invalid'],
  MERCHANT_NOT_ALLOWED: [403, 'The merchant is not allowed'],
  OPERATION_TRANSACTION_NOT_ALLOWED: [403, 'The operation on transaction is not allowed'],
  OPERATION_PRE_TRANSACTION_NOT_ALLOWED: [403, 'The operation on pre-transaction amount is not allowed'],
  INSUFFICIENT_BALANCE: [403, 'The balance is insufficient'],
  TRANSACTION_NOT_FOUND: [404, 'The transaction was not found'],
  BENEFICIARY_NOT_FOUND: [404, 'The beneficiary was not found'],
  PRE_TRANSACTION_NOT_FOUND: [404, 'The pre-transaction was not found'],
  POINT_OF_SALE_NOT_FOUND: [404, 'The shopID is not recognized as a known point of sale'],
  'Not Acceptable detail': [406, 'Could not find acceptable representation'],
  OTHER_TRANSACTION_PENDING: [409, 'Another transaction is pending'],
  INVALID_TRANSACTION_AMOUNT: [412, 'The transaction amount is invalid'],
  INVALID_TRANSACTION_CURRENCY: [412, 'The transaction currency is invalid'],
  INVALID_PAYER_AMOUNT: [412, 'The payer amount is invalid'],
  INVALID_TSPD_MODE: [412, 'The TSPD mode amount is invalid'],
  MISSING_CAPTURE_DATE: [412, 'The capture date is mandatory for deferred capture mode'],
  INVALID_CAPTURE_DATE: [412, 'The capture date is invalid'],
  MISSING_CAPTURE_TERM: [412, 'The capture term is mandatory for deferred capture mode'],
  INVALID_CAPTURE_TERM: [412, 'The capture term is invalid'],
  INVALID_EXPIRATION_DATE: [412, 'The expiration date is invalid'],
  TRANSACTION_EXPIRED: [412, 'The transaction has expired'],
  PRE_TRANSACTION_EXPIRED: [412, 'The pre-transaction has expired'],
  INVALID_PRE_TRANSACTION_AMOUNT: [412, 'The pre-transaction amount is invalid'],
  INVALID_PRE_TRANSACTION_CURRENCY: [412, 'The pre-transaction currency is invalid'],
  VALIDATION_DEADLINE_EXCEEDED: [412, 'The validation deadline has been exceeded'],
  INVALID_PAYERS_AUTHORIZATIONS: [412, "Payers' authorizations are invalid"],
  NO_ACTIVE_DEVICE: [412, 'The beneficiary has no active devices'],
  INTERNAL_SERVER_ERROR: [500, 'internal server error'],
  TA_COMMUNICATION_ERROR: [502, 'Failed to communicate with TA'],
} as const;

export type ErrorCode = keyof typeof REJECTIONS;

/** The message may say more than ANCV would. It goes to the request log, never on the wire. */
export class Rejection extends Error {
  readonly errorCode: ErrorCode;

  constructor(errorCode: ErrorCode, detail?: string) {
    super(detail ? `${errorCode}: ${detail}` : errorCode);
    this.errorCode = errorCode;
  }

  toResponse(): Response {
    return errorReply(REJECTIONS[this.errorCode][0], this.errorCode);
  }
}

/** Without a code, the error is one of those that §6.3 says may come from a gateway on the way. */
export function errorReply(status: number, errorCode?: string): Response {
  const code = errorCode ?? (status === 500 ? 'INTERNAL_SERVER_ERROR' : undefined);
  if (code === undefined) return new Response(null, { status });
  const errorMessage = Object.hasOwn(REJECTIONS, code) ? REJECTIONS[code as ErrorCode][1] : code;
  return Response.json({ errorCode: code, errorMessage }, { status });
}
