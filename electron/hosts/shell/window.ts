import { join } from 'node:path';
import {
  BrowserWindow,
  type BrowserWindowConstructorOptions,
  type IpcMainInvokeEvent,
  ipcMain,
  Menu,
  protocol,
  session,
} from 'electron';
import { CHANNELS, type Reply } from '../../../shared/contract/bridge.ts';
import { isUnattended, type Role } from '../../../shared/contract/command.ts';
import type { Terminal } from '../../app/terminal.ts';
import { servePage } from '../web/pages.ts';
import { denyPermissions } from './permissions.ts';

export const SCHEME = 'app';
export const HOME = `${SCHEME}://guichet/`;
const FORBIDDEN: Reply = { ok: false, problem: { code: 'forbidden', detail: '' } };

export type OpenWindow = (
  role: Role,
  screen: string,
  options: BrowserWindowConstructorOptions,
) => BrowserWindow;

interface Client {
  window: BrowserWindow;
  role: Role;
  unsubscribe(): void;
}

/** Carries the contract over IPC, and returns the way to open a window on it. A window's role is fixed here. */
export function hostWindows(terminal: Terminal, distDir: string): OpenWindow {
  protocol.handle(SCHEME, (request) => servePage(terminal, join(distDir, 'renderer'), request.url));
  denyPermissions(session.defaultSession);
  // Menu shortcuts would catch a keyboard scanner's keys. A till on macOS needs its menu to quit and to paste.
  if (process.platform !== 'darwin' || isUnattended(terminal.role)) Menu.setApplicationMenu(null);

  const clients = new Set<Client>();
  /** A sender must be our own page, at the top of one of our windows: not the demo's frame, nor any other. */
  const senderOf = ({ senderFrame }: Pick<IpcMainInvokeEvent, 'senderFrame'>): Client | undefined =>
    [...clients].find(
      ({ window }) => senderFrame === window.webContents.mainFrame && senderFrame.url.startsWith(HOME),
    );

  ipcMain.handle(CHANNELS.call, (event, call) => {
    const client = senderOf(event);
    return client ? terminal.call(client.role, call) : FORBIDDEN;
  });
  ipcMain.on(CHANNELS.subscribe, (event) => {
    const client = senderOf(event);
    if (!client) return;
    client.unsubscribe();
    client.unsubscribe = terminal.subscribe(client.role, (views) =>
      client.window.webContents.send(CHANNELS.views, views),
    );
  });

  return (role, screen, options) => {
    const window = new BrowserWindow({
      backgroundColor: '#f3f5f8',
      ...options,
      webPreferences: {
        preload: join(distDir, 'main', 'preload.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        webviewTag: false,
        devTools: role === 'cashier',
        // The spell checker would download its dictionaries.
        spellcheck: false,
      },
    });
    const client: Client = { window, role, unsubscribe() {} };
    clients.add(client);
    window.on('closed', () => {
      clients.delete(client);
      client.unsubscribe();
    });

    const contents = window.webContents;
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    // A page may load itself again, and go nowhere else.
    contents.on('will-navigate', (event) => event.url !== contents.getURL() && event.preventDefault());
    contents.on('render-process-gone', (_event, details) => {
      terminal.log()?.error({ role, ...details }, 'a window crashed, and is loaded again');
      contents.reload();
    });
    contents.on('unresponsive', () => contents.forcefullyCrashRenderer());
    void window.loadURL(`${HOME}#/${screen}`);
    return window;
  };
}
