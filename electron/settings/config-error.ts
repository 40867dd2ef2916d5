import { SetupError } from '../system/setup-error.ts';

const FAULTS_SHOWN = 10;

export class ConfigError extends SetupError {
  constructor(faults: string[]) {
    const more = faults.length > FAULTS_SHOWN ? [`and ${faults.length - FAULTS_SHOWN} more`] : [];
    const lines = [...faults.slice(0, FAULTS_SHOWN), ...more].map((fault) => `\n  - ${fault}`);
    super(`The configuration was refused, and nothing was changed:${lines.join('')}`);
  }
}
