import { z } from 'zod';
import { type Call, readBody } from './call.ts';
import type { Json } from './customer.ts';
import { cancelPaymentOrder, createPaymentOrder, getPaymentOrder } from './payment-orders.ts';
import { cancelSubscriptionService, createSubscription, getSubscription } from './subscriptions.ts';
import { cancelTokenService, getToken } from './tokens.ts';
import {
  cancelOrRefund,
  getOrder,
  getTransaction,
  updateTransaction,
  validateTransaction,
} from './transactions.ts';

export const API_PATH = '/api-payment/V4/';

const echoBody = z.object({ value: z.string().nullish() });

export const SERVICES = {
  'Charge/SDKTest': (call) => ({ value: readBody(call, echoBody).value ?? null, _type: 'V4/Charge/SDKTest' }),
  'Order/Get': getOrder,
  'Transaction/Get': getTransaction,
  'Transaction/Validate': validateTransaction,
  'Transaction/CancelOrRefund': cancelOrRefund,
  'Transaction/Update': updateTransaction,
  'Charge/CreatePaymentOrder': createPaymentOrder,
  'Charge/PaymentOrder/Get': getPaymentOrder,
  'Charge/PaymentOrder/Cancel': cancelPaymentOrder,
  'Charge/CreateSubscription': createSubscription,
  'Subscription/Get': getSubscription,
  'Subscription/Cancel': cancelSubscriptionService,
  'Token/Get': getToken,
  'Token/Cancel': cancelTokenService,
} satisfies Record<string, (call: Call) => Json>;

export type ServiceName = keyof typeof SERVICES;

export function isService(name: string): name is ServiceName {
  return Object.hasOwn(SERVICES, name);
}
