import { mkdirSync } from 'node:fs';
import { isOnlooker, isUnattended, type Role } from '../../shared/contract/command.ts';
import type { WindowViews } from '../../shared/contract/recovery.ts';
import type { Views } from '../../shared/contract/views.ts';
import { Refusal } from '../../shared/refusal.ts';
import { NeedsRecovery } from '../office/backups/damage.ts';
import { recoveryCommands } from '../office/backups/recovery-commands.ts';
import { recover, restoreBackup } from '../office/backups/restore.ts';
import { type Changes, settingsCommands } from '../office/set-up/commands.ts';
import { applyToComputer } from '../office/set-up/computer.ts';
import { type DataFolder, NotSetUp, openDataFolder, setUpDataFolder } from '../office/set-up/data-folder.ts';
import { resumeReplacing } from '../office/site/replace.ts';
import { takeSiteSettings } from '../office/site/take-settings.ts';
import type { PaymentPage } from '../payments/lyra/payment-page.ts';
import type { ListenAddress } from '../platform/settings/settings.ts';
import { isCorruption } from '../platform/store/store.ts';
import { systemClock } from '../platform/system/clock.ts';
import type { Keychain } from '../platform/system/keys.ts';
import { lockFolder } from '../platform/system/lock.ts';
import { type Log, openLog } from '../platform/system/log.ts';
import { errorMessage, SetupError } from '../platform/system/setup-error.ts';
import { createWindowFiles } from '../platform/window-files/window-files.ts';
import { invitingCommands } from '../screens/site/inviting.ts';
import { isJoinUnfinished, joiningCommands } from '../screens/site/joining.ts';
import type { Lifecycle } from '../screens/site/lifecycle.ts';
import { CALL_TIMEOUT_MS } from '../site/exchange.ts';
import { type App, type AppOptions, createApp } from './app.ts';
import { type Answer, dispatch } from './dispatch.ts';
import { windowRole } from './duties.ts';
import { foundSite, needsHub } from './home-hub.ts';
import { HUB_KEEPER } from './hub-keeper.ts';
import type { ViewListener } from './publisher.ts';
import { openRecovery } from './recovery-stage.ts';
import { watchSiteSettings } from './settings-watch.ts';

/**
 * Both hosts serve a terminal. Behind it is the app, the first run's wizard, or a folder's recovery.
 * Settings never change under a running app: it is stopped and built again, as after a crash, and the windows stay
 * connected.
 */
export interface Terminal extends Pick<App, 'subscribe' | 'call' | 'scanned' | 'picture' | 'close'> {
  /** The role of the terminal's own window. */
  role: Role;
  simulatorUrl: string | null;
  snapshot(): Partial<Views>;
  /** Resolves once nothing waits between the terminal and its hub, if it has one. */
  synced(): Promise<void>;
  paymentPage(): PaymentPage | null;
  /** The running app, once any restart is over. */
  app(): Promise<App | null>;
  /** The app's log, or null while no app runs. */
  log(): Log | null;
  /** Rejects if the terminal could not start again after a change. */
  broken: Promise<never>;
}

export interface TerminalOptions extends AppOptions {
  path: string;
  keychain: Keychain | null;
  warn(message: string): void;
  /** Where the hub is served when a manager adds the first terminal. */
  usualListen?: ListenAddress;
}

interface Stage extends Pick<App, 'subscribe' | 'call' | 'close'> {
  app: App | null;
}

const EVERY_INTERFACE: ListenAddress = { host: '0.0.0.0', port: 7400 };
/** A demo takes no real terminal. */
const THIS_MACHINE: ListenAddress = { ...EVERY_INTERFACE, host: '127.0.0.1' };
const RECOVERED: WindowViews = { recovery: null };

