import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { Worker } from 'node:worker_threads';
import { Command, InvalidArgumentError, Option } from 'commander';
import { printExcuses, printFailure, printProgress, printSummary } from './report.ts';
import { loadRunner } from './runner.ts';
import { SABOTAGES } from './sabotage.ts';

const SALES_PER_EPISODE = 200;
const SALES_PER_SITE = 500;
const KILLS_PER_EPISODE = 20;
const DUTIES = ['till', 'kiosk', 'till'];
const MEMORY_FOLDER = '/dev/shm';

function positive(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

function several(text) {
  if (positive(text) < 2) throw new InvalidArgumentError('A site has at least 2 terminals.');
  return Number(text);
}

const options = new Command('npm run simulate --')
  .option('--seed <text>', 'the same seed gives the same run', String(randomInt(1e9)))
  .option('--sales <count>', 'how many sales to begin', positive, 2000)
  .addOption(
    new Option('--kills <count>', 'kill the built process instead')
      .argParser(positive)
      .conflicts(['sales', 'sabotage']),
  )
  .addOption(
    new Option('--terminals <count>', 'simulate whole sites, each with a hub and this many terminals')
      .argParser(several)
      .conflicts(['kills', 'duty']),
  )
  .option(
    '--rush <count>',
    'on a site, this many plain cash sales follow each other sale of a till',
    positive,
  )
  .option('--size <count>', 'how many sales an episode begins', positive)
  .option('--episode <number>', 'run only this episode', positive)
  .option('--bail', 'stop at the first episode that has a finding')
  .addOption(new Option('--duty <duty>', 'only tills, or only kiosks').choices(['till', 'kiosk']))
  .option('--jobs <count>', 'how many episodes run at once', positive, 1)
  .option('--keep <folder>', 'copy each data folder into this one')
  .addOption(new Option('--sabotage <rule>', 'break a money rule').choices(Object.keys(SABOTAGES)))
  .parse()
  .opts();

const { seed, sales, kills, sabotage, jobs, keep, duty, terminals, rush = 0, size } = options;
if (rush && !terminals) throw new RangeError('--rush needs --terminals.');
const [total, perEpisode] = kills
  ? [kills, KILLS_PER_EPISODE]
  : [sales, size ?? (terminals ? SALES_PER_SITE * (1 + rush) : SALES_PER_EPISODE)];
const episodes = Array.from({ length: Math.ceil(total / perEpisode) }, (_, index) => ({
  number: index + 1,
  seed: `${seed}/${index + 1}`,
  duty: duty ?? DUTIES[index % DUTIES.length],
  terminals,
  rush,
  size: Math.min(perEpisode, total - index * perEpisode),
  // Waiting for the disk would take most of the time, and only a killed process has any use for it.
  scratch: !kills && existsSync(MEMORY_FOLDER) ? MEMORY_FOLDER : tmpdir(),
  keep: keep && `${keep}/${index + 1}`,
})).filter(({ number }) => number === (options.episode ?? number));
if (episodes.length === 0) throw new RangeError(`This run has no episode ${options.episode}.`);

const command = Object.entries({
  seed,
  [kills ? 'kills' : 'sales']: total,
  terminals,
  rush,
  size,
  duty,
  sabotage,
})
  .flatMap(([name, value]) => (value ? `--${name} ${value}` : []))
  .join(' ');
const results = [];
const waiting = episodes.entries();

async function work(run) {
  for (const [index, episode] of waiting) {
    results[index] = await run(episode);
    printExcuses(results[index], `episode ${episode.number}`);
    if (results[index].findings.length > 0)
      printFailure(results[index], `${command} --episode ${episode.number}`);
    if (results[index].findings.length > 0 && options.bail) return;
    if (terminals || (index + 1) % 25 === 0) printProgress(results.filter(Boolean), episodes.length);
  }
}

async function workInThread() {
  const worker = new Worker(new URL('runner.ts', import.meta.url), { workerData: options });
  await work(async (episode) => {
    worker.postMessage(episode);
    return (await once(worker, 'message'))[0];
  });
  await worker.terminate();
}

// A long run that is interrupted still tells what it has seen.
for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => {
    printSummary(results.filter(Boolean));
    process.exit(128 + constants.signals[signal]);
  });

console.log(`Simulating ${command}`);
await (jobs === 1
  ? work(await loadRunner(options))
  : Promise.all(Array.from({ length: jobs }, workInThread)));
printSummary(results);
process.exitCode = results.some(({ findings }) => findings.length > 0) ? 1 : 0;
