import { z } from 'zod';
import { DAY_MS } from '../../../shared/moment.ts';
import { type CardDetails, maskCardNumber } from '../../../shared/payment.ts';

export type TransactionOutcome =
  /** The bank has yet to answer. */
  | 'pending'
  /** The card was checked, and will be asked for the money on a later day. */
  | 'scheduled'
  | 'refused'
  | 'authorised'
  | 'captured'
  /** The transaction was accepted once, then undone. */
  | 'undone'
  | 'unknown';

const STATUSES: Record<Exclude<TransactionOutcome, 'unknown'>, string[]> = {
  pending: [
    'INITIAL',
    'UNDER_VERIFICATION',
    'WAITING_FOR_PAYMENT',
    'SUSPENDED',
    'PARTIALLY_AUTHORISED',
    'REFUND_TO_RETRY',
  ],
  scheduled: ['WAITING_AUTHORISATION', 'WAITING_AUTHORISATION_TO_VALIDATE'],
  // ACCEPTED is a card check, which takes no money.
  refused: ['REFUSED', 'ABANDONED', 'ACCEPTED', 'ERROR'],
  authorised: ['AUTHORISED', 'AUTHORISED_TO_VALIDATE', 'PRE_AUTHORISED', 'PRE_AUTHORIZED', 'CAPTURE_PENDING'],
  captured: ['CAPTURED'],
  undone: ['CANCELLED', 'EXPIRED', 'CAPTURE_FAILED'],
};

/** The outcome comes from the detailed status: Lyra's summary says PAID of refunds and card checks too. */
export function outcomeOf(status: string): TransactionOutcome {
  const found = Object.entries(STATUSES).find(([, statuses]) => statuses.includes(status));
  return (found?.[0] as TransactionOutcome | undefined) ?? 'unknown';
}

export function awaitsValidation(status: string): boolean {
  return /_TO_VALIDATE$|^PRE_AUTHORI[SZ]ED$/.test(status);
}

/** Why Lyra refused a card by itself, without asking the bank. */
export type CardFault = 'expired' | 'purged';

/** Lyra has no such token, has cancelled it, or has purged its card. */
const TOKEN_GONE = ['PSP_030', 'PSP_031', 'PSP_036'];

/** REST has no `vads_payment_error`, so an expiry is inferred: no bank refused, and the card's last day had passed. */
function restCardFault(
  errorCode: string | undefined,
  lastDay: number | undefined,
  dueAt: number | undefined,
): CardFault | undefined {
  if (TOKEN_GONE.includes(errorCode ?? '')) return 'purged';
  if (lastDay === undefined || dueAt === undefined) return undefined;
  return lastDay < Math.floor(dueAt / DAY_MS) ? 'expired' : undefined;
}

/** A transaction, whichever of Lyra's formats told of it. */
export interface CardTransaction {
  uuid: string;
  /** DEBIT, CREDIT or VERIFICATION. */
  operation: string;
  status: string;
  amount: number;
  /** The payment that a refund belongs to. Form notifications do not say. */
  parentUuid?: string | undefined;
  /** Whether the transaction is an instalment after the first. */
  later: boolean;
  /** The bank's code for a refusal. */
  authorisationResult?: string | undefined;
  cardFault?: CardFault | undefined;
  card: CardDetails;
  /** The id that the form gave the transaction. */
  transId?: string | undefined;
  /** The saved card that the transaction used or made, and that card's last day. */
  token?: string | undefined;
  cardLastDay?: number | undefined;
  /** Set for a transaction that is one of a series. */
  recurring?:
    | { number?: number | undefined; createdAt?: number | undefined; captureAt?: number | undefined }
    | undefined;
}

export function lastDayOf(month: string | undefined, year: string | undefined): number | undefined {
  const known = /^(0?[1-9]|1[0-2]) 20\d\d$/.test(`${month} ${year}`);
  return known ? Date.UTC(Number(year), Number(month), 0) / DAY_MS : undefined;
}

