import thermal from 'node-thermal-printer';
import QRCode from 'qrcode';
import type { Slip } from '../../../shared/slip/layout.ts';
import type { PrinterAddress, QrMode } from '../../platform/settings/devices.ts';

/** Pin 2, 50 ms on, 500 ms off. The library's own pulse is malformed. */
export const DRAWER_PULSE: Buffer = Buffer.from([0x1b, 0x70, 0x00, 0x19, 0xfa]);

/** The pulse in real time. A printer that is out of paper obeys it, and would keep the other for later. */
export const URGENT_DRAWER_PULSE: Buffer = Buffer.from([0x10, 0x14, 0x01, 0x00, 0x01]);

/** `DLE ENQ 2` empties the buffers, but only of a printer whose cutter is jammed. */
export const CLEAR_AFTER_JAM: Buffer = Buffer.from([0x10, 0x05, 0x02]);

/** `GS V 66` feeds the paper up to the blade, and cuts it. */
export const FEED_AND_CUT: Buffer = Buffer.from([0x1d, 0x56, 0x42, 0x00]);

export interface Query {
  bytes: Buffer;
  answer: 'real-time' | 'in-turn' | 'cleared';
}

/** `DLE EOT` is answered on receipt, ahead of the print buffer, so it proves nothing about a job. */
export const ASK_STOP_CAUSE: Query = { bytes: Buffer.from([0x10, 0x04, 0x02]), answer: 'real-time' };
export const ASK_PAPER: Query = { bytes: Buffer.from([0x10, 0x04, 0x04]), answer: 'real-time' };

/** `GS r 1` waits its turn behind a job, and a printer that has stopped does not get to it. */
export const ASK_IN_TURN: Query = { bytes: Buffer.from([0x1d, 0x72, 0x01]), answer: 'in-turn' };

/** `DLE DC4 8` empties the buffers in real time. A printer that lacks it sees only control characters. */
export const CLEAR_BUFFERS: Query = {
  bytes: Buffer.from([0x10, 0x14, 0x08, 0x01, 0x03, 0x14, 0x01, 0x06, 0x02, 0x08]),
  answer: 'cleared',
};

const LINE_FEED = 0x0a;
/** `GS v 0` is followed by a mode, then by the width in bytes and the height, each on two bytes. */
const RASTER = 0x1d7630;
const RASTER_HEADER_BYTES = 8;
const LINE_DOTS = 30;
const DOTS_PER_MM = 8;

/** Forgets whatever styles an interrupted job, or another program, left on. */
export const RESET = Buffer.from([0x1b, 0x40]);
/** Brings the last line past the blade. */
const FEED_LINES = 4;

/** With modules of this many dots, a ticket's code is under 38 mm wide and fits the narrow paper. */
const QR_DOTS = 8;

/** Every printer takes an image, but a serial link needs seconds for one. */
export function qrModeOf({ address, qr }: { address: PrinterAddress; qr?: QrMode | undefined }): QrMode {
  return qr ?? (address.kind === 'serial' ? 'native' : 'image');
}

/** `GS ( k` is followed by a length on two bytes, then by 49 for a QR code, a function and its parameters. */
const SYMBOL = 0x1d286b;
const SYMBOL_HEADER_BYTES = 5;
const QR = { symbol: 49, model: 65, size: 67, correction: 69, store: 80, print: 81 };

/** The library's own command counts characters where the printer counts bytes. */
function nativeQr(text: string): Buffer {
  const command = (...parameters: number[]): Buffer => {
    const header = Buffer.alloc(SYMBOL_HEADER_BYTES);
    header.writeUIntBE(SYMBOL, 0, 3);
    header.writeUInt16LE(parameters.length + 1, 3);
    return Buffer.from([...header, QR.symbol, ...parameters]);
  };
  const [model2, levelM] = [50, 49];
  // The printer leaves no blank round its code, and a scanner needs one.
  const margin = Buffer.from([LINE_FEED]);
  return Buffer.concat([
    margin,
    command(QR.model, model2, 0),
    command(QR.size, QR_DOTS),
    command(QR.correction, levelM),
    command(QR.store, 48, ...Buffer.from(text)),
    command(QR.print, 48),
    margin,
  ]);
}

/** The library only encodes: rows arrive cleaned and laid out, and it never sees the printer. */
export async function encodeSlip(slip: Slip, qr: QrMode = 'image'): Promise<Buffer> {
  const encoder = new thermal.ThermalPrinter({
    type: thermal.PrinterTypes.EPSON,
    interface: '',
    width: slip.columns,
    characterSet: thermal.CharacterSet.WPC1252,
    breakLine: thermal.BreakLine.NONE,
  });
  for (const row of slip.rows) {
    if (row.kind !== 'text') {
      encoder.alignCenter();
      if (row.kind === 'image') await encoder.printImageBuffer(Buffer.from(row.pngBase64, 'base64'));
      else if (qr === 'native') encoder.append(nativeQr(row.text));
      else await encoder.printImageBuffer(await QRCode.toBuffer(row.text, { scale: QR_DOTS }));
      encoder.alignLeft();
      continue;
    }
    if (row.emphasis === 'large') encoder.setTextSize(1, 1);
    if (row.emphasis !== 'plain') encoder.bold(true);
    encoder.println(row.text);
    if (row.emphasis !== 'plain') encoder.bold(false);
    if (row.emphasis === 'large') encoder.setTextSize(0, 0);
  }
  for (let line = 0; line < FEED_LINES; line++) encoder.newLine();
  encoder.cut({ verticalTabAmount: 0 });
  return Buffer.concat([RESET, encoder.getBuffer()]);
}

/** The paper that a job from `encodeSlip` takes. Only images, QR codes and line feeds move it. */
export function paperLengthMm(job: Buffer): number {
  let dots = 0;
  for (let at = 0; at < job.length; at++) {
    if (job[at] === LINE_FEED) dots += LINE_DOTS;
    else if (at + RASTER_HEADER_BYTES <= job.length && job.readUIntBE(at, 3) === RASTER) {
      const rows = job.readUInt16LE(at + 6);
      dots += rows;
      at += RASTER_HEADER_BYTES + rows * job.readUInt16LE(at + 4) - 1;
    } else if (at + SYMBOL_HEADER_BYTES <= job.length && job.readUIntBE(at, 3) === SYMBOL) {
      const start = at + SYMBOL_HEADER_BYTES;
      const parameters = job.subarray(start, start + job.readUInt16LE(at + 3));
      if (parameters[1] === QR.store)
        dots += QR_DOTS * QRCode.create(parameters.toString('utf8', 3)).modules.size;
      at = start + parameters.length - 1;
    }
  }
  return dots / DOTS_PER_MM;
}

export type SensedState = 'ready' | 'paper-low' | 'paper-out' | 'cover-open' | 'jammed';

/** Some printers also set their error bit when the cover opens within a job, so that bit is read last. */
export function readStatus(paper: number, cause: number | null): SensedState {
  const causes = cause ?? 0;
  if (causes & 0x04) return 'cover-open';
  if (paper & 0x60 || causes & 0x20) return 'paper-out';
  if (causes & 0x40) return 'jammed';
  return paper & 0x0c ? 'paper-low' : 'ready';
}

export function canPrint(state: SensedState | 'offline' | 'paused'): boolean {
  return state === 'ready' || state === 'paper-low';
}
