import './control.css';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { formatMinutes } from '../../shared/moment.ts';
import { useConnection, useView } from '../core/connection.ts';
import { refuseShortcuts } from '../core/refuse-shortcuts.ts';
import { useScanner } from '../core/use-scanner.ts';
import { useTexts } from '../text/use-text.ts';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { play } from '../ui/sounds.ts';
import { GateZoneNotice, Gauge } from '../zones/counts.tsx';
import { LastScans } from './last-scans.tsx';
import { StaffBar } from './staff-bar.tsx';
import { toneOf, Verdict } from './verdict.tsx';

/** A green screen must not linger, to be taken for the answer to a ticket that failed to scan. */
const SHOWN_MS = { valid: 4000, exit: 2500, wait: 4000, proof: 10_000, refused: 15_000 };
const TUNES = { valid: 'yes', exit: 'yes', wait: 'attention', proof: 'attention', refused: 'no' } as const;

export function Control(): ReactNode {
  const { gates: text, till } = useTexts();
  const doubt = useView('clock');
  const latest = useView('control');
  const gate = useView('gate');
  const zone = useView('zones').find(({ id }) => id === gate.zone);
  const refusal = useConnection((state) => state.refusal);
  const [heard, setHeard] = useState<typeof latest>(null);
  const [faded, setFaded] = useState<number>();
  const answered = useRef(latest?.serial);
  useScanner('control');

  const isLockedDown = gate.dedicated && !gate.unlocked;
  useEffect(() => {
    const listening = new AbortController();
    if (isLockedDown) refuseShortcuts(listening.signal);
    return () => listening.abort();
  }, [isLockedDown]);
  useEffect(() => {
    if (!latest || latest.serial === answered.current) return;
    answered.current = latest.serial;
    // A second beep would pass for a second ticket.
    if (latest.twist !== 'reread') play(TUNES[toneOf(latest)]);
    setHeard(latest);
  }, [latest]);
  useEffect(() => {
    const timer = heard ? setTimeout(setFaded, SHOWN_MS[toneOf(heard)], heard.serial) : undefined;
    return () => clearTimeout(timer);
  }, [heard]);

  const shown = heard?.serial === faded ? null : heard;
  return (
    <main className="control" data-verdict={shown ? toneOf(shown) : undefined}>
      <Verdict answer={shown} direction={gate.direction} />
      <div className="stack control-side">
        <time className="figure">{formatMinutes(gate.minutes)}</time>
        {zone && <Gauge zone={zone} />}
        <LastScans />
      </div>
      <div className="stack control-notices">
        <ProblemNotice problem={refusal} />
        {doubt?.wrong && doubt.source === 'journal' && <Notice tone="warning">{till.clock.atGate}</Notice>}
        {gate.turnstile === 'down' && <Notice tone="warning">{text.turnstileDown}</Notice>}
        {gate.otherReader === 'down' && <Notice tone="warning">{text.readerDown}</Notice>}
        <GateZoneNotice />
      </div>
      <StaffBar refused={heard?.direction === 'in' && toneOf(heard) === 'refused' ? heard : null} />
    </main>
  );
}
