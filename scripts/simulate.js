import { build, install, succeeds } from './prepare.js';

const args = process.argv.slice(2);
// Only the process that gets killed runs from the build.
if (args.some((arg) => arg.startsWith('--kills'))) build();
else install();
process.exitCode = succeeds('node', ['test/simulation/main.ts', ...args], { stdio: 'inherit' }) ? 0 : 1;
