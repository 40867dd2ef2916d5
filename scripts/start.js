import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build, root, succeeds } from './prepare.js';

const DOWNLOAD_TIMEOUT_MS = 180_000;

build();

// Electron's binary is a separate download. Without it, the demo opens in the browser.
const display = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
if (
  display &&
  !process.argv.includes('--no-open') &&
  !existsSync(join(root, 'node_modules/electron/path.txt'))
) {
  console.error('Downloading Electron…');
  const options = { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS };
  if (!succeeds('node', ['node_modules/electron/install.js'], options))
    console.error('It is out of reach: using the browser.');
}

process.argv.splice(2, 0, 'demo');
await import('../bin/guichet.js');
