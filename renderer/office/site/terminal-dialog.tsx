import { type ReactNode, useState } from 'react';
import type { TerminalLine } from '../../../shared/contract/site-page.ts';
import type { SiteView } from '../../../shared/contract/site-view.ts';
import { askAside, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { CarefulButton } from '../../ui/careful-button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Select, TextField } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';

interface Props {
  site: SiteView;
  terminal: TerminalLine;
  onReplace(): void;
  onClose(): void;
}

export function TerminalDialog({ site, terminal, onReplace, onClose }: Props): ReactNode {
  const text = useTexts().sitePage.terminal;
  const { id, home, status, terminalId, presence } = terminal;
  const [name, setName] = useState(terminal.name);
  const [retiring, setRetiring] = useState(false);
  const { problem, run, onSubmit } = useSubmit(onClose);
  // The hub's own terminal cannot leave, and no terminal shuts itself out.
  const canLeave = !home && id !== site.id && status !== 'retired';
  if (retiring) return <Retirement site={site} terminal={terminal} onClose={onClose} />;

  return (
    <Dialog title={terminal.name} layout="stack" onClose={onClose}>
      <form className="toolbar" onSubmit={onSubmit(() => askAside('site.rename', { id, name }))}>
        <TextField label={text.name} maxLength={60} value={name} onChange={setName} />
        <Button type="submit" tone="primary" disabled={['', terminal.name].includes(name.trim())}>
          {text.rename}
        </Button>
      </form>
      <p className="muted">{text.onReceipts(terminalId)}</p>
      {canLeave && presence !== 'unseen' && (
        <div className="terminal-way">
          <p>{text.replaceAdvice}</p>
          <Button onPress={onReplace}>{text.replace}</Button>
        </div>
      )}
      {canLeave && (
        <div className="terminal-way">
          <p>{text.retireAdvice}</p>
          <Button onPress={() => setRetiring(true)}>{text.retire}</Button>
        </div>
      )}
      {canLeave && status === 'active' && (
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

function Retirement({ site, terminal, onClose }: Omit<Props, 'onReplace'>): ReactNode {
  const text = useTexts().sitePage.terminal;
  const { id, name, duty, presence, backlog } = terminal;
  const heirs = site.terminals.filter(
    (each) => each.id !== id && each.status === 'active' && (each.duty === 'till' || each.duty === 'kiosk'),
  );
  const money = useMoney();
  const day = useAnswer('overview.day', { day: useView('day').today }, { aside: true });
  const open = day?.ok && day.value.terminals.find((each) => each.id === id && each.state === 'open');
  const [heir, setHeir] = useState(site.id);
  const { problem, run } = useSubmit(onClose);

  return (
    <Dialog title={text.retiring(name)} layout="stack" onClose={onClose}>
      <p>{text.forGood}</p>
      {open && <Notice tone="warning">{text.unclosed(money(open.unclosed))}</Notice>}
      {(presence === 'silent' || backlog > 0) && <Notice tone="warning">{text.unsent}</Notice>}
      {duty !== 'gate' && (
        <>
          <Select
            label={text.heir}
            value={heir}
            names={Object.fromEntries(heirs.map((each) => [each.id, each.name]))}
            onChange={setHeir}
          />
          <p className="muted">{text.heirAdvice}</p>
        </>
      )}
      <ProblemNotice problem={problem} />
      <CarefulButton
        label={text.retireForGood}
        really={text.reallyRetire}
        onConfirm={() => run(() => askAside('site.retire', { id, heir }))}
      />
    </Dialog>
  );
}
