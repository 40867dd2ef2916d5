import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { env, run, succeeds } from './prepare.js';

function onPath(name) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

function systemChromium() {
  return (
    process.env.CHROMIUM_PATH ?? ['chromium', 'chromium-browser', 'google-chrome'].map(onPath).find(Boolean)
  );
}

function asRoot(...command) {
  return process.getuid() === 0 ? succeeds(command[0], command.slice(1)) : succeeds('sudo', command);
}

function aptGet(...args) {
  return asRoot(
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qq',
    '-o',
    'DPkg::Lock::Timeout=300',
    ...args,
  );
}

/** The tests start their own. The first file keeps the system's from starting, now and at each boot. */
function installSshd() {
  if (asRoot('install', '-D', '-m', '644', '/dev/null', '/etc/ssh/sshd_not_to_be_run'))
    aptGet('install', '-y', '--no-install-recommends', 'openssh-server');
}

/** Tests need a browser, OpenSSH's server, and `socat` for pseudo-terminals. Windows skips those of the last two. */
export function installTestTools() {
  const socatMissing = () => process.platform !== 'win32' && !onPath('socat');
  // Run as root, the tests give their sshd an account of its own with it.
  const wrapperMissing = process.getuid?.() === 0 && !existsSync('/usr/share/doc/libnss-wrapper');
  const packages = [
    !systemChromium() && 'chromium',
    socatMissing() && 'socat',
    wrapperMissing && 'libnss-wrapper',
  ].filter(Boolean);
  const sshdMissing = !existsSync('/usr/sbin/sshd');
  if ((packages.length > 0 || sshdMissing) && onPath('apt-get')) {
    aptGet('update');
    for (const name of packages) aptGet('install', '-y', '--no-install-recommends', name);
    if (sshdMissing) installSshd();
  }
  if (systemChromium()) env.CHROMIUM_PATH = systemChromium();
  else run('playwright', ['install', 'chromium']);
  if (socatMissing()) run('brew', ['install', 'socat']);
}
