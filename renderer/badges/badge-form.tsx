import { Nfc } from 'lucide-react';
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
  /** Another way on, which needs no code. */
  instead?: { label: string; send(): Promise<Reply<unknown>> } | false;
  onDone?(): void;
}

/** Asks for a badge. A scan sends the form by itself. */
export function BadgeForm({ action, send, instead, onDone }: Props): ReactNode {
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
      {instead && <Button onPress={() => run(instead.send)}>{instead.label}</Button>}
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
