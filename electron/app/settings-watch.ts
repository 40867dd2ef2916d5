import type { DataFolder } from '../office/set-up/data-folder.ts';
import { dueSettings } from '../office/site/take-settings.ts';
import type { Cancel } from '../platform/system/clock.ts';
import type { App } from './app.ts';

/** Commits come in bursts, and one look serves them all. */
const SETTLE_MS = 200;
const RETRY_MS = 2000;

/** Calls `restart` once the site has settings that the terminal can take, and nobody is in the middle of anything. */
export function watchSiteSettings(
  folder: DataFolder,
  app: App,
  isAnswering: () => boolean,
  restart: () => void,
): Cancel {
  const { store, clock, log } = app.core;
  let cancelLook: Cancel | null = null;
  let stopped = app.site === null;

  function lookIn(delayMs: number): void {
    if (!stopped) cancelLook ??= clock.after(delayMs, look);
  }

  function look(): void {
    try {
      const { setup, problem } = dueSettings(folder);
      cancelLook = null;
      if (setup && !app.isBusy() && !isAnswering()) restart();
      else if (setup || problem) lookIn(RETRY_MS);
    } catch (error) {
      cancelLook = null;
      log.error({ err: error }, 'the site’s settings could not be compared');
    }
  }

  if (!stopped) store.onCommit(() => lookIn(SETTLE_MS));
  return () => {
    stopped = true;
    cancelLook?.();
  };
}
