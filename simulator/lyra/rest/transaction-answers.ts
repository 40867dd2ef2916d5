import { restDate } from '../dates.ts';
import { CONTRACT_NUMBER } from '../issuer.ts';
import { checkoutOf, debitsOf, type GatewayEvent, type Ledger } from '../ledger.ts';
import { type Checkout, stands, type Transaction } from '../records.ts';
import { cardDetailsOf } from './card-details.ts';
import { customerOf, type Json, metadataOf, nulls } from './customer.ts';

const ISSUER_MESSAGES: Record<string, string> = {
  '05': 'Do not honor',
  '51': 'Insufficient funds or credit limit exceeded',
  '56': 'Card absent from the file',
};

/** PAID says that the operation went through, so a refund is PAID too. */
function coarseStatus(transaction: Transaction): 'PAID' | 'RUNNING' | 'UNPAID' {
  if (!stands(transaction)) return 'UNPAID';
  return transaction.status === 'AUTHORISED' || transaction.status === 'CAPTURED' ? 'PAID' : 'RUNNING';
}

function errorOf({ status, authorisation }: Transaction): Json {
  const none = nulls('errorCode errorMessage detailedErrorCode detailedErrorMessage');
  if (status !== 'REFUSED') return none;
  if (!authorisation) return { ...none, errorCode: 'PSP_539', errorMessage: '3D Secure refusal' };
  return {
    errorCode: 'ACQ_001',
    errorMessage: 'payment refused',
    detailedErrorCode: authorisation.result,
    detailedErrorMessage: ISSUER_MESSAGES[authorisation.result] ?? null,
  };
}

function commonPart(ledger: Ledger, transaction: Transaction): Json {
  const { uuid, amount, currency, operationType, authentication } = transaction;
  const isDebit = operationType === 'DEBIT';
  const authenticated = authentication === 'SUCCESS';
  return {
    shopId: ledger.shop.siteId,
    uuid,
    amount,
    currency,
    paymentMethodType: 'CARD',
    paymentMethodToken: null,
    status: coarseStatus(transaction),
    detailedStatus: transaction.status,
    operationType,
    effectiveStrongAuthentication: authenticated ? 'ENABLED' : 'DISABLED',
    creationDate: restDate(transaction.createdAt),
    ...errorOf(transaction),
    metadata: isDebit ? metadataOf(checkoutOf(ledger, transaction).fields) : null,
    transactionDetails: {
      liabilityShift: isDebit && transaction.status !== 'REFUSED' ? (authenticated ? 'YES' : 'NO') : null,
      effectiveAmount: amount,
      effectiveCurrency: currency,
      creationContext: isDebit ? 'CHARGE' : 'REFUND',
      ...cardDetailsOf(ledger, transaction),
      fraudManagement: {
        riskControl: [],
        riskAnalysis: [],
        _type: 'V4/PaymentMethod/Details/FraudManagement',
      },
      parentTransactionUuid: transaction.parentUuid,
      mid: CONTRACT_NUMBER,
      sequenceNumber: transaction.sequenceNumber,
      tid: '001',
      acquirerNetwork: 'CB',
      occurrenceType: transaction.occurrence,
      ...nulls('acquirerDetails taxAmount preTaxAmount taxRate taxRefundAmount externalTransactionId nsu'),
      ...nulls('userInfo paymentMethodTokenPreviouslyRegistered archivalReferenceId useCase wallet'),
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
  return {
    ...commonPart(ledger, transaction),
    customer: customerOf(checkout.fields),
    orderDetails: orderDetailsOf(checkout, null),
    _type: 'V4/Transaction',
  };
}

/** The `kr-answer` of a notification. The end of a payment in instalments lists them all. */
export function paymentAnswer(ledger: Ledger, { trigger, checkout, transaction }: GatewayEvent): Json {
  const isPayment = trigger === 'PAY' && transaction !== null && transaction.status !== 'REFUSED';
  const listed = debitsOf(ledger, checkout).filter(({ status }) => isPayment && status !== 'REFUSED');
  if (transaction && !isPayment) listed.push(transaction);
  return {
    shopId: ledger.shop.siteId,
    orderCycle: checkout.state === 'open' ? 'OPEN' : 'CLOSED',
    orderStatus: transaction ? coarseStatus(transaction) : 'ABANDONED',
    serverDate: restDate(ledger.now),
    orderDetails: orderDetailsOf(checkout, checkout.amount),
    customer: customerOf(checkout.fields),
    transactions: listed.map((each) => ({ ...commonPart(ledger, each), _type: 'V4/PaymentTransaction' })),
    subMerchantDetails: null,
    _type: 'V4/Payment',
  };
}
