import { randomUUID } from 'node:crypto';
import { BrowserWindow, type Rectangle, screen } from 'electron';
import { paymentPagePath } from '../../../shared/contract/bridge.ts';
import type { Views } from '../../../shared/contract/views.ts';
import { isUnsettled } from '../../../shared/payment.ts';
import type { Terminal } from '../../app/terminal.ts';
import { isLoopback } from '../../platform/system/http.ts';
import { lockDownPayment } from './lock-down.ts';
import { denyPermissions } from './permissions.ts';

/** Chromium's code for a load that another one has replaced. */
const ERR_ABORTED = -3;

/** The payments that the till and the kiosk are waiting for, and a customer who is saving a card. */
export function attemptsOnScreen({ till, kiosk, customers, trialPages = [] }: Partial<Views>): string[] {
  const payments = [till?.sale?.attempt, kiosk?.sale?.attempt].flatMap((attempt) =>
    attempt && isUnsettled(attempt.state) ? [attempt.id] : [],
  );
  payments.push(...trialPages);
  const enrolment = customers?.enrolment;
  return enrolment?.step === 'open-page' || enrolment?.step === 'page'
    ? [...payments, enrolment.id]
    : payments;
}

/** The window stands at the top of the screen, since a touch keyboard rises from the bottom. */
function placeFor(parent: BrowserWindow): Rectangle {
  const area = screen.getDisplayMatching(parent.getBounds()).workArea;
  const width = Math.min(560, area.width);
  return {
    x: area.x + Math.round((area.width - width) / 2),
    y: area.y,
    width,
    height: Math.min(760, area.height),
  };
}

/**
 * Shows the card gateway's page, and the bank's after it. The window has no preload script, so no way to the
 * contract, and its storage lives in memory, for this payment alone. It closes when the payment ends.
 */
export function openPaymentWindow(
  terminal: Terminal,
  parent: BrowserWindow,
  hostUrl: string,
  attemptId: string,
): void {
  const window = new BrowserWindow({
    parent,
    ...placeFor(parent),
    autoHideMenuBar: true,
    frame: terminal.role !== 'kiosk',
    webPreferences: {
      partition: `payment-${randomUUID()}`,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const contents = window.webContents;
  // The window is destroyed, since a page could hold up `close`.
  const dismiss = (): void => void setImmediate(() => window.isDestroyed() || window.destroy());
  denyPermissions(contents.session);
  contents.session.on('will-download', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  const confine = (event: { url: string; preventDefault(): void }): void => {
    const url = new URL(event.url);
    if (url.protocol !== 'https:' && !(url.protocol === 'http:' && isLoopback(url))) event.preventDefault();
  };
  contents.on('will-navigate', confine).on('will-redirect', confine);
  // A page that cannot be reached would leave an empty window over the screen that says what to do next.
  contents.on('did-fail-load', (_event, code, _description, _url, isMainFrame) => {
    if (isMainFrame && code !== ERR_ABORTED) dismiss();
  });

  if (terminal.role === 'kiosk') lockDownPayment(terminal, contents);

  const unsubscribe = terminal.subscribe('cashier', () => {
    if (!attemptsOnScreen(terminal.snapshot()).includes(attemptId)) dismiss();
  });
  window.on('closed', unsubscribe);
  // The page leaves for the gateway as soon as it has loaded, which can count as a failure to load.
  window.loadURL(new URL(paymentPagePath(attemptId), hostUrl).href).catch(() => {});
}
