import { install, run } from './prepare.js';

install();
run('vitest', ['run', '--config', 'test/fixtures/vitest.config.ts'], { stdio: 'inherit' });
