// Installs and builds what is missing. It runs on a fresh clone, so on the system's Node and with no package.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const SOURCES = [
  'electron',
  'renderer',
  'resources',
  'shared',
  'simulator',
  'package.json',
  'package-lock.json',
  'vite.config.ts',
];

/** The project's own Node and tools come first. */
export const env = {
  ...process.env,
  PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
};

/** Its output goes to standard error: standard output is the product's. */
export function succeeds(command, args, options = {}) {
  // On Windows, npm and the packages' commands are batch files.
  const shell = process.platform === 'win32';
  return (
    spawnSync(command, args, { cwd: root, env, shell, stdio: ['inherit', 2, 2], ...options }).status === 0
  );
}

export function run(command, args, options) {
  if (succeeds(command, args, options)) return;
  console.error(`Failed: ${command} ${args.join(' ')}`);
  process.exit(1);
}

/** Does some work unless it was last done from files with the same content. */
function unlessCurrent(stamp, sources, work) {
  const hash = createHash('sha256');
  for (const source of sources.map((name) => join(root, name))) {
    const names = statSync(source).isDirectory() ? readdirSync(source, { recursive: true }).sort() : [''];
    for (const name of names) {
      if (statSync(join(source, name)).isFile()) hash.update(name).update(readFileSync(join(source, name)));
    }
  }
  const digest = hash.digest('hex');
  const path = join(root, stamp);
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return;
  work();
  writeFileSync(path, digest);
}

export function install() {
  const options = ['--no-save', '--include=dev', '--include=optional', '--no-audit', '--no-fund'];
  // An npm that started this script hands its own options down.
  const here = ['--global=false', '--location=project', '--dry-run=false', '--loglevel=error'];
  unlessCurrent('node_modules/.installed', ['package-lock.json'], () =>
    run('npm', ['install', ...options, ...here], { env: { ...env, GUICHET_INSTALLING: '1' } }),
  );
}

/** With the packages that are there. */
export function compile() {
  unlessCurrent('dist/.built', SOURCES, () => {
    for (const mode of ['main', 'preload', 'renderer', 'shop', 'simulator'])
      run('vite', ['build', '--mode', mode]);
  });
}

export function build() {
  install();
  compile();
}
