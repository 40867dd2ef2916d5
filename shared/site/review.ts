import { z } from 'zod';
import type { ReportedReview } from '../contract/overview.ts';
import { count, text } from './fields.ts';

/** A report goes with every push, so it holds only a terminal's first lines, and counts the rest. */
export const REPORTED_LINES = 20;
export const REFERENCE_MAX_LENGTH = 64;

export const reportedReview = z.object({
  count,
  lines: z
    .array(
      z.object({
        kind: text(50),
        id: text(100).optional(),
        remaining: z.int().optional(),
        way: text(50),
        reference: text(REFERENCE_MAX_LENGTH).nullable(),
        amount: z.int(),
        currency: text(10).optional(),
        since: z.number(),
        cause: text(100).nullable(),
      }),
    )
    .max(REPORTED_LINES),
}) satisfies z.ZodType<ReportedReview>;
