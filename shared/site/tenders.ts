import { z } from 'zod';
import { TENDER_LIMITS, type TenderUse } from '../own-tender.ts';
import { environment, key, STAFFED, text } from './fields.ts';
import { call } from './wire.ts';

// The references of the merchant's tenders that pay only once. Each travels as its `referenceKey`.

const references = { environment, tender: key, keys: z.array(key).max(TENDER_LIMITS.pieces) };

export const tenderUse: z.ZodType<TenderUse> = z.object({
  ...references,
  name: text(200),
  attemptId: key,
  reference: key,
  state: z.enum(['cleared', 'unchecked', 'freed']),
});

export const TENDER_CALLS = {
  /** Holds references under a key, all or none, until it is released. */
  'tender.claim': call(STAFFED, { ...references, key }),
};

export interface TenderAnswers {
  /** Null if they are held. Otherwise the first that is taken, where, and by which sale if it has paid already. */
  'tender.claim': { taken: string; terminal: string; sale: string | null } | null;
}
