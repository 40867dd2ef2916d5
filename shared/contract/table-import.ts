import { z } from 'zod';
import { PREVIEW_COLUMNS } from '../table-import.ts';

/** The parts of `TableAnswers`, which each kind of import extends. */
export const tableAnswers = {
  sheets: z.array(z.string().max(100)).max(1000).optional(),
  columns: z
    .record(z.string().max(1000), z.string().max(100).nullable())
    .refine((columns) => Object.keys(columns).length <= PREVIEW_COLUMNS)
    .optional(),
};
