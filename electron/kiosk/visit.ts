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
  stage: Exclude<KioskStage, 'paying'>;
  language: VisitorLanguage;
  aids: Aid[];
  /** It becomes a sale only at the first payment: browsing leaves no trace. */
  basket: Basket;
  saleId: string | null;
  /** When the visitor or the payment last did something. Null when nobody is there. */
  activeAt: number | null;
  /** Where the payment then stood. */
  progress: string;
  ending: Ending | null;
  problem: Problem | null;
}

export const NOBODY: Visit = {
  stage: 'welcome',
  language: 'fr',
  aids: [],
  basket: { lines: [], discount: null },
  saleId: null,
  activeAt: null,
  progress: '',
  ending: null,
  problem: null,
};

export function readVisit({ store }: Core): Visit {
  return readDocument<Visit>(store, 'kiosk') ?? NOBODY;
}

/** Any change is a sign of life. */
export function changeVisit(core: Core, change: Partial<Visit>): void {
  core.store.draft(() =>
    writeDocument(core.store, 'kiosk', { ...readVisit(core), activeAt: core.clock.now(), ...change }),
  );
}

export function saleOf({ store }: Core, { saleId }: Visit): Sale | null {
  return saleId === null ? null : loadSale(store, saleId);
}

/** Finding a phone, typing a card number or photographing tickets takes longer than choosing, and touches nothing. */
const HANDS_BUSY = 3;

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
  const idleEnd = activeAt + (idleSeconds * (busy ? HANDS_BUSY : 1) + warningSeconds) * 1000;
  // A card terminal cannot be stopped, and must not be left asking the next visitor for a card.
  return progress?.step === 'terminal' ? Math.max(idleEnd, progress.expiresAt ?? 0) : idleEnd;
}
