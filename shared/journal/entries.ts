import type { ClosingRecord } from '../closing.ts';
import type { Action } from '../contract/office.ts';
import type { Method, Way } from '../means.ts';
import type { SettlementRecord } from '../organisation.ts';
import type { TenderUse } from '../own-tender.ts';
import type { GiveBackReason, GiveBackStatus, Proof } from '../payment.ts';
import type { PricedBasket } from '../pricing.ts';
import type { Posting } from '../purse.ts';
import type { RefundRecord } from '../refund.ts';
import type { Environment, SaleRecord } from '../sale-record.ts';
import type { SheetRecord } from '../stock.ts';
import type { TraceKind } from '../takings.ts';
import type { Serials } from '../ticket.ts';

// The rows of a journal, as a terminal writes them and as the hub reads them.

interface About {
  saleId: string;
  reference: string;
  operator: string;
}

/** The body of each kind of row. */
export interface Entries {
  sale: SaleRecord;
  refund: RefundRecord;
  /** Version 0.1 did not record the sale's `origin`. It has `serials` if a kiosk had issued its tickets. */
  abandon: About & { environment: Environment; basket: PricedBasket; origin?: string; serials?: Serials[] };
  settlement: SettlementRecord;
  /** Money that has gone back. A refund's money is counted in the refund's own row instead. */
  'give-back': About & {
    environment: Environment;
    giveBackId: string;
    attemptId: string;
    method: Method;
    proof: Proof;
    reason: GiveBackReason;
    refundId: string | null;
    amount: number;
    way: Way;
    /** The way that the money was first meant to go. */
    firstWay: Way;
    status: GiveBackStatus;
    note: string | null;
  };
  /** A change to a purse that no sale or refund tells. */
  posting: { operator: string; environment: Environment; posting: Posting };
  'tender-use': TenderUse & { operator: string };
  /** A delivery, a loss or a count. */
  stock: SheetRecord & { operator: string; environment: Environment };
  /** A manager's word on a payment, when the provider could not be asked. */
  decision: About & { attemptId: string; paid: number };
  duplicate: About & { of: 'sale' | 'refund'; number: number; copy: number };
  /** `amount` is the float. */
  opening: { operator: string; environment: Environment; day: number; amount: number };
  /** `amount` is negative when cash leaves the drawer. A move to or from the safe has a `safeId`. */
  'cash-move': {
    operator: string;
    environment: Environment;
    amount: number;
    reason: string;
    safeId?: string;
  };
  closing: ClosingRecord;
  'closing-duplicate': { operator: string; closingSeq: number; copy: number };
  /** The reason for a drawer's gap, when it was given after the closing. */
  'gap-reason': { operator: string; closingSeq: number; reason: string };
  action: { operator: string; action: Action; detail: string };
  trace: {
    operator: string;
    environment: Environment;
    reference: string | null;
    what: TraceKind;
    amount: number;
    detail: string;
  };
  /** The database was found to end before `lastKnownRow`, which is null if the head was lost too. */
  rollback: { operator: string; lastKnownRow: number | null };
  'rollback-accepted': { operator: string };
}

export type JournalEntry = { [Kind in keyof Entries]: { kind: Kind; entry: Entries[Kind] } }[keyof Entries];

export interface JournalRow {
  seq: number;
  version: number;
  kind: string;
  at: number;
  body: string;
  signature: string;
}

export function entryOf({ kind, body }: JournalRow): JournalEntry {
  return { kind, entry: JSON.parse(body) } as JournalEntry;
}

/** The name under which a kiosk's sales are journalled. */
export const KIOSK_OPERATOR = 'Borne';
export const SHOP_OPERATOR = 'Boutique en ligne';

/** A visitor who walks away and a deposit that is released end a sale too, and neither says anything of a cashier. */
export function isCashiersAbandon({ operator, origin = 'till', basket }: Entries['abandon']): boolean {
  return operator !== KIOSK_OPERATOR && origin === 'till' && basket.lines.length > 0;
}
