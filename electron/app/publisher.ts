import type { Views } from '../../shared/contract/views.ts';
import type { Core } from '../platform/core/core.ts';
import type { Cancel } from '../platform/system/clock.ts';

export type ViewBuilders = { [Name in keyof Views]: () => Views[Name] };
export type ViewListener = (views: Partial<Views>) => void;

export interface Publisher {
  add(builders: Partial<ViewBuilders>): void;
  snapshot(): Views;
  view<Name extends keyof Views>(name: Name): Views[Name];
  /** Delivers every view at once, then those that change. Returns the way to stop. */
  subscribe(listener: ViewListener): () => void;
  /** Rebuilds the views, since something may have changed. Calls made together cause one rebuild. */
  refresh(): void;
  close(): void;
}

/** Some views change with time alone: a doubt grows old enough to need a manager. */
const TICK_MS = 5000;

/** Views are rebuilt from the database and compared, so no topic can forget to announce a change. */
export function createPublisher({ store, clock, log }: Core): Publisher {
  const builders = {} as ViewBuilders;
  const listeners = new Set<ViewListener>();
  const sent = new Map<string, string>();
  let due = false;
  let cancelTick: Cancel | null = null;

  const build = (): [string, unknown][] =>
    store.reading(() => Object.entries(builders).map(([name, builder]) => [name, builder()]));
  const snapshot = (): Views => Object.fromEntries(build()) as unknown as Views;

  function publish(): void {
    due = false;
    cancelTick?.();
    if (listeners.size === 0) return;
    cancelTick = clock.after(TICK_MS, refresh);
    const changed = build().filter(([name, view]) => {
      const json = JSON.stringify(view);
      return sent.get(name) !== json && sent.set(name, json);
    });
    if (changed.length > 0) for (const listener of listeners) listener(Object.fromEntries(changed));
  }

  function refresh(): void {
    if (due) return;
    due = true;
    queueMicrotask(() => {
      try {
        publish();
      } catch (error) {
        log.error({ err: error }, 'views could not be published');
      }
    });
  }

  return {
    add: (more) => void Object.assign(builders, more),
    snapshot,
    view: (name) => builders[name](),
    subscribe(listener) {
      listeners.add(listener);
      sent.clear();
      publish();
      return () => listeners.delete(listener);
    },
    refresh,
    close() {
      listeners.clear();
      cancelTick?.();
    },
  };
}
