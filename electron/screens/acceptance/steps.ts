import {
  CHOICES,
  type Point,
  STEP_NAMES,
  type StepName,
  type StepView,
} from '../../../shared/contract/acceptance.ts';
import { ancvAccount, ancvRequest } from './ancv-calls.ts';
import { ancvCancel } from './ancv-cancellation.ts';
import { ancvJournals } from './ancv-journals.ts';
import { ancvAbort, ancvCapture, ancvExpiry } from './ancv-qr-codes.ts';
import { cardTerminal } from './card-terminal.ts';
import { drawer, paper, scanBeneficiary, scanCode, scanProduct } from './devices.ts';
import { lyraLink } from './lyra-link.ts';
import { lyraBasket, lyraCancel, lyraRefusal, lyraSuccess } from './lyra-pages.ts';
import { lyraSubscription } from './lyra-subscription.ts';
import { usesProduction } from './production.ts';
import type { Run } from './runs.ts';
import type { Site, Stage, Step } from './trial.ts';

export const STEPS: Record<StepName, Step> = {
  'ancv-account': ancvAccount,
  'ancv-request': ancvRequest,
  'ancv-abort': ancvAbort,
  'ancv-expiry': ancvExpiry,
  'ancv-cancel': ancvCancel,
  'ancv-capture': ancvCapture,
  'ancv-journals': ancvJournals,
  'lyra-basket': lyraBasket,
  'lyra-success': lyraSuccess,
  'lyra-cancel': lyraCancel,
  'lyra-refusal': lyraRefusal,
  'lyra-link': lyraLink,
  'lyra-subscription': lyraSubscription,
  paper,
  drawer,
  'scan-code': scanCode,
  'scan-product': scanProduct,
  'scan-beneficiary': scanBeneficiary,
  'card-terminal': cardTerminal,
};

/** The stage that a run is at, or null once it is over. */
export function stageOf(run: Run | null): Stage | null {
  return run?.status === 'running' ? (STEPS[run.step].stages[run.prompt] ?? null) : null;
}

export function isClosed({ core, keys }: Site, step: StepName): boolean {
  return !STEPS[step].movesNoMoney && usesProduction(core.settings, keys);
}

export function holdsMoney(run: Run | null): boolean {
  return run?.status === 'running' && !!STEPS[run.step].holdsMoney;
}

/** A step's findings stay listed after its account or device has gone, so the report can still be saved. */
export function stepViews(site: Site): StepView[] {
  return STEP_NAMES.flatMap((name): StepView[] => {
    const run = site.runs.of(name);
    const stage = stageOf(run);
    const found = Object.keys(run?.findings ?? {}) as Point[];
    const points = [...new Set([...STEPS[name].points(site), ...found])];
    if (points.length === 0 && !stage) return [];
    return [
      {
        name,
        closed: isClosed(site, name),
        status: run?.status ?? 'to-do',
        prompt: run && stage ? run.prompt : null,
        choices: CHOICES.filter((choice) => stage?.choices?.[choice]),
        cause: run?.cause ?? null,
        ...{ qrPngBase64: null, link: null, reviewId: null, until: null },
        pageId: run && stage?.form ? run.id : null,
        holdsMoney: holdsMoney(run),
        points: points.map((point) => ({ point, finding: run?.findings[point] ?? null })),
        ...(run && stage?.shows?.(site, run)),
      },
    ];
  });
}
