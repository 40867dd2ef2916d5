import type { Method } from '../../shared/means.ts';
import { DAY_MS } from '../../shared/moment.ts';
import { nameOnly, type TenderName } from '../../shared/own-tender.ts';
import type { Proof } from '../../shared/payment.ts';
import { noteHappening } from '../books/timeline/timeline.ts';
import type { Core } from '../platform/core/core.ts';
import type { JobResult } from '../platform/store/queue.ts';
import { newOrderId } from '../site/order-ids.ts';
import { type Attempt, hasReachedProvider, loadAttempt, type Notes, saveAttempt } from './attempts.ts';
import { dropCapture, saveCapture } from './captures.ts';
import { tellOfConnect } from './connect-news.ts';
import { noteDoubt } from './doubts.ts';
import { notesChanged, paymentChanged, paymentCounted, paymentMishap } from './events.ts';
import { newFormId } from './form-ids.ts';
import { oweBack } from './give-backs.ts';
import {
  advance,
  isAwaited,
  needsProvider,
  type Observation,
  type PaymentEvent,
  STARTING,
} from './machine.ts';
import type { Provider, Providers, Remember } from './provider.ts';

const POLL_MS = 1000;
/** A page that was walked away from is still watched, less closely. */
const WATCH_PAUSE_MAX_MS = 10_000;
/** With a customer at the counter, a service that comes back must be noticed soon. */
const AWAITED_PAUSE_MAX_MS = 3000;
/** How long the provider is still asked about a payment that a manager decided. */
const DECISION_WATCH_MS = 7 * DAY_MS;
/** A remote request is read after this share of its age, so 30 days cost some 3,000 reads. */
const REMOTE_PAUSE = { share: 0.05, leastMs: 2000, mostMs: 15 * 60_000 };
/** The pause between two reads for a web buyer, with and without notifications, and once they have left the payment. */
const ONLINE_PAUSE_MS = { notified: 20_000, alone: 3000, left: 60_000 };

export function isWatchOver({ createdAt, notes }: Attempt, now: number): boolean {
  return now - (notes.remote?.expiresAt ?? createdAt) > DECISION_WATCH_MS;
}

function remotePauseMs({ createdAt, state }: Attempt, now: number): number {
  const { share, leastMs, mostMs } = REMOTE_PAUSE;
  const onThePhone = state.status === 'pending' && state.progress.step === 'confirm';
  return onThePhone ? leastMs : Math.min(mostMs, Math.max(leastMs, (now - createdAt) * share));
}

export interface PaymentRequest {
  saleId: string;
  operator: string;
  method: Method;
  asked: number;
  beneficiary: string | null;
  notes: Notes;
}

/** The I/O round the state machine: it commits each change with its effects, and talks to providers. */
export interface Payments {
  /** Commits an attempt, then lets the queue take it to its provider. */
  ask(request: PaymentRequest): void;
  /** Commits money that is already in hand, to give back if it is `unwanted`. Returns the attempt's id. */
  take(request: PaymentRequest, proof: Proof, unwanted?: boolean): string;
  apply(attemptId: string, event: PaymentEvent): void;
  remember<Kept extends Notes = Notes>(attemptId: string): Remember<Kept>;
  providers: Providers;
  /** The queue's worker: one step toward knowing how an attempt ended. */
  follow(attemptId: string): Promise<JobResult>;
}

