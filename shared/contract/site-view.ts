import type { Problem } from '../refusal.ts';
import type { SiteDuty } from '../site-duty.ts';

export interface RosterLine {
  /** Its id at the hub. */
  id: string;
  name: string;
  /** The id that its receipts carry. */
  terminalId: string;
  duty: SiteDuty;
  status: 'active' | 'revoked' | 'retired';
}

/** Why a terminal cannot exchange with its hub. */
export interface CutOff {
  cause: Problem;
  /** When it last could. Null if it never has. */
  since: number | null;
  /** How many facts wait to be sent. */
  waiting: number;
  /** What a manager can do at this terminal: vouch for its folder, or pair it again. */
  remedy: 'confirm' | 'pair' | null;
}

export interface SiteView {
  /** This terminal's id at the hub. */
  id: string;
  duty: SiteDuty;
  /** Whether the hub is in this terminal's folder. */
  home: boolean;
  /** In the order in which they joined. A gate is told of none. */
  terminals: RosterLine[];
  /** Null while the terminal exchanges with the hub. */
  cutOff: CutOff | null;
  /** Why the other terminals cannot reach the hub that this one holds. */
  unserved: Problem | null;
}
