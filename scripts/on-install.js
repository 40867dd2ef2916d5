// npm's `prepare` step: it runs in a clone, after `npm install`, before `npm pack`, and to install from a git URL.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { compile, install, root } from './prepare.js';

/**
 * To prepare a git URL, npm runs a second `npm install` in a temporary clone. Under `--global`, that one is global too:
 * it replaces the folder being installed with a link to the clone, which is then deleted. This puts a folder back.
 * Nothing was lost with the first one, because `bundleDependencies` makes npm unpack Guichet before its dependencies.
 */
function unlinkTemporaryClone() {
  const { _PACOTE_NO_PREPARE_: preparingGitUrl, npm_config_global_prefix: prefix } = process.env;
  if (!preparingGitUrl || !prefix) return;
  const home = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'guichet');
  if (!existsSync(home) || !lstatSync(home).isSymbolicLink()) return;
  if (realpathSync(home) !== realpathSync(root)) return;
  unlinkSync(home);
  mkdirSync(home);
}

// `install` comes back here through npm, and its caller builds next.
if (!process.env.GUICHET_INSTALLING) {
  unlinkTemporaryClone();
  if (!existsSync(join(root, 'node_modules', 'vite'))) install();
  compile();
}
