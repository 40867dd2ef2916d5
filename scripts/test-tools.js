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

/** Tests need a browser, and `socat` for pseudo-terminals. Windows has none, and skips those tests. */
export function installTestTools() {
  const socatMissing = () => process.platform !== 'win32' && !onPath('socat');
  const packages = [!systemChromium() && 'chromium', socatMissing() && 'socat'].filter(Boolean);
  if (packages.length > 0 && onPath('apt-get')) {
    aptGet('update');
    for (const name of packages) aptGet('install', '-y', '--no-install-recommends', name);
  }
  if (systemChromium()) env.CHROMIUM_PATH = systemChromium();
  else run('playwright', ['install', 'chromium']);
  if (socatMissing()) run('brew', ['install', 'socat']);
}