export function createPayments(core: Core, providers: Providers): Payments {
  const { store, queue, clock, events } = core;

  function create(
    request: PaymentRequest,
    withdrawal: Attempt['withdrawal'] = null,
    own?: TenderName,
  ): string {
    const id = request.method === 'card-form' ? newFormId(core) : newOrderId(core);
    saveAttempt(store, { ...request, state: STARTING, withdrawal, id, createdAt: clock.now() });
    tellOfConnect(store, id);
    noteHappening(core, request.saleId, {
      kind: 'asked',
      way: request.method,
      own: nameOnly(own),
      amount: request.asked,
      by: request.operator,
    });
    return id;
  }

  function apply(attemptId: string, event: PaymentEvent): void {
    const before = loadAttempt(store, attemptId);
    const [standing, effect] = advance(before, event, clock.now());
    const after: Attempt = { ...before, ...standing };
    if (JSON.stringify(before) === JSON.stringify(after)) return;
    if (after.state.status === 'paid' && before.state.status !== 'paid') {
      const paidAt = Math.min(clock.now(), (event.kind === 'paid' && event.at) || Infinity);
      after.notes = { ...after.notes, paidAt: Math.max(paidAt, after.createdAt) };
    }
    store.write(() => {
      saveAttempt(store, after);
      tellOfConnect(store, attemptId);
      noteDoubt(store, after);
      tell(before, after);
      events.emit(paymentChanged, { before, after });
      if (after.state.status === 'paid' && event.kind !== 'captured') {
        const { amount, proof } = after.state;
        if (proof.vouchedBy) queue.add('second-opinion', attemptId);
        if (effect === 'count') count(after, proof);
        if (effect === 'give-back') {
          dropCapture(store, attemptId);
          // The customer gets back the very vouchers handed over, even if they were worth more.
          oweBack(core, after, { reason: 'unwanted', amount: proof.handed ?? amount });
          events.emit(paymentMishap, { attempt: after, mishap: 'cancelled' });
        }
      }
      if (after.withdrawal && !before.withdrawal && needsProvider(after)) queue.add('payment', attemptId);
    });
    core.log.info(
      { attemptId, event: event.kind, state: after.state, withdrawal: after.withdrawal },
      'payment',
    );
  }

  function tell(before: Attempt, after: Attempt): void {
    const { saleId, method: way, state, withdrawal } = after;
    const own = state.status === 'paid' ? nameOnly(state.proof.own) : undefined;
    if (withdrawal && !before.withdrawal) noteHappening(core, saleId, { kind: 'withdrawn', way, own });
    if (state.status !== before.state.status) {
      if (state.status === 'paid')
        noteHappening(core, saleId, { kind: 'paid', way, own, amount: state.amount });
      if (state.status === 'failed') noteHappening(core, saleId, { kind: 'failed', way, code: state.reason });
    }
    const gaveOut = state.status === 'failed' || withdrawal?.reason === 'left';
    if (isAwaited(before) && gaveOut && hasReachedProvider(after))
      events.emit(paymentMishap, { attempt: after, mishap: 'failed' });
  }

  function count(attempt: Attempt, proof: Proof): void {
    const { id } = attempt;
    if (proof.toValidate) saveCapture(store, { attemptId: id, status: 'awaiting', cause: null });
    events.emit(paymentCounted, attempt);
  }

  function rememberFor(attemptId: string): Remember {
    return (change, seen) => {
      const attempt = loadAttempt(store, attemptId);
      const notes = { ...attempt.notes, ...(typeof change === 'function' ? change(attempt.notes) : change) };
      if (!seen && JSON.stringify(notes) === JSON.stringify(attempt.notes)) return attempt;
      store.write(() => {
        saveAttempt(store, { ...attempt, notes });
        tellOfConnect(store, attemptId);
        events.emit(notesChanged, { before: attempt, after: { ...attempt, notes } });
        if (seen) apply(attemptId, seen);
      });
      return loadAttempt(store, attemptId);
    };
  }

  async function pursue(provider: Provider, attempt: Attempt): Promise<Observation> {
    const remember = rememberFor(attempt.id);
    const seen = await provider.read(attempt, remember);
    const current = loadAttempt(store, attempt.id);
    return seen.kind === 'unstarted' && isAwaited(current) ? provider.start(current, remember) : seen;
  }

  async function windDown(provider: Provider, attempt: Attempt): Promise<Observation> {
    const remember = rememberFor(attempt.id);
    // After a doubt, an earlier cancellation may have gone through: look before sending another.
    if (attempt.state.status !== 'pending') {
      const seen = await provider.read(attempt, remember);
      if (seen.kind === 'paid' || seen.kind === 'failed' || seen.kind === 'unsure') return seen;
    }
    await provider.cancel(attempt);
    return provider.read(loadAttempt(store, attempt.id), remember);
  }

  async function observe(attempt: Attempt): Promise<Observation> {
    const provider = providers[attempt.method];
    if (!provider) return { kind: 'unsure', cause: 'NOT_SET_UP' };
    return attempt.withdrawal ? windDown(provider, attempt) : pursue(provider, attempt);
  }

  function isOver(attempt: Attempt): boolean {
    return (
      !needsProvider(attempt) || (attempt.state.status === 'failed' && isWatchOver(attempt, clock.now()))
    );
  }

  return {
    ask: (request) => store.write(() => queue.add('payment', create(request))),
    take: (request, proof, unwanted) =>
      store.write(() => {
        const id = create(request, unwanted ? { reason: 'abandoned', at: clock.now() } : null, proof.own);
        apply(id, { kind: 'paid', amount: request.asked, proof });
        return id;
      }),
    apply,
    // Notes are stored as one object, whoever declared them.
    remember: rememberFor as Payments['remember'],
    providers,
    async follow(attemptId) {
      const startedAt = clock.now();
      const before = loadAttempt(store, attemptId);
      if (needsProvider(before)) apply(attemptId, await observe(before));

      const after = loadAttempt(store, attemptId);
      if (isOver(after)) return { kind: 'done' };
      if (after.notes.online && after.state.status === 'pending') {
        const notified = providers[after.method]?.notifies?.() ? 'notified' : 'alone';
        return { kind: 'again', inMs: ONLINE_PAUSE_MS[isAwaited(after) ? notified : 'left'] };
      }
      if (!isAwaited(after))
        return { kind: 'retry', atMostMs: after.state.status === 'pending' ? WATCH_PAUSE_MAX_MS : undefined };
      if (after.notes.remote) return { kind: 'again', inMs: remotePauseMs(after, clock.now()) };
      if (after.state.status === 'unknown') return { kind: 'retry', atMostMs: AWAITED_PAUSE_MAX_MS };
      const pollMs = providers[after.method]?.pollMs ?? POLL_MS;
      return { kind: 'again', inMs: Math.max(0, pollMs - Math.abs(clock.now() - startedAt)) };
    },
  };
}
