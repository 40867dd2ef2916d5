const breathe = () => new Promise((resolve) => setImmediate(resolve));

/** Time that passes only when asked. `isBusy` tells of work under way that must end before time moves on. */
export function virtualClock(isBusy = () => false) {
  let now = Date.parse('2026-07-14T08:00:00Z');
  let elapsed = 0;
  const timers = new Set();

  async function settle() {
    for (let quiet = 0; quiet < 3; quiet = isBusy() ? 0 : quiet + 1) await breathe();
  }

  return {
    now: () => now,
    elapsed: () => elapsed,
    after(delayMs, run) {
      const timer = { at: elapsed + Math.ceil(delayMs), run };
      timers.add(timer);
      return () => void timers.delete(timer);
    },
    /** Sets the wall clock without running a timer, as a correction or a night switched off does. */
    jump(ms) {
      now += ms;
    },
    /** As a machine that sleeps: each timer that falls due meanwhile runs once, when time next passes. */
    sleep(ms) {
      now += ms;
      elapsed += ms;
    },
    async pass(ms = 0) {
      const end = elapsed + ms;
      for (;;) {
        await settle();
        const [next] = [...timers].filter((timer) => timer.at <= end).sort((a, b) => a.at - b.at);
        const to = Math.max(elapsed, next?.at ?? end);
        now += to - elapsed;
        elapsed = to;
        if (!next) return;
        timers.delete(next);
        next.run();
      }
    },
  };
}
