import { DIRECTIONS, type Direction } from '../../../shared/occupancy.ts';
import type { TurnstileSettings } from '../../platform/settings/devices.ts';
import { repeat, systemClock } from '../../platform/system/clock.ts';
import { createTurns } from '../../platform/system/long-work.ts';
import { openLcus } from './lcus.ts';
import { openModbus } from './modbus.ts';
import type { RelayBoard } from './relay-board.ts';

const WATCH_MS = 40;
const CHECK_MS = 1000;
/** A passage can hide in a longer gap between two readings. */
const BLIND_MS = 500;

export interface TurnstileEvents {
  onConnection(connected: boolean): void;
  onPassage(direction: Direction): void;
  /** The contacts could not be read for a while, so someone may have gone through unseen. */
  onBlind(): void;
}

/** A pulse that is `unsent` opened nothing. One that is `unanswered` may have, and is never sent again. */
export type Pulse = 'sent' | 'unsent' | 'unanswered';

export interface Turnstile {
  /** Unlocks it for one passage. A way that has no relay is always free. */
  unlock(direction: Direction): Promise<Pulse>;
  /** Whether a contact reports the passages that go this way. */
  reports(direction: Direction): boolean;
  /** Waits for the pulse under way, so that no contact stays closed. */
  stop(): Promise<void>;
}

/** Keeps a link to a turnstile's relay board through any number of outages. A device runs on real time. */
export function driveTurnstile(settings: TurnstileSettings, events: TurnstileEvents): Turnstile {
  const { address, unit, restsClosed } = settings;
  const relays = { in: settings.entryRelay, out: settings.exitRelay };
  const inputs = { in: settings.entryInput, out: settings.exitInput };
  const lastInput = Math.max(inputs.in ?? 0, inputs.out ?? 0);
  const inTurn = createTurns();
  let board: RelayBoard | null = null;
  let last: { at: number; levels: boolean[] } | null = null;

  async function connect(): Promise<RelayBoard> {
    const opened = await (address.kind === 'tcp'
      ? openModbus(address.host, address.port, unit)
      : openLcus(address));
    try {
      // A crash or an outage within a pulse has left its contact closed, and the turnstile open to all.
      for (const relay of Object.values(relays)) if (relay) await opened.release(relay);
      return opened;
    } catch (error) {
      await opened.close();
      throw error;
    }
  }

  function notice(levels: boolean[] | null): void {
    const [before, at] = [last, systemClock.elapsed()];
    last = levels && { at, levels };
    if (!before || !levels || at - before.at > BLIND_MS) events.onBlind();
    if (!before || !levels) return;
    for (const direction of DIRECTIONS) {
      const index = (inputs[direction] ?? 0) - 1;
      if (before.levels[index] === restsClosed && levels[index] === !restsClosed) events.onPassage(direction);
    }
  }

  async function look(): Promise<number> {
    try {
      const isNew = board === null;
      board ??= await connect();
      const levels = await board.inputs(Math.max(1, lastInput));
      notice(lastInput > 0 ? levels : null);
      if (isNew) events.onConnection(true);
      return lastInput > 0 && levels ? WATCH_MS : CHECK_MS;
    } catch {
      await board?.close();
      board = null;
      notice(null);
      events.onConnection(false);
      return CHECK_MS;
    }
  }
  const routine = repeat(systemClock, look);

  async function pulse(relay: number): Promise<Pulse> {
    const used = board;
    if (!used?.isOpen()) return 'unsent';
    try {
      await used.pulse(relay);
      return 'sent';
    } catch {
      // The next link begins by releasing the relays.
      await used.close();
      routine.hurry();
      return 'unanswered';
    }
  }

  return {
    async unlock(direction) {
      const relay = relays[direction];
      return relay ? inTurn(() => pulse(relay)) : 'sent';
    },
    reports: (direction) => inputs[direction] !== undefined,
    async stop() {
      await routine.stop();
      await inTurn(async () => board?.close());
    },
  };
}
