import { STEP_NAMES, type StepName } from '../../../shared/contract/acceptance.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { JobResult } from '../../platform/store/queue.ts';
import { secretsIn } from '../../platform/system/keys.ts';
import { oneAtATime } from '../../platform/system/long-work.ts';
import { newOrderId } from '../../site/order-ids.ts';
import { harmless } from './exchanges.ts';
import { isSimulated } from './production.ts';
import type { Run } from './runs.ts';
import { holdsMoney, isClosed, STEPS, stageOf } from './steps.ts';
import { Halt, NoAnswer, type Site, type Stage, type Trial, trialOf } from './trial.ts';

const PAUSE_MS = 1000;
const WAIT_LIMIT_MS = 15 * 60_000;

type Work = (trial: Trial) => Promise<void> | void;

/** Runs the steps. Of a step that `isClosed`, it only lets real money finish going back. */
export interface Runner {
  start(step: StepName, by: string): Promise<void>;
  skip(step: StepName): Promise<void>;
  /** Runs the present stage's work for an answer or a scan. If it has none, the screen was out of date. */
  act(step: StepName, pick: (stage: Stage, run: Run) => Work | undefined): Promise<void>;
  /** The queue's worker: one look at what a step is waiting for. */
  watch(step: string): Promise<JobResult>;
  underWay(): { trial: Trial; stage: Stage }[];
}

export function createRunner(site: Site): Runner {
  const { core, keys, runs } = site;
  const { store, queue, clock } = core;
  const turns = oneAtATime();

  function inTurn(step: StepName, task: () => Promise<void>): Promise<void> {
    return turns(STEPS[step], () => {
      if (isClosed(site, step)) throw new Refusal('acceptance-production');
      return task();
    });
  }

  async function tidy(trial: Trial): Promise<void> {
    try {
      await STEPS[trial.run.step].tidy?.(trial);
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
    }
  }

  async function perform(run: Run, work: Work): Promise<void> {
    const trial = trialOf(site, run);
    try {
      await work(trial);
      run.cause = null;
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      run.cause = harmless(error.code, secretsIn(keys));
      if (!(error instanceof NoAnswer)) run.status = 'stopped';
    }
    runs.save(run);
    if (run.status === 'running') return;
    await tidy(trial);
    runs.save(run);
  }

  function newRun(step: StepName, status: Run['status']): Run {
    if (STEPS[step].points(site).length === 0) throw new Refusal('not-found');
    const now = clock.now();
    const times = { startedAt: now, promptedAt: now, simulated: isSimulated(core.settings, step) };
    const empty = { cause: null, notes: {}, findings: {}, exchanges: [] };
    return { id: newOrderId(core), step, status, prompt: STEPS[step].first, ...times, ...empty };
  }

  /** Ends a run that is under way, and keeps what it has found. */
  async function leave(step: StepName): Promise<void> {
    const run = runs.of(step);
    if (holdsMoney(run)) throw new Refusal('acceptance-money-open');
    if (run?.status === 'running') await perform(run, () => void Object.assign(run, { status: 'skipped' }));
  }

  async function look(run: Run, { watch, limitMs = WAIT_LIMIT_MS }: Stage): Promise<void> {
    const { prompt } = run;
    await perform(run, async (trial) => {
      // Look once more before giving up: the awaited news may have come while the till was off.
      const late = trial.waitedMs() > limitMs;
      try {
        await watch?.(trial);
      } catch (error) {
        throw late && error instanceof NoAnswer ? new Halt(error.code) : error;
      }
      if (late && run.status === 'running' && run.prompt === prompt) throw new Halt('WAITED_TOO_LONG');
    });
  }

  return {
    start: (step, by) =>
      inTurn(step, async () => {
        await leave(step);
        const run = newRun(step, 'running');
        store.write(() => {
          STEPS[step].open?.(trialOf(site, run), by);
          runs.save(run);
          queue.add('acceptance', step);
        });
      }),

    skip: (step) =>
      inTurn(step, async () => {
        await leave(step);
        if (!runs.of(step)) runs.save(newRun(step, 'skipped'));
      }),

    act: (step, pick) =>
      inTurn(step, async () => {
        const run = runs.of(step);
        const stage = stageOf(run);
        const work = run && stage && pick(stage, run);
        if (!run || !work) throw new Refusal('stale');
        // The job is queued first, so that the next stage is still watched after a restart during the work.
        store.write(() => queue.add('acceptance', step));
        await perform(run, work);
        store.write(() => queue.add('acceptance', step));
      }),

    async watch(subject) {
      const step = STEP_NAMES.find((name) => name === subject);
      if (!step) return { kind: 'done' };
      return turns(STEPS[step], async (): Promise<JobResult> => {
        const run = runs.of(step);
        const stage = stageOf(run);
        if (!run || !stage?.watch) return { kind: 'done' };
        const { prompt } = run;
        // A step with real money only watches it, and must see it back whatever the accounts have become.
        if (isClosed(site, step) && !STEPS[step].holdsMoney)
          runs.save(Object.assign(run, { status: 'stopped', cause: 'PRODUCTION' }));
        else await look(run, stage);
        if (!stageOf(run)?.watch) return { kind: 'done' };
        return { kind: 'again', inMs: run.prompt === prompt ? (stage.pauseMs ?? PAUSE_MS) : 0 };
      });
    },

    underWay: () =>
      STEP_NAMES.filter((step) => !isClosed(site, step)).flatMap((step) => {
        const run = runs.of(step);
        const stage = stageOf(run);
        return run && stage ? [{ trial: trialOf(site, run), stage }] : [];
      }),
  };
}
