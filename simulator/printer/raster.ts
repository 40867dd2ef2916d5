import { type Bitmap, drawBitmap } from '../bitmap.ts';

/** `GS v 0 m xL xH yL yH d…`: x counts bytes of eight dots. Dots beyond the paper's edge are lost. */
export function drawRaster(data: Buffer, paperDots: number): Bitmap | undefined {
  const mode = data.readUInt8(1);
  const rowBytes = data.readUInt16LE(2);
  const rows = data.readUInt16LE(4);
  if (rowBytes === 0 || rows === 0) return undefined;
  const scaleX = mode & 1 ? 2 : 1;
  const scaleY = mode & 2 ? 2 : 1;
  return drawBitmap(Math.min(rowBytes * 8 * scaleX, paperDots), rows * scaleY, (x, y) => {
    const column = Math.floor(x / scaleX);
    const byte = data.readUInt8(6 + Math.floor(y / scaleY) * rowBytes + (column >> 3));
    return (byte & (0x80 >> (column % 8))) !== 0;
  });
}
