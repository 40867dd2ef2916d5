import type { FetchFault } from '../payouts.ts';
import type { Failure } from './alerts.ts';
import type { PrinterState } from './views.ts';

/** Settings as typed, each under its path in the configuration file. `printer.on` and the like say which parts are set up. */
export type SettingsForm = Record<string, string>;

/** These never leave the core. Left blank, the one that it holds stays. */
export const SECRET_FIELDS = [
  'ancv.key',
  'journals.password',
  'journals.privateKey',
  'journals.passphrase',
  'lyra.formKey',
  'lyra.restPassword',
  'mail.password',
  'tickets.key',
] as const;
export type SecretField = (typeof SECRET_FIELDS)[number];

/** Those without which a service that is set up cannot work. The journals' password stands for their private key too. */
export type NeededKey = Exclude<SecretField, 'journals.privateKey' | 'journals.passphrase' | 'tickets.key'>;

export const PRIVATE_KEY_MAX_LENGTH = 16_000;

export const TESTED_PARTS = [
  'ancv',
  'journals',
  'lyra',
  'cardTerminal',
  'printer',
  'scanner',
  'turnstile',
  'mail',
] as const;
export type TestedPart = (typeof TESTED_PARTS)[number];

/** The fields that were refused. None means that the settings are saved. */
export interface FormFaults {
  faults: string[];
}

export interface SaveOutcome extends FormFaults {
  /** A mere check gives this when saving would take the terminal from real sales to tests, or back. */
  switchesTo?: 'live' | 'test';
}

/** What a Test button found. */
export type Trial =
  | ({ kind: 'faults' } & FormFaults)
  | { kind: 'ancv'; name: string }
  /** `folders` is how many of ANCV's four exist. `pinned` is false for a server that is seen for the first time. */
  | { kind: 'journals'; fingerprint: string; pinned: boolean; folders: number; files: number }
  | { kind: 'journals-down'; fault: FetchFault }
  | { kind: 'down'; cause: string }
  | {
      kind:
        | 'ancv-unchecked'
        | 'lyra'
        | 'lyra-untried'
        | 'terminal'
        | 'printed'
        | 'scanner-closed'
        | 'scanner-silent'
        | 'scanner-listening';
    }
  | { kind: 'printer'; state: PrinterState }
  /** The system's spooler gets nothing through to the printer. */
  | { kind: 'printer-queue'; cause: string }
  | { kind: 'turnstile'; found: 'down' | 'pulsed' | 'walked' | 'unwalked' }
  | { kind: 'mail'; to: string }
  | { kind: 'mail-down'; failure: Failure }
  | { kind: 'scan'; text: string };

export interface Folder {
  path: string;
  parent: string | null;
  children: { name: string; path: string }[];
}

/** A printer that the system has installed, or a serial port. */
export interface FoundDevice {
  kind: 'system' | 'serial';
  /** As the settings take it. */
  address: string;
  name: string;
  /** Its port, its model or its maker. It may be empty. */
  detail: string;
}

/** Windows shows these beside a printer, but only its spooler can open them. */
export function isWindowsPrinterPort(typed: string): boolean {
  return /^(file:\/*)?((USB|TMUSB|ESDPRT|DOT4_) ?\d{3}|LPT ?\d):?$/i.test(typed.trim());
}
