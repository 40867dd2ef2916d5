import { z } from 'zod';
import { mask } from '../cards.ts';
import { restDate } from '../dates.ts';
import { ISSUER_NAME } from '../issuer.ts';
import type { Token } from '../records.ts';
import { cancelToken, requireLiveToken } from '../tokens.ts';
import { type Call, readBody, responseCodeAnswer } from './call.ts';
import { customerOf, type Json } from './customer.ts';

export const tokenBody = z.object({ paymentMethodToken: z.string().min(1) });

export function liveTokenOf(call: Call): Token {
  return requireLiveToken(call.ledger, readBody(call, tokenBody).paymentMethodToken, call.mode);
}

/** No answer was recorded, so the card takes the names that it has in a transaction. */
export function getToken(call: Call): Json {
  const { id, card, customer, createdAt } = liveTokenOf(call);
  return {
    paymentMethodToken: id,
    paymentMethodType: 'CARD',
    status: 'ACTIVE',
    creationDate: restDate(createdAt),
    cancellationDate: null,
    customer: customerOf(customer),
    tokenDetails: {
      effectiveBrand: card.brand,
      pan: mask(card),
      expiryMonth: card.expiry.month,
      expiryYear: card.expiry.year,
      country: 'FR',
      issuerName: ISSUER_NAME,
    },
    _type: 'V4/Token',
  };
}

export function cancelTokenService(call: Call): Json {
  cancelToken(call.ledger, liveTokenOf(call));
  return responseCodeAnswer(0);
}
