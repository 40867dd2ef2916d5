import { useLanguage, useMoment, useText } from '../text/use-text.ts';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import './control.css';
import { ArrowLeft, CircleCheck, CircleX, ScanLine } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { formatDay } from '../../shared/moment.ts';
import type { Admission } from '../../shared/ticket.ts';
import { useConnection, useView } from '../core/connection.ts';
import { goTo } from '../core/route.ts';
import { useScanner } from '../core/use-scanner.ts';
import { Button } from '../ui/button.tsx';
import { play } from '../ui/sounds.ts';

/** A green screen must not linger, to be taken for the answer to a ticket that failed to scan. */
const SHOWN_MS = { valid: 4000, refused: 15_000 };

export function Control(): ReactNode {
  const { control: text, frame, clock } = useText();
  const doubt = useView('clock');
  const back = useView('site')?.duty === 'gate' ? 'office' : 'till';
  const latest = useView('control');
  const refusal = useConnection((state) => state.refusal);
  const [shown, setShown] = useState<typeof latest>(null);
  const answered = useRef(latest?.serial);
  useScanner('control');

  useEffect(() => {
    if (!latest || latest.serial === answered.current) return;
    answered.current = latest.serial;
    play(latest.admission.kind === 'valid' ? 'yes' : 'no');
    setShown(latest);
  }, [latest]);
  const verdict = shown && (shown.admission.kind === 'valid' ? 'valid' : 'refused');
  useEffect(() => {
    const timer = shown && verdict ? setTimeout(() => setShown(null), SHOWN_MS[verdict]) : undefined;
    return () => clearTimeout(timer);
  }, [shown, verdict]);

  const Icon = { valid: CircleCheck, refused: CircleX, waiting: ScanLine }[verdict ?? 'waiting'];
  return (
    <main className="stack control" data-verdict={verdict ?? undefined}>
      <div key={shown?.serial} className="centred" role="status">
        <Icon size={160} strokeWidth={1.5} />
        <h1>{text[verdict ?? 'waiting']}</h1>
        {shown && <Reason admission={shown.admission} />}
        {shown?.name && <p>{shown.name}</p>}
      </div>
      <ProblemNotice problem={refusal} />
      {doubt?.wrong && doubt.source === 'journal' && <Notice tone="warning">{clock.atGate}</Notice>}
      <Button icon={ArrowLeft} onPress={() => goTo(back)}>
        {frame.screens[back]}
      </Button>
    </main>
  );
}

export function Reason({ admission }: { admission: Admission }): ReactNode {
  const text = useText().control;
  const moment = useMoment();
  const language = useLanguage();
  switch (admission.kind) {
    case 'valid':
      if (admission.last) return <h2>{text.lastEntry}</h2>;
      return admission.entriesLeft ? <h2>{text.entriesLeft(admission.entriesLeft)}</h2> : null;
    case 'used':
      return <h2>{text.used(moment(admission.at))}</h2>;
    case 'expired':
    case 'early':
    case 'unpaid':
      return <h2>{text[admission.kind](formatDay(admission.day, language))}</h2>;
    default:
      return <h2>{text[admission.kind]}</h2>;
  }
}
