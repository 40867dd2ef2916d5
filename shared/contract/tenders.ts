import { z } from 'zod';
import {
  type OwnTender,
  REFERENCE_RULES,
  REFUND_RULES,
  TENDER_LIMITS,
  type TenderTerms,
} from '../own-tender.ts';
import { read } from './as-read.ts';
import { amount, command, filled, id, line, MANAGER, STAFF } from './command.ts';

const names = z.array(filled(120)).max(TENDER_LIMITS.products);

export const tenderTerms: z.ZodType<TenderTerms> = z.object({
  name: filled(TENDER_LIMITS.name),
  paper: z.boolean(),
  change: z.boolean(),
  values: z.array(amount.positive()).max(TENDER_LIMITS.values),
  pays: z
    .object({ categories: names, skus: names })
    .refine(({ categories, skus }) => categories.length + skus.length > 0, 'names no product')
    .nullable(),
  reference: z.enum(REFERENCE_RULES),
  refund: z.enum(REFUND_RULES),
});

export const ownOffer = z.object({
  method: z.literal('own'),
  tender: id,
  pieces: z
    .array(z.object({ value: amount.positive(), reference: line(TENDER_LIMITS.reference).optional() }))
    .min(1)
    .max(TENDER_LIMITS.pieces),
});
export type OwnOffer = z.infer<typeof ownOffer>;

/** A tender as the till offers it, with the most that it may still pay of the sale. */
export interface OfferedTender extends Omit<OwnTender, 'pays'> {
  room: number;
}

export const TENDER_COMMANDS = {
  'tender.list': command(STAFF, {}),
  /** The tenders of which the drawer can hold pieces. It tells no amount, so a blind count can use it. */
  'tender.to-count': command(STAFF, {}),
  /** With no id, a tender is added. */
  'tender.save': command(MANAGER, { id: id.nullable(), terms: tenderTerms, read }),
  'tender.remove': command(MANAGER, { id }),
};

export interface TenderResults {
  'tender.list': OwnTender[];
  'tender.to-count': Pick<OwnTender, 'id' | 'name' | 'values'>[];
  'tender.save': { id: string };
}
