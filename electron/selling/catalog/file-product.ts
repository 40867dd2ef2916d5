import type { ImportCause } from '../../../shared/catalog-import.ts';
import { TRANSLATIONS } from '../../../shared/language.ts';
import type { Product } from '../../../shared/product.ts';
import type { TicketTerms } from '../../../shared/ticket.ts';
import type { Field } from './file-columns.ts';
import type { RowValues } from './file-row.ts';

const TERMS = ['admissions', 'entries', 'days', 'from', 'until'] as const;

/** Cells that are each sound, but not together. */
export interface Conflict {
  field: Field;
  cause: ImportCause;
}

/** An empty cell clears a value, and a missing column keeps it. */
function given<Value>(cell: Value | null | undefined, kept: Value | null | undefined): Value | null {
  return (cell === undefined ? kept : cell) ?? null;
}

/** Applies a row with no faulty cell to the product that has its reference, or makes a new product. */
export function productOf(values: RowValues, before: Product | null): Product | Conflict {
  const { sku, name, price, vat } = values;
  if (sku == null || name == null || price == null || vat == null)
    throw new Error('A row without a required value has a fault.');
  const ticket = ticketOf(values, before?.ticket ?? null);
  if (ticket && 'cause' in ticket) return ticket;
  // A file has no column for a credit either, which only the product's form can change.
  const credit = before?.credit;
  if (credit && ticket) return { field: 'ticket', cause: 'ticket-on-credit' };
  if (values.kiosk && !ticket && !credit) return { field: 'kiosk', cause: 'kiosk-needs-ticket' };

  const names = { ...before?.names };
  for (const language of TRANSLATIONS) {
    const translated = given(values[language], names[language]);
    if (translated === null) delete names[language];
    else names[language] = translated;
  }
  return {
    sku,
    name,
    price,
    vatRate: vat,
    barcode: given(values.barcode, before?.barcode),
    category: given(values.category, before?.category),
    ancvEligible: given(values.ancvEligible, before?.ancvEligible) ?? false,
    ticket,
    // A file has no column for a subscription's terms, so they are kept.
    ...(before?.subscription && !ticket && { subscription: before.subscription }),
    ...(credit && { credit }),
    ...(before?.stock && { stock: before.stock }),
    // As in the configuration file, a new ticket is on the kiosk unless the file says otherwise.
    kiosk: !!(ticket ?? credit) && (given(values.kiosk, before?.kiosk ?? true) ?? false),
    picture: before?.picture ?? null,
    names,
  };
}

function ticketOf(values: RowValues, before: TicketTerms | null): TicketTerms | Conflict | null {
  const hasTerms = TERMS.some((term) => values[term] != null);
  if (values.ticket === false && hasTerms) return { field: 'ticket', cause: 'terms-without-ticket' };
  if (values.ticket !== undefined && !values.ticket && !hasTerms) return null;

  const [admissions = null, entries = null, days = null, from = null, until = null] = TERMS.map((term) =>
    given(values[term], before?.[term]),
  );
  const unlimited = entries === null && days === null && until === null;
  if (unlimited && admissions === null && from === null && !values.ticket) return null;
  if (days !== null && until !== null)
    return { field: values.until ? 'until' : 'days', cause: 'days-and-until' };
  if (from !== null && until !== null && from > until)
    return { field: values.until ? 'until' : 'from', cause: 'ends-before-start' };
  return {
    // A file has no column for the other terms, such as the activity, so they stay.
    ...before,
    admissions: admissions ?? 1,
    entries: unlimited ? 1 : entries,
    days: unlimited ? 1 : days,
    from,
    until,
  };
}
