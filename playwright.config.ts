import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/chromium.ts';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  // Node reads TypeScript as it is, so Playwright need not transform every file of the product.
  build: { external: ['*.ts'] },
  // Much of a test is waiting for a poll or a time-out.
  workers: 4,
  forbidOnly: true,
  reporter: 'list',
  // Only a hung test meets these limits: speed is the benchmark's business.
  timeout: 300_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1024, height: 768 },
    actionTimeout: 20_000,
    launchOptions: chromiumOptions(),
    screenshot: 'only-on-failure',
  },
});
