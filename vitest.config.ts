import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** These replace the module `electron`, so they need modules of their own. The others share theirs, which loads them once. */
const SHELL = 'test/integration/shell*.test.ts';

/** Short files that take long. Vitest starts with the largest, so these would run last, beside an idle core. */
const SLOW =
  /\/((site-)?simulation|site-processes|kill|package|command-line-cards|catalog-files|payout-month)\.test\.ts$/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlow = ({ moduleId }: TestSpecification): number => Number(SLOW.test(moduleId));
    return (await super.sort(files)).toSorted((a, b) => isSlow(b) - isSlow(a));
  }
}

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
          // Node runs the source as it is, and faster than Vite's rewriting of it.
          experimental: { viteModuleRunner: false, nodeLoader: false },
        },
      },
      { extends: true, test: { name: 'shell', include: [SHELL] } },
    ],
    // Only a hung test meets these limits: speed is the benchmark's business.
    testTimeout: 600_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 10 }, requireAssertions: true },
    // No test may see the printers of the machine that runs it.
    env: { CUPS_SERVER: resolve('test-results/no-cups.sock') },
    restoreMocks: true,
    setupFiles: ['test/support/remember-hashes.ts'],
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
  },
});
