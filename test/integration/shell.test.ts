import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { electronStandIn, monitor } from '../support/electron-stand-in.ts';
import { appPath, launchShell, newSite, openTill } from '../support/shell.ts';
import { MANAGER_PIN, siteConfig, tempFolder } from '../support/site.ts';

const ADD = { name: 'basket.add', input: { sku: 'adult' } };

test('the window is sandboxed and isolated, and goes nowhere else', async () => {
  const { seen, window, contents } = await openTill();
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(contents.openWindow({ url: 'https://example.org' })).toEqual({ action: 'deny' });
  const [preventDefault, answer] = [vi.fn(), vi.fn()];
  contents.emit('will-navigate', { url: 'https://example.org', preventDefault });
  seen.permissions.request(contents, 'media', answer);
  expect([preventDefault.mock.calls.length, answer.mock.calls, seen.permissions.check()]).toEqual([
    1,
    [[false]],
    false,
  ]);
});

test('its page comes from our own scheme, under the content security policy', async () => {
  const { seen } = await openTill();
  const page = await seen.protocols.app(new Request('app://guichet/'));
  expect(seen.schemes).toMatchObject([{ scheme: 'app', privileges: { standard: true } }]);
  expect(page.headers.get('Content-Security-Policy')).toContain("script-src 'self'");
  expect(await page.text()).toContain('<div id="root">');
});

test('the built preload script carries calls and views, and gives the page nothing else', async () => {
  const { module, seen, window, contents } = await openTill();
  const event = { senderFrame: contents.mainFrame };
  const page = {};
  const listeners = {};
  contents.send = (channel, views) => listeners[channel]({ sender: 'ipcRenderer' }, structuredClone(views));
  const sandboxed = {
    contextBridge: { exposeInMainWorld: (name, api) => Object.assign(page, { [name]: api }) },
    ipcRenderer: {
      invoke: async (channel, call) => structuredClone(await seen.handlers[channel](event, call)),
      send: (channel) => module.ipcMain.emit(channel, event),
      on: (channel, listener) => Object.assign(listeners, { [channel]: listener }),
    },
  };
  runInNewContext(readFileSync(window.options.webPreferences.preload, 'utf8'), {
    require: (name) => ({ electron: sandboxed })[name],
  });

  const onViews = vi.fn();
  page.guichet.subscribe(onViews);
  expect(await page.guichet.call(ADD)).toEqual({ ok: true, value: undefined });
  expect(await page.guichet.call({ name: 'nothing' })).toMatchObject({ problem: { code: 'bad-input' } });
  expect(onViews.mock.lastCall).toMatchObject([{ till: { sale: { remaining: 1200 } } }]);
  expect(Object.keys(page.guichet)).toEqual(['call', 'subscribe']);
});

test('the gateway’s page gets a window with no bridge and no lasting storage, which ends with the payment', async () => {
  const { module, seen, contents } = await openTill();
  const call = (name, input) =>
    seen.handlers['guichet:call']({ senderFrame: contents.mainFrame }, { name, input });
  const sale = () => {
    module.ipcMain.emit('guichet:subscribe', { senderFrame: contents.mainFrame });
    return contents.sent.at(-1)[1].till.sale;
  };
  call(ADD.name, ADD.input);
  call('payment.start', { saleId: sale().id, remaining: 1200, offer: { method: 'card-form' } });
  const attemptId = sale().attempt.id;
  contents.openWindow({ url: 'app://guichet/pay/another' });
  expect(contents.openWindow({ url: `app://guichet/pay/${attemptId}` })).toEqual({ action: 'deny' });

  const [, window, extra] = seen.windows;
  const { preload, partition, sandbox } = window.options.webPreferences;
  expect([extra, preload, partition.startsWith('persist:'), sandbox]).toEqual([
    undefined,
    undefined,
    false,
    true,
  ]);
  expect(window.webContents.mainFrame.url).toMatch(new RegExp(`^http://127.0.0.1:\\d+/pay/${attemptId}$`));
  const blocked = [
    'https://bank.example/3ds',
    'http://example.org/',
    'app://guichet/',
    'file:///etc/passwd',
  ].map((url) => {
    const preventDefault = vi.fn();
    window.webContents.emit('will-navigate', { url, preventDefault });
    return preventDefault.mock.calls.length;
  });
  expect([blocked, window.permissions.check(), window.isDestroyed()]).toEqual([[0, 1, 1, 1], false, false]);
  call('payment.abandon', { attemptId });
  await expect.poll(window.isDestroyed).toBe(true);
});

