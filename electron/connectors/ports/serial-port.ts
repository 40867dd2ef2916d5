import { stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import type { SerialPort } from 'serialport';
import type { SerialAddress } from '../../platform/settings/devices.ts';

/** The native module loads only on terminals that have a serial device. */
export async function openSerialPort({ path, baudRate }: SerialAddress): Promise<SerialPort> {
  const { SerialPort } = await import('serialport');
  const port = new SerialPort({ path, baudRate, autoOpen: false });
  // Failures also reach the call that caused them. With no listener, they would end the process.
  port.on('error', () => {});
  await promisify(port.open.bind(port))();
  return port;
}

/** A port that was unplugged may be closed already, and that is no failure. */
export function closeSerialPort(port: SerialPort): Promise<void> {
  return new Promise((resolve) => port.close(() => resolve()));
}

/** Linux lists 32 built-in ports whether they exist or not. A PC has four at most. */
const UNLIKELY_PORT = /^\/dev\/ttyS([4-9]|\d\d+)$/;

export async function listSerialPorts(): Promise<{ path: string; maker: string }[]> {
  const { SerialPort } = await import('serialport');
  return (await SerialPort.list())
    .filter(({ path }) => !UNLIKELY_PORT.test(path))
    .map(({ path, manufacturer = '' }) => ({ path, maker: manufacturer }));
}

/** `serialport` does not always notice an unplugging, but the device's file goes, or comes back as another. */
export async function identifyPort(path: string): Promise<string | null> {
  if (process.platform === 'win32') return null;
  return stat(path).then(
    ({ ino, rdev, ctimeMs }) => `${ino} ${rdev} ${ctimeMs}`,
    () => null,
  );
}
