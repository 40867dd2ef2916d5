import { z } from 'zod';
import { restDate, startOfDay } from '../dates.ts';
import type { Fields, Plan, Subscription } from '../records.ts';
import { Rejection } from '../rejections.ts';
import { givesAnInstalment, instalmentCount } from '../subscriptions/due-dates.ts';
import { cancelSubscription, findSubscription, subscribe } from '../subscriptions/subscriptions.ts';
import { findToken, obstacleOf } from '../tokens.ts';
import {
  amountSchema,
  type Call,
  currencySchema,
  orderIdSchema,
  readBody,
  responseCodeAnswer,
} from './call.ts';
import { type Json, METADATA_PREFIX, metadataOf } from './customer.ts';
import { liveTokenOf, tokenBody } from './tokens.ts';

const idBody = tokenBody.extend({ subscriptionId: z.string().min(1) });
const creationBody = z.object({
  amount: amountSchema,
  currency: currencySchema,
  effectDate: z.iso.datetime({ offset: true }),
  rrule: z.string(),
  orderId: orderIdSchema.nullish(),
  initialAmount: amountSchema.nullish(),
  initialAmountNumber: z.int().min(0).nullish(),
  metadata: z.record(z.string(), z.string()).nullish(),
});

/** Nothing recognises a repeat: sent twice, it debits the buyer twice at every instalment. */
export function createSubscription(call: Call): Json {
  const { ledger } = call;
  const body = readBody(call, creationBody);
  const plan = planOf(body, ledger.now);
  const token = liveTokenOf(call);
  const obstacle = obstacleOf(token, ledger.now);
  if (obstacle) throw new Rejection(obstacle === 8 ? 'PSP_023' : 'PSP_031');

  const fields: Fields = body.orderId ? { vads_order_id: body.orderId } : {};
  for (const [name, value] of Object.entries(body.metadata ?? {})) fields[METADATA_PREFIX + name] = value;
  return { ...termsOf(subscribe(ledger, token, plan, fields)), _type: 'V4/SubscriptionCreated' };
}

export function getSubscription(call: Call): Json {
  const subscription = targetOf(call);
  const { id, mode, cancelledAt } = subscription;
  const made = call.ledger.transactions.filter(
    (each) => each.recurrence && each.subscriptionId === id && each.mode === mode,
  );
  return {
    ...termsOf(subscription),
    shopId: call.ledger.shop.siteId,
    paymentMethodToken: subscription.token,
    orderId: subscription.orderId,
    metadata: metadataOf(subscription.fields),
    description: null,
    cancelDate: cancelledAt === null ? null : restDate(cancelledAt),
    pastPaymentsNumber: made.length,
    totalPaymentsNumber: instalmentCount(subscription),
    _type: 'V4/Subscription',
  };
}

export function cancelSubscriptionService(call: Call): Json {
  cancelSubscription(call.ledger, targetOf(call));
  return responseCodeAnswer(0);
}

function planOf(body: z.infer<typeof creationBody>, now: number): Plan {
  const { amount, currency, rrule, effectDate, initialAmount, initialAmountNumber } = body;
  const effectAt = startOfDay(Date.parse(effectDate));
  if (effectAt < startOfDay(now))
    throw new Rejection('INT_902', `Invalid input effectDate [value=${effectDate}]`);
  if (!initialAmount !== !initialAmountNumber) {
    throw new Rejection('INT_902', 'initialAmount and initialAmountNumber go together');
  }
  if (!givesAnInstalment({ rrule, effectAt })) throw new Rejection('PSP_566');
  const initial =
    initialAmount && initialAmountNumber ? { amount: initialAmount, count: initialAmountNumber } : null;
  return { amount, currency, rrule, effectAt, initial };
}

/** A cancelled token still opens its subscriptions, so that their end can be read. */
function targetOf(call: Call): Subscription {
  const { ledger, mode } = call;
  const { subscriptionId, paymentMethodToken } = readBody(call, idBody);
  if (!findToken(ledger, paymentMethodToken, mode)) throw new Rejection('PSP_030');
  const subscription = findSubscription(ledger, subscriptionId, mode);
  if (subscription?.token !== paymentMethodToken) throw new Rejection('PSP_032');
  return subscription;
}

function termsOf({ id, amount, currency, rrule, effectAt, initial }: Subscription): Json {
  return {
    subscriptionId: id,
    amount,
    currency,
    rrule,
    effectDate: restDate(effectAt),
    initialAmount: initial?.amount ?? null,
    initialAmountNumber: initial?.count ?? null,
  };
}
