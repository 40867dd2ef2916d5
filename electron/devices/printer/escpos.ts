import thermal from 'node-thermal-printer';
import QRCode from 'qrcode';
import type { Slip } from '../../../shared/slip/layout.ts';

/** Pin 2, 50 ms on, 500 ms off. The library's own pulse is malformed. */
export const DRAWER_PULSE: Buffer = Buffer.from([0x1b, 0x70, 0x00, 0x19, 0xfa]);

/** The same in real time: a printer that is out of paper obeys it, and would keep the other for later. */
export const URGENT_DRAWER_PULSE: Buffer = Buffer.from([0x10, 0x14, 0x01, 0x00, 0x01]);

export const ASK_COVER: Buffer = Buffer.from([0x10, 0x04, 0x02]);
export const ASK_PAPER: Buffer = Buffer.from([0x10, 0x04, 0x04]);

/** Forgets whatever styles an interrupted job, or another program, left on. */
const RESET = Buffer.from([0x1b, 0x40]);
/** Brings the last line past the blade. */
const FEED_LINES = 4;

/** A ticket's code is then under 38 mm wide, and fits the narrow paper. Not all printers can draw one themselves. */
const QR_DOTS = 8;

/** The library only encodes: rows arrive cleaned and laid out, and it never sees the printer. */
export async function encodeSlip(slip: Slip): Promise<Buffer> {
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
      await encoder.printImageBuffer(
        row.kind === 'qr'
          ? await QRCode.toBuffer(row.text, { scale: QR_DOTS })
          : Buffer.from(row.pngBase64, 'base64'),
      );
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

/** A status byte has bits 1 and 4 set, and bits 0 and 7 clear. Anything else, such as XON, is not one. */
export function isStatusByte(byte: number): boolean {
  return (byte & 0x93) === 0x12;
}

export function readStatus(
  paper: number,
  cover: number | null,
): 'ready' | 'paper-low' | 'paper-out' | 'cover-open' {
  if (cover !== null && cover & 0x04) return 'cover-open';
  if (paper & 0x60) return 'paper-out';
  return paper & 0x0c ? 'paper-low' : 'ready';
}
