import { z } from 'zod';
import type { Invoice } from '../invoicing/invoice.ts';
import type { Payment, Pocket, Unbilled } from '../invoicing/standing.ts';
import { AMOUNT_MAX } from '../money.ts';
import { SETTLEMENT_WAYS } from '../organisation.ts';
import type { Slip } from '../slip/layout.ts';
import { command, day, id, line, MANAGER, STAFF } from './command.ts';
import { buyer } from './groups.ts';
import type { Parcel } from './office.ts';

/** What a paper is asked for. A sale on account needs no `buyer`, since it has its organisation's. */
export const invoiceOrder = z.discriminatedUnion('of', [
  z.object({
    of: z.literal('visits'),
    organisation: id,
    from: day,
    until: day,
    order: z.string().max(100).nullable(),
  }),
  z.object({ of: z.literal('sale'), saleId: id, buyer: buyer.nullable() }),
  z.object({ of: z.enum(['refunds', 'cancellation']), invoice: id }),
]);
export type InvoiceOrder = z.infer<typeof invoiceOrder>;

export const INVOICE_COMMANDS = {
  'invoice.standing': command(MANAGER, {}),
  /** An organisation's unsettled invoices and its advances. */
  'invoice.pockets': command(STAFF, { organisation: id }),
  /** Newest first. A cashier finds only those of one sale. */
  'invoice.list': command(STAFF, {
    query: line(100).optional(),
    saleId: id.optional(),
    count: z.int().positive().optional(),
  }),
  /** `id` is drawn by the window, so that asking twice gives one paper. A cashier can ask only for a sale's. */
  'invoice.issue': command(STAFF, { id, order: invoiceOrder }),
  'invoice.file': command(STAFF, { id }),
  'invoice.mail': command(STAFF, { id, email: line(254), reminder: z.boolean() }),
  /** `against` is an invoice or a booking. Only a manager gives money back, with a negative amount. */
  'invoice.settle': command(STAFF, {
    id,
    against: id,
    amount: z.int().min(-AMOUNT_MAX).max(AMOUNT_MAX).refine(Boolean, 'is zero'),
    way: z.enum(SETTLEMENT_WAYS),
    tender: id.optional(),
    note: line(64),
  }),
  /** The payments of an invoice or a booking that nobody has cancelled, oldest first. */
  'invoice.payments': command(STAFF, { against: id }),
  /** Cancels one of those whole, by the means that it came by. */
  'invoice.undo-payment': command(MANAGER, { id, against: id, payment: id }),
};

export interface InvoiceSummary
  extends Pick<Invoice, 'number' | 'form' | 'day' | 'corrects' | 'organisation'> {
  id: string;
  buyer: string;
  email: string;
  total: number;
  dueDay: number;
  cancelled: boolean;
}

export interface InvoiceResults {
  'invoice.standing': {
    unbilled: (Unbilled & Pick<Invoice, 'form'>)[];
    uncredited: (InvoiceSummary & { amount: number })[];
    pockets: (Pocket & { buyer: string; invoice: InvoiceSummary | null })[];
  };
  'invoice.pockets': Pocket[];
  'invoice.list': { items: InvoiceSummary[]; more: boolean };
  'invoice.issue': InvoiceSummary;
  'invoice.file': Parcel;
  /** Its receipt, where no printer gives it. */
  'invoice.settle': { slip: Slip | null };
  'invoice.payments': Payment[];
  'invoice.undo-payment': { slip: Slip | null };
}
