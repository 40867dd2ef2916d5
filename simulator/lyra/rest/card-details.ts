import { DAY_MS } from '../../clock.ts';
import { restDate } from '../dates.ts';
import { authorisationModeOf, authorisationNumberOf, expiryOf, ISSUER_NAME } from '../issuer.ts';
import { checkoutOf, type Ledger, refundedOn } from '../ledger.ts';
import type { Transaction } from '../records.ts';
import { type Json, nulls } from './customer.ts';

const DETAILS = 'V4/PaymentMethod/Details';

/** The gateway says nearly the same thing twice, under an older name and a newer one. */
export function cardDetailsOf(
  ledger: Ledger,
  transaction: Transaction,
): { cardDetails: Json; paymentMethodDetails: Json } {
  const { card, operationType } = transaction;
  const expiry = expiryOf(transaction);
  const isDebit = operationType === 'DEBIT';
  const shared = {
    paymentSource: operationType === 'CREDIT' ? 'OTHER' : 'EC',
    manualValidation: isDebit && checkoutOf(ledger, transaction).manualValidation ? 'YES' : 'NO',
    expectedCaptureDate: restDate(transaction.expectedCaptureAt),
    effectiveBrand: card.brand,
    expiryMonth: expiry.month,
    expiryYear: expiry.year,
    country: 'FR',
    issuerCode: null,
    issuerName: ISSUER_NAME,
    effectiveProductCode: 'F',
    legacyTransId: transaction.transId,
    legacyTransDate: restDate(transaction.createdAt),
    paymentMethodSource: transaction.cardSource,
    authorizationResponse: authorisationOf(transaction),
    captureResponse: captureOf(transaction, refundedOn(ledger, transaction)),
    authenticationResponse: authenticationOf(transaction),
    markAuthorizationResponse: {
      ...nulls('amount currency authorizationDate authorizationNumber authorizationResult'),
      _type: `${DETAILS}/Cards/MarkAuthorizationResponse`,
    },
    cardHolderPan: card.maskedNumber,
    cardHolderExpiryMonth: expiry.month,
    cardHolderExpiryYear: expiry.year,
    ...nulls('installmentNumber installmentCode cardHolderName identityDocumentNumber identityDocumentType'),
    initialIssuerTransactionIdentifier: null,
  };
  return {
    cardDetails: {
      ...shared,
      pan: card.maskedNumber,
      threeDSResponse: THREE_DS_V1,
      productCategory: 'DEBIT',
      nature: 'CONSUMER_CARD',
      _type: `${DETAILS}/CardDetails`,
    },
    paymentMethodDetails: { id: card.maskedNumber, ...shared, _type: `${DETAILS}/PaymentMethodDetails` },
  };
}

const THREE_DS_V1 = {
  authenticationResultData: {
    ...nulls('transactionCondition enrolled status eci xid cavvAlgorithm cavv signValid brand'),
    _type: `${DETAILS}/Cards/CardAuthenticationResponse`,
  },
  _type: `${DETAILS}/Cards/ThreeDSResponse`,
};

function authorisationOf(transaction: Transaction): Json {
  const { authorisation, currency } = transaction;
  return {
    amount: authorisation?.amount ?? null,
    currency: authorisation && currency,
    authorizationDate: authorisation && restDate(authorisation.at),
    authorizationNumber: authorisationNumberOf(transaction),
    // The form's '00' is '0' here.
    authorizationResult: authorisation && String(Number(authorisation.result)),
    authorizationMode: authorisationModeOf(transaction),
    _type: `${DETAILS}/Cards/CardAuthorizationResponse`,
  };
}

function captureOf({ capturedAt, currency }: Transaction, refunded: number): Json {
  const [refundAmount, refundCurrency] = refunded > 0 ? [refunded, currency] : [null, null];
  return {
    refundAmount,
    refundCurrency,
    captureDate: capturedAt === null ? null : restDate(capturedAt),
    captureFileNumber: capturedAt === null ? null : String(Math.floor(capturedAt / DAY_MS)),
    effectiveRefundAmount: refundAmount,
    effectiveRefundCurrency: refundCurrency,
    _type: `${DETAILS}/Cards/CardCaptureResponse`,
  };
}

function authenticationOf({ authentication, uuid, card }: Transaction): Json | null {
  return (
    authentication && {
      id: uuid.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
      protocol: {
        name: 'THREEDS',
        version: '2.2.0',
        network: card.brand,
        challengePreference: 'NO_PREFERENCE',
        simulation: true,
        _type: 'V4/Charge/Authenticate/Protocol',
      },
      value: {
        authenticationType: authentication === 'NOT_ENROLLED' ? null : 'CHALLENGE',
        status: authentication,
        extension: {
          authenticationType: 'THREEDS_V2',
          _type: 'V4/Charge/Authenticate/AuthenticationResultExtensionThreedsV2',
        },
        _type: 'V4/Charge/Authenticate/AuthenticationResult',
      },
      _type: 'V4/AuthenticationResponseData',
    }
  );
}
