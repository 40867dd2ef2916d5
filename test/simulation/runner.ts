import { enableCompileCache } from 'node:module';
import { isMainThread, parentPort, workerData } from 'node:worker_threads';
import { blankLibraryQrCodes } from './blank-qr.ts';
import { applySabotage } from './sabotage.ts';

async function loadEpisodes({ kills, terminals }) {
  if (kills) return (await import('./kills.ts')).runKills;
  if (terminals) return (await import('./site/episode.ts')).runSiteEpisode;
  return (await import('./episode.ts')).runEpisode;
}

/** Loads the core, and returns the way to run an episode on it. This file is also a worker thread's entry. */
export async function loadRunner({ sabotage, kills, terminals }) {
  enableCompileCache();
  blankLibraryQrCodes();
  if (sabotage) applySabotage(sabotage);
  const run = await loadEpisodes({ kills, terminals });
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
