import { build, run } from './prepare.js';
import { installTestTools } from './test-tools.js';

build();
installTestTools();
run('node', ['test/bench/run.ts', ...process.argv.slice(2)], { stdio: 'inherit' });