/** Lyra writes what it does not know as null, as an empty text, or not at all. */
export const optionalText: z.ZodType<string | undefined> = z
  .union([z.string().min(1), z.number()])
  .transform((value) => String(value).slice(0, 255))
  .optional()
  .catch(undefined);

function part<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.infer<z.ZodObject<Shape>> | undefined> {
  return z.object(shape).optional().catch(undefined);
}

export function isLaterInstalment(occurrence: string | undefined): boolean {
  return occurrence === 'RECURRENT_INTERMEDIAIRE' || occurrence === 'RECURRENT_FINAL';
}

export interface RestTransaction extends CardTransaction {
  currency: string;
}

const date = z.string().transform(Date.parse).pipe(z.number()).optional().catch(undefined);
const authentication = part({ status: optionalText });

export const restTransaction: z.ZodType<RestTransaction> = z
  .object({
    uuid: z.string().min(1).max(64),
    operationType: z.string(),
    detailedStatus: z.string(),
    amount: z.int().min(0),
    currency: z.string(),
    errorCode: optionalText,
    detailedErrorCode: optionalText,
    paymentMethodToken: optionalText,
    creationDate: date,
    transactionDetails: part({
      parentTransactionUuid: optionalText,
      occurrenceType: optionalText,
      fraudManagement: part({
        riskControl: z.array(z.object({ name: z.string(), result: z.string() })).catch([]),
        riskAssessments: part({ results: optionalText }),
      }),
      cardDetails: part({
        effectiveBrand: optionalText,
        pan: optionalText,
        expiryMonth: optionalText,
        expiryYear: optionalText,
        legacyTransId: optionalText,
        expectedCaptureDate: date,
        authorizationResponse: part({ authorizationNumber: optionalText, authorizationResult: optionalText }),
        authenticationResponse: part({ value: authentication }),
        threeDSResponse: part({ authenticationResultData: authentication }),
      }),
    }),
  })
  .transform(
    ({
      uuid,
      operationType,
      detailedStatus,
      amount,
      currency,
      errorCode,
      detailedErrorCode,
      paymentMethodToken: token,
      creationDate: createdAt,
      transactionDetails: details,
    }) => {
      const card = details?.cardDetails;
      const fraud = details?.fraudManagement;
      const controls = fraud?.riskControl.map(({ name, result }) => `${name}=${result}`) ?? [];
      const bankResult = card?.authorizationResponse?.authorizationResult;
      const lastDay = lastDayOf(card?.expiryMonth, card?.expiryYear);
      const refusedByLyra = detailedStatus === 'REFUSED' && !bankResult && !errorCode?.startsWith('ACQ_');
      return {
        uuid,
        operation: operationType,
        status: detailedStatus,
        amount,
        currency,
        parentUuid: details?.parentTransactionUuid,
        later: isLaterInstalment(details?.occurrenceType),
        authorisationResult: bankResult ?? detailedErrorCode,
        cardFault: refusedByLyra
          ? restCardFault(errorCode, lastDay, card?.expectedCaptureDate ?? createdAt)
          : undefined,
        transId: card?.legacyTransId,
        token,
        cardLastDay: token === undefined ? undefined : lastDay,
        recurring: details?.occurrenceType?.startsWith('RECURRENT')
          ? { createdAt, captureAt: card?.expectedCaptureDate }
          : undefined,
        card: {
          cardBrand: card?.effectiveBrand,
          holder: maskCardNumber(card?.pan),
          authorization: card?.authorizationResponse?.authorizationNumber,
          threeDSecure:
            card?.authenticationResponse?.value?.status ??
            card?.threeDSResponse?.authenticationResultData?.status,
          risk: [...controls, fraud?.riskAssessments?.results].filter(Boolean).join(';') || undefined,
        },
      };
    },
  );
