// `npm run test:install`. It needs the registry, and installs the last commit as a user would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { sellForCash } from '../support/cash-sale.ts';
import { launch, webClient } from '../support/process.ts';
import { tempFolder } from '../support/site.ts';

const root = join(import.meta.dirname, '../..');
const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
/** A user's shell has neither the project's tools nor the settings of the npm that started this script. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('npm_'))),
  PATH: folders.join(delimiter),
};
const systemNode = folders.map((folder) => join(folder, 'node')).find(existsSync);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8' }).trim();
const npm = (cwd, ...args) => run(cwd, 'npm', ...args, '--loglevel=error');

const clone = tempFolder(after);
const sources = { 'a git URL': `git+${pathToFileURL(clone)}` };

before(() => {
  run(root, 'git', 'clone', '--quiet', '.', clone);
  sources['a tarball'] = join(clone, npm(clone, 'pack').split('\n').at(-1));
});

const INSTALLS = {
  'in a project'(home, source) {
    writeFileSync(join(home, 'package.json'), '{}');
    npm(home, 'install', source);
    return join(home, 'node_modules/.bin/guichet');
  },
  globally(home, source) {
    npm(home, 'install', '--global', '--prefix', home, source);
    return join(home, 'bin/guichet');
  },
};

for (const source of ['a tarball', 'a git URL']) {
  for (const [how, install] of Object.entries(INSTALLS)) {
    test(`installed ${how} from ${source}, the demo serves its screens and sells`, async (context) => {
      const home = tempFolder(after);
      const bin = install(home, sources[source]);
      for (const node of [systemNode, process.execPath]) {
        const demo = launch((end) => context.after(end), ['demo', '--no-open'], node, bin);
        const url = await demo.ready();
        const till = webClient(url);
        for (const address of [url, (await till.views()).terminal.simulatorUrl]) {
          const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text());
          assert.equal((await fetch(new URL(script, address))).status, 200);
        }
        assert.equal((await sellForCash(till, 'ENT-ADULTE')).remaining, 0);
        assert.equal((await demo.kill('SIGTERM')).code, 0);
        context.diagnostic(`under Node ${run(home, node, '--version')}`);
      }
    });
  }
}
