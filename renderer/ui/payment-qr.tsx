import type { ReactNode } from 'react';
import type { AttemptView } from '../../shared/contract/sale-view.ts';
import { isUnsettled } from '../../shared/payment.ts';

const SIZE = 300;

/** The attempt's QR code, while there is any point in scanning it. */
export function payableQr({ state, qrPngBase64 }: AttemptView): string | null {
  return isUnsettled(state) && ['scan', 'scan-again', 'link'].includes(state.progress.step)
    ? qrPngBase64
    : null;
}

/** Shown at its own size, pixel for pixel. */
export function PaymentQr({ png, alt }: { png: string; alt: string }): ReactNode {
  return (
    <img
      className="payment-qr"
      src={`data:image/png;base64,${png}`}
      width={SIZE}
      height={SIZE}
      decoding="sync"
      alt={alt}
    />
  );
}
