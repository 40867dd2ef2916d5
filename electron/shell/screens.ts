import { BrowserWindow, type Display, screen } from 'electron';
import { paymentPagePath } from '../../shared/contract/bridge.ts';
import type { Terminal } from '../terminal.ts';
import { lockDown } from './lock-down.ts';
import { attemptsOnScreen, openPaymentWindow } from './payment-window.ts';
import { HOME, hostWindows, type OpenWindow } from './window.ts';

/** Opens the terminal's window, and whichever others it calls for. */
export function showScreens(terminal: Terminal, distDir: string, hostUrl: string): void {
  const open = hostWindows(terminal, distDir);
  const unattended = terminal.role === 'kiosk';
  const main = unattended
    ? open('kiosk', 'kiosk', { kiosk: true, frame: false })
    : open('cashier', 'till', { width: 1400, height: 860, minWidth: 1024, minHeight: 768 });
  const showDisplay = unattended ? () => {} : customerDisplay(open, main);
  if (unattended) lockDown(terminal, main);

  // The page never gets a window that it asks for. For two addresses, the shell opens one of its own.
  main.webContents.setWindowOpenHandler(({ url }) => {
    const attemptId = attemptsOnScreen(terminal.snapshot()).find(
      (id) => url === new URL(paymentPagePath(id), HOME).href,
    );
    if (attemptId) openPaymentWindow(terminal, main, hostUrl, attemptId);
    if (url === `${HOME}#/display`) showDisplay();
    return { action: 'deny' };
  });
}

/** Fills the second monitor whenever there is one. Returns the way to open it without. */
function customerDisplay(open: OpenWindow, till: BrowserWindow): () => void {
  let window: BrowserWindow | null = null;
  const spare = (): Display | undefined =>
    screen.getAllDisplays().find(({ id }) => id !== screen.getDisplayMatching(till.getBounds()).id);
  const close = (): void => void (window?.isDestroyed() === false && window.destroy());

  function show(): void {
    close();
    const monitor = spare();
    // It never takes the focus, which a keyboard scanner types into.
    window = open(
      'display',
      'display',
      monitor
        ? { ...monitor.bounds, fullscreen: true, frame: false, focusable: false }
        : { width: 900, height: 600 },
    );
  }

  if (spare()) show();
  screen.on('display-added', show);
  screen.on('display-removed', () => spare() ?? close());
  till.on('closed', close);
  return show;
}

export function focusWindow(): void {
  const window = BrowserWindow.getAllWindows().find((each) => !each.getParentWindow() && each.isFocusable());
  if (window?.isMinimized()) window.restore();
  window?.focus();
}
