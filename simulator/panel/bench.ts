import type { AncvSimulator } from '../ancv/index.ts';
import type { CardTerminalSimulator } from '../card-terminal/index.ts';
import type { ShiftableClock } from '../clock.ts';
import type { LyraSimulator } from '../lyra/index.ts';
import type { Mailbox } from '../mailbox/index.ts';
import type { PrinterSimulator } from '../printer/index.ts';
import type { Turnstile, Way } from '../turnstile/turnstile.ts';
import type { Outages } from './outages.ts';
import type { SiteTerminal } from './site.ts';

/** What the panel shows and drives. */
export interface Bench {
  ancv: AncvSimulator;
  lyra: LyraSimulator;
  cardTerminal: CardTerminalSimulator;
  printer: PrinterSimulator;
  mailbox: Mailbox;
  turnstile: Turnstile;
  gate?: { terminal: string; onScan(text: string, way: Way): void } | undefined;
  clock: ShiftableClock;
  outages: Outages;
  /** The site's terminals. The panel sets their `cut`. */
  terminals: SiteTerminal[];
  onScan?(text: string, terminal: string | null): void;
  onOpen?(url: string): void;
}
