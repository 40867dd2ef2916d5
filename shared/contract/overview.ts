import type { Gaps } from '../closing.ts';
import type { SiteDuty } from '../site-duty.ts';
import type { Takings } from '../takings.ts';
import { command, day, MANAGER, STAFF } from './command.ts';

// What any till's office shows of the site's other terminals.

export const OVERVIEW_COMMANDS = {
  /** The terminals that sell. It is empty unless the site has several. */
  'overview.terminals': command(STAFF, {}),
  'overview.day': command(MANAGER, { day }),
};

export interface OverviewResults {
  'overview.terminals': { id: string; name: string; own: boolean }[];
  'overview.day': SiteDay;
}

/** A terminal whose latest sales the hub may not have. */
export interface Unheard {
  name: string;
  lastSeenAt: number | null;
}

/** One terminal's part in a day. */
export interface DayAtTerminal extends Unheard {
  id: string;
  /**
   * `open` means that it has sales which are in no closing, and `unheard` that it may have. Both are missing from the
   * site's day. An `idle` terminal is known to have sold nothing. A `retired` one will never close its sales, so they count as
   * the hub has them.
   */
  state: 'closed' | 'open' | 'unheard' | 'idle' | 'retired';
  duty: SiteDuty;
  closings: { number: number; at: number; net: number; gaps: Gaps | null; reason: string | null }[];
  /** The net of what the hub has from it beyond those closings. */
  unclosed: number;
}

export interface SiteDay {
  day: number;
  /** The sum of the closings, and of the sales of terminals that were retired without one. */
  takings: Takings;
  terminals: DayAtTerminal[];
}

/** A terminal's « À vérifier », as other tills show it. It names no customer. */
export interface ReportedReview {
  count: number;
  lines: {
    /** These two are any text, since a newer terminal can have kinds and ways that others do not know. */
    kind: string;
    way: string;
    /** Only a web shop gives these two, so that a till can deal with its lines. */
    id?: string | undefined;
    remaining?: number | undefined;
    reference: string | null;
    amount: number;
    currency?: string | undefined;
    since: number;
    cause: string | null;
  }[];
}

/** Another terminal's « À vérifier », which is dealt with there unless it is a web shop. `count` includes the lines left out. */
export interface ReviewElsewhere extends ReportedReview {
  id: string;
  name: string;
}
