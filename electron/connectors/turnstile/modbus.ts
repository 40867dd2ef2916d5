import { setTimeout as sleep } from 'node:timers/promises';
import { connectTcp } from '../../platform/system/tcp.ts';
import { PULSE_MS, type RelayBoard } from './relay-board.ts';

// A frame is a transaction id (2), a protocol id of 0 (2), the length of the rest (2), a unit (1), a function (1) and
// its data. A refusal has the function's high bit set.

const [READ_INPUTS, WRITE_COIL] = [0x02, 0x05];
const [ON, OFF] = [0xff00, 0x0000];
/** Waveshare's boards time a pulse themselves, at this address plus the channel, in units of 100 ms. */
const TIMED_PULSE = 0x0200;
const HEADER_BYTES = 6;
const REPLY_MS = 1000;

export async function openModbus(host: string, port: number, unit: number): Promise<RelayBoard> {
  const socket = (await connectTcp(host, port)).setTimeout(0);
  const awaited = new Map<number, PromiseWithResolvers<Buffer>>();
  let received = Buffer.of();
  let lastId = 0;
  let timesPulses = true;
  let turn: Promise<unknown> = Promise.resolve();

  socket.on('data', (chunk: Buffer) => {
    received = Buffer.concat([received, chunk]);
    while (received.length >= HEADER_BYTES && received.length >= HEADER_BYTES + received.readUInt16BE(4)) {
      const end = HEADER_BYTES + received.readUInt16BE(4);
      awaited.get(received.readUInt16BE(0))?.resolve(received.subarray(HEADER_BYTES + 1, end));
      received = received.subarray(end);
    }
  });
  socket.on('close', () => {
    for (const { reject } of awaited.values()) reject(new Error('The relay board does not answer.'));
  });

  async function exchange(code: number, address: number, value: number): Promise<Buffer | null> {
    if (socket.destroyed) throw new Error('The link to the relay board is closed.');
    lastId = (lastId + 1) & 0xffff;
    const [id, reply] = [lastId, Promise.withResolvers<Buffer>()];
    const pair = (number: number): number[] => [number >> 8, number & 0xff];
    const timer = setTimeout(() => socket.destroy(), REPLY_MS);
    awaited.set(id, reply);
    socket.write(Buffer.of(...pair(id), 0, 0, 0, 6, unit, code, ...pair(address), ...pair(value)));
    try {
      const answer = await reply.promise;
      return answer[0] === code ? answer.subarray(1) : null;
    } finally {
      clearTimeout(timer);
      awaited.delete(id);
    }
  }

  /** Small boards take one request at a time. Returns the reply's data, or null for a refusal. */
  function ask(...request: Parameters<typeof exchange>): Promise<Buffer | null> {
    const answer = turn.then(() => exchange(...request));
    turn = answer.catch(() => {});
    return answer;
  }

  async function set(relay: number, value: number): Promise<void> {
    if (!(await ask(WRITE_COIL, relay - 1, value))) throw new Error(`The board has no relay ${relay}.`);
  }

  return {
    async pulse(relay) {
      // A refusal is an answer, which says that nothing moved. So the other way is no second pulse.
      timesPulses &&= (await ask(WRITE_COIL, TIMED_PULSE + relay - 1, PULSE_MS / 100)) !== null;
      if (timesPulses) return;
      await set(relay, ON);
      await sleep(PULSE_MS);
      await set(relay, OFF);
    },
    release: (relay) => set(relay, OFF),
    async inputs(count) {
      const data = await ask(READ_INPUTS, 0, count);
      if (!data || data.length < 1 + Math.ceil(count / 8)) return null;
      return Array.from(
        { length: count },
        (_, at) => ((data.readUInt8(1 + (at >> 3)) >> (at & 7)) & 1) === 1,
      );
    },
    isOpen: () => !socket.destroyed,
    close: async () => void socket.destroy(),
  };
}
