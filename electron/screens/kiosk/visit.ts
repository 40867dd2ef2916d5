import type { Aid, KioskStage } from '../../../shared/contract/kiosk-view.ts';
import type { Ending } from '../../../shared/kiosk.ts';
import type { VisitorLanguage } from '../../../shared/language.ts';
import type { Progress } from '../../../shared/payment.ts';
import type { Basket } from '../../../shared/pricing.ts';
import type { Problem } from '../../../shared/refusal.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import { loadSale, type Sale } from '../../selling/sales/sales.ts';
import type { Shopping } from '../../selling/slots/calendar.ts';

/** All that the kiosk knows of its visitor. It is stored, so a crash resumes it, and replaced whole for the next. */
export interface Visit {
  /** The visit's id, or null when nobody is there. */
  id: string | null;
  stage: Exclude<KioskStage, 'paying'>;
  language: VisitorLanguage;
  aids: Aid[];
  /** The basket becomes a sale only at the first payment, so browsing leaves no trace. */
  basket: Basket;
  /** The day that the visitor's tickets are for, unless that is today or they take a place. */
  day: number | null;
  saleId: string | null;
  /** Whether the visitor has been asked where they come from. */
  asked: boolean;
  /** The id of the badge that the visitor has shown, to see its balances or top it up. */
  badgeId: string | null;
  /** When the visitor, the payment or the printer last did something. */
  activeAt: number | null;
  /** Where the payment or the printing stood at `activeAt`. */
  progress: string;
  /** The payment that the kiosk last saw under way. Its time still counts until the kiosk has seen it end. */
  awaited: Progress | null;
  /** Whether the slip that gives the ending and the reference came out. */
  hasSlip: boolean;
  /** Whether the receipt came out. */
  hasReceipt: boolean;
  /** How many times the receipt was asked for by e-mail. */
  mails: number;
  ending: Ending | null;
  problem: Problem | null;
}

export const NOBODY: Visit = {
  id: null,
  stage: 'welcome',
  language: 'fr',
  aids: [],
  basket: { lines: [], discount: null },
  day: null,
  saleId: null,
  asked: false,
  badgeId: null,
  activeAt: null,
  progress: '',
  awaited: null,
  hasSlip: false,
  hasReceipt: false,
  mails: 0,
  ending: null,
  problem: null,
};

export function readVisit({ store }: Core): Visit {
  return { ...NOBODY, ...readDocument<Visit>(store, 'kiosk') };
}

/** Changes the visit. Any change counts as activity, and restarts the idle time. */
export function changeVisit(core: Core, change: Partial<Visit>): void {
  const visit = readVisit(core);
  const alive = { id: visit.id ?? core.newId(), activeAt: core.clock.now() };
  core.store.draft(() => writeDocument(core.store, 'kiosk', { ...visit, ...alive, ...change }));
}

export function visitorShopping(core: Core): Shopping {
  const { basket, day } = readVisit(core);
  return { environment: environmentOf(core.settings), lines: basket.lines, day };
}

export function saleOf({ store }: Core, { saleId }: Visit): Sale | null {
  return saleId === null ? null : loadSale(store, saleId);
}

/** A visitor gets enough e-mails to mend a mistyped address, and too few to write to strangers. */
const MAILS_MAX = 3;

export function canMail({ settings }: Core, { stage, mails }: Visit): boolean {
  return settings.mail !== undefined && ['thanks', 'on-screen', 'email'].includes(stage) && mails < MAILS_MAX;
}

/** A sale counts its receipts, on paper and by e-mail alike. */
export function isReceiptPrinted({ mails }: Visit, sale: Sale | null): boolean {
  return sale !== null && sale.prints > mails;
}
