import type { LaunchOptions } from '@playwright/test';

/** `scripts/test-tools.js` sets the path when the system has a Chromium. Otherwise Playwright uses its own. */
export function chromiumOptions(): LaunchOptions {
  return {
    executablePath: process.env.CHROMIUM_PATH,
    // Nothing but loopback resolves, so no page and no browser service can reach the outside.
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost', '--disable-gpu'],
  };
}