test('the gateway’s window closes when its page cannot be reached, and for no lesser failure', async () => {
  const { module, seen, contents } = await openTill();
  const from = { senderFrame: contents.mainFrame };
  const sale = () => {
    module.ipcMain.emit('guichet:subscribe', from);
    return contents.sent.at(-1)[1].till.sale;
  };
  seen.handlers['guichet:call'](from, ADD);
  const input = { saleId: sale().id, remaining: 1200, offer: { method: 'card-form' } };
  seen.handlers['guichet:call'](from, { name: 'payment.start', input });
  contents.openWindow({ url: `app://guichet/pay/${sale().attempt.id}` });
  const [, window] = seen.windows;
  async function closesOn(code, isMainFrame) {
    window.webContents.emit('did-fail-load', {}, code, '', 'https://gateway.example/', isMainFrame);
    await new Promise(setImmediate);
    return window.isDestroyed();
  }
  const [aborted, refused] = [-3, -102];
  expect([
    await closesOn(aborted, true),
    await closesOn(refused, false),
    await closesOn(refused, true),
  ]).toEqual([false, false, true]);
});

test('no other sender is listened to', async () => {
  const { module, seen, contents } = await openTill();
  const refuses = (senderFrame) => {
    module.ipcMain.emit('guichet:subscribe', { senderFrame });
    return seen.handlers['guichet:call']({ senderFrame }, ADD).problem?.code;
  };
  const others = [refuses(null), refuses({ url: 'app://guichet/' })];
  contents.mainFrame.url = 'https://example.org/';
  expect([...others, refuses(contents.mainFrame), contents.sent]).toEqual([
    'forbidden',
    'forbidden',
    'forbidden',
    [],
  ]);
});

test('a crashed page is reloaded, a second launch brings the window forward, and closing frees the folder', async () => {
  const { module, exited, site, window, contents } = await openTill({ keyring: 'basic_text' });
  contents.emit('render-process-gone');
  module.app.emit('second-instance');
  expect([contents.reloads, window.focused]).toEqual([1, true]);
  module.app.emit('window-all-closed');
  expect(await exited).toBe(0);
  expect((await site.init(siteConfig(null, { ancv: null }))).stderr).not.toContain('in use');
});

test('a second instance leaves at once', async () => {
  const { seen, exited } = await launchShell(['start', '--data', tempFolder(onTestFinished)], {
    firstInstance: false,
  });
  expect([await exited, seen.windows, seen.errors]).toEqual([1, [], []]);
});

test('keys move into safeStorage, and plain Node then says why it cannot read them', async () => {
  const { module, exited, site } = await openTill();
  module.app.quit();
  await exited;
  expect(Object.keys(JSON.parse(readFileSync(join(site.data, 'keys.json'), 'utf8')))).toEqual([
    'version',
    'sealed',
    'sealedBy',
  ]);
  expect(await (await launchShell(['verify', '--data', site.data])).exited).toBe(0);

  const { runCommandLine } = await import('../../electron/hosts/cli/program.ts');
  const alert = vi.fn();
  expect(await runCommandLine(['verify', '--data', site.data], { keychain: null, alert })).toBe(1);
  expect(alert.mock.lastCall[0]).toContain('sealed by the system’s keychain');
});

test.runIf(process.platform === 'linux')('with no keyring, keys are not passed off as sealed', async () => {
  const { site } = await openTill({ keyring: 'basic_text' });
  expect(JSON.parse(readFileSync(join(site.data, 'keys.json'), 'utf8'))).toHaveProperty('keys');
});

