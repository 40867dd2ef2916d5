import { Nfc, Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Reply } from '../../shared/contract/bridge.ts';
import type { Slip } from '../../shared/slip/layout.ts';
import { useScans } from '../core/use-scanner.ts';
import { useTexts } from '../text/use-text.ts';
import { Button } from '../ui/button.tsx';
import { type Edits, TextField } from '../ui/fields.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { SlipPreview } from '../ui/slip-preview.tsx';
import { useSubmit } from '../ui/use-submit.ts';
import './badges.css';

export function BadgeField(edits: Edits<string>): ReactNode {
  const text = useTexts().badges;
  return (
    <>
      <p className="badge-prompt">
        <Nfc size={40} strokeWidth={1.5} /> {text.show}
      </p>
      <TextField label={text.number} maxLength={64} {...edits} />
    </>
  );
}

interface Props {
  action: string;
  send(code: string): Promise<Reply<unknown>>;
  /** What to do for a customer who takes a printed code instead. */
  print?(): Promise<Reply<unknown>>;
  onDone?(): void;
}

/** Asks for a badge. A scan sends the form by itself. */
export function BadgeForm({ action, send, print, onDone }: Props): ReactNode {
  const text = useTexts().badges;
  const [code, setCode] = useState('');
  const { problem, run, onSubmit } = useSubmit(onDone);
  useScans((scanned) => run(() => send(scanned)));
  return (
    <form className="stack" onSubmit={onSubmit(() => send(code))}>
      <BadgeField value={code} onChange={setCode} />
      <ProblemNotice problem={problem} />
      <Button type="submit" tone="primary" disabled={code.trim() === ''}>
        {action}
      </Button>
      {print && (
        <Button icon={Printer} onPress={() => run(print)}>
          {text.topUp.print}
        </Button>
      )}
    </form>
  );
}

/** A code that no printer can give. */
export function CodeOnScreen({ slip }: { slip: Slip }): ReactNode {
  return (
    <div className="stack">
      <Notice tone="warning">{useTexts().badges.onScreen}</Notice>
      <SlipPreview slip={slip} />
    </div>
  );
}
