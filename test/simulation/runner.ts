import { enableCompileCache } from 'node:module';
import { isMainThread, parentPort, workerData } from 'node:worker_threads';
import { applyPatches } from './patches.ts';
import { SABOTAGES } from './sabotage.ts';
import { takeShortcuts } from './shortcuts.ts';

/** Loads the core, patched, and returns the way to run an episode on it. It is also a worker thread's entry. */
export async function loadRunner({ sabotage, kills }) {
  enableCompileCache();
  takeShortcuts();
  if (sabotage) applyPatches([SABOTAGES[sabotage]]);
  const run = kills ? (await import('./kills.ts')).runKills : (await import('./episode.ts')).runEpisode;
  return (episode) =>
    run(episode).catch((error) => ({
      findings: [{ property: 'no-error', detail: error.stack }],
      counts: {},
    }));
}

if (!isMainThread) {
  const run = await loadRunner(workerData);
  parentPort.on('message', async (episode) => parentPort.postMessage(await run(episode)));
}
