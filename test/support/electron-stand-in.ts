import { EventEmitter } from 'node:events';

const flip = (bytes) => Buffer.from(bytes).map((byte) => byte ^ 0x5a);

const sessionNoting = (permissions) =>
  Object.assign(new EventEmitter(), {
    setPermissionRequestHandler: (request) => Object.assign(permissions, { request }),
    webRequest: { onHeadersReceived: (headers) => Object.assign(permissions, { headers }) },
    setPermissionCheckHandler: (check) => Object.assign(permissions, { check }),
  });

/** The part of the `electron` module that the shell uses, with the ordering rules of Electron's documentation. */
export function electronStandIn({
  appPath,
  firstInstance = true,
  keyring = 'gnome_libsecret',
  monitors = 1,
}) {
  const ready = Promise.withResolvers();
  const exited = Promise.withResolvers();
  const seen = {
    ready: false,
    windows: [],
    errors: [],
    schemes: [],
    protocols: {},
    handlers: {},
    permissions: {},
  };
  function whenReadyIs(wanted, name, call) {
    return (...args) => {
      if (seen.ready !== wanted)
        throw new Error(`${name} must be called ${wanted ? 'after' : 'before'} ready.`);
      return call(...args);
    };
  }

  const app = Object.assign(new EventEmitter(), {
    getAppPath: () => appPath,
    requestSingleInstanceLock: () => firstInstance,
    enableSandbox: whenReadyIs(false, 'enableSandbox', () => Object.assign(seen, { sandboxed: true })),
    whenReady: () => ready.promise,
    quit: () => app.emit('before-quit', { preventDefault() {} }),
    exit: exited.resolve,
  });

  class BrowserWindow extends EventEmitter {
    static getAllWindows = () => seen.windows;
    permissions = {};
    webContents = Object.assign(new EventEmitter(), {
      mainFrame: { url: '' },
      session: sessionNoting(this.permissions),
      getURL: () => this.webContents.mainFrame.url,
      forcefullyCrashRenderer: () => this.webContents.emit('render-process-gone'),
      sent: [],
      reloads: 0,
      send: (...message) => this.webContents.sent.push(structuredClone(message)),
      reload: () => this.webContents.reloads++,
      setWindowOpenHandler: (openWindow) => Object.assign(this.webContents, { openWindow }),
    });
    constructor(options) {
      super();
      this.options = options;
      whenReadyIs(true, 'new BrowserWindow', () => seen.windows.push(this))();
    }
    async loadURL(url) {
      this.webContents.mainFrame.url = url;
    }
    getBounds = () => ({ x: 0 });
    isFocusable = () => this.options.focusable !== false;
    getParentWindow = () => this.options.parent;
    isDestroyed = () => this.destroyed === true;
    destroy() {
      this.destroyed = true;
      this.emit('closed');
    }
    isMinimized = () => false;
    focus = () => Object.assign(this, { focused: true });
  }

  const module = {
    app,
    BrowserWindow,
    dialog: { showErrorBox: (_title, message) => seen.errors.push(message) },
    ipcMain: Object.assign(new EventEmitter(), {
      handle: (channel, handler) => Object.assign(seen.handlers, { [channel]: handler }),
    }),
    Menu: { setApplicationMenu() {} },
    powerSaveBlocker: { start() {} },
    screen: Object.assign(new EventEmitter(), {
      getAllDisplays: whenReadyIs(true, 'screen', () =>
        Array.from({ length: monitors }, (_, id) => ({ id, bounds: { x: id * 1920 } })),
      ),
      getDisplayMatching: () => ({ id: 0 }),
    }),
    protocol: {
      registerSchemesAsPrivileged: whenReadyIs(false, 'registerSchemesAsPrivileged', (list) =>
        seen.schemes.push(...list),
      ),
      handle: whenReadyIs(true, 'protocol.handle', (scheme, handler) =>
        Object.assign(seen.protocols, { [scheme]: handler }),
      ),
    },
    safeStorage: {
      getSelectedStorageBackend: () => (seen.ready ? keyring : 'unknown'),
      isAsyncEncryptionAvailable: whenReadyIs(true, 'safeStorage', async () => true),
      encryptStringAsync: async (text) => flip(text),
      decryptStringAsync: async (bytes) => ({ result: flip(bytes).toString(), shouldReEncrypt: false }),
    },
    session: { defaultSession: sessionNoting(seen.permissions) },
  };

  function becomeReady() {
    seen.ready = true;
    ready.resolve();
  }
  return { module, seen, becomeReady, exited: exited.promise };
}
