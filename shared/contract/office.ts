import type { CountRule, Gaps, Period } from '../closing.ts';
import type { Method, Way } from '../means.ts';
import type { TenderName } from '../own-tender.ts';
import type { Environment } from '../sale-record.ts';
import type { Slip } from '../slip/layout.ts';
import type { SheetKind } from '../stock.ts';
import type { Gesture, Takings } from '../takings.ts';
import type { Unheard } from './overview.ts';
import type { NeededKey } from './settings-form.ts';

// What the office's commands answer, and the views that came with them.

export const STAFF_ROLES = ['cashier', 'manager'] as const;

export interface Member {
  id: string;
  name: string;
  role: (typeof STAFF_ROLES)[number];
}

export interface SessionView {
  /** Null while the terminal is locked. */
  member: Member | null;
  staff: Member[];
}

export interface DayView {
  /** The trading day, counted from 1970. */
  today: number;
  /** Null until a sale or a float has begun a day. */
  openedAt: number | null;
  /** Null until it is declared. The till sells only once it is. */
  float: number | null;
  /** The last one declared, to suggest. */
  usualFloat: number;
  countRule: CountRule;
}

/** What stands between the merchant and losing data. */
/** The backups of the site's hub, wherever that is. */
export interface HubSafety {
  /** The last that passed its check. */
  at: number | null;
  fault: string | null;
  overdue: boolean;
  /** The hub is in this terminal's folder, and must be restored. */
  damaged: boolean;
}

export interface SafetyView {
  /** Null for a terminal that is alone, and until the hub's first backup has been tried. */
  hub: HubSafety | null;
  diskFull: boolean;
  /** The last that passed a restore's check. `brokenRow` is the first bad row of its journal. */
  backup: { at: number; path: string; brokenRow: number | null } | null;
  /** Why the last backup failed, until one succeeds. */
  backupFault: string | null;
  /** The database was found damaged, so no backup of it can count. */
  damaged: boolean;
  /** The keys of services that are set up, which a restore could not bring back. */
  missingKeys: NeededKey[];
  /** False where no keychain seals the providers' keys. */
  keysProtected: boolean;
  /** When the database was found older than the journal last written, until a manager accepts it. */
  rolledBackAt: number | null;
}

/** The progress of long work, such as an import. */
export interface TaskView {
  done: number;
  total: number;
}

/** A scan that is for a screen to use, rather than for the core: a receipt to find, or a barcode to note. */
export interface ScanView {
  text: string;
  serial: number;
}

/** Of closings, and of actions. */
export const PAGE_SIZE = 20;

export const REASON_MAX_LENGTH = 200;

export interface ClosingSummary {
  seq: number;
  period: Period;
  number: number;
  firstDay: number;
  at: number;
  net: number;
  /** Cash and vouchers counted, less those expected. Null when nobody counted. */
  difference: number | null;
  /** The two parts of `difference`, which can hide each other in it. */
  gaps: Gaps | null;
  reason: string | null;
  /** Whether the closing has a gap that `closing.explain` can still give a reason for. */
  awaitsReason: boolean;
}

export interface Figures {
  takings: Takings;
  days: { day: number; total: number }[];
  /** In a site, each terminal's share, and those whose latest sales may be missing. */
  terminals?: { name: string; sales: number; net: number }[];
  unheard?: Unheard[];
}

export type ProviderCall = 'start' | 'read' | 'cancel' | 'capture' | 'refund';

/** Something that befell a sale. `code` is a provider's or ours, and `explainPayment` words it. */
export type Happening =
  | { kind: 'opened' }
  | { kind: 'asked'; way: Method; own?: TenderName | undefined; amount: number; by: string }
  | { kind: 'call'; way: Method; call: ProviderCall; answer: string | null; code: string | null }
  | { kind: 'notified'; code: string }
  | { kind: 'paid'; way: Method; own?: TenderName | undefined; amount: number }
  | { kind: 'failed'; way: Method; code: string }
  | { kind: 'withdrawn'; way: Method; own?: TenderName | undefined }
  | { kind: 'sale' | 'abandon' | 'duplicate'; by: string }
  | { kind: 'refund' | 'decision'; amount: number; by: string }
  | {
      kind: 'give-back' | 'give-back-undone';
      way: Way;
      own?: TenderName | undefined;
      amount: number;
      by: string;
    }
  | { kind: 'admitted'; position: number };

export interface SaleStory {
  environment: Environment;
  receipt: Slip | null;
  /** `times` counts a call that kept getting the same answer. `terminal` names one other than the seller. */
  timeline: (Happening & { at: number; times: number; terminal?: string })[];
  /** Set if the site was out of reach, so that what happened at other terminals is missing. */
  cutOff?: true;
}

/** What staff did, apart from selling. */
export type Action =
  | 'badge'
  | 'sign-in'
  | 'settings'
  | 'staff'
  | 'product'
  | 'zone'
  | 'tender'
  | 'organisation'
  | 'booking'
  | 'invoice'
  | 'remittance'
  | 'import'
  | 'customer-import'
  | 'training-on'
  | 'training-off'
  | 'drawer'
  | 'dismiss'
  | 'validate'
  | 'capture'
  | 'activity'
  | 'prices'
  | 'slot-forced'
  | 'slot-cancelled'
  | 'ticket-moved'
  | 'unsubscribe'
  | 'erase'
  | 'clock'
  | 'archive'
  | 'site'
  | 'restore';

export interface ActionEntry {
  seq: number;
  at: number;
  operator: string;
  action:
    | Action
    | Gesture
    | 'gap-reason'
    | `stock-${SheetKind}`
    | 'opening'
    | 'cash-move'
    | 'closing'
    | 'refund'
    | 'decision'
    | 'rollback'
    | 'rollback-accepted';
  detail: string;
  amount: number | null;
}

export type JournalVerdict =
  | { ok: true; rows: number }
  /** `rows` counts the sound ones before it. */
  | { ok: false; rows: number; firstBadRow: number; cause: string };

/** A file that the core has made, for the window to fetch. */
export interface Parcel {
  id: string;
  name: string;
  size: number;
}

/** The most that one command carries of a file. */
export const CHUNK_BYTES = 45_000;
