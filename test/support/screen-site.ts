import { openTerminal } from '../../electron/app/terminal.ts';
import { freePort } from './ports.ts';
import { setUpNewFolder } from './set-up.ts';
import { MANAGER_PIN, siteConfig, TICKET_PRODUCTS, tempFolder } from './site.ts';

/** A folder that sells tickets for cash, and has no provider. */
export async function cashFolder(defer, changes = {}) {
  const path = tempFolder(defer);
  await setUpNewFolder(path, siteConfig('', { ancv: null, products: TICKET_PRODUCTS, ...changes }));
  return path;
}

/** What `openTerminal` takes, for a terminal whose hub would be served on loopback only. */
export async function onLoopback(path, options = {}) {
  const usualListen = { host: '127.0.0.1', port: await freePort() };
  return { path, keychain: null, warn() {}, duty: 'till', usualListen, ...options };
}

/** Drives a whole terminal, which restarts by itself, as its window would. */
export function windowOf(terminal) {
  const reply = async (name, input = {}) => terminal.call(terminal.role, { name, input });
  async function obey(name, input) {
    const { ok, value, problem } = await reply(name, input);
    if (!ok) throw new Error(`${name} was refused: ${JSON.stringify(problem)}`);
    return value;
  }
  const views = () => terminal.snapshot();
  return {
    obey,
    views,
    close: terminal.close,
    refusalOf: async (name, input) => (await reply(name, input)).problem?.code,
    invite: async (duty = 'till') => (await obey('site.invite', { duty })).codes[0].code,
    signIn: (name = 'Responsable', pin = MANAGER_PIN) =>
      obey('staff.sign-in', { id: views().session.staff.find((member) => member.name === name).id, pin }),
  };
}

export async function openWindow(defer, path, changes = {}) {
  const options = await onLoopback(path, { signedIn: 'Responsable', ...changes });
  const terminal = await openTerminal(options);
  defer(terminal.close);
  return { ...windowOf(terminal), path, port: options.usualListen.port };
}
