import type { Feature } from '../features.ts';
import type { Language } from '../language.ts';
import type { Method, Service, Way } from '../means.ts';
import type { OwnProof } from '../own-tender.ts';
import type { GiveBackStatus } from '../payment.ts';
import type { Problem } from '../refusal.ts';
import type { Environment, Shop } from '../sale-record.ts';
import type { BooksView } from './books.ts';
import type { CustomersView } from './customers.ts';
import type { FollowUpsView } from './follow-ups.ts';
import type { ControlView, GateView, ZoneView } from './gate.ts';
import type { GroupsView } from './groups.ts';
import type { KioskView } from './kiosk-view.ts';
import type { DayView, SafetyView, ScanView, SessionView, TaskView } from './office.ts';
import type { ReviewElsewhere } from './overview.ts';
import type { PayoutsView } from './payouts.ts';
import type { PricesView } from './prices.ts';
import type { SaleView } from './sale-view.ts';
import type { SiteView } from './site-view.ts';
import type { SlotsView } from './slots.ts';
import type { StockView } from './stock.ts';
import type { OfferedTender } from './tenders.ts';
import type { UpdateView } from './updates.ts';

/** The most lines of one kind that a view holds, so that it costs no more as the data grows. A command gives the rest. */
export const LISTED_MAX = 50;

export interface TerminalView {
  shop: Shop;
  terminalId: string;
  environment: Environment;
  vatRates: number[];
  defaultVatRate: number;
  methods: Method[];
  instalments: { count: number; periodDays: number; minimum: number } | null;
  /** For a sum that cannot go back as it came. */
  otherWays: Way[];
  hasDrawer: boolean;
  canMail: boolean;
  categories: string[];
  features: Feature[];
  /** Where the demo's phone and printer are shown. */
  simulatorUrl: string | null;
}

export const PANELS = ['basket', 'methods', 'cash', 'paper-voucher', 'card-manual', 'own'] as const;
export type Panel = (typeof PANELS)[number];

export interface TillView {
  language: Language;
  panel: Panel;
  /** The merchant's own tenders while a sale is being paid, and the id of the one whose panel was last shown. */
  own?: { offered: OfferedTender[]; chosen: string | null };
  sale: SaleView | null;
  /** The line that keys and the quantity buttons act on. */
  selectedLineId: number | null;
  /** What was wrong with the last scan. */
  scanProblem: Problem | null;
  /** Its product, if a manager's PIN is all that it lacked. */
  refusedSku: string | null;
  /** Typed before a product, for that product. */
  quantity: number | null;
  /** What the card terminal still asks for, although its payment was cancelled. */
  amountToStop: number | null;
  /** What the card terminal is about to pay back, to whichever card is presented. */
  amountToRepay: number | null;
}

export interface ParkedSale {
  id: string;
  reference: string;
  createdAt: number;
  summary: string;
  total: number;
  paid: number;
  deposit: boolean;
}

export interface PastSale {
  id: string;
  /** Null if it was abandoned. */
  number: number | null;
  environment: Environment;
  reference: string;
  at: number;
  summary: string;
  total: number;
  /** What its refunds come to, whether or not the money has gone back yet. */
  refunded: number;
  /** The part of that which is on its way back, and the part that could not go back. */
  refundPending: number;
  refundFailed: number;
  /** Whether anything is left to refund, be it free. */
  refundable: boolean;
  hasTickets: boolean;
  /** The name of the organisation that it was sold to. */
  organisation?: string;
  /** Set if it was made at a web shop. */
  online?: true;
  /** Set if some of them are for a slot. */
  hasPlaces?: true;
  /** How many of them its customer is not known to have. */
  ticketsToCollect: number;
  /** The name of the terminal that made it, in a site that has several. */
  terminal?: string;
  /** Set if this terminal did not make it, and so can refund it but neither print nor send it. */
  elsewhere?: true;
}

export type CompletedSale = PastSale & { number: number };

export function isCompleted(sale: PastSale): sale is CompletedSale {
  return sale.number !== null;
}

/** Money going back to a customer, shown until the cashier has seen how it ended. */
export interface GiveBackView {
  id: string;
  reference: string;
  way: Way;
  amount: number;
  status: GiveBackStatus;
  /** The face value of paper vouchers that go back, which can be more than they paid for. */
  handed?: number;
  own?: Pick<OwnProof, 'id' | 'name' | 'paper' | 'pieces'>;
}

