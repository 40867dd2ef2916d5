import type { GateView } from '../../../shared/contract/gate.ts';
import type { Direction } from '../../../shared/occupancy.ts';
import type { Movement } from '../../../shared/site/facts.ts';
import { driveTurnstile, type Turnstile } from '../../connectors/turnstile/turnstile.ts';
import type { Core } from '../../platform/core/core.ts';
import type { TurnstileSettings } from '../../platform/settings/devices.ts';
import type { Cancel } from '../../platform/system/clock.ts';
import { createTurns } from '../../platform/system/long-work.ts';
import { movementNow, notePassage, undoPassage } from './movements.ts';
import { type Answer, showAnswer } from './screen.ts';

// A movement is recorded before the turnstile opens. It is given back only when it is sure that nobody went through, so
// a crash, an unanswered pulse or a gap in the readings leaves it standing.

interface Awaited {
  /** Null for an exit with a code that is not ours. */
  movement: Movement | null;
  answer: Answer;
  /** How many of its people have yet to go through. */
  left: number;
  mayHaveWalked: boolean;
  cancel: Cancel;
}

export interface Passages {
  /** Opens the turnstile for an answer that lets someone through. */
  open(answer: Answer, movement: Movement | null): void;
  /** The tickets that it is open for. Null if it reports no passage that way. */
  awaited(direction: Direction): string[] | null;
  state(): GateView['turnstile'];
  /** Lets go of the turnstile for the length of some work, such as its test. */
  without<Result>(work: () => Promise<Result>): Promise<Result>;
  stop(): Promise<void>;
}

export interface PassageEvents {
  onChange(): void;
  /** `serial` is that of the answer which says so. */
  onGivenBack(serial: number, answer: Answer, movement: Movement): void;
}

export function watchPassages(
  core: Core,
  settings: TurnstileSettings,
  { onChange, onGivenBack }: PassageEvents,
): Passages {
  const { store, clock, log } = core;
  const awaited = new Set<Awaited>();
  const inTurn = createTurns();
  let state: GateView['turnstile'] = 'checking';
  let stopped = false;
  let turnstile = drive();

  function write(work: () => unknown): void {
    try {
      if (!stopped) store.write(work);
    } catch (error) {
      log.error({ err: error }, 'a passage could not be recorded');
    }
  }

  function forget(each: Awaited): void {
    each.cancel();
    awaited.delete(each);
  }

  function giveBack(each: Awaited, twist: 'unwalked' | 'stuck'): void {
    forget(each);
    const { movement, answer, mayHaveWalked } = each;
    // Staff often let people in by a side gate.
    if (answer.twist === 'let-in') return;
    // Someone who finds the way out shut leaves by another, so only a contact can deny an exit.
    const stands = mayHaveWalked || (twist === 'stuck' && answer.direction === 'out');
    if (stands && twist === 'unwalked') return;
    write(() => {
      const serial = showAnswer(core, { ...answer, twist });
      if (!movement || stands) return;
      undoPassage(core, movement.id);
      onGivenBack(serial, answer, movement);
    });
  }

  async function unlock(each: Awaited): Promise<void> {
    const { direction } = each.answer;
    const reported = turnstile.reports(direction);
    each.cancel();
    if (reported) {
      awaited.add(each);
      each.cancel = clock.after(settings.waitSeconds * 1000, () => giveBack(each, 'unwalked'));
    }
    const pulse = await turnstile.unlock(direction);
    if (pulse === 'unsent') {
      each.mayHaveWalked = each.left < (each.movement?.heads ?? 1);
      giveBack(each, 'stuck');
    }
    if (pulse === 'unanswered') each.mayHaveWalked = true;
  }

  /** Only exits and staff's decisions can overlap. The passage is then that of the latest. */
  function onPassage(direction: Direction): void {
    const each = [...awaited].findLast(({ answer }) => answer.direction === direction);
    if (!each?.movement)
      write(() => notePassage(core, movementNow(core, { way: direction === 'in' ? 'let-in' : 'exit' })));
    if (!each) return;
    Object.assign(each, { left: each.left - 1, mayHaveWalked: true });
    if (each.left > 0) void unlock(each);
    else forget(each);
  }

  function onBlind(): void {
    for (const each of awaited) each.mayHaveWalked = true;
  }

  function drive(): Turnstile {
    return driveTurnstile(settings, {
      onPassage,
      onBlind,
      onConnection(connected) {
        state = connected ? 'ready' : 'down';
        if (!stopped) onChange();
      },
    });
  }

  return {
    open: (answer, movement) =>
      void unlock({ answer, movement, left: movement?.heads ?? 1, mayHaveWalked: false, cancel() {} }),
    awaited: (direction) =>
      turnstile.reports(direction)
        ? [...awaited].flatMap(
            ({ movement, answer }) => (answer.direction === direction && movement?.ticketId) || [],
          )
        : null,
    state: () => state,
    without: (work) =>
      inTurn(async () => {
        onBlind();
        await turnstile.stop();
        return work().finally(() => {
          if (!stopped) turnstile = drive();
        });
      }),
    stop() {
      stopped = true;
      for (const each of awaited) forget(each);
      return turnstile.stop();
    },
  };
}
