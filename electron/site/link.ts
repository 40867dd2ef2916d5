import { type Problem, Refusal, type RefusalCode } from '../../shared/refusal.ts';
import type { HubWire } from '../../shared/site/wire.ts';
import { callHub, HubUnreachable } from '../connectors/hub/call-hub.ts';
import type { Core } from '../platform/core/core.ts';
import type { JobKind } from '../platform/store/queue.ts';
import { type Cancel, type Routine, repeat, systemClock } from '../platform/system/clock.ts';
import { breathe, createTurns } from '../platform/system/long-work.ts';
import { createBatches, type FactMakers } from './batches.ts';
import { type Ask, CALL_TIMEOUT_MS, type Exchanger, pull, push } from './exchange.ts';
import { changeMembership, isFinal, loadMembership } from './membership.ts';
import type { DescribeWork } from './open-work.ts';
import { hasChangedWork, postChangedWork } from './open-work.ts';
import { lastPosted, signEdits } from './outbox.ts';
import type { Records } from './records.ts';
import { releaseLeftOver } from './requests.ts';

/** How long someone at a screen, or a command, waits for a silent hub. */
export const HUB_PATIENCE_MS = 2000;
/** A terminal that is being stopped waits no longer than this to say so. */
const FAREWELL_MS = 500;
const LOOK_MS = 5000;
const HEARTBEAT_MS = 30_000;
const LONG_STEP_ITEMS = 100;
const RETRY_MS = { first: 250, longest: 5000 };

/** The hub's reasons for refusing a terminal altogether. */
const SHUT_OUT: RefusalCode[] = [
  'site-unknown-terminal',
  'site-revoked',
  'site-retired',
  'site-replaced',
  'site-copied',
  'site-diverged',
];

/** The jobs that news can cause, and that can be answered with facts. */
const FOLLOW_UPS: JobKind[] = ['site-mail', 'site-erasure', 'site-passes'];
const OLD_EPOCH: RefusalCode[] = ['site-diverged', 'site-resume'];

export interface LinkState {
  /** Why the terminal cannot exchange with the hub, or null if it can. */
  fault: Problem | null;
  /** When it last could, while it cannot. */
  since: number | null;
  /** How many facts wait to be sent. */
  waiting: number;
}

/** A terminal's side of the hub. No sale ever waits for it. */
export interface SiteLink {
  /** Throws the hub's refusal, or `HubUnreachable`. */
  ask: Ask;
  records: Records;
  state(): LinkState;
  /** Exchanges until nothing waits on either side. It throws if the hub stays silent for `patienceMs`. */
  sync(patienceMs?: number): Promise<void>;
  /** Runs an edit of the site's data between two exchanges, and throws unless the hub has accepted it. */
  edit<Result>(by: string, work: () => Result | Promise<Result>): Promise<Result>;
  /** The facts sent, and the news received, since the start. */
  counts: { sent: number; received: number };
  /** Starts exchanging by itself, as soon as either side has something new. */
  start(): void;
  stop(): Promise<void>;
}

/** All that it takes to read the site, which a folder that is only open for reading can do too. */
export type HubReader = Pick<SiteLink, 'ask' | 'records' | 'state'>;

export interface LinkParts extends FactMakers, Pick<Exchanger, 'report' | 'caughtUp'> {
  describeWork: DescribeWork;
  wire: HubWire;
  credential: string;
  place: string;
  /** Who the journal names while nobody is signed in. The hub is told that no member acts. */
  nobody: string;
  onChange(): void;
}

