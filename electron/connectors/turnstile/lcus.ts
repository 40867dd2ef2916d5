import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { SerialAddress } from '../../platform/settings/devices.ts';
import { closeSerialPort, identifyPort, openSerialPort } from '../ports/serial-port.ts';
import { PULSE_MS, type RelayBoard } from './relay-board.ts';

const START = 0xa0;

/** An LCUS relay never answers, has no input and times nothing: a crash within a pulse leaves its contact closed. */
export async function openLcus(address: SerialAddress): Promise<RelayBoard> {
  const port = await openSerialPort(address);
  const device = await identifyPort(address.path);

  async function set(relay: number, state: 0 | 1): Promise<void> {
    // A write to a closed port would wait, and open the turnstile whenever the port came back.
    if (!port.isOpen) throw new Error('The relay is unplugged.');
    const write = promisify<Buffer, void>(port.write.bind(port));
    await write(Buffer.of(START, relay, state, START + relay + state));
  }

  return {
    async pulse(relay) {
      await set(relay, 1);
      await sleep(PULSE_MS);
      await set(relay, 0);
    },
    release: (relay) => set(relay, 0),
    async inputs() {
      if (!port.isOpen || (await identifyPort(address.path)) !== device)
        throw new Error('The relay is unplugged.');
      return null;
    },
    isOpen: () => port.isOpen,
    close: () => closeSerialPort(port),
  };
}
