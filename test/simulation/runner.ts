import { enableCompileCache } from 'node:module';
import { isMainThread, parentPort, workerData } from 'node:worker_threads';
import { blankLibraryQrCodes } from './blank-qr.ts';
import { applySabotage } from './sabotage.ts';

/** Loads the core, and returns the way to run an episode on it. This file is also a worker thread's entry. */
export async function loadRunner({ sabotage, kills, terminals }) {
  enableCompileCache();
  blankLibraryQrCodes();
  if (sabotage) applySabotage(sabotage);
  const { runKills, runSiteEpisode, runEpisode } = await import(
    kills ? './kills.ts' : terminals ? './site/episode.ts' : './episode.ts'
  );
  const run = runKills ?? runSiteEpisode ?? runEpisode;
  return (episode) =>
    run(episode).catch((error) => ({
      findings: [{ property: 'no-error', detail: (error.suppressed ?? error).stack }],
      counts: {},
    }));
}

if (!isMainThread) {
  const run = await loadRunner(workerData);
  parentPort.on('message', async (episode) => parentPort.postMessage(await run(episode)));
}
