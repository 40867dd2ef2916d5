const CRASH_PER_STEP = 0.0015;

/**
 * One run of the core, from its start to its crash. From then on its database is closed, its timers never fire, its
 * links are cut and no reply reaches it: what is left of its stack unwinds without touching anything.
 */
export function createLife(world, onEnd) {
  const cuts = new Set();
  let over = false;

  function end() {
    if (over) return;
    over = true;
    for (const cut of cuts) cut();
    onEnd();
  }

  /** A point at which the process may die. */
  function survives(moment) {
    if (!over && world.suffers(`crash ${moment}`, CRASH_PER_STEP * world.frailty)) end();
    return !over;
  }

  function step(moment) {
    if (!survives(moment)) throw new Error('The process is dead.');
  }

  /** The same store, with such a point on each side of each commit. */
  function guard(store) {
    let inside = false;
    const guarded = (transaction) => (work) => {
      if (inside) return transaction(work);
      step('before a commit');
      return transaction(() => {
        inside = true;
        try {
          store.afterCommit(() => step('after a commit'));
          return work();
        } finally {
          inside = false;
        }
      });
    };
    return { ...store, write: guarded(store.write), draft: guarded(store.draft) };
  }

  return {
    ...{ end, survives, guard, cuts },
    isOver: () => over,
    after: (delayMs, run) => world.time.after(delayMs, () => over || run(), true),
    /** As `survives`, for a caller that awaits: a dead one waits for ever. */
    reach: (moment) => (survives(moment) ? undefined : new Promise(() => {})),
  };
}
