import { PNG } from 'pngjs';
import QRCode from 'qrcode';
import { type Bitmap, drawBitmap } from '../bitmap.ts';

export interface QrSettings {
  moduleDots: number;
  correction: 'L' | 'M' | 'Q' | 'H';
  content: Buffer;
}

/** A printer adds no quiet zone: this stands for the blank paper around, so that the image can be scanned. */
const MARGIN_MODULES = 2;

/** Nothing is printed when the content is empty, too long for a QR code, or too wide for the paper. */
export function drawQrCode(
  { moduleDots, correction, content }: QrSettings,
  paperDots: number,
): Bitmap | undefined {
  const modules = encode(content, correction);
  if (!modules || modules.size * moduleDots > paperDots) return undefined;
  const side = (modules.size + 2 * MARGIN_MODULES) * moduleDots;
  const bitmap = drawBitmap(side, side, (x, y) => {
    const column = Math.floor(x / moduleDots) - MARGIN_MODULES;
    const row = Math.floor(y / moduleDots) - MARGIN_MODULES;
    const inside = Math.min(row, column) >= 0 && Math.max(row, column) < modules.size;
    return inside && Boolean(modules.get(row, column));
  });
  return { ...bitmap, text: content.toString() };
}

function encode(data: Buffer, errorCorrectionLevel: QrSettings['correction']): QRCode.BitMatrix | undefined {
  if (data.length === 0) return undefined;
  try {
    return QRCode.create([{ mode: 'byte', data }], { errorCorrectionLevel }).modules;
  } catch {
    return undefined;
  }
}

/** A QR code is a square of ink with a finder pattern in three corners. One that was cut short is not square. */
export function isWholeQrCode({ png }: Bitmap): boolean {
  const { width, height, data } = PNG.sync.read(png);
  const isBlack = (x: number, y: number): boolean => data[(y * width + x) * 4] === 0;
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (!isBlack(x, y)) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
    }
  }
  let finderDots = 0;
  while (left + finderDots < right && isBlack(left + finderDots, top)) finderDots += 1;
  const middleOf = (module: number): number => Math.floor(((module + 0.5) * finderDots) / 7);
  const isFinder = (x: number, y: number): boolean =>
    [true, false, true, true, true, false, true].every(
      (black, module) => isBlack(x + middleOf(module), y + middleOf(module)) === black,
    );
  return (
    right - left === bottom - top &&
    right - left >= 3 * finderDots &&
    isFinder(left, top) &&
    isFinder(right - finderDots, top) &&
    isFinder(left, bottom - finderDots)
  );
}
