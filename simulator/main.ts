import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { startSimulators } from './index.ts';

const pageDir = resolve('dist/simulator');

try {
  const { ancvUrl, printerAddress, panelUrl } = await startSimulators({
    pageDir,
    ports: { ancv: 7001, printer: 9100, panel: 7000 },
  });
  console.log(`ANCV     ${ancvUrl}\nPrinter  ${printerAddress}\nPanel    ${panelUrl}`);
  if (!existsSync(pageDir)) console.warn(`The panel's page is missing: build it into ${pageDir}.`);
} catch (error) {
  console.error(`The simulators could not start: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
