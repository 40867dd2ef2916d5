import { writeFile } from 'node:fs/promises';
import { STEP_NAMES } from '../../../shared/contract/acceptance.ts';
import { isoDay } from '../../../shared/moment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { calendarDay } from '../../books/day/day.ts';
import type { Receiver } from '../../connectors/notifications/listener.ts';
import type { PaymentPage } from '../../payments/lyra/payment-page.ts';
import type { Topic } from '../../platform/core/core.ts';
import type { Worker } from '../../platform/store/queue.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import { withTrialNotifications, withTrialPages } from './lyra-news.ts';
import { usesProduction } from './production.ts';
import { reportOf } from './report.ts';
import { createRunner } from './runner.ts';
import { openRuns } from './runs.ts';
import { stageOf, stepViews } from './steps.ts';
import type { Site } from './trial.ts';

/** « Recette »: a guided trial of the providers' test environments and of the site's devices. */
export interface Acceptance {
  commands: Topic<'acceptance'>;
  worker: Worker;
  /** The ids under which Lyra's page may be opened now. */
  pages(): string[];
  /** Hands the trial a code that was scanned in the back office. */
  scanned(text: string): void;
  withPages(page: PaymentPage): PaymentPage;
  withNotifications(receive: Receiver): Receiver;
}

export function createAcceptance(parts: Omit<Site, 'runs'>, windowFiles: WindowFiles): Acceptance {
  const { core, keys } = parts;
  const site = { ...parts, runs: openRuns(core.store) };
  const runner = createRunner(site);
  const done = (): undefined => undefined;

  const commands: Topic<'acceptance'> = {
    'acceptance.read': () => ({ production: usesProduction(core.settings, keys), steps: stepViews(site) }),
    'acceptance.start': ({ step }, by) => runner.start(step, by).then(done),
    'acceptance.skip': ({ step }) => runner.skip(step).then(done),
    'acceptance.answer': ({ step, prompt, choice }) =>
      runner
        .act(step, ({ choices }, run) => (run.prompt === prompt ? choices?.[choice] : undefined))
        .then(done),
    'acceptance.type': ({ step, text }) =>
      runner
        .act(step, ({ read }, run) =>
          read && run.prompt === 'beneficiary' ? (trial) => read(trial, text) : undefined,
        )
        .then(done),
    'acceptance.report': ({ language }) =>
      windowFiles.offer(`recette-${isoDay(calendarDay(core))}.txt`, (path) =>
        writeFile(path, reportOf(site, language)),
      ),
  };

  return {
    commands,
    worker: runner.watch,
    pages: () => STEP_NAMES.map(site.runs.of).flatMap((run) => (run && stageOf(run)?.form ? [run.id] : [])),
    scanned(text) {
      if (core.manager() === null) return;
      const [latest] = runner
        .underWay()
        .filter(({ stage }) => stage.read)
        .sort((a, b) => b.trial.run.startedAt - a.trial.run.startedAt);
      if (!latest) return;
      runner
        .act(latest.trial.run.step, ({ read }) => read && ((trial) => read(trial, text)))
        .catch((error) => error instanceof Refusal || core.log.error({ err: error }, 'a trial scan failed'));
    },
    withPages: (page) => withTrialPages(site, runner, page),
    withNotifications: (receive) => withTrialNotifications(site, runner, receive),
  };
}
