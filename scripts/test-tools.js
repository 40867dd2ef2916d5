import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { env, root, run, succeeds } from './prepare.js';

function onPath(name) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/** The headless shell draws the same pages for half the work. */
function systemChromium(
  names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'],
) {
  return process.env.CHROMIUM_PATH ?? names.map(onPath).find(Boolean);
}

function aptGet(...args) {
  const command = [
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qq',
    '-o',
    'DPkg::Lock::Timeout=300',
    ...args,
  ];
  return process.getuid() === 0 ? succeeds(command[0], command.slice(1)) : succeeds('sudo', command);
}

const UNPACKED_OPENSSH = join(root, 'node_modules', '.cache', 'openssh-server');

/** The folder that holds `usr/sbin/sshd`, if any does. */
export function openSshRoot() {
  return [UNPACKED_OPENSSH, '/'].find((folder) => existsSync(join(folder, 'usr/sbin/sshd')));
}

const UNPACKED_CUPS = join(root, 'node_modules', '.cache', 'cups');

/** The folder that holds Debian's `cupsd` and its network backend, if any does. */
export function cupsRoot() {
  const parts = ['usr/sbin/cupsd', 'usr/lib/cups/backend-available/socket'];
  return [UNPACKED_CUPS, '/'].find((folder) => parts.every((part) => existsSync(join(folder, part))));
}

const UNPACKED_NGINX = join(root, 'node_modules', '.cache', 'nginx');

export function nginxProgram() {
  return [UNPACKED_NGINX, '/'].map((folder) => join(folder, 'usr/sbin/nginx')).find(existsSync);
}

/** The folder that holds `initdb` and `postgres`, if any does. Debian keeps them off the path. */
export function postgresPrograms() {
  const debian = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql').sort().reverse() : [];
  return [
    ...debian.map((version) => `/usr/lib/postgresql/${version}/bin`),
    ...process.env.PATH.split(delimiter),
  ].find((folder) => existsSync(join(folder, 'initdb')) && existsSync(join(folder, 'postgres')));
}

/** Installing a server's package would add an account, and start a service. */
export function unpack(folder, packages) {
  mkdirSync(folder, { recursive: true });
  run('apt-get', ['-qq', 'download', ...packages], { cwd: folder });
  for (const archive of readdirSync(folder).filter((name) => name.endsWith('.deb')))
    run('dpkg-deb', ['--extract', archive, '.'], { cwd: folder });
}

/** Their names change from one release of Debian to the next. */
function librariesOf(name) {
  const { stdout } = spawnSync('apt-cache', ['depends', name], {
    encoding: 'utf8',
    env: { ...env, LC_ALL: 'C' },
  });
  return [...stdout.matchAll(/^ +Depends: (lib\S+)/gm)].map(([, library]) => library);
}

/** Tests need a browser, OpenSSH's server, CUPS, PostgreSQL, nginx, `pdftotext`, and `socat` for pseudo-terminals. Windows skips all but the first. */
export function installTestTools() {
  const socatMissing = () => process.platform !== 'win32' && !onPath('socat');
  // Run as root, the tests give their sshd an account of its own with it.
  const wrapperMissing = process.getuid?.() === 0 && !existsSync('/usr/share/doc/libnss-wrapper');
  const sshdMissing = !openSshRoot();
  const cupsMissing = !cupsRoot();
  const packages = [
    !systemChromium(['chromium-headless-shell']) && 'chromium-headless-shell',
    socatMissing() && 'socat',
    wrapperMissing && 'libnss-wrapper',
    !onPath('ssh-keygen') && 'openssh-client',
    sshdMissing && 'libwrap0',
    // This package holds the proxy alone, and starts no service.
    !onPath('tinyproxy') && 'tinyproxy-bin',
    !onPath('openssl') && 'openssl',
    !postgresPrograms() && 'postgresql',
    !onPath('pdftotext') && 'poppler-utils',
    (cupsMissing || !onPath('lp')) && 'cups-client',
  ].filter(Boolean);
  if ((packages.length > 0 || !nginxProgram()) && onPath('apt-get')) {
    aptGet('update');
    for (const name of packages) aptGet('install', '-y', '--no-install-recommends', name);
    if (!systemChromium()) aptGet('install', '-y', '--no-install-recommends', 'chromium');
    if (sshdMissing) unpack(UNPACKED_OPENSSH, ['openssh-server']);
    if (!nginxProgram()) {
      aptGet('install', '-y', '--no-install-recommends', ...librariesOf('nginx'));
      unpack(UNPACKED_NGINX, ['nginx']);
    }
    if (cupsMissing) {
      aptGet('install', '-y', '--no-install-recommends', ...librariesOf('cups-daemon'));
      unpack(UNPACKED_CUPS, ['cups-daemon', 'cups']);
    }
  }
  if (systemChromium()) env.CHROMIUM_PATH = systemChromium();
  else run('playwright', ['install', 'chromium']);
  if (socatMissing()) run('brew', ['install', 'socat']);
}