export function createLink(core: Core, parts: LinkParts): SiteLink {
  const { store, clock, log } = core;
  const { wire, credential, place, nobody, records } = parts;
  const stopping = new AbortController();
  const inTurn = createTurns();
  const counts = { sent: 0, received: 0 };
  const onAnswer = new Set<() => void>();
  const onRefusedEdit = new Set<(code: string) => void>();
  let fault: Problem | null = null;
  /** Facts are made only for a hub that has just answered, and news is pulled only from one that is in step. */
  let inStep = false;
  let failures = 0;
  let reported = { json: '', at: -Infinity };
  let loops: { push: Routine; pull: Routine } | null = null;
  let cancelNudge: Cancel | null = null;

  const waiting = (): number => lastPosted(store) - loadMembership(store).taken;

  const hasMore = (): boolean => waiting() > 0 || hasChangedWork(store);

  const ask: Ask = async (name, input, { by = null, timeoutMs = CALL_TIMEOUT_MS } = {}) => {
    const { epoch, refusal, resuming } = loadMembership(store);
    // Only this terminal can tell that it has diverged, so the hub would still answer it.
    if (refusal === 'site-diverged' && name !== 'diverged' && name !== 'status') throw new Refusal(refusal);
    // A hub that is restored to before its retirement or its replacement would take the terminal back.
    if (isFinal(refusal)) throw new Refusal(refusal);
    const body = { epoch, place, by: by === nobody ? null : by, input };
    const answer = await callHub(wire, clock, {
      name,
      credential,
      body,
      timeoutMs,
      signal: stopping.signal,
    }).catch((error) => {
      // A call that crosses the start of an epoch is refused for its old number, which says nothing of the folder.
      const now = stopping.signal.aborted ? null : loadMembership(store);
      const crossed = now?.epoch !== epoch || (name !== 'resume' && (resuming ?? now.resuming));
      throw crossed && error instanceof Refusal && OLD_EPOCH.includes(error.problem.code)
        ? new HubUnreachable()
        : error;
    });
    if (stopping.signal.aborted) throw new HubUnreachable();
    for (const listener of onAnswer) listener();
    return answer as never;
  };
  const exchanger: Exchanger = { ...parts, core, ask, batches: createBatches(core, parts) };

  function noteFailure(error: unknown): void {
    if (stopping.signal.aborted) return;
    if (!(error instanceof Refusal)) log.error({ err: error }, 'the exchange with the hub failed');
    inStep = false;
    failures += 1;
    fault = error instanceof Refusal ? error.problem : { code: 'internal', detail: '' };
    const refusal = SHUT_OUT.find((code) => code === fault?.code);
    if (refusal && loadMembership(store).refusal !== refusal)
      store.apart(
        () => store.write(() => changeMembership(store, { refusal })),
        (cause) => log.error({ err: cause }, 'a refusal could not be noted'),
      );
    parts.onChange();
  }

  /** With nothing to send, a terminal that is in step calls only to `report`. */
  function pushOnce(report = false): Promise<void> {
    return inTurn(async () => {
      postChangedWork(core, parts.describeWork);
      if (inStep && !report && waiting() === 0) return;
      const said = parts.report();
      const { sent, refused } = await push({ ...exchanger, report: () => said }, inStep);
      counts.sent += sent;
      for (const code of refused) for (const listener of onRefusedEdit) listener(code);
      reported = { json: JSON.stringify(said), at: clock.elapsed() };
      const wasOut = !inStep;
      [inStep, failures, fault] = [true, 0, null];
      if (wasOut) {
        loops?.pull.hurry();
        parts.onChange();
      }
    });
  }

  /** Returns whether there is more to pull. */
  async function pullOnce(wait: boolean): Promise<boolean> {
    const { received, more, stale } = await pull(exchanger, wait);
    counts.received += received;
    if (stale) await pushOnce(true);
    return more;
  }

  function hasNewsOfItself(): boolean {
    return clock.elapsed() - reported.at >= HEARTBEAT_MS || JSON.stringify(parts.report()) !== reported.json;
  }

  async function pushStep(): Promise<number> {
    try {
      await pushOnce(waiting() === 0 && hasNewsOfItself());
      return hasMore() ? 0 : LOOK_MS;
    } catch (error) {
      noteFailure(error);
      return Math.min(RETRY_MS.longest, RETRY_MS.first * 2 ** (failures - 1));
    }
  }

  async function pullStep(): Promise<number> {
    if (!inStep) return HEARTBEAT_MS;
    try {
      await pullOnce(true);
    } catch (error) {
      noteFailure(error);
      nudge();
      return RETRY_MS.longest;
    }
    return 0;
  }

  /** The push waits for the event loop's next turn, so that the command which caused it answers first. */
  function nudge(): void {
    if (stopping.signal.aborted) return;
    cancelNudge ??= clock.after(0, () => {
      cancelNudge = null;
      loops?.push.hurry();
    });
  }

  /** The wait is in real time, like the app's grace, since nothing may move a stopped terminal's clock. */
  async function sayStopping(): Promise<void> {
    inStep = false;
    if (!JSON.parse(reported.json).running) return;
    const body = { epoch: loadMembership(store).epoch, place, by: null, input: {} };
    await callHub(wire, systemClock, { name: 'stopping', credential, body, timeoutMs: FAREWELL_MS }).catch(
      () => {},
    );
  }

  /** A hub in this process answers within one turn of the event loop, so a long exchange would hold every sale up. */
  async function givingWay<Result>(step: () => Promise<Result>): Promise<Result> {
    const before = counts.sent + counts.received;
    const result = await step();
    if (counts.sent + counts.received - before >= LONG_STEP_ITEMS) await breathe();
    return result;
  }

  async function exchangeAll(): Promise<void> {
    do {
      do await givingWay(pushOnce);
      while (hasMore());
      while (await givingWay(() => pullOnce(false)));
      for (const kind of FOLLOW_UPS)
        await Promise.all(core.queue.subjects(kind).map((id) => core.queue.underWay(kind, id)));
    } while (waiting() > 0);
  }

  async function sync(patienceMs: number = HUB_PATIENCE_MS): Promise<void> {
    const { promise: silence, reject } = Promise.withResolvers<never>();
    let cancelWait: Cancel | undefined;
    function waitAgain(): void {
      cancelWait?.();
      cancelWait = clock.after(patienceMs, () => reject(new HubUnreachable()));
    }
    waitAgain();
    onAnswer.add(waitAgain);
    try {
      // A hub that was restored asks for a new epoch, which the second exchange begins.
      const again = (error: unknown): Promise<void> =>
        error instanceof Refusal && error.problem.code === 'site-resume'
          ? exchangeAll()
          : Promise.reject(error);
      await Promise.race([exchangeAll().catch(again), silence]);
    } catch (error) {
      noteFailure(error);
      throw error;
    } finally {
      onAnswer.delete(waitAgain);
      cancelWait?.();
    }
  }

  return {
    ask,
    records,
    counts,
    sync,
    state() {
      const { heardAt, refusal } = loadMembership(store);
      const cause = refusal ? { code: refusal, detail: '' } : fault;
      return { fault: cause, since: cause && heardAt, waiting: waiting() };
    },
    async edit(by, work) {
      await sync();
      const before = lastPosted(store);
      const refusals: string[] = [];
      const listener = (code: string): void => void refusals.push(code);
      onRefusedEdit.add(listener);
      try {
        const result = await work();
        if (by !== nobody) signEdits(store, before, by);
        await sync().catch(() => {
          if (waiting() > 0) throw new Refusal('site-unconfirmed');
        });
        if (refusals[0]) throw new Refusal(refusals[0] as RefusalCode);
        return result;
      } finally {
        onRefusedEdit.delete(listener);
      }
    },
    start() {
      releaseLeftOver(store);
      loops = { pull: repeat(clock, pullStep), push: repeat(clock, pushStep) };
      store.onCommit(() => inStep && !cancelNudge && !stopping.signal.aborted && hasMore() && nudge());
    },
    async stop() {
      stopping.abort();
      cancelNudge?.();
      await Promise.all([loops?.push.stop(), loops?.pull.stop(), inTurn(async () => {})]);
      if (loops && inStep) await sayStopping();
    },
  };
}