export type PrinterState =
  | 'absent'
  | 'checking'
  | 'ready'
  | 'paper-low'
  | 'paper-out'
  | 'cover-open'
  | 'jammed'
  | 'offline'
  | 'paused';
export type ScannerState = 'keyboard' | 'connected' | 'disconnected';
export type ServiceState = { kind: 'absent' | 'checking' | 'ready' } | { kind: 'down'; cause: string };

export interface PrintJobView {
  id: string;
  title: string;
  /** A doubtful job was cut off while being sent: it may or may not be on paper. */
  status: 'waiting' | 'doubtful';
}

export interface StatusView extends Record<Service, ServiceState> {
  printer: PrinterState;
  scanner: ScannerState;
  printJobs: PrintJobView[];
  lastSale: { id: string; number: number } | null;
}

export type ReviewKind =
  | 'unknown-payment'
  | 'late-give-back'
  | 'stuck-give-back'
  | 'unfinished-sale'
  | 'undelivered-tickets'
  | 'restored'
  | 'restored-sale'
  | 'stalled-work'
  | 'unsent-mails'
  | 'settings-held'
  | 'erasure-held'
  | 'site'
  | 'to-validate'
  | 'deposit-due'
  | 'unknown-signing'
  | 'paid-signing'
  | 'silent-subscription'
  | 'unknown-subscription'
  | 'unmatched'
  | 'mismatch'
  | 'reversed';

/** A line of « À vérifier ». */
export interface ReviewItem {
  kind: ReviewKind;
  /** The attempt, the give-back, the sale, the subscription or the notification. */
  id: string;
  reference: string | null;
  way: Way;
  amount: number;
  /** Its sale's customer and items, where a reference is not enough to know it by. */
  label?: string;
  /** For a line of the whole site: the kind of conflict, or `silent`, and the name of its terminal. */
  site?: { kind: string; terminal: string; detail: string };
  /** What a sale that a restore brought back still lacks, beside the `amount` that it has. */
  remaining?: number;
  /** A notification that is not ours may be in any. */
  currency?: string;
  since: number;
  cause: string | null;
  /** Why a change of the site's waits on this terminal. */
  problem?: Problem;
  /** What to look for on the provider's side. */
  providerReference: string | null;
}

/** What speaks against the machine's clock. */
export interface ClockView {
  /** If so, nothing is sold, closed or released. Otherwise it is only a warning. */
  wrong: boolean;
  /** What the machine's clock says. */
  shown: number;
  /** The providers' time, or that of the journal's last row. Null if there is neither. */
  expected: number | null;
  source: 'provider' | 'journal';
  /** False for a date at which Guichet did not exist. */
  confirmable: boolean;
}

/** Everything that a window shows. It gets all of it when it connects, then each part that changes. */
export interface Views {
  terminal: TerminalView;
  till: TillView;
  /** Null on a terminal that is not a kiosk. */
  kiosk: KioskView | null;
  control: ControlView | null;
  gate: GateView;
  /** Empty unless the site has turned zones on. */
  zones: ZoneView[];
  /** The latest, oldest first. */
  parked: ParkedSale[];
  followUps: FollowUpsView;
  customers: CustomersView;
  /** Each changes whenever its subject does, here or on another terminal. An open list then asks again. */
  editions: { catalog: number; alerts: number; settings: string };
  giveBacks: GiveBackView[];
  status: StatusView;
  review: ReviewItem[];
  reviewElsewhere: ReviewElsewhere[];
  /** How many e-mails and calls were given up, that no manager has dealt with. */
  undelivered: number;
  session: SessionView;
  /** Null while the clock seems right. */
  clock: ClockView | null;
  /** Null for a terminal that is alone. */
  site: SiteView | null;
  /** Null where the site sells no slots. */
  slots: SlotsView | null;
  /** Null where the site keeps no stock. */
  stock: StockView | null;
  /** Null where the site receives no groups. */
  groups: GroupsView | null;
  books: BooksView;
  prices: PricesView;
  day: DayView;
  safety: SafetyView;
  payouts: PayoutsView;
  /** Null where the publisher has set no address for updates. */
  update: UpdateView | null;
  /** The ids under which « Recette » may open Lyra's page. */
  trialPages: string[];
  task: TaskView | null;
  scan: ScanView | null;
  /** In an empty data folder, this is the only view. */
  firstRun: boolean;
}
