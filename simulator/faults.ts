export type Fault =
  | 'drop'
  | 'hang'
  | 'garbage'
  | { status: number; errorCode?: string }
  | { delayMs: number }
  | { run: () => void | Promise<void> };

export interface Injection<Operation extends string> {
  operation: Operation | 'any';
  /** A fault that spoils the reply stops the operation 'before', and lets it take effect 'after'. */
  when: 'before' | 'after';
  fault: Fault;
  times?: number;
}

export interface FaultPlan<Operation extends string> {
  /** Returns the function that withdraws this injection. */
  inject(injection: Injection<Operation>): () => void;
  clear(): void;
  /** Uses up the oldest injection that matches. */
  take(operation: Operation, when: 'before' | 'after'): Fault | undefined;
}

export function createFaultPlan<Operation extends string>(): FaultPlan<Operation> {
  const planned = new Set<Required<Injection<Operation>>>();
  return {
    inject({ times = 1, ...injection }) {
      const entry = { ...injection, times };
      if (times > 0) planned.add(entry);
      return () => void planned.delete(entry);
    },
    clear: () => planned.clear(),
    take(operation, when) {
      for (const entry of planned) {
        if (entry.when !== when || (entry.operation !== 'any' && entry.operation !== operation)) continue;
        entry.times -= 1;
        if (entry.times <= 0) planned.delete(entry);
        return entry.fault;
      }
      return undefined;
    },
  };
}

/** A TypeError with this message is what `fetch` rejects with when the peer hangs up. */
export class ConnectionDropped extends TypeError {
  constructor() {
    super('fetch failed', { cause: new Error('The simulator dropped the connection.') });
  }
}

type ErrorReply = (status: number, errorCode?: string) => Response;

/** Resolves to the reply that replaces the real one, or to nothing when the call carries on. */
export async function sufferHttpFault(
  fault: Fault | undefined,
  errorReply: ErrorReply,
): Promise<Response | undefined> {
  if (fault === undefined) return undefined;
  if (fault === 'drop') throw new ConnectionDropped();
  if (fault === 'hang') return new Promise<never>(() => {});
  if (fault === 'garbage') {
    return new Response('<html><body>Maintenance', { headers: { 'Content-Type': 'text/html' } });
  }
  if ('status' in fault) return errorReply(fault.status, fault.errorCode);
  if ('delayMs' in fault) await new Promise((resolve) => setTimeout(resolve, fault.delayMs));
  else await fault.run();
  return undefined;
}

/** The caller stops waiting but the work goes on, as on a real server: a delayed call still takes effect. */
export async function untilAborted<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  signal.throwIfAborted();
  let onAbort = (): void => {};
  const aborted = new Promise<never>((_, reject) => {
    onAbort = () => reject(signal.reason);
    signal.addEventListener('abort', onAbort, { once: true });
  });
  try {
    return await Promise.race([work(), aborted]);
  } finally {
    signal.removeEventListener('abort', onAbort);
  }
}
