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
  return drawBitmap(side, side, (x, y) => {
    const column = Math.floor(x / moduleDots) - MARGIN_MODULES;
    const row = Math.floor(y / moduleDots) - MARGIN_MODULES;
    const inside = Math.min(row, column) >= 0 && Math.max(row, column) < modules.size;
    return inside && Boolean(modules.get(row, column));
  });
}

function encode(data: Buffer, errorCorrectionLevel: QrSettings['correction']): QRCode.BitMatrix | undefined {
  if (data.length === 0) return undefined;
  try {
    return QRCode.create([{ mode: 'byte', data }], { errorCorrectionLevel }).modules;
  } catch {
    return undefined;
  }
}
