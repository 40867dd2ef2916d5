import { setImmediate as breathe } from 'node:timers/promises';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/**
 * True time, which the providers and the customers live by. Nothing in a simulation waits for the disk or for a
 * socket, so one turn of the event loop ends all the work that a timer starts.
 */
export function createTimeline(startAt) {
  let now = startAt;
  /** Soonest first. */
  const timers = [];

  function after(delayMs, run, dozes = false) {
    const timer = { at: now + Math.ceil(delayMs), run, dozes };
    timers.splice(timers.findLastIndex(({ at }) => at <= timer.at) + 1, 0, timer);
    return () => {
      const index = timers.indexOf(timer);
      if (index >= 0) timers.splice(index, 1);
    };
  }

  function runNext(end, dozing) {
    const index = dozing ? timers.findIndex(({ dozes }) => !dozes) : 0;
    const due = timers[index]?.at <= end;
    now = Math.max(now, due ? timers[index].at : end);
    if (due) timers.splice(index, 1)[0].run();
    return due;
  }

  async function advance(ms, dozing) {
    const end = now + ms;
    do await breathe();
    while (runNext(end, dozing));
  }

  return {
    now: () => now,
    after,
    delay: (ms) => new Promise((resolve) => after(ms, resolve)),
    pass: (ms) => advance(ms, false),
    /** Skips idle time: a timer that `dozes` runs once at the end, instead of four times a second. */
    async doze(ms) {
      await advance(ms, true);
      await advance(0, false);
    },
    /** For a terminal that runs on the real clock. */
    catchUp() {
      while (runNext(Date.now(), false));
    },
  };
}
