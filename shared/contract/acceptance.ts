import { z } from 'zod';
import { LANGUAGES, type Texts } from '../language.ts';
import { SCAN_MAX_LENGTH } from '../scan/read-scan.ts';
import { command, MANAGER } from './command.ts';
import type { Parcel } from './office.ts';

// « Recette »: a guided trial of the providers' test environments and of the site's devices.

/** A point, and what is seen of it, exist by having a wording. */
export type Point = keyof Texts['findings']['assumptions'];
export type Sighting = keyof Texts['findings']['sightings'];

/** The steps, in the order in which they are offered. */
export const STEP_NAMES = [
  'ancv-account',
  'ancv-request',
  'ancv-abort',
  'ancv-expiry',
  'ancv-cancel',
  'ancv-capture',
  'ancv-journals',
  'lyra-basket',
  'lyra-success',
  'lyra-cancel',
  'lyra-refusal',
  'lyra-link',
  'lyra-subscription',
  'paper',
  'drawer',
  'scan-code',
  'scan-product',
  'scan-beneficiary',
  'card-terminal',
] as const;
export type StepName = (typeof STEP_NAMES)[number];

/** What the installer is asked to do, or to wait for. */
export const PROMPTS = [
  'working',
  'verifying',
  'scan-qr',
  'hold',
  'try-approving',
  'beneficiary',
  'request-on-phone',
  'pay-qr',
  'balance',
  'await-journal',
  'page-look',
  'page-pay',
  'page-cancel',
  'page-fail',
  'page-subscribe',
  'pay-link',
  'await-notification',
  'await-instalment',
  'read-slip',
  'remove-paper',
  'reload-paper',
  'count-slips',
  'watch-drawer',
  'scan-code',
  'scan-product',
  'scan-beneficiary',
  'card-pay',
  'card-unknown',
  'card-refund',
  'card-stuck',
] as const;
export type Prompt = (typeof PROMPTS)[number];

/** The installer's answers. `error` says that Lyra's page shows an error. */
export const CHOICES = ['yes', 'no', 'error'] as const;
export type Choice = (typeof CHOICES)[number];

/** The trial on the card terminal takes this much real money, in minor units. */
export const TERMINAL_TRIAL_AMOUNT = 100;
/** Test money: what is authorised at ANCV, and how much of it is then captured. */
export const ANCV_TRIAL = { authorised: 200, captured: 100 } as const;
/** The trial code has the letters and signs that French and US keyboards place differently. */
export const TRIAL_CODE = 'Recette-AZQWM.1234567890';

export interface Finding {
  verdict: 'agrees' | 'differs' | 'unsettled';
  seen: Sighting;
  /** A state, a code or a figure, for the sighting's sentence to quote. */
  detail: string;
}

export interface StepView {
  name: StepName;
  /** A production account is set up, and the step calls a provider or takes a card. */
  closed: boolean;
  status: 'to-do' | 'running' | 'done' | 'stopped' | 'skipped';
  /** Only a running step has a prompt. */
  prompt: Prompt | null;
  choices: Choice[];
  /** Why the step stopped, or why its last call got no answer. */
  cause: string | null;
  qrPngBase64: string | null;
  link: string | null;
  /** This id opens Lyra's page, like an attempt's id. */
  pageId: string | null;
  /** The line of « À vérifier » that a manager must decide. */
  reviewId: string | null;
  /** When the wait is over. */
  until: number | null;
  /** Real money is at stake, so the step can be neither skipped nor begun again. */
  holdsMoney: boolean;
  points: { point: Point; finding: Finding | null }[];
}

export interface AcceptanceState {
  /** A production account is set up, so only the steps that move no money run. */
  production: boolean;
  steps: StepView[];
}

const step = z.enum(STEP_NAMES);

export const ACCEPTANCE_COMMANDS = {
  'acceptance.read': command(MANAGER, {}),
  /** This command also begins a step again, in place of its last run. */
  'acceptance.start': command(MANAGER, { step }),
  /** `prompt` is what the screen showed: the second half of a double tap no longer matches it. */
  'acceptance.answer': command(MANAGER, { step, prompt: z.enum(PROMPTS), choice: z.enum(CHOICES) }),
  /** What is typed in place of a scan. It is never stored. */
  'acceptance.type': command(MANAGER, { step, text: z.string().max(SCAN_MAX_LENGTH) }),
  'acceptance.skip': command(MANAGER, { step }),
  'acceptance.report': command(MANAGER, { language: z.enum(LANGUAGES) }),
};

export interface AcceptanceResults {
  'acceptance.read': AcceptanceState;
  'acceptance.report': Parcel;
}
