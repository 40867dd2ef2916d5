import type { TerminalLine } from '../../../shared/contract/site-page.ts';
import type { TerminalState } from '../../../shared/site/calls.ts';

/** Two reports in a row have been missed. The alert waits longer, but someone who is looking wants to know now. */
const LATE_MS = 75_000;

function presenceOf({ report, lastSeenAt }: TerminalState, now: number): TerminalLine['presence'] {
  if (!report || lastSeenAt === null) return 'unseen';
  if (!report.running) return 'stopped';
  return now - lastSeenAt < LATE_MS ? 'online' : 'silent';
}

/** `now` is the hub's time, by which each terminal was last seen. */
export function terminalLine(terminal: TerminalState, now: number): TerminalLine {
  const { id, name, terminalId, duty, status, home, lastSeenAt, driftMs, report } = terminal;
  return {
    ...{ id, name, terminalId, duty, status, home, lastSeenAt, driftMs },
    presence: presenceOf(terminal, now),
    version: report?.version ?? null,
    printer: report?.printer ?? null,
    outage: report?.outage ?? null,
    backlog: report?.backlog ?? 0,
    ...(report?.shop && { shop: report.shop }),
  };
}
