import type {
  Choice,
  Finding,
  Point,
  Prompt,
  Sighting,
  StepView,
} from '../../../shared/contract/acceptance.ts';
import type { Fields } from '../../connectors/lyra/signature.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Networks } from '../../payments/provider.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Answer, Network } from '../../platform/system/http.ts';
import { type Keys, secretsIn } from '../../platform/system/keys.ts';
import type { Surroundings } from '../till/status.ts';
import { addExchange, type Exchange, harmless, redact, tapped } from './exchanges.ts';
import type { Notes, Run, Runs } from './runs.ts';

/** The parts of the terminal that every step can use. */
export interface Site {
  core: Core;
  keys: Keys;
  networks: Networks;
  payments: Payments;
  surroundings: Surroundings;
  runs: Runs;
}

/** One run of a step, as that step works on it. */
export interface Trial extends Site {
  run: Run;
  /** A provider's network, whose calls are kept for the report. */
  network(provider: keyof Networks): Network;
  /** The whole of the latest reply, for what the clients do not read. It is never stored. */
  lastReply(): unknown;
  record(exchange: Omit<Exchange, 'at'>): void;
  /** Adds to the run's notes, and commits them at once. */
  note(notes: Notes): void;
  ask(prompt: Prompt): void;
  waitedMs(): number;
  find(point: Point, verdict: Finding['verdict'] | boolean, seen: Sighting, detail?: string | number): void;
  end(): void;
}

/** A stage is what a step does while one prompt is on screen. */
export interface Stage {
  /** Checks whether the awaited thing has come. It is called again and again, also after a restart. */
  watch?(trial: Trial): Promise<void> | void;
  pauseMs?: number;
  /** How long `watch` goes on. */
  limitMs?: number;
  choices?: Partial<Record<Choice, (trial: Trial) => Promise<void> | void>>;
  /** Takes a scan, or what is typed in its place. */
  read?(trial: Trial, text: string): Promise<void> | void;
  /** The form that opens Lyra's page. `address` is where that page was asked for. */
  form?(trial: Trial, address: string): Fields;
  shows?(site: Site, run: Run): Partial<StepView>;
}

export interface Step {
  /** The points that the step settles. With none, the site lacks what it tries, and the step is hidden. */
  points(site: Site): Point[];
  /** Such a step calls no provider and takes no card, so it also runs on a site in production. */
  movesNoMoney?: true;
  first: Prompt;
  /** Runs in the transaction that stores the new run. */
  open?(trial: Trial, by: string): void;
  stages: Partial<Record<Prompt, Stage>>;
  /** Such a step takes real money, so a run of it cannot be left. */
  holdsMoney?: true;
  /** Withdraws what the run left at the provider. That is test money, so it is tried once. */
  tidy?(trial: Trial): Promise<void> | void;
}

/** Ends a run before its points are settled. */
export class Halt extends Error {
  readonly code: string;

  constructor(code: string) {
    super(code);
    this.code = code;
  }
}

/** A read got no answer. The run goes on, and says why it is waiting. */
export class NoAnswer extends Halt {}

/** The value of a call that the step cannot do without. Any failure halts the run. */
export function must<Value>(answer: Answer<Value>): Value {
  if (answer.kind !== 'ok') throw new Halt(answer.code);
  return answer.value;
}

/** The value of a read. With no answer, the run goes on and reads again. */
export function polled<Value>(answer: Answer<Value>): Value {
  if (answer.kind === 'unsure') throw new NoAnswer(answer.code);
  return must(answer);
}

export function trialOf(site: Site, run: Run): Trial {
  const { clock } = site.core;
  const secrets = secretsIn(site.keys);
  let lastReply: unknown;

  function record({ sent, received, ...exchange }: Omit<Exchange, 'at'>): void {
    lastReply = received;
    const redacted = { sent: redact(sent, secrets), received: redact(received, secrets) };
    addExchange(run.exchanges, { at: clock.now(), ...exchange, ...redacted });
  }

  return {
    ...site,
    run,
    record,
    network: (provider) => tapped(site.networks[provider], record),
    lastReply: () => lastReply,
    note(notes) {
      Object.assign(run.notes, notes);
      site.runs.save(run);
    },
    ask(prompt) {
      if (prompt !== run.prompt) Object.assign(run, { prompt, promptedAt: clock.now() });
    },
    waitedMs: () => clock.now() - run.promptedAt,
    find(point, verdict, seen, detail = '') {
      run.findings[point] = {
        verdict: verdict === true ? 'agrees' : verdict || 'differs',
        seen,
        detail: String(detail)
          .split(', ')
          .map((part) => harmless(part, secrets))
          .join(', '),
      };
    },
    end() {
      run.status = 'done';
    },
  };
}
