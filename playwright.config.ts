import { resolve } from 'node:path';
import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/chromium.ts';

const { args = [], ...launchOptions } = chromiumOptions();

// No test may see the printers of the machine that runs it.
process.env.CUPS_SERVER = resolve('test-results/no-cups.sock');

/** A page lives for a few seconds here, too few for V8's optimising compilers to earn what they cost. */
const SHORT_LIVED = '--js-flags=--max-lazy --no-opt --no-maglev';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  // Node reads TypeScript as it is, so Playwright need not transform every file of the product.
  build: { external: ['*.ts'] },
  // Much of a test is waiting for a poll or a time-out.
  workers: 3,
  forbidOnly: true,
  // Its report comes last, and must not push Vitest's failures out of sight.
  reporter: 'dot',
  // Only a hung test meets these limits: speed is the benchmark's business.
  timeout: 600_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1024, height: 768 },
    actionTimeout: 20_000,
    launchOptions: { ...launchOptions, args: [...args, SHORT_LIVED] },
    screenshot: 'only-on-failure',
  },
});
