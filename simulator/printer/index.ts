import { createServer, type Socket } from 'node:net';
import { createChanges } from '../changes.ts';
import { LOOPBACK_HOST, listenOnLoopback } from '../loopback.ts';
import { type Command, createFramer } from './framing.ts';
import { createMechanism, interpret } from './interpreter.ts';
import type { Paper } from './paper.ts';
import { type Condition, isOffline, queuedStatus, realTimeStatus } from './status.ts';

export type { Line, Paper, PrintedImage, Span } from './paper.ts';
export type { Condition };

export interface PrinterListener {
  port: number;
  address: string;
  close(): Promise<void>;
}

export interface PrinterSimulator {
  readonly columns: number;
  listen(port?: number): Promise<PrinterListener>;
  /** Returns the status bytes answered. */
  feed(bytes: Uint8Array): Uint8Array;
  /** The same for one connection, which starts with no half-read command. */
  openLink(): (bytes: Uint8Array) => Uint8Array;
  set(changes: Partial<Condition>): void;
  condition(): Condition;
  /** Cuts the next connection that gets as far as `byteCount` bytes. */
  dropAfter(byteCount: number): void;
  /** One per cut, oldest first. What was printed and not cut comes out on top of the next. */
  papers(): Paper[];
  drawerPulses(): number;
  /** The commands that were skipped, each as its first bytes in hexadecimal. */
  unknownCommands(): string[];
  bytes(): Buffer;
  onChange(listener: () => void): () => void;
}

export function createPrinterSimulator({
  columns = 48,
  answersStatus = true,
}: {
  columns?: number;
  answersStatus?: boolean;
} = {}): PrinterSimulator {
  const condition: Condition = { paper: 'ok', coverOpen: false, answersStatus };
  const mechanism = createMechanism(columns);
  const changes = createChanges();
  const received: Buffer[] = [];
  const buffered: Command[] = [];
  const unknown: string[] = [];
  let dropAtByte = Number.POSITIVE_INFINITY;

  function print(command: Command): void {
    if (interpret(mechanism, command)) return;
    unknown.push([...command.raw.subarray(0, 8)].map((byte) => byte.toString(16).padStart(2, '0')).join(' '));
  }

  /** Real-time commands, which start with DLE, overtake the buffer and work while the printer is offline. */
  function accept(command: Command): number | undefined {
    const n = command.data[0] ?? 0;
    if (command.name === 'DLE EOT') return realTimeStatus(n, condition);
    if (command.name === 'DLE DC4' && n === 1) mechanism.drawerPulses += 1;
    else if (isOffline(condition)) buffered.push(command);
    else if (command.name === 'GS r') return queuedStatus(n, condition);
    else print(command);
    return undefined;
  }

  /** Each link has its own framing, so half a command left by a broken link does not eat the next job. */
  function openLink(): (chunk: Uint8Array) => Uint8Array {
    const frame = createFramer();
    return (chunk) => {
      const before = mechanism.papers.length + mechanism.drawerPulses;
      received.push(Buffer.from(chunk));
      const answers = frame(chunk).flatMap((command) => accept(command) ?? []);
      if (mechanism.papers.length + mechanism.drawerPulses > before) changes.announce();
      return Uint8Array.from(condition.answersStatus ? answers : []);
    };
  }

  function serve(socket: Socket): void {
    const feed = openLink();
    let byteCount = 0;
    socket.on('error', () => socket.destroy());
    socket.on('data', (chunk: Buffer) => {
      const answers = feed(chunk.subarray(0, Math.max(0, dropAtByte - byteCount)));
      byteCount += chunk.length;
      if (byteCount >= dropAtByte) {
        dropAtByte = Number.POSITIVE_INFINITY;
        socket.resetAndDestroy();
      } else if (answers.length > 0) socket.write(answers);
    });
  }

  return {
    columns,
    async listen(port = 0) {
      const listener = await listenOnLoopback(createServer({ noDelay: true }, serve), port);
      return { ...listener, address: `tcp://${LOOPBACK_HOST}:${listener.port}` };
    },
    feed: openLink(),
    openLink,
    set({
      paper = condition.paper,
      coverOpen = condition.coverOpen,
      answersStatus = condition.answersStatus,
    }) {
      Object.assign(condition, { paper, coverOpen, answersStatus });
      if (!isOffline(condition)) for (const command of buffered.splice(0)) print(command);
      changes.announce();
    },
    condition: () => ({ ...condition }),
    dropAfter(byteCount) {
      dropAtByte = byteCount;
    },
    papers: () => [...mechanism.papers],
    drawerPulses: () => mechanism.drawerPulses,
    unknownCommands: () => [...unknown],
    bytes: () => Buffer.concat(received),
    onChange: changes.subscribe,
  };
}
