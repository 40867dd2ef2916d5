import { BrowserWindow } from 'electron';
import { paymentPagePath } from '../../../shared/contract/bridge.ts';
import { isUnattended } from '../../../shared/contract/command.ts';
import type { Terminal } from '../../app/terminal.ts';
import { keepCustomerDisplay } from './customer-display.ts';
import { lockDown } from './lock-down.ts';
import { attemptsOnScreen, openPaymentWindow } from './payment-window.ts';
import { openTillWindow, toggleFullScreenByKey } from './till-window.ts';
import { allowTouchKeyboard } from './touch-keyboard.ts';
import { HOME, hostWindows } from './window.ts';

/** Opens the terminal's window, which it returns, and whichever others it calls for. */
export function showScreens(terminal: Terminal, distDir: string, hostUrl: string): BrowserWindow {
  const open = hostWindows(terminal, distDir);
  const { role } = terminal;
  const unattended = isUnattended(role);
  const main = unattended
    ? open(role, role === 'gate' ? 'control' : 'kiosk', { kiosk: true, frame: false })
    : openTillWindow(open);
  const showDisplay = unattended ? () => {} : keepCustomerDisplay(open, main);
  if (unattended) {
    lockDown(terminal, main);
    allowTouchKeyboard((error) =>
      terminal.log()?.warn({ err: error }, 'the touch keyboard could not be allowed'),
    );
  }

  let board: BrowserWindow | undefined;
  main.on('closed', () => board?.isDestroyed() === false && board.destroy());
  // The page never gets a window that it asks for. For three addresses, the shell opens one of its own.
  main.webContents.setWindowOpenHandler(({ url }) => {
    const attemptId = attemptsOnScreen(terminal.snapshot()).find(
      (id) => url === new URL(paymentPagePath(id), HOME).href,
    );
    if (attemptId) openPaymentWindow(terminal, main, hostUrl, attemptId);
    if (url === `${HOME}#/display`) showDisplay();
    if (url === `${HOME}#/occupancy` && (!board || board.isDestroyed())) {
      board = open('occupancy', 'occupancy', { width: 800, height: 450 });
      toggleFullScreenByKey(board);
    }
    return { action: 'deny' };
  });
  return main;
}

export function focusWindow(): void {
  const window = BrowserWindow.getAllWindows().find((each) => !each.getParentWindow() && each.isFocusable());
  if (window?.isMinimized()) window.restore();
  window?.focus();
}
