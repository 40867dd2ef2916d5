import type { PrinterAddress, RelayAddress, SerialAddress } from '../../platform/settings/devices.ts';

const RAW_PRINTING_PORT = 9100;
const MODBUS_PORT = 502;
const DEFAULT_BAUD_RATE = 9600;

const SERIAL = /^(?:serial:(?:\/\/)?)?(?<path>[^?]+)(?:\?baud(?:Rate)?=(?<baud>[1-9]\d{2,6}))?$/i;
const SERIAL_DEVICE = /^(serial:|COM\d+|\/dev\/(tty|cu\.|pts\/|serial\/|rfcomm))/i;
const SYSTEM = /^system:(\/\/)? ?/i;
const NETWORK = /^(?:tcp:\/\/)?(?<host>[\w-]+(?:\.[\w-]+)*|\[[\da-f:]+\])(?::(?<port>\d{1,5}))?\/?$/i;

/** Reads `serial:///dev/ttyACM0?baud=115200`, `serial://COM3`, or the bare path. Anything else is null. */
export function parseSerialAddress(text: string): SerialAddress | null {
  const { path, baud } = SERIAL.exec(text)?.groups ?? {};
  if (path === undefined || /:\/\/|^(serial:)?\/*$/i.test(path)) return null;
  return { kind: 'serial', path, baudRate: baud ? Number(baud) : DEFAULT_BAUD_RATE };
}

/** Settings are tidied as they are read, so a name's unusual spaces are written `%20`, as in a web address. */
const NEEDS_ESCAPE = /%(?=[\da-f]{2})|^ | $|(?<= ) |[^\S ]|[\p{Cf}\p{M}]/giu;

function parseSystemAddress(written: string): PrinterAddress | null {
  const name = written.replace(/(%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  );
  return name.trim() === '' || /\p{Cc}/u.test(name) ? null : { kind: 'system', name };
}

/** `system://NAME`; or, with or without their scheme, a serial address, `tcp://host:port` or `file:///dev/usb/lp0`. */
export function parsePrinterAddress(text: string): PrinterAddress | null {
  if (SYSTEM.test(text)) return parseSystemAddress(text.replace(SYSTEM, ''));
  if (SERIAL_DEVICE.test(text)) return parseSerialAddress(text);
  const path = text.replace(/^file:(\/\/)?/i, '');
  if (path !== '' && (path !== text || /^(\/|\\\\|[a-z]:\\|LPT\d$)/i.test(path)))
    return { kind: 'file', path };
  return parseNetworkAddress(text, RAW_PRINTING_PORT);
}

/** A serial address, or else a host, with or without `tcp://` or `modbus://` and a port. */
export function parseRelayAddress(text: string): RelayAddress | null {
  if (SERIAL_DEVICE.test(text)) return parseSerialAddress(text);
  return parseNetworkAddress(text.replace(/^modbus:/i, 'tcp:'), MODBUS_PORT);
}

function parseNetworkAddress(text: string, usualPort: number): RelayAddress | null {
  const { host, port = usualPort } = NETWORK.exec(text)?.groups ?? {};
  if (host === undefined || Number(port) < 1 || Number(port) > 65_535) return null;
  return { kind: 'tcp', host: host.replace(/[[\]]/g, ''), port: Number(port) };
}

/** Writes an address in the form that the parsers read back. */
export function writeAddress(address: PrinterAddress): string {
  if (address.kind === 'system') return `system://${address.name.replace(NEEDS_ESCAPE, encodeURIComponent)}`;
  if (address.kind === 'tcp')
    return `tcp://${address.host.includes(':') ? `[${address.host}]` : address.host}:${address.port}`;
  return address.kind === 'file'
    ? `file://${address.path}`
    : `serial://${address.path}?baud=${address.baudRate}`;
}

export function describeAddress(address: PrinterAddress): string {
  if (address.kind === 'system') return writeAddress(address);
  return address.kind === 'tcp' ? `${address.host}:${address.port}` : address.path;
}
