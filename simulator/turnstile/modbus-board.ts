import { createServer } from 'node:net';
import { type LoopbackListener, listenOnLoopback } from '../loopback.ts';
import { type Turnstile, WIRING } from './turnstile.ts';

const CHANNELS = 8;
const FLASH_ON = 0x0200;
const EXCEPTIONS = { function: 1, address: 2, value: 3 };

export interface ModbusBoard {
  /** Whether it times a pulse itself, as Waveshare's do. Other boards have nothing at those addresses. */
  timesPulses: boolean;
  /** It acts on the next write that closes a relay, and drops the connection instead of answering. */
  losesNextReply: boolean;
  /** Each write to a coil, as `address value` in hexadecimal. */
  writes: string[];
  listen(port?: number): Promise<LoopbackListener>;
}

/** A Modbus TCP board of 8 relays and 8 inputs, wired to a turnstile. */
export function createModbusBoard(turnstile: Turnstile): ModbusBoard {
  function setRelay(channel: number, closed: boolean): void {
    const way = WIRING[channel];
    if (way) turnstile.setContact(way, closed);
  }

  function writeCoil(address: number, value: number): keyof typeof EXCEPTIONS | null {
    board.writes.push([address, value].map((word) => word.toString(16).padStart(4, '0')).join(' '));
    if (board.timesPulses && address >= FLASH_ON && address < FLASH_ON + CHANNELS) {
      setRelay(address - FLASH_ON, true);
      setTimeout(setRelay, value * 100, address - FLASH_ON, false).unref();
      return null;
    }
    if (value !== 0xff00 && value !== 0) return 'value';
    if (address >= CHANNELS) return 'address';
    setRelay(address, value === 0xff00);
    return null;
  }

  function answer(request: Buffer): Buffer {
    const code = request.readUInt8(0);
    const refuse = (why: keyof typeof EXCEPTIONS): Buffer => Buffer.of(code | 0x80, EXCEPTIONS[why]);
    if (code !== 0x02 && code !== 0x05) return refuse('function');
    if (request.length !== 5) return refuse('value');
    const [address, value] = [request.readUInt16BE(1), request.readUInt16BE(3)];
    if (code === 0x05) {
      const fault = writeCoil(address, value);
      return fault ? refuse(fault) : request;
    }
    if (value === 0) return refuse('value');
    if (address + value > CHANNELS) return refuse('address');
    const all = WIRING.reduce(
      (bits, way, channel) => bits | (Number(turnstile.passageContact(way)) << channel),
      0,
    );
    return Buffer.of(code, 1, (all >> address) & ((1 << value) - 1));
  }

  const board: ModbusBoard = {
    timesPulses: true,
    losesNextReply: false,
    writes: [],
    listen(port = 0) {
      const server = createServer({ noDelay: true }, (socket) => {
        let pending = Buffer.of();
        socket.on('error', () => {});
        socket.on('data', (chunk: Buffer) => {
          pending = Buffer.concat([pending, chunk]);
          while (pending.length > 7 && pending.length >= 6 + pending.readUInt16BE(4)) {
            const frame = pending.subarray(0, 6 + pending.readUInt16BE(4));
            pending = pending.subarray(frame.length);
            if (frame.length < 8 || frame.readUInt16BE(2) !== 0) return void socket.destroy();
            const reply = answer(frame.subarray(7));
            if (board.losesNextReply && reply[0] === 0x05 && reply.readUInt16BE(3) !== 0) {
              board.losesNextReply = false;
              return void socket.destroy();
            }
            // TCP may cut a reply anywhere, so each comes in two pieces.
            socket.write(Buffer.of(...frame.subarray(0, 4), 0, reply.length + 1, frame.readUInt8(6)));
            socket.write(reply);
          }
        });
      });
      return listenOnLoopback(server, port);
    },
  };
  return board;
}
