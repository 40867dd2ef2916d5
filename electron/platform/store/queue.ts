import type { Cancel, Clock } from '../system/clock.ts';
import type { Log } from '../system/log.ts';
import type { Lane } from './lane.ts';
import type { Store } from './store.ts';

export type JobKind =
  | 'payment'
  | 'second-opinion'
  | 'last-look'
  | 'restored'
  | 'give-back'
  | 'capture'
  | 'deferred'
  | 'deposit'
  | 'places'
  | 'order'
  | 'buyer-request'
  | 'enrolment'
  | 'token'
  | 'subscriptions'
  | 'journals'
  | 'acceptance'
  | 'refund-slip'
  | 'site-mail'
  | 'site-erasure'
  | 'site-passes'
  | 'site-books'
  | 'site-sale'
  | 'inheritance'
  | 'print'
  | 'delivery'
  | 'backup'
  | 'archive';

export type JobResult =
  | { kind: 'done' }
  /** All is well, and there is more to do. */
  | { kind: 'again'; inMs: number }
  /** The job failed. The pause grows with each try, up to `atMostMs`. */
  | { kind: 'retry'; atMostMs?: number | undefined };

/** A worker reads its subject to know what is left to do, so running it once too often does no harm. */
export type Worker = (subject: string) => Promise<JobResult>;

/** The lane in which a job waits for its turn. With none, it runs at once. */
export type TurnOf = (kind: JobKind, subject: string) => { lane: Lane; goesFirst: boolean } | null;

/**
 * The queue holds the terminal's outstanding work. A row names a subject, and stays until it is done.
 * Timers live in memory only: after a restart everything is due at once, whatever the wall clock did meanwhile.
 */
export interface Queue {
  /** Adds a job, or brings it forward if it exists. Call it in the transaction that writes its cause. */
  add(kind: JobKind, subject: string): void;
  has(kind: JobKind, subject: string): boolean;
  subjects(kind: JobKind): string[];
  /** Whether jobs of this kind are waiting, with no worker here to do them. */
  lacksWorker(kind: JobKind): boolean;
  /** Ends the pause of one job, or of all of a kind: what it was waiting for has come. */
  hurry(kind: JobKind, subject?: string): void;
  /** Resolves when the job's present run, if it has one, has ended. */
  underWay(kind: JobKind, subject: string): Promise<void>;
  /** Jobs of a kind with no worker wait for a process that has one. */
  start(workers: Partial<Record<JobKind, Worker>>, turnOf?: TurnOf): void;
  /** Resolves when the jobs under way have ended. */
  stop(): Promise<void>;
}

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 60_000;

interface Job {
  kind: JobKind;
  subject: string;
  failures: number;
  /** Ends the job's pause, or its wait in a lane. */
  cancelPause: Cancel | null;
  inLane: boolean;
  running: Promise<void> | null;
  /** The job was asked for again while it ran, so that run may have missed the reason. */
  askedAgain: boolean;
}

/** Stores a job in a folder that no terminal is running on. The job is done at the next start. */
export function storeJob(store: Store, kind: JobKind, subject: string): void {
  store.run('INSERT OR IGNORE INTO queue (kind, subject) VALUES (?, ?)', kind, subject);
}

export function createQueue(store: Store, clock: Clock, log: Log): Queue {
  const jobs = new Map<string, Job>();
  let workers: Partial<Record<JobKind, Worker>> = {};

  let turnOf: TurnOf = () => null;

  /** A job is `prompted` when something has just happened to its subject, and then passes those that are only due. */
  function wake(kind: JobKind, subject: string, prompted: boolean): void {
    const key = `${kind} ${subject}`;
    const job = jobs.get(key) ?? {
      kind,
      subject,
      failures: 0,
      cancelPause: null,
      inLane: false,
      running: null,
      askedAgain: false,
    };
    jobs.set(key, job);
    job.failures = 0;
    if (job.running) job.askedAgain = true;
    else if (prompted || !job.inLane) launch(job, prompted);
  }

  function launch(job: Job, prompted = false): void {
    job.cancelPause?.();
    const worker = workers[job.kind];
    if (!worker) return;
    const turn = turnOrNone(job);
    job.inLane = turn !== null;
    if (turn) job.cancelPause = turn.lane.enter(() => run(job, worker), turn.goesFirst || prompted);
    else void run(job, worker);
  }

  /** If the subject cannot be read, the worker will fail on it too, and be tried again. */
  function turnOrNone({ kind, subject }: Job): ReturnType<TurnOf> {
    try {
      return turnOf(kind, subject);
    } catch {
      return null;
    }
  }

  function run(job: Job, worker: Worker): Promise<void> {
    job.inLane = false;
    job.askedAgain = false;
    // The run waits for the next microtask, so a worker never runs inside the command that queued it.
    job.running = Promise.resolve().then(async () => {
      const result = await attempt(job, worker);
      job.running = null;
      if (job.askedAgain) launch(job, true);
      else schedule(job, result);
    });
    return job.running;
  }

  async function attempt(job: Job, worker: Worker): Promise<JobResult> {
    try {
      const result = await worker(job.subject);
      if (result.kind === 'done' && !job.askedAgain) {
        store.draft(() =>
          store.run('DELETE FROM queue WHERE kind = ? AND subject = ?', job.kind, job.subject),
        );
      }
      return result;
    } catch (error) {
      log.error({ err: error, kind: job.kind, subject: job.subject }, 'job failed');
      return { kind: 'retry' };
    }
  }

  function schedule(job: Job, result: JobResult): void {
    if (result.kind === 'done') return void jobs.delete(`${job.kind} ${job.subject}`);
    if (!workers[job.kind]) return;
    const pauseMs =
      result.kind === 'again'
        ? result.inMs
        : Math.min(FIRST_PAUSE_MS * 1.5 ** job.failures, result.atMostMs ?? LONGEST_PAUSE_MS);
    job.failures = result.kind === 'again' ? 0 : job.failures + 1;
    job.cancelPause = clock.after(pauseMs, () => launch(job));
  }

  return {
    add(kind, subject) {
      storeJob(store, kind, subject);
      store.afterCommit(() => wake(kind, subject, true));
    },

    has: (kind, subject) =>
      store.get('SELECT 1 FROM queue WHERE kind = ? AND subject = ?', kind, subject) !== undefined,

    lacksWorker: (kind) =>
      !workers[kind] && store.get('SELECT 1 FROM queue WHERE kind = ?', kind) !== undefined,
    subjects: (kind) =>
      store
        .all<{ subject: string }>('SELECT subject FROM queue WHERE kind = ?', kind)
        .map((row) => row.subject),
    hurry(kind, subject) {
      if (subject === undefined) {
        for (const job of jobs.values())
          if (job.kind === kind && !job.running) wake(kind, job.subject, false);
      } else if (jobs.has(`${kind} ${subject}`)) wake(kind, subject, true);
    },

    underWay: (kind, subject) => jobs.get(`${kind} ${subject}`)?.running ?? Promise.resolve(),
    start(givenWorkers, givenTurnOf = turnOf) {
      [workers, turnOf] = [givenWorkers, givenTurnOf];
      for (const row of store.all<{ kind: JobKind; subject: string }>('SELECT kind, subject FROM queue')) {
        wake(row.kind, row.subject, false);
      }
    },
    async stop() {
      workers = {};
      for (const job of jobs.values()) job.cancelPause?.();
      await Promise.all([...jobs.values()].map((job) => job.running));
    },
  };
}
