import { createHash } from 'node:crypto';

const GROUPS = [
  'Sales',
  'Tenders',
  'Books',
  'Site',
  'Faults',
  'Excused by a restore',
  'Left in « À vérifier »',
];
/** Their lines count different things, and so have no total. */
const MIXED = ['Books', 'Site'];
const SITES_ONLY = ['Site', 'Excused by a restore'];
const FINDINGS_SHOWN = 8;

export function printFailure({ findings }, replay) {
  console.log(`FAILED. Replay it with: npm run simulate -- ${replay}`);
  for (const { property, detail } of findings.slice(0, FINDINGS_SHOWN))
    console.log(`  [${property}] ${detail}`);
  if (findings.length > FINDINGS_SHOWN) console.log(`  and ${findings.length - FINDINGS_SHOWN} more`);
}

const totalOf = (results, group) =>
  results.flatMap(({ counts }) => Object.values(counts[group] ?? {})).reduce((sum, count) => sum + count, 0);

function processorSeconds() {
  const { user, system } = process.cpuUsage();
  return Math.round((user + system) / 1e6);
}

/** An excuse is no finding, but whoever doubts it must be able to look. */
export function printExcuses({ counts }, where) {
  for (const [excuse, count] of Object.entries(counts['Excused by a restore'] ?? {}))
    console.log(`Excused ${count} in ${where}: ${excuse}`);
}

/** All that a run has seen so far, so that one which is cut short still gives a figure. */
export function printProgress(results, planned) {
  const [sales, faults] = [totalOf(results, 'Sales'), totalOf(results, 'Faults')];
  const findings = results.flatMap((result) => result.findings).length;
  console.log(
    `${results.length} of ${planned} episodes: ${sales} sales, ${faults} faults, ${findings} findings, ${processorSeconds()} s of processor`,
  );
}

/** `results` are in the order of their episodes, so the digest does not depend on the number of jobs. */
export function printSummary(results) {
  const ofSites = results.some(({ counts }) => counts.Site);
  for (const group of GROUPS.filter((each) => ofSites || !SITES_ONLY.includes(each))) {
    const totals = new Map();
    for (const [name, count] of results.flatMap(({ counts }) => Object.entries(counts[group] ?? {})))
      totals.set(name, (totals.get(name) ?? 0) + count);
    console.log(MIXED.includes(group) ? group : `${group}: ${totalOf(results, group)}`);
    for (const name of [...totals.keys()].sort())
      console.log(`${String(totals.get(name)).padStart(9)}  ${name}`);
  }
  const digest = createHash('sha256').update(results.map((result) => result.digest).join());
  console.log(`Digest: ${digest.digest('hex').slice(0, 16)}`);
  console.log(`Time: ${Math.round(process.uptime())} s, ${processorSeconds()} s of processor`);
  console.log(`Episodes: ${results.length}. Findings: ${results.flatMap(({ findings }) => findings).length}`);
}
