import { TextField } from '../../ui/fields.tsx';
import { useLongerList } from '../parts/use-longer-list.tsx';
import './follow-ups.css';
import { ArrowLeft, RefreshCw } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { FollowUp } from '../../../shared/contract/follow-ups.ts';
import { ask, send, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { ManagerForm } from '../parts/manager-form.tsx';
import { closeDialog } from '../parts/use-dialog.ts';
import { Actions } from './actions.tsx';
import { CaptureForm } from './deposit-forms.tsx';
import { RequestForm } from './request-form.tsx';
import { Summary } from './summary.tsx';

/** A shorter list is quicker to read than to search. */
const SEARCHED_FROM = 10;

const keyOf = (item: FollowUp): string => (item.kind === 'validation' ? item.attemptId : item.saleId);
const refresh = (): void => send('follow-up.refresh', {});

/** « Suivi »: remote requests, deposits, and card payments that await validation. */
export function FollowUpsDialog(): ReactNode {
  const { followUps: text, back } = useText();
  const { edition, count } = useView('followUps');
  const [done, setDone] = useState(0);
  const [chosenKey, setChosenKey] = useState<string | null>(null);
  const [query, setQuery] = useState('');
  const list = useLongerList();
  const reply = useAnswer(
    'follow-up.list',
    { query, count: list.count },
    { edition: `${edition} ${count} ${done}` },
  );
  const items = reply?.ok ? reply.value : [];
  const chosen = items.find((item) => keyOf(item) === chosenKey);
  function toList(): void {
    setChosenKey(null);
    setDone(done + 1);
  }
  const here = useSubmit(toList);
  const atTill = useSubmit(closeDialog);
  useEffect(refresh, []);

  return (
    <Dialog wide title={text.title} onClose={closeDialog}>
      <ProblemNotice problem={here.problem ?? atTill.problem} />
      {!chosen && (count > SEARCHED_FROM || query !== '') && (
        <TextField label={text.search} maxLength={80} value={query} onChange={setQuery} />
      )}
      {reply && items.length === 0 && <p className="empty">{query === '' ? text.none : text.noMatch}</p>}
      <ul className="follow-ups">
        {(chosen ? [chosen] : items).map((item) => (
          <li key={keyOf(item)}>
            <Summary item={item} />
            {chosen ? (
              <Form item={item} onDone={toList} />
            ) : (
              <Actions
                item={item}
                here={here.run}
                atTill={atTill.run}
                onForm={() => setChosenKey(keyOf(item))}
              />
            )}
          </li>
        ))}
      </ul>
      {!chosen && list.moreAfter(items.length)}
      <Button tone="quiet" icon={chosen ? ArrowLeft : RefreshCw} onPress={chosen ? toList : refresh}>
        {chosen ? back : text.refresh}
      </Button>
    </Dialog>
  );
}

function Form({ item, onDone }: { item: FollowUp; onDone(): void }): ReactNode {
  const text = useText().followUps.validation;
  switch (item.kind) {
    case 'request':
      return <RequestForm owed={item} cardFirst={item.state === 'partly-paid'} onDone={onDone} />;
    case 'deposit':
      return <CaptureForm deposit={item} onDone={onDone} />;
    case 'validation':
      return (
        <ManagerForm
          action={text.validate}
          decide={(pin) => ask('review.validate', { attemptId: item.attemptId }, pin)}
          onDone={onDone}
        />
      );
  }
}
