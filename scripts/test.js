import { build, run } from './prepare.js';
import { installTestTools } from './test-tools.js';

build();
installTestTools();
run('vitest', ['run'], { stdio: 'inherit' });
run('playwright', ['test'], { stdio: 'inherit' });
