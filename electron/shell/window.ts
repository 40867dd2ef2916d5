import { join } from 'node:path';
import { BrowserWindow, type IpcMainInvokeEvent, ipcMain, Menu, protocol, session } from 'electron';
import { CHANNELS, paymentPagePath, type Reply } from '../../shared/contract/bridge.ts';
import type { App } from '../app.ts';
import { servePage } from '../web/pages.ts';
import { openPaymentWindow } from './payment-window.ts';
import { denyPermissions } from './permissions.ts';

export const SCHEME = 'app';
const HOME = `${SCHEME}://guichet/`;
const FORBIDDEN: Reply = { ok: false, problem: { code: 'forbidden', detail: '' } };

export async function openWindow(app: App, distDir: string, hostUrl: string): Promise<void> {
  const { simulatorUrl } = app.views.snapshot().terminal;
  protocol.handle(SCHEME, (request) => servePage(join(distDir, 'renderer'), simulatorUrl, request.url));
  denyPermissions(session.defaultSession);
  // Menu shortcuts would catch a keyboard scanner's keys. macOS needs its menu to quit and to paste.
  if (process.platform !== 'darwin') Menu.setApplicationMenu(null);

  const window = new BrowserWindow({
    width: 1400,
    height: 860,
    minWidth: 1024,
    minHeight: 768,
    backgroundColor: '#f3f5f8',
    webPreferences: {
      preload: join(distDir, 'main', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      // The spell checker would download its dictionaries.
      spellcheck: false,
    },
  });
  const contents = window.webContents;
  contents.setWindowOpenHandler(({ url }) => {
    const attemptId = app.views.snapshot().till.sale?.attempt?.id;
    if (attemptId && url === new URL(paymentPagePath(attemptId), HOME).href)
      openPaymentWindow(app, window, hostUrl, attemptId);
    return { action: 'deny' };
  });
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('render-process-gone', () => contents.reload());

  /** Only our own page, at the top of our own window: not the demo's frame, nor anything that got in. */
  const isOurs = ({ senderFrame }: Pick<IpcMainInvokeEvent, 'senderFrame'>): boolean =>
    senderFrame === contents.mainFrame && senderFrame.url.startsWith(HOME);

  let unsubscribe = (): void => {};
  ipcMain.handle(CHANNELS.call, (event, call) => (isOurs(event) ? app.call('cashier', call) : FORBIDDEN));
  ipcMain.on(CHANNELS.subscribe, (event) => {
    if (!isOurs(event)) return;
    unsubscribe();
    unsubscribe = app.views.subscribe((views) => contents.send(CHANNELS.views, views));
  });
  window.on('closed', () => unsubscribe());

  await window.loadURL(`${HOME}#/till`);
}

export function focusWindow(): void {
  const window = BrowserWindow.getAllWindows().find((each) => !each.getParentWindow());
  if (window?.isMinimized()) window.restore();
  window?.focus();
}
