import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{shared,electron,renderer,simulator,test}/**/*.test.ts'],
    // Only a hung test meets these limits: speed is the benchmark's business.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 10 }, requireAssertions: true },
    maxWorkers: 3,
  },
});
