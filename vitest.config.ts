import { defineConfig } from 'vitest/config';

/** It replaces the module `electron`, so it needs modules of its own. The others share theirs, which loads them once. */
const SHELL = 'test/integration/shell.test.ts';

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'core',
          include: ['{shared,electron,renderer,simulator,test}/**/*.test.ts'],
          exclude: [SHELL],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'shell', include: [SHELL] } },
    ],
    // Only a hung test meets these limits: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 10 }, requireAssertions: true },
    restoreMocks: true,
    setupFiles: ['test/support/remember-hashes.ts'],
    maxWorkers: 3,
  },
});
