import type { Aid, Ending, KioskStage } from '../../shared/contract/kiosk-view.ts';
import type { VisitorLanguage } from '../../shared/language.ts';
import { isUnsettled } from '../../shared/payment.ts';
import type { Basket } from '../../shared/pricing.ts';
import type { Problem } from '../../shared/refusal.ts';
import type { Core } from '../core.ts';
import { loadSale, type Sale } from '../sales/sales.ts';
import type { KioskSettings } from '../settings/settings.ts';
import { readDocument, writeDocument } from '../store/documents.ts';

/** All that the kiosk knows of its visitor. It is stored, so a crash resumes it, and replaced whole for the next. */
export interface Visit {
  /** Null when nobody is there. */
  id: string | null;
  stage: Exclude<KioskStage, 'paying'>;
  language: VisitorLanguage;
  aids: Aid[];
  /** It becomes a sale only at the first payment: browsing leaves no trace. */
  basket: Basket;
  saleId: string | null;
  /** When the visitor, the payment or the printer last did something. */
  activeAt: number | null;
  /** Where the payment or the printing then stood. */
  progress: string;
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
  saleId: null,
  activeAt: null,
  progress: '',
  mails: 0,
  ending: null,
  problem: null,
};

export function readVisit({ store }: Core): Visit {
  return { ...NOBODY, ...readDocument<Visit>(store, 'kiosk') };
}

/** Any change is a sign of life. */
export function changeVisit(core: Core, change: Partial<Visit>): void {
  const visit = readVisit(core);
  const alive = { id: visit.id ?? core.newId(), activeAt: core.clock.now() };
  core.store.draft(() => writeDocument(core.store, 'kiosk', { ...visit, ...alive, ...change }));
}

export function saleOf({ store }: Core, { saleId }: Visit): Sale | null {
  return saleId === null ? null : loadSale(store, saleId);
}

/** Enough to mend a mistyped address, and too few to write to strangers. */
const MAILS_MAX = 3;

export function canMail({ settings }: Core, { stage, mails }: Visit): boolean {
  return settings.mail !== undefined && (stage === 'thanks' || stage === 'email') && mails < MAILS_MAX;
}

/** A sale counts its receipts, on paper and by e-mail alike. */
export function isReceiptPrinted({ mails }: Visit, sale: Sale | null): boolean {
  return sale !== null && sale.prints > mails;
}

/** Finding a phone or photographing tickets takes longer than choosing, and touches nothing. */
const HANDS_BUSY = 3;
/** Longer still: a card's number, then the bank's check, in a window that hides the warning. */
const ON_CARD_PAGE = 6;

export function endOf(
  visit: Visit,
  sale: Sale | null,
  { idleSeconds, warningSeconds }: KioskSettings,
): number | null {
  const { activeAt, stage } = visit;
  if (activeAt === null) return null;
  if (stage === 'thanks' || stage === 'ended') return activeAt + warningSeconds * 1000;
  const state = sale?.awaited?.state;
  const progress = state && isUnsettled(state) ? state.progress : null;
  const busy = progress !== null || stage === 'on-screen' || stage === 'printing';
  const patience = progress?.step === 'page' ? ON_CARD_PAGE : busy ? HANDS_BUSY : 1;
  const idleEnd = activeAt + (idleSeconds * patience + warningSeconds) * 1000;
  // A card terminal cannot be stopped, and must not be left asking the next visitor for a card.
  return progress?.step === 'terminal' ? Math.max(idleEnd, progress.expiresAt ?? 0) : idleEnd;
}
