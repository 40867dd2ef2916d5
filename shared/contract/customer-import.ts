import { z } from 'zod';
import { type CustomerPreview, TARIFFS_MAX } from '../customer-import.ts';
import { command, id, MANAGER } from './command.ts';
import { tableAnswers } from './table-import.ts';

const answers = z.object({
  ...tableAnswers,
  tariffs: z
    .record(z.string().max(120), z.string().max(64))
    .refine((tariffs) => Object.keys(tariffs).length <= TARIFFS_MAX)
    .optional(),
});

export const CUSTOMER_IMPORT_COMMANDS = {
  /** With no `answers`, those of the last file of the same shape apply. */
  'customer-import.plan': command(MANAGER, { fileId: id, answers: answers.optional() }),
  /** Applies that file's last preview. */
  'customer-import.apply': command(MANAGER, { fileId: id }),
};

export interface CustomerImportResults {
  'customer-import.plan': CustomerPreview;
}