export async function openTerminal({ path, keychain, warn, ...options }: TerminalOptions): Promise<Terminal> {
  const { clock = systemClock } = options;
  const windowFiles = createWindowFiles(path);
  const windows = new Set<{ role: Role; listener: ViewListener; stop?: (() => void) | undefined }>();
  const broken = Promise.withResolvers<never>();
  let stage: Stage | null = null;
  let recovering = false;
  let restarting: Promise<unknown> = Promise.resolve();

  /** How many commands have yet to be answered. */
  let answering = 0;

  const changes: Changes = {
    async editSite(by, work) {
      if (stage?.app?.isBusy()) throw new Refusal('payment-in-progress');
      await stage?.app?.site?.edit(by, work);
    },
    withoutTurnstile: (work) => stage?.app?.withoutTurnstile?.(work) ?? work(),
    setUp(setup, by) {
      if (stage?.app?.isBusy()) throw new Refusal('payment-in-progress');
      const manager = stage?.app ? by : setup.staff[0]?.name;
      return restart(
        () => setUpDataFolder(path, setup, keychain, manager, 'screen'),
        stage?.app?.member()?.name ?? manager,
      );
    },
    restore: (file) => restart(() => restoreBackup(file, path, keychain, clock, HUB_KEEPER), undefined),
  };

  const lifecycle: Lifecycle = {
    path,
    keychain,
    usualListen:
      options.usualListen ??
      (options.duty === 'demo' || options.simulatorUrl ? THIS_MACHINE : EVERY_INTERFACE),
    running: () => stage?.app ?? null,
    async whileStopped(work, setup) {
      if (stage?.app?.isBusy()) throw new Refusal('payment-in-progress');
      await restart(async () => {
        if (setup) await setUpDataFolder(path, setup, keychain, undefined, 'screen');
        using folder = await openDataFolder(path, 'write', keychain);
        await work(folder);
      }, stage?.app?.member()?.name);
    },
  };
  const pairing = { ...invitingCommands(lifecycle), ...joiningCommands(lifecycle) };

  const recovery = recoveryCommands({
    path,
    keychain,
    hub: HUB_KEEPER,
    windowFiles,
    async restore(file, approve) {
      if (stage?.app?.isBusy()) throw new Refusal('payment-in-progress');
      await restart(
        () => recover({ file, path, keychain, clock, hub: HUB_KEEPER, approve }),
        stage?.app?.member()?.name,
      );
    },
  });

  async function restart(change: () => Promise<unknown>, signedIn: string | undefined): Promise<void> {
    const stopping = stage;
    if (!stopping) throw new Refusal('stale');
    stage = null;
    const done = stopping
      .close()
      .then(change)
      .finally(() => start(signedIn).catch(broken.reject));
    restarting = done.catch(() => {});
    await done;
  }

  async function start(signedIn: string | undefined): Promise<void> {
    const wasRecovering = recovering;
    recovering = false;
    stage = await openDataFolder(path, 'write', keychain)
      .then((folder) => running(folder, signedIn))
      .catch(standIn);
    for (const window of windows) {
      window.stop = stage.subscribe(window.role, window.listener);
      if (wasRecovering && !recovering) window.listener(RECOVERED);
    }
  }

  /** Serves the wizard or the recovery screen when the app cannot start. */
  async function standIn(error: unknown): Promise<Stage> {
    if (error instanceof NotSetUp) return firstRun();
    const need = isCorruption(error) ? new NeedsRecovery(path, 'database-damaged') : error;
    if (!(need instanceof NeedsRecovery)) throw error;
    warn(need.message);
    recovering = true;
    const commands = { ...recovery, 'file.send': windowFiles.commands['file.send'] };
    const unattended = isUnattended(windowRole(options.duty));
    return {
      app: null,
      ...(await openRecovery(need.damage, { path, keychain, clock, unattended, commands })),
    };
  }

  async function running(folder: DataFolder, signedIn: string | undefined): Promise<Stage> {
    using failed = new DisposableStack();
    failed.use(folder);
    if (folder.settings.simulation && options.duty !== 'demo' && !options.simulatorUrl)
      throw new SetupError(`${path} holds a demo. Open it with: guichet demo --data DIR`);
    await resumeReplacing(folder, keychain).catch((error) =>
      warn(`Warning: this terminal cannot sell until its replacement has ended. ${errorMessage(error)}`),
    );
    const unserved = (error: unknown): void => warn(`Warning: the hub is not served. ${errorMessage(error)}`);
    if (needsHub(folder)) await foundSite(folder, keychain).catch(unserved);
    if (isJoinUnfinished(folder.store)) throw new NotSetUp(path);
    const tookSettings = await takeSiteSettings(folder, keychain).then(
      () => true,
      (error) => void warn(`Warning: the site’s settings were not applied. ${errorMessage(error)}`),
    );
    const app = createApp(folder, {
      ...options,
      signedIn,
      commands: {
        ...settingsCommands(folder, windowFiles, changes, options.computer),
        ...recovery,
        ...pairing,
      },
    });
    try {
      // Damage in what the views read would leave every window blank, so it is looked for now.
      app.snapshot();
    } catch (error) {
      await app.close();
      throw error;
    }
    // Selling matters more than being notified, and results can mostly be asked for instead.
    await app
      .listen()
      .catch((error) => warn(`Warning: no notification will be received. ${errorMessage(error)}`));
    await app.site?.serve().catch(unserved);
    try {
      applyToComputer(options.computer, folder);
    } catch (error) {
      app.core.log.error({ err: error }, 'the computer refused a setting');
      warn(`Warning: launching at start-up could not be set. ${errorMessage(error)}`);
    }
    const opened = failed.move();
    // Each start takes the site's settings. After one that could not, starting again by itself would never end.
    const startAgain = (): void => void restart(async () => {}, app.member()?.name).catch(broken.reject);
    const unwatch = tookSettings ? watchSiteSettings(folder, app, () => answering > 0, startAgain) : null;
    return {
      ...app,
      app,
      call: (role, call) => counted(app.call(role, call)),
      close() {
        unwatch?.();
        return app.close().finally(() => opened.dispose());
      },
    };
  }

  function counted(answer: Answer): Answer {
    if (!(answer instanceof Promise)) return answer;
    answering += 1;
    return answer.finally(() => answering--);
  }

  /** Nobody has a PIN yet, so whoever has the window is the manager. */
  function firstRun(): Stage {
    mkdirSync(path, { recursive: true, mode: 0o700 });
    const unlock = lockFolder(path);
    const { log } = openLog(path, []);
    const handlers = {
      ...settingsCommands(null, windowFiles, changes, options.computer),
      ...windowFiles.commands,
      ...joiningCommands(lifecycle),
    };
    warn(`No terminal is set up in ${path} yet: the window will guide you.`);
    return {
      app: null,
      subscribe(_role, listener) {
        listener({ firstRun: true });
        return () => {};
      },
      call: (role, call) =>
        dispatch(handlers, { role: isOnlooker(role) ? role : 'manager', name: '' }, call, log),
      close: async () => unlock(),
    };
  }

  await start(options.signedIn);
  return {
    role: windowRole(options.duty),
    simulatorUrl: options.simulatorUrl ?? null,
    broken: broken.promise,
    synced: async () => stage?.app?.site?.sync(CALL_TIMEOUT_MS),
    snapshot: () => stage?.app?.snapshot() ?? {},
    subscribe(role, listener) {
      const window = { role, listener, stop: stage?.subscribe(role, listener) };
      windows.add(window);
      return () => {
        windows.delete(window);
        window.stop?.();
      };
    },
    call: (role, call) =>
      stage?.call(role, call) ??
      restarting.then(
        () => stage?.call(role, call) ?? { ok: false, problem: { code: 'offline', detail: '' } },
      ),
    scanned: (text) => stage?.app?.scanned(text),
    picture: (address) => stage?.app?.picture(address),
    paymentPage: () => stage?.app?.paymentPage ?? null,
    app: async () => stage?.app ?? restarting.then(() => stage?.app ?? null),
    log: () => stage?.app?.core.log ?? null,
    async close() {
      await restarting;
      const last = stage;
      stage = null;
      await last?.close();
    },
  };
}
