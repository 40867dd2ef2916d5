import { type ReactNode, useState } from 'react';
import type { TerminalLine } from '../../../shared/contract/site-page.ts';
import { askAside } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { CarefulButton } from '../../ui/careful-button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';

interface Props {
  terminal: TerminalLine;
  onClose(): void;
}

export function TerminalDialog({ terminal, onClose }: Props): ReactNode {
  const text = useTexts().sitePage.terminal;
  const { id, home, status, terminalId } = terminal;
  const [name, setName] = useState(terminal.name);
  const { problem, run, onSubmit } = useSubmit(onClose);

  return (
    <Dialog title={terminal.name} layout="stack" onClose={onClose}>
      <form className="toolbar" onSubmit={onSubmit(() => askAside('site.rename', { id, name }))}>
        <TextField label={text.name} maxLength={60} value={name} onChange={setName} />
        <Button type="submit" tone="primary" disabled={['', terminal.name].includes(name.trim())}>
          {text.rename}
        </Button>
      </form>
      <p className="muted">{text.onReceipts(terminalId)}</p>
      {!home && status === 'active' && (
        <div className="terminal-way">
          <p>{text.revokeAdvice}</p>
          <CarefulButton
            label={text.revoke}
            really={text.reallyRevoke}
            onConfirm={() => run(() => askAside('site.revoke', { id }))}
          />
        </div>
      )}
      <ProblemNotice problem={problem} />
    </Dialog>
  );
}
