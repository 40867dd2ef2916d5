import { build, run } from './prepare.js';

build();
run('node', ['--test', '--test-reporter=spec', 'test/install/installs.ts'], { stdio: 'inherit' });
