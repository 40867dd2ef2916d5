import type { Socket } from 'node:net';
import { connectTcp } from '../system/tcp.ts';
import {
  isFull,
  judge,
  type Operation,
  readReply,
  type Till,
  type Verdict,
  writeRequest,
} from './message.ts';

export interface CardTerminalSettings extends Till {
  host: string;
  port: number;
}

export interface CardTerminal {
  /**
   * One request and one reply. The till can neither cancel it nor ask about it afterwards. `claim` runs once the
   * terminal is reached, just before the request leaves, and can call it off by returning false.
   */
  run(operation: Operation, claim: () => boolean): Promise<Verdict>;
  /** Connects, and sends nothing: the protocol has no message that moves no money. */
  isReachable(): Promise<boolean>;
}

export const TERMINAL_PATIENCE_MS = 180_000;
/** A reply has no terminator and the terminal may keep the link open, so silence is its only end. */
const QUIET_MS = 500;
/** The wait for fields that a reply should have, and that some terminals never send. */
const STRAGGLER_MS = 3000;
const REPLY_MAX_LENGTH = 64 * 1024;

export function createCardTerminal(
  settings: CardTerminalSettings,
  patienceMs = TERMINAL_PATIENCE_MS,
): CardTerminal {
  let busy = false;
  let probe = Promise.resolve(true);
  return {
    isReachable() {
      if (busy) return Promise.resolve(true);
      probe = connectTcp(settings.host, settings.port).then(
        (socket) => socket.destroy().destroyed,
        () => false,
      );
      return probe;
    },
    async run(operation, claim) {
      if (busy) return { kind: 'not-done', reason: 'TERMINAL_BUSY' };
      busy = true;
      // A terminal takes one connection at a time.
      await probe;
      const socket = await connectTcp(settings.host, settings.port).catch(() => null);
      try {
        if (!socket) return { kind: 'not-done', reason: 'TERMINAL_UNREACHABLE' };
        if (!claim()) return { kind: 'not-done', reason: 'CANCELLED' };
        socket.write(writeRequest(settings, operation), 'latin1');
        return await awaitVerdict(socket, operation, patienceMs);
      } finally {
        socket?.destroy();
        busy = false;
      }
    },
  };
}

function awaitVerdict(socket: Socket, operation: Operation, patienceMs: number): Promise<Verdict> {
  const { promise, resolve } = Promise.withResolvers<Verdict>();
  let text = '';
  let quiet: NodeJS.Timeout | undefined;
  const end = (cause: string): void =>
    resolve(judge(readReply(text), operation) ?? { kind: 'unknown', cause });
  const patience = setTimeout(end, patienceMs, 'TERMINAL_NO_RESULT');

  socket.setTimeout(0).setEncoding('latin1');
  socket.on('close', () => end('TERMINAL_LINK_LOST'));
  socket.on('data', (chunk: string) => {
    text += chunk;
    clearTimeout(quiet);
    const reply = readReply(text);
    if (reply.malformed || text.length > REPLY_MAX_LENGTH) end('TERMINAL_NO_RESULT');
    else if (judge(reply, operation))
      quiet = setTimeout(end, isFull(reply) ? QUIET_MS : STRAGGLER_MS, 'TERMINAL_NO_RESULT');
  });
  return promise.finally(() => {
    clearTimeout(patience);
    clearTimeout(quiet);
  });
}
