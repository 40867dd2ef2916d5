import type { Problem } from '../../../shared/refusal.ts';
import { linesOfValues } from '../../platform/system/json-fault.ts';
import { SetupError } from '../../platform/system/setup-error.ts';

const FAULTS_SHOWN = 10;

export class ConfigError extends SetupError {
  readonly fields: string[];
  private readonly faults: string[];

  /** A fault starts with the name of its field, if it has one. */
  constructor(faults: string[], problem?: Problem) {
    const more = faults.length > FAULTS_SHOWN ? [`and ${faults.length - FAULTS_SHOWN} more`] : [];
    const lines = [...faults.slice(0, FAULTS_SHOWN), ...more].map((fault) => `\n  - ${fault}`);
    super(`The configuration was refused, and nothing was changed:${lines.join('')}`, { problem });
    this.fields = faults.map((fault) => /^[\w.]*/.exec(fault)?.[0] ?? '');
    this.faults = faults;
  }

  /** The same faults, each with the line that its field has in the file's text. */
  placedIn(text: string): ConfigError {
    const names = this.faults.slice(0, FAULTS_SHOWN).map((fault) => /^[^ ,:]*/.exec(fault)?.[0] ?? '');
    const lines = linesOfValues(text, names);
    const placed = this.faults.map((fault, at) => (lines[at] ? `${fault} (line ${lines[at]})` : fault));
    return new ConfigError(placed, this.problem);
  }
}
