export interface SerialAddress {
  kind: 'serial';
  path: string;
  baudRate: number;
}

export type PrinterAddress =
  { kind: 'tcp'; host: string; port: number } | SerialAddress | { kind: 'file'; path: string };

const RAW_PRINTING_PORT = 9100;
const DEFAULT_BAUD_RATE = 9600;

const SERIAL = /^(?:serial:(?:\/\/)?)?(?<path>[^?]+)(?:\?baud(?:Rate)?=(?<baud>[1-9]\d{2,6}))?$/i;
const SERIAL_DEVICE = /^(serial:|COM\d+|\/dev\/(tty|cu\.|pts\/|serial\/|rfcomm))/i;
const NETWORK = /^(?:tcp:\/\/)?(?<host>[\w-]+(?:\.[\w-]+)*|\[[\da-f:]+\])(?::(?<port>\d{1,5}))?\/?$/i;

/** `serial:///dev/ttyACM0?baud=115200`, `serial://COM3`, or the bare path. Null if it is none of these. */
export function parseSerialAddress(text: string): SerialAddress | null {
  const { path, baud } = SERIAL.exec(text)?.groups ?? {};
  if (path === undefined || /:\/\/|^(serial:)?\/*$/i.test(path)) return null;
  return { kind: 'serial', path, baudRate: baud ? Number(baud) : DEFAULT_BAUD_RATE };
}

/** A serial address, `tcp://host:port`, `file:///dev/usb/lp0`, or any of them without its scheme. */
export function parsePrinterAddress(text: string): PrinterAddress | null {
  if (SERIAL_DEVICE.test(text)) return parseSerialAddress(text);
  const path = text.replace(/^file:(\/\/)?/i, '');
  if (path !== '' && (path !== text || /^(\/|\\\\|[a-z]:\\|LPT\d$)/i.test(path)))
    return { kind: 'file', path };
  const { host, port = RAW_PRINTING_PORT } = NETWORK.exec(text)?.groups ?? {};
  if (host === undefined || Number(port) < 1 || Number(port) > 65_535) return null;
  return { kind: 'tcp', host: host.replace(/[[\]]/g, ''), port: Number(port) };
}

/** As the parsers read it back. */
export function writeAddress(address: PrinterAddress): string {
  if (address.kind === 'tcp')
    return `tcp://${address.host.includes(':') ? `[${address.host}]` : address.host}:${address.port}`;
  return address.kind === 'file'
    ? `file://${address.path}`
    : `serial://${address.path}?baud=${address.baudRate}`;
}

export function describeAddress(address: PrinterAddress): string {
  return address.kind === 'tcp' ? `${address.host}:${address.port}` : address.path;
}
