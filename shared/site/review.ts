import { z } from 'zod';
import { count, text } from './fields.ts';

/** A report goes with every push, so it holds only a terminal's first lines, and counts the rest. */
export const REPORTED_LINES = 20;
export const REFERENCE_MAX_LENGTH = 64;

/** A terminal's « À vérifier », as other tills show it. It names no customer. */
export const reportedReview = z.object({
  count,
  lines: z
    .array(
      z.object({
        /** These two are any text, since a newer terminal can have kinds and ways that others do not know. */
        kind: text(50),
        way: text(50),
        reference: text(REFERENCE_MAX_LENGTH).nullable(),
        amount: z.int(),
        currency: text(10).optional(),
        since: z.number(),
        cause: text(100).nullable(),
      }),
    )
    .max(REPORTED_LINES),
});

export type ReportedReview = z.infer<typeof reportedReview>;
