import { merged, type Turnover } from '../breakdown.ts';
import { sum } from '../money.ts';
import type { Billing, Buyer } from '../organisation.ts';
import type { VatTotal } from '../pricing.ts';
import type { Environment, Shop } from '../sale-record.ts';

// An invoice adds up receipts, and works nothing out again. So it agrees with the closings to the cent, and is no
// turnover of its own. Amounts are signed as the seller sees them: a refund's are negative, even on a credit note.

export interface InvoiceTerms {
  /** How long a buyer has to pay. */
  days: number;
  iban: string;
  /** The three mentions that French law asks for. */
  penalties: string;
  recoveryFee: string;
  discount: string;
}

export const USUAL_INVOICE_TERMS: InvoiceTerms = {
  days: 30,
  iban: '',
  penalties: 'Pénalités de retard : trois fois le taux d’intérêt légal.',
  recoveryFee: 'Indemnité forfaitaire pour frais de recouvrement en cas de retard : 40 €.',
  discount: 'Pas d’escompte pour paiement anticipé.',
};

export interface BilledLine {
  name: string;
  quantity: number;
  rate: number;
  /** Without VAT, and with it. Both are after the `discount`, which includes VAT. */
  base: number;
  total: number;
  discount: number;
  /** A gift card is outside VAT until it is spent. */
  nature: Turnover['nature'] | 'gift';
}

/** A sale or a refund, as an invoice lists it. */
export interface BilledPiece {
  id: string;
  saleId: string;
  reference: string;
  /** Its trading day, and the day of the visit that it was for. */
  bookedOn: number;
  day: number;
  /** The group's name, and its booking's id. */
  group?: string | undefined;
  booking?: string | undefined;
  order: string;
  lines: BilledLine[];
  /** The part that was left to pay later. */
  onAccount: number;
  /** Whether the closings already count it as a sale to an organisation. */
  business: boolean;
}

/** Money that the buyer had paid earlier, and that an invoice uses up: an advance, or another invoice's excess. */
export interface Drawn {
  from: string;
  name: string;
  advance: boolean;
  amount: number;
}

export interface Invoice {
  environment: Environment;
  form: Billing;
  /** Its place in its series, and the number that is printed. */
  serial: number;
  number: string;
  day: number;
  by: string;
  seller: Shop;
  terms: InvoiceTerms;
  buyer: Buyer;
  organisation: string | null;
  /** Set on a credit note. One that `cancels` the whole invoice lets its sales be invoiced again. */
  corrects: { id: string; number: string; day: number; cancels: boolean } | null;
  pieces: BilledPiece[];
  drawn: Drawn[];
}

export function seriesOf({ form, corrects }: Pick<Invoice, 'form' | 'corrects'>): string {
  return form === 'statement' ? 'R' : corrects ? 'A' : 'F';
}

export function titleOf({ form, corrects }: Pick<Invoice, 'form' | 'corrects'>): string {
  if (form === 'statement') return corrects ? 'Relevé rectificatif' : 'Relevé';
  return corrects ? 'Avoir' : 'Facture';
}

/** A paper's printed number. One with no real money behind it cannot pass for a real one. */
export function numberIn(series: string, serial: number, environment: Environment): string {
  return `${environment === 'live' ? '' : 'TEST-'}${series}-${String(serial).padStart(6, '0')}`;
}

export function vatOf(lines: BilledLine[]): VatTotal[] {
  const each = lines.map(({ rate, base, total }) => ({ rate, base, total, vat: total - base }));
  return merged(each, 'rate').sort((a, b) => a.rate - b.rate);
}

export interface InvoiceTotals {
  vat: VatTotal[];
  base: number;
  total: number;
  onAccount: number;
  /** What was paid at the till, and what was drawn from earlier payments. */
  paid: number;
  drawn: number;
  due: number;
}

export function totalsOf({ pieces, drawn: sources }: Pick<Invoice, 'pieces' | 'drawn'>): InvoiceTotals {
  const vat = vatOf(pieces.flatMap(({ lines }) => lines));
  const total = sum(vat.map((each) => each.total));
  const onAccount = sum(pieces.map((piece) => piece.onAccount));
  const drawn = sum(sources.map(({ amount }) => amount));
  const base = sum(vat.map((each) => each.base));
  return { vat, base, total, onAccount, paid: total - onAccount, drawn, due: onAccount - drawn };
}

export function dueDayOf({ day, terms }: Pick<Invoice, 'day' | 'terms'>): number {
  return day + terms.days;
}

export function ordersOf({ pieces }: Pick<Invoice, 'pieces'>): string[] {
  return [...new Set(pieces.flatMap(({ order }) => order || []))];
}

/** The same pieces and sums with their signs changed: what cancels an invoice, and how a credit note reads. */
export function reversed<Paper extends Pick<Invoice, 'pieces' | 'drawn'>>(paper: Paper): Paper {
  return {
    ...paper,
    drawn: paper.drawn.map((each) => ({ ...each, amount: 0 - each.amount })),
    pieces: paper.pieces.map((piece) => ({
      ...piece,
      onAccount: 0 - piece.onAccount,
      lines: piece.lines.map((line) => ({
        ...line,
        ...{
          quantity: 0 - line.quantity,
          base: 0 - line.base,
          total: 0 - line.total,
          discount: 0 - line.discount,
        },
      })),
    })),
  };
}

export function isIban(text: string): boolean {
  if (!/^[A-Z]{2}\d{2}[\dA-Z]{11,30}$/.test(text)) return false;
  const digits = [...(text.slice(4) + text.slice(0, 4))].map((character) => Number.parseInt(character, 36));
  return BigInt(digits.join('')) % 97n === 1n;
}
