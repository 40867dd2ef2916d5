import { Link, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { CutOff, RosterLine } from '../../../shared/contract/site-view.ts';
import { askAside, useView } from '../../core/connection.ts';
import { goTo } from '../../core/route.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card } from '../parts/parts.tsx';
import { InvitationDialog } from './invitation.tsx';
import { JoinDialog } from './join-dialog.tsx';
import { TerminalDialog } from './terminal-dialog.tsx';
import { Terminals } from './terminals.tsx';
import { TokensDialog } from './tokens-dialog.tsx';
import { usePolled } from './use-polled.ts';

type Open =
  | { kind: 'invite'; replaces?: RosterLine }
  | { kind: 'join' | 'tokens' }
  | { kind: 'terminal'; id: string }
  | null;

export function SitePage(): ReactNode {
  const text = useTexts().sitePage;
  const site = useView('site');
  const [open, setOpen] = useState<Open>(null);
  const state = usePolled('site.read', {}, JSON.stringify([site?.terminals, site?.cutOff?.cause, open]));
  const close = (): void => setOpen(null);
  const remedy = site?.cutOff?.remedy;
  const manages = site?.duty !== 'gate' && !site?.cutOff;
  const chosen = open?.kind === 'terminal' && state?.terminals?.find(({ id }) => id === open.id);
  const add = (
    <Button tone="primary" icon={Plus} onPress={() => setOpen({ kind: 'invite' })}>
      {text.add}
    </Button>
  );

  return (
    <>
      <ProblemNotice
        problem={state?.unserved ?? null}
        action={<Button onPress={() => goTo('office/settings/site')}>{text.settings}</Button>}
      />
      {remedy && <Remedy remedy={remedy} onPair={() => setOpen({ kind: 'join' })} />}
      {!site && (
        <div className="cards">
          <Card advice={text.addAdvice}>{add}</Card>
          <Card advice={text.joinAdvice}>
            <Button icon={Link} onPress={() => setOpen({ kind: 'join' })}>
              {text.join}
            </Button>
          </Card>
        </div>
      )}
      {site && !remedy && (
        <Card title={text.terminals}>
          <Terminals
            site={site}
            lines={state?.terminals}
            onChoose={manages ? (id) => setOpen({ kind: 'terminal', id }) : undefined}
          />
          {manages && (
            <div className="row">
              {add}
              <Button tone="quiet" onPress={() => setOpen({ kind: 'tokens' })}>
                {text.tokens.title}
              </Button>
            </div>
          )}
          {!site.home && site.cutOff?.cause.code === 'site-cut-off' && (
            <div className="terminal-way">
              <p className="muted">{text.moved}</p>
              <Button onPress={() => setOpen({ kind: 'join' })}>{text.enterCode}</Button>
            </div>
          )}
        </Card>
      )}
      {open?.kind === 'invite' && <InvitationDialog replaces={open.replaces} onClose={close} />}
      {open?.kind === 'join' && <JoinDialog onClose={close} />}
      {open?.kind === 'tokens' && <TokensDialog onClose={close} />}
      {site && chosen && (
        <TerminalDialog
          site={site}
          terminal={chosen}
          onReplace={() => setOpen({ kind: 'invite', replaces: chosen })}
          onClose={close}
        />
      )}
    </>
  );
}

/** What a manager can do for a terminal that the hub refuses. The notice above every screen says why it does. */
function Remedy({ remedy, onPair }: { remedy: NonNullable<CutOff['remedy']>; onPair(): void }): ReactNode {
  const { title, advice, action } = useTexts().sitePage.remedies[remedy];
  const { problem, working, run } = useSubmit();
  const confirm = (): void => run(() => askAside('site.confirm', {}));
  return (
    <Card title={title} advice={advice}>
      <ProblemNotice problem={problem} />
      <div className="row">
        <Button tone="primary" disabled={working} onPress={remedy === 'pair' ? onPair : confirm}>
          {action}
        </Button>
      </div>
    </Card>
  );
}
