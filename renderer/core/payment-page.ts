import { useEffect } from 'react';
import { paymentPagePath } from '../../shared/contract/bridge.ts';

/** With no opener, the gateway's page has no hold on the till's. */
export function openPaymentPage(id: string): void {
  window.open(paymentPagePath(id), '_blank', 'popup,noopener,noreferrer,width=560,height=760');
}

/** A browser lets a window open only just after a tap, so the screen needs a button for it too. */
export function usePaymentPage(id: string | null): void {
  useEffect(() => {
    if (id !== null && navigator.userActivation.isActive) openPaymentPage(id);
  }, [id]);
}
