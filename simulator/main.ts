import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { startSimulators } from './index.ts';

const pageDir = resolve('dist/simulator');

try {
  const { values } = parseArgs({ options: { contrary: { type: 'boolean', default: false } } });
  const simulators = await startSimulators({
    pageDir,
    contrary: values.contrary,
    ports: {
      ancv: 7001,
      ancvSftp: 7022,
      lyra: 7002,
      cardTerminal: 8888,
      printer: 9100,
      mailbox: 7025,
      turnstile: 7502,
      panel: 7000,
    },
  });
  const { host, port } = simulators.cardTerminalAddress;
  const sftp = simulators.ancvSftp;
  const smtp = simulators.mailboxAccess;
  const addresses = {
    ANCV: simulators.ancvUrl,
    'ANCV SFTP': `sftp://${sftp.username}@${sftp.host}:${sftp.port}`,
    '  password': sftp.password,
    '  host key': sftp.fingerprint,
    'Lyra form': simulators.lyraFormUrl,
    'Lyra REST': simulators.lyraApiUrl,
    'Card terminal': `${host}:${port}`,
    Printer: simulators.printerAddress,
    Turnstile: simulators.turnstileAddress,
    Mailbox: `smtp://${smtp.user}@${smtp.host}:${smtp.port}`,
    '  its password': smtp.password,
    Panel: simulators.panelUrl,
  };
  for (const [name, address] of Object.entries(addresses)) console.log(name.padEnd(15) + address);
  if (!existsSync(pageDir))
    console.warn(`The panel's page is missing: run "npm run build", which writes ${pageDir}.`);
} catch (error) {
  console.error(`The simulators could not start: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
