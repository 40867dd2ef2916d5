import { TENDER_KINDS, WAYS } from './means.ts';
import type { ProductScope } from './price-terms.ts';
import type { Environment } from './sale-record.ts';
import { searchForm, withoutAccents } from './text.ts';

// The merchant's own means of payment. All are taken by the one way `own`, on the cashier's word.

export const TENDER_LIMITS = {
  tenders: 12,
  id: 40,
  name: 40,
  values: 8,
  products: 500,
  /** In one payment. */
  pieces: 100,
  reference: 64,
} as const;

export const REFERENCE_RULES = ['none', 'optional', 'required', 'once'] as const;
/** `once` is required too, and pays only once on the whole site. */
export type ReferenceRule = (typeof REFERENCE_RULES)[number];

export const REFUND_RULES = ['same', 'same-only', 'cash', 'transfer'] as const;
/** Where a sum cannot go back as it came, `same` lets a manager choose another way, and `same-only` does not. */
export type RefundRule = (typeof REFUND_RULES)[number];

export interface TenderTerms {
  name: string;
  /** Its pieces stay in the drawer, and are counted at the closing. */
  paper: boolean;
  change: boolean;
  /** Its face values. With none, a piece can be of any amount. */
  values: number[];
  /** Null if it pays for anything. */
  pays: ProductScope | null;
  reference: ReferenceRule;
  refund: RefundRule;
}

export interface OwnTender extends TenderTerms {
  id: string;
}

export type TenderName = Pick<OwnTender, 'id' | 'name'>;

/** One cheque, voucher or code, with its face value. */
export interface Piece {
  value: number;
  reference?: string | undefined;
}

/** What a payment keeps of its tender, so that the journal needs no setting to be read. */
export interface OwnProof extends TenderName, Pick<TenderTerms, 'paper' | 'refund'> {
  pieces: Piece[];
  /** What the customer got back in cash. */
  change: number;
  /** The lines that it could pay for, unless it could pay for all. */
  lineIds?: number[];
  /** Its references pay only once. It is `cleared` if the hub could be asked first. */
  once?: 'cleared' | 'unchecked';
}

/** A journal's row: a payment has used once-only references, or has gone back and has freed them. */
export interface TenderUse {
  environment: Environment;
  /** The tender's id, and its name. */
  tender: string;
  name: string;
  keys: string[];
  attemptId: string;
  /** The sale's. */
  reference: string;
  state: NonNullable<OwnProof['once']> | 'freed';
}

/** References are compared in this form, which is blind to case, spaces and punctuation. */
export function referenceKey(reference: string): string {
  const characters =
    withoutAccents(reference)
      .toUpperCase()
      .match(/[\p{L}\p{N}]/gu) ?? [];
  // One ligature can stand for many letters.
  return characters.slice(0, TENDER_LIMITS.reference).join('');
}

export function referenceKeysOf(pieces: Piece[]): string[] {
  return pieces.flatMap(({ reference }) => (reference ? [referenceKey(reference)] : []));
}

export const ON_ACCOUNT_ID = '@account';

/** An id is also a `--method`, and names a line of the closings. */
export function isReservedId(id: string): boolean {
  return id === ON_ACCOUNT_ID || [...WAYS, ...TENDER_KINDS].some((taken) => taken === id);
}

/** The same name gives the same id, so a tender that is removed and added again keeps its line. */
export function idFromName(name: string, isTaken: (id: string) => boolean): string {
  const words = searchForm(name).match(/[a-z\d]+/g) ?? ['tender'];
  const stem = words.join('-').slice(0, TENDER_LIMITS.id - 4);
  let id = stem;
  for (let next = 2; isReservedId(id) || isTaken(id); next++) id = `${stem}-${next}`;
  return id;
}

export function nameOnly(tender: TenderName | undefined): TenderName | undefined {
  return tender && { id: tender.id, name: tender.name };
}

export function byName(a: TenderName, b: TenderName): number {
  return a.name.localeCompare(b.name, 'fr') || a.id.localeCompare(b.id);
}

/** One item for each tender, under its latest name. */
export function distinctTenders(all: TenderName[]): TenderName[] {
  return [...new Map(all.map(({ id, name }) => [id, { id, name }])).values()].sort(byName);
}
