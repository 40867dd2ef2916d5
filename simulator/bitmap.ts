import { PNG } from 'pngjs';

export interface Bitmap {
  width: number;
  height: number;
  png: Buffer;
  /** What a code says, where the printer drew it from its text. */
  text?: string;
}

export function drawBitmap(
  width: number,
  height: number,
  isBlack: (x: number, y: number) => boolean,
): Bitmap {
  const image = new PNG({ width, height });
  image.data.fill(0xff);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (isBlack(x, y)) image.data.writeUInt32BE(0x000000ff, (y * width + x) * 4);
    }
  }
  // Filter 2 (difference with the row above) suits codes, and spares the search for the best filter.
  return { width, height, png: PNG.sync.write(image, { filterType: 2 }) };
}
