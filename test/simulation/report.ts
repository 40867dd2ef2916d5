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

/** `results` are in the order of their episodes, so the digest does not depend on the number of jobs. */
export function printSummary(results) {
  const ofSites = results.some(({ counts }) => counts.Site);
  for (const group of GROUPS.filter((each) => ofSites || !SITES_ONLY.includes(each))) {
    const totals = new Map();
    for (const [name, count] of results.flatMap(({ counts }) => Object.entries(counts[group] ?? {})))
      totals.set(name, (totals.get(name) ?? 0) + count);
    const total = totals.values().reduce((sum, count) => sum + count, 0);
    console.log(MIXED.includes(group) ? group : `${group}: ${total}`);
    for (const name of [...totals.keys()].sort())
      console.log(`${String(totals.get(name)).padStart(9)}  ${name}`);
  }
  const digest = createHash('sha256').update(results.map((result) => result.digest).join());
  const { user, system } = process.cpuUsage();
  console.log(`Digest: ${digest.digest('hex').slice(0, 16)}`);
  console.log(`Time: ${Math.round(process.uptime())} s, ${Math.round((user + system) / 1e6)} s of processor`);
  console.log(`Episodes: ${results.length}. Findings: ${results.flatMap(({ findings }) => findings).length}`);
}