test('a terminal that cannot start says why in a dialog', async () => {
  const site = await newSite();
  new Database(join(site.data, 'guichet.db')).exec('PRAGMA user_version = 99').close();
  const { seen, exited } = await launchShell(['start', '--data', site.data]);
  expect([await exited, seen.errors]).toEqual([1, [expect.stringContaining('written by a newer Guichet')]]);
});

test('a second monitor gets the customer display, which sees the sale and can command nothing', async () => {
  const { module, seen } = await openTill({ monitors: [monitor(0), monitor(1)] });
  const { options, webContents } = seen.windows[1];
  expect([options, webContents.mainFrame.url]).toMatchObject([
    { x: 1920, fullscreen: true, focusable: false },
    'app://guichet/#/display',
  ]);
  const event = { senderFrame: webContents.mainFrame };
  module.ipcMain.emit('guichet:subscribe', event);
  expect([
    Object.keys(webContents.sent[0][1]),
    seen.handlers['guichet:call'](event, ADD).problem.code,
  ]).toEqual([['firstRun', 'terminal', 'till'], 'forbidden']);
});

test('a kiosk’s window fills the screen, and neither closes nor obeys a shortcut until staff unlock it', async () => {
  const { seen } = await launchShell(['start', '--mode', 'kiosk', '--data', (await newSite()).data]);
  await expect.poll(() => seen.windows[0]?.webContents.mainFrame.url).toBe('app://guichet/#/kiosk');
  const [window] = seen.windows;
  const call = (request) =>
    seen.handlers['guichet:call']({ senderFrame: window.webContents.mainFrame }, request);
  const prevented = (target, name, input) => {
    const preventDefault = vi.fn();
    target.emit(name, { preventDefault }, input);
    return preventDefault.mock.calls.length === 1;
  };
  const key = (input) =>
    prevented(window.webContents, 'before-input-event', {
      control: false,
      alt: false,
      meta: false,
      ...input,
    });
  const blocked = () => [
    prevented(window, 'close'),
    key({ key: 'r', control: true }),
    key({ key: 'F11' }),
    key({ key: '@', control: true, alt: true }),
  ];

  expect(window.options).toMatchObject({ kiosk: true, webPreferences: { devTools: false } });
  expect([blocked(), call(ADD).problem.code]).toEqual([[true, true, true, false], 'forbidden']);
  window.webContents.emit('unresponsive');
  expect(window.webContents.reloads).toBe(1);
  call({ name: 'kiosk.unlock', input: { pin: MANAGER_PIN } });
  call({ name: 'day.open', input: { float: 0 } });
  expect([blocked(), call(ADD).ok]).toEqual([[false, false, false, false], true]);
});

test('at a kiosk, the card’s page leads to the bank and back, and follows no link to another site', async () => {
  const { lockDownPayment } = await import('../../electron/hosts/shell/lock-down.ts');
  const { module, becomeReady } = electronStandIn({ appPath });
  becomeReady();
  const window = new module.BrowserWindow({});
  const call = vi.fn();
  lockDownPayment({ call }, window.webContents);
  const followed = [
    [1, 'GET', 'http://127.0.0.1:8000/pay/1'],
    [2, 'POST', 'https://gateway.example/pay'],
    [3, 'GET', 'https://social.example/'],
    [4, 'GET', 'https://gateway.example/3ds'],
    [4, 'GET', 'https://bank.example/check'],
    [5, 'GET', 'http://127.0.0.1:8000/back'],
  ].map(([id, method, url]) => {
    const answer = vi.fn();
    window.permissions.headers({ id, method, url, resourceType: 'mainFrame' }, answer);
    return answer.mock.lastCall[0].statusLine === undefined;
  });
  window.webContents.emit('input-event', {}, { type: 'keyDown' });
  expect([followed, call.mock.calls]).toEqual([
    [true, true, false, true, true, true],
    [['kiosk', { name: 'kiosk.stay' }]],
  ]);
});
