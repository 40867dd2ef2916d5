import { create } from 'qrcode';
import type { ReactNode } from 'react';

const QUIET_ZONE = 4;

/** For our own codes. A provider's picture is never drawn again. */
export function QrCode({ text }: { text: string }): ReactNode {
  const { size, data } = create(text).modules;
  const side = size + 2 * QUIET_ZONE;
  const dots = [...data].flatMap((dark, index) =>
    dark ? `M${(index % size) + QUIET_ZONE} ${Math.floor(index / size) + QUIET_ZONE}h1v1h-1z` : [],
  );
  return (
    <svg viewBox={`0 0 ${side} ${side}`} shapeRendering="crispEdges" role="img" aria-label="QR Code">
      <rect width={side} height={side} fill="#fff" />
      <path d={dots.join('')} fill="#000" />
    </svg>
  );
}
