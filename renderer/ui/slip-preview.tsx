import './slip-preview.css';
import type { ReactNode } from 'react';
import type { Slip } from '../../shared/slip/layout.ts';
import { QrCode } from './qr-code.tsx';

/** The very rows that the printer gets. */
export function SlipPreview({ slip }: { slip: Slip }): ReactNode {
  return (
    <div className="slip">
      {slip.rows.map((row, index) =>
        row.kind === 'text' ? (
          // biome-ignore lint/suspicious/noArrayIndexKey: a slip's rows never move.
          <div key={index} data-emphasis={row.emphasis}>
            {row.text}
          </div>
        ) : row.kind === 'qr' ? (
          <QrCode key={row.text} text={row.text} />
        ) : (
          <img key={row.pngBase64} src={`data:image/png;base64,${row.pngBase64}`} alt="" />
        ),
      )}
    </div>
  );
}
