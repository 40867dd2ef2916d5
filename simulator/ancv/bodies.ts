import { z } from 'zod';
import { Rejection } from './rejections.ts';

// A wrong type or length is a 400. Values with a 412 code of their own are checked by the operations.

export const EURO = '978';

const date = z.iso.datetime({ offset: true });
const text = (maxLength: number): z.ZodString => z.string().max(maxLength);
const amount = z.object({ total: z.int32(), currency: z.string() });
const requestDate = date.optional();
// The dictionary says String and the examples send a number.
const beneficiaryId = z.union([text(254).min(1), z.int().transform(String)]);

const orderFields = { id: text(64).min(1), label: text(255).optional(), amount };
const methodFields = { tspdMode: z.string(), captureMode: z.enum(['NORMAL', 'DEFERRED']) };
const openingFields = {
  merchant: z.object({
    shopId: z.int(),
    serviceProviderId: z.int().optional(),
    shopAssistantId: text(50).optional(),
    terminalId: text(50).optional(),
  }),
  redirectUrls: z.object({ returnUrl: text(512).optional(), cancelUrl: text(512).optional() }).optional(),
  applicationContext: z
    .object({
      returnContext: text(512).optional(),
      customerId: text(34)
        .regex(/^[a-zA-Z0-9]*$/)
        .optional(),
    })
    .optional(),
  requestDate,
};

export const transactionBody = z.object({
  ...openingFields,
  order: z.object({ ...orderFields, paymentId: text(40).min(1) }),
  paymentMethod: z.object({ ...methodFields, captureDate: z.string().optional() }),
});

export const preTransactionBody = z.object({
  ...openingFields,
  order: z.object({ ...orderFields, prePaymentId: text(40).optional() }),
  paymentMethod: z.object({ ...methodFields, captureTerm: z.int().optional() }),
  expirationDate: z.string(),
});

export const payerBody = z.object({
  payer: z.object({ beneficiaryId, amount: amount.optional() }),
  requestDate,
});

export const executeBody = z.object({
  amount,
  payers: z
    .array(z.object({ beneficiaryId, authorizations: z.array(z.object({ number: z.string(), amount })) }))
    .optional(),
});

export const cancelBody = z.object({
  reason: z.enum(['COMPLEMENTARY_PAYMENT', 'CUSTOMER_ABORT', 'OTHER']),
  label: z.string().optional(),
  requestDate,
});

export const contactBody = z
  .object({ contact: z.email().optional(), beneficiaryId: beneficiaryId.optional() })
  .refine((body) => (body.contact === undefined) !== (body.beneficiaryId === undefined), {
    error: 'Send exactly one of contact and beneficiaryId',
  });

export const abortBody = z.object({
  reason: z.enum(['ABORTED_MERCHANT', 'ABORTED_BENEFICIARY']),
  label: z.string().optional(),
  requestDate,
});

export function parseBody<T>(schema: z.ZodType<T>, body: unknown): T {
  const parsed = schema.safeParse(body);
  if (!parsed.success) throw new Rejection('BAD_REQUEST', z.prettifyError(parsed.error));
  return parsed.data;
}

/** Whether `text` is an ISO 8601 date in the future, and no further than `limitMs`. */
export function isDateWithin(text: string, now: number, limitMs: number): boolean {
  const aheadMs = Date.parse(text) - now;
  return date.safeParse(text).success && aheadMs > 0 && aheadMs <= limitMs;
}
