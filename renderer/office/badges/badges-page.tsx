import { Nfc } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { PurseSummary, PurseView } from '../../../shared/contract/badges.ts';
import { maskedBadge } from '../../../shared/slip/balance-words.ts';
import { Purse } from '../../badges/purse.tsx';
import { ReplaceDialog } from '../../badges/replace.tsx';
import { useAmounts } from '../../badges/use-amounts.ts';
import { ask, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useScans } from '../../core/use-scanner.ts';
import { useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card, RowText } from '../parts/parts.tsx';
import { LearnReader } from './learn-reader.tsx';
import { Owed } from './owed.tsx';

type Open = { kind: 'purse' | 'replace'; purse: PurseView } | { kind: 'reader' } | null;

/** A gate knows neither holders nor money, and only has readers to set up. */
export function BadgesPage(): ReactNode {
  const { action } = useTexts().badges.reader;
  return useView('gate').dedicated ? (
    <Card title={action}>
      <LearnReader />
    </Card>
  ) : (
    <Purses />
  );
}

function Purses(): ReactNode {
  const text = useTexts().badges;
  const isManager = useView('session').member?.role === 'manager';
  const [query, setQuery] = useState('');
  const [open, setOpen] = useState<Open>(null);
  const found = useAnswer('badge.search', { query }, { pauseMs: 200, edition: open?.kind, aside: true });
  const { problem, run } = useSubmit();

  const show = (purseId: string): void =>
    run(async () => {
      const reply = await ask('badge.show', { purseId });
      if (reply.ok) setOpen({ kind: 'purse', purse: reply.value });
      return reply;
    });

  useScans((code) => {
    if (open && open.kind !== 'purse') return;
    run(async () => {
      const reply = await ask('lookup.code', { text: code });
      setOpen(reply.ok && reply.value.kind === 'purse' ? { kind: 'purse', purse: reply.value } : null);
      return reply;
    });
  });

  return (
    <>
      <div className="toolbar">
        <TextField label={text.page.search} maxLength={100} value={query} onChange={setQuery} />
        {isManager && (
          <Button icon={Nfc} onPress={() => setOpen({ kind: 'reader' })}>
            {text.reader.action}
          </Button>
        )}
      </div>
      <ProblemNotice problem={problem ?? (found && !found.ok ? found.problem : null)} />
      {found?.ok && found.value.length === 0 && (
        <p className="muted">{query ? text.page.none : text.page.advice}</p>
      )}
      {found?.ok && found.value.length > 0 && <Found purses={found.value} onChoose={show} />}
      {isManager && <Owed />}
      {open?.kind === 'purse' && (
        <Dialog wide title={text.card(maskedBadge(open.purse))} onClose={() => setOpen(null)}>
          <Purse
            purse={open.purse}
            onChanged={() => show(open.purse.id)}
            onReplace={() => setOpen({ ...open, kind: 'replace' })}
          />
        </Dialog>
      )}
      {open?.kind === 'replace' && <ReplaceDialog purse={open.purse} onClose={() => show(open.purse.id)} />}
      {open?.kind === 'reader' && (
        <Dialog title={text.reader.action} onClose={() => setOpen(null)}>
          <LearnReader />
        </Dialog>
      )}
    </>
  );
}

function Found({ purses, onChoose }: { purses: PurseSummary[]; onChoose(id: string): void }): ReactNode {
  const text = useTexts().badges;
  const amounts = useAmounts();
  return (
    <ul className="rows">
      {purses.map((purse) => (
        <li key={purse.id}>
          <button type="button" onClick={() => onChoose(purse.id)}>
            <RowText
              title={[text.card(maskedBadge(purse)), purse.holder?.name].filter(Boolean).join(' · ')}
              facts={purse.balances.filter(({ left }) => left > 0).map((each) => amounts.balance(each)[1])}
            />
            {purse.blocked && <Badge tone="warning">{text.purse.blockedMark}</Badge>}
          </button>
        </li>
      ))}
    </ul>
  );
}
