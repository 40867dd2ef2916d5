import { setTimeout as pause } from 'node:timers/promises';
import { launch, webClient } from '../support/process.ts';
import { MANAGER_PIN } from '../support/site.ts';

/** Real time is dear, so nobody dawdles. */
const LONGEST_PAUSE_MS = 300;

/** The built command in a process of its own, behind the same interface as the virtual terminal. */
export function createRealTerminal({ path, duty }) {
  let running = null;
  let session = Promise.withResolvers();

  async function start() {
    const [own, ownSession] = [
      launch(() => {}, ['start', '--mode', duty, '--no-open', '--data', path]),
      session,
    ];
    running = own;
    try {
      const url = await own.ready();
      const client = webClient(url);
      if (duty === 'till') await client.signIn({ name: 'Responsable', pin: MANAGER_PIN });
      if (running === own) ownSession.resolve({ ...client, origin: new URL(url).origin });
    } catch (error) {
      if (running === own) throw error;
    }
  }

  /** Null if the process died before it answered. */
  async function use(work) {
    const own = session;
    try {
      return await work(await own.promise);
    } catch (error) {
      if (own === session) throw error;
      return null;
    }
  }

  async function view(name) {
    const views = await use((client) => client.views());
    return views ? views[name] : view(name);
  }

  const wait = (ms) => pause(Math.min(ms, LONGEST_PAUSE_MS));
  return {
    ...{ start, view, wait, doze: wait },
    call: (name, input) => use((client) => client.call(name, input)),
    async openForm(attemptId) {
      const page = await use(async ({ origin }) => (await fetch(`${origin}/pay/${attemptId}`)).text());
      const inputs = [...(page ?? '').matchAll(/name="(\w+)" value="([^"]*)"/g)];
      return inputs.length > 0 && Object.fromEntries(inputs.map(([, name, value]) => [name, value]));
    },
    returnFromForm: (attemptId, success) =>
      use(async ({ origin }) =>
        (await fetch(`${origin}/pay/${attemptId}/${success ? 'success' : 'return'}`)).text(),
      ),
    async kill() {
      const [victim, old] = [running, session];
      [running, session] = [null, Promise.withResolvers()];
      // Whoever waits for a process that never got ready waits for the next.
      old.resolve(session.promise);
      const ended = await victim?.kill();
      if (ended && ended.code !== null) throw new Error(`It had ended by itself: ${ended.stderr}`);
    },
  };
}
