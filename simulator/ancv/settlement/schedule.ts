import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../clock.ts';
import { applyDeadlines } from '../deadlines.ts';
import type { Ledger } from '../ledger.ts';
import { dayOf, isWorkingDay } from './calendar.ts';
import { issueJournals, purgeJournals } from './journals.ts';
import { acquire, payMerchant } from './remittance.ts';

/** The kit gives no timetable: these are the hours, in UTC, of its example journals (§5.2). */
const RUNS = [
  { afterMidnightMs: 3 * HOUR_MS, run: acquire },
  { afterMidnightMs: 4 * HOUR_MS + 50 * MINUTE_MS, run: issueJournals },
  { afterMidnightMs: 8 * HOUR_MS + 15 * MINUTE_MS, run: payMerchant },
];

/**
 * Brings the ledger to `now` through each run that fell due, so that a journal holds the state of its own day
 * however far the clock jumped. A clock that was set back goes through the same days again.
 */
export function catchUp(ledger: Ledger, now: number): void {
  const since = ledger.now;
  for (let day = dayOf(since); day <= now; day += DAY_MS) {
    for (const { afterMidnightMs, run } of RUNS) {
      const at = day + afterMidnightMs;
      if (at <= since || at > now || !isWorkingDay(day)) continue;
      ledger.now = at;
      applyDeadlines(ledger);
      run(ledger);
    }
  }
  ledger.now = now;
  applyDeadlines(ledger);
  purgeJournals(ledger);
}
