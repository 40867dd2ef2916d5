import { restDate } from '../dates.ts';
import { CONTRACT_NUMBER } from '../issuer.ts';
import { attemptsOf, checkoutOf, type GatewayEvent, type Ledger, statusOf } from '../ledger.ts';
import type { Checkout, Transaction } from '../records.ts';
import { errorMessageOf } from '../rejections.ts';
import { cardDetailsOf } from './card-details.ts';
import { customerOf, type Json, metadataOf, nulls } from './customer.ts';

const ISSUER_MESSAGES: Record<string, string> = {
  '05': 'Do not honor',
  '51': 'Insufficient funds or credit limit exceeded',
  '56': 'Card absent from the file',
};

/** PAID says that the operation went through, so a refund or a verification is PAID too. */
const COARSE_STATUSES = {
  ACCEPTED: 'PAID',
  AUTHORISED: 'PAID',
  CAPTURED: 'PAID',
  AUTHORISED_TO_VALIDATE: 'RUNNING',
  WAITING_AUTHORISATION: 'RUNNING',
  WAITING_AUTHORISATION_TO_VALIDATE: 'RUNNING',
  REFUSED: 'UNPAID',
  CANCELLED: 'UNPAID',
  EXPIRED: 'UNPAID',
  ABANDONED: 'ABANDONED',
} as const;

function errorOf({ status, authorisation, paymentError }: Transaction): Json {
  const none = nulls('errorCode errorMessage detailedErrorCode detailedErrorMessage');
  if (status !== 'REFUSED') return none;
  if (paymentError) {
    const errorCode = paymentError === 8 ? 'PSP_023' : 'PSP_031';
    return { ...none, errorCode, errorMessage: errorMessageOf(errorCode) };
  }
  if (!authorisation) return { ...none, errorCode: 'PSP_539', errorMessage: '3D Secure refusal' };
  return {
    errorCode: 'ACQ_001',
    errorMessage: 'payment refused',
    detailedErrorCode: authorisation.result,
    detailedErrorMessage: ISSUER_MESSAGES[authorisation.result] ?? null,
  };
}

function commonPart(ledger: Ledger, transaction: Transaction, namesSubscription: boolean): Json {
  const { uuid, amount, currency, operationType, authentication } = transaction;
  const isCharge = operationType !== 'CREDIT';
  const authenticated = authentication === 'SUCCESS';
  return {
    shopId: ledger.shop.siteId,
    uuid,
    amount,
    currency,
    paymentMethodType: 'CARD',
    paymentMethodToken: transaction.token,
    status: COARSE_STATUSES[transaction.status],
    detailedStatus: transaction.status,
    operationType,
    effectiveStrongAuthentication: authenticated ? 'ENABLED' : 'DISABLED',
    creationDate: restDate(transaction.createdAt),
    ...errorOf(transaction),
    metadata: isCharge ? metadataOf(checkoutOf(ledger, transaction).fields) : null,
    transactionDetails: {
      liabilityShift: isCharge && transaction.status !== 'REFUSED' ? (authenticated ? 'YES' : 'NO') : null,
      effectiveAmount: amount,
      effectiveCurrency: currency,
      creationContext: isCharge ? 'CHARGE' : 'REFUND',
      ...cardDetailsOf(ledger, transaction),
      fraudManagement: {
        riskControl: [],
        riskAnalysis: [],
        _type: 'V4/PaymentMethod/Details/FraudManagement',
      },
      ...(namesSubscription && {
        subscriptionDetails: {
          subscriptionId: transaction.subscriptionId,
          _type: 'V4/PaymentMethod/Details/SubscriptionDetails',
        },
      }),
      paymentMethodTokenPreviouslyRegistered: transaction.saving === 'PREVIOUSLY_REGISTERED' ? true : null,
      parentTransactionUuid: transaction.parentUuid,
      mid: CONTRACT_NUMBER,
      sequenceNumber: transaction.sequenceNumber,
      tid: '001',
      acquirerNetwork: 'CB',
      occurrenceType: transaction.occurrence,
      ...nulls('acquirerDetails taxAmount preTaxAmount taxRate taxRefundAmount externalTransactionId nsu'),
      ...nulls('userInfo archivalReferenceId useCase wallet'),
      _type: 'V4/TransactionDetails',
    },
  };
}

function orderDetailsOf({ amount, currency, mode, orderId }: Checkout, effectiveAmount: number | null): Json {
  return {
    orderTotalAmount: amount,
    orderEffectiveAmount: effectiveAmount,
    orderCurrency: currency,
    mode,
    orderId,
    metadata: null,
    _type: 'V4/OrderDetails',
  };
}

export function transactionAnswer(ledger: Ledger, transaction: Transaction): Json {
  const checkout = checkoutOf(ledger, transaction);
  // The recorded answers, none of which is about a subscription, lack `subscriptionDetails` altogether.
  const namesSubscription = ledger.options.subscriptionInAnswers && transaction.subscriptionId !== null;
  return {
    ...commonPart(ledger, transaction, namesSubscription),
    customer: customerOf(checkout.fields),
    orderDetails: orderDetailsOf(checkout, null),
    _type: 'V4/Transaction',
  };
}

/** The `kr-answer` of a notification. The end of a payment in instalments lists them all. */
export function paymentAnswer(ledger: Ledger, event: GatewayEvent): Json {
  const { trigger, checkout, transaction } = event;
  const isPayment = trigger === 'PAY' && transaction !== null && transaction.status !== 'REFUSED';
  const listed = attemptsOf(ledger, checkout).filter(({ status }) => isPayment && status !== 'REFUSED');
  if (transaction && !isPayment) listed.push(transaction);
  return {
    shopId: ledger.shop.siteId,
    orderCycle: checkout.state === 'open' ? 'OPEN' : 'CLOSED',
    orderStatus: COARSE_STATUSES[statusOf(event)],
    serverDate: restDate(ledger.now),
    orderDetails: orderDetailsOf(checkout, checkout.amount),
    customer: customerOf(checkout.fields),
    transactions: listed.map((each) => ({
      ...commonPart(ledger, each, true),
      _type: 'V4/PaymentTransaction',
    })),
    subMerchantDetails: null,
    _type: 'V4/Payment',
  };
}
