import type { TraceKind } from '../../../shared/takings.ts';
import type { Core } from '../../platform/core/core.ts';
import { record } from '../journal/journal.ts';
import { tillEnvironment } from './day.ts';

export interface Trace {
  what: TraceKind;
  amount?: number;
  /** The product, the means of payment or the ticket. */
  detail?: string;
  /** The sale's reference, if there is a sale. */
  reference?: string;
}

/** Journals a gesture that moves no money in the books, and with which money could leave the drawer unseen. */
export function recordTrace(core: Core, { what, amount = 0, detail = '', reference }: Trace): void {
  const about = {
    operator: core.operator(),
    environment: tillEnvironment(core),
    reference: reference ?? null,
  };
  record(core, 'trace', { ...about, what, amount, detail });
}
