import { type BrowserWindow, powerSaveBlocker, type WebContents } from 'electron';
import type { Terminal } from '../../app/terminal.ts';

function blockShortcuts(contents: WebContents, locked: () => boolean): void {
  contents.on('before-input-event', (event, { control, alt, meta, key }) => {
    // Scanners send AltGr as Ctrl and Alt together, and a line feed as Ctrl+J.
    const shortcut = meta || /^F\d+$/.test(key) || (control !== alt && key.toLowerCase() !== 'j');
    if (shortcut && locked()) event.preventDefault();
  });
}

/** Until staff unlock it, nothing at a kiosk or a gate can close, zoom or reload its window. */
export function lockDown(terminal: Terminal, window: BrowserWindow): void {
  const locked = (): boolean => {
    const { kiosk, gate } = terminal.snapshot();
    return (terminal.role === 'gate' ? gate?.unlocked : kiosk?.staff) === false;
  };
  powerSaveBlocker.start('prevent-display-sleep');
  window.on('close', (event) => locked() && event.preventDefault());
  blockShortcuts(window.webContents, locked);
}

const TOUCHES = ['keyDown', 'rawKeyDown', 'mouseDown', 'touchStart'];

/**
 * At a kiosk, the card's page leads to another site only by a form or a redirection, as the way to the bank does.
 * A link elsewhere is answered with "no content", which leaves the page where it is.
 */
export function lockDownPayment(terminal: Terminal, contents: WebContents): void {
  blockShortcuts(contents, () => true);
  contents.on('input-event', (_event, { type }) => {
    if (TOUCHES.includes(type)) terminal.call('kiosk', { name: 'kiosk.stay' });
  });

  const hosts = new Set<string>();
  const requests = new Set<number>();
  contents.session.webRequest.onHeadersReceived(({ id, url, method, resourceType }, answer) => {
    if (resourceType !== 'mainFrame') return answer({});
    const { host } = new URL(url);
    const onTheWay = hosts.size === 0 || hosts.has(host) || method === 'POST' || requests.has(id);
    if (!onTheWay) return answer({ statusLine: 'HTTP/1.1 204 No Content', responseHeaders: {} });
    hosts.add(host);
    requests.add(id);
    answer({});
  });
}
