import { type ReactNode, useState } from 'react';
import type { PurseView } from '../../shared/contract/badges.ts';
import { maskedBadge } from '../../shared/slip/balance-words.ts';
import { ask } from '../core/connection.ts';
import { ForCustomer } from '../customers/for-customer.tsx';
import { KeyFigures } from '../office/parts/parts.tsx';
import { useMoment, useText, useTexts } from '../text/use-text.ts';
import { ManagerForm } from '../till/parts/manager-form.tsx';
import { Button } from '../ui/button.tsx';
import { CarefulButton } from '../ui/careful-button.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { useSubmit } from '../ui/use-submit.ts';
import { useAmounts } from './use-amounts.ts';
import './badges.css';

interface Props {
  purse: PurseView;
  onChanged(): void;
  onReplace(): void;
  /** What a till can do with the badge in hand. */
  children?: ReactNode;
}

/** What a badge holds, what can be done about it, and how it came to that. */
export function Purse({ purse, onChanged, onReplace, children }: Props): ReactNode {
  const { purse: text } = useTexts().badges;
  const { back } = useText();
  const moment = useMoment();
  const amounts = useAmounts();
  const [step, setStep] = useState<'name' | 'unblock' | null>(null);
  function done(): void {
    setStep(null);
    onChanged();
  }
  const { problem, run } = useSubmit(done);
  const { id: purseId, holder, blocked, insideSince } = purse;
  const name = (customerId: string | null): void => run(() => ask('badge.name', { purseId, customerId }));
  const balances = purse.balances.filter(({ left }) => left > 0);

  if (step)
    return (
      <div className="stack">
        {step === 'unblock' ? (
          <ManagerForm
            action={text.unblock}
            decide={(pin) => ask('badge.unblock', { purseId }, pin)}
            onDone={done}
          >
            <p>{text.blocked}</p>
          </ManagerForm>
        ) : (
          <ForCustomer>
            {({ id }) => (
              <Button tone="primary" onPress={() => name(id)}>
                {text.thisCustomer}
              </Button>
            )}
          </ForCustomer>
        )}
        <ProblemNotice problem={problem} />
        {step === 'name' && holder && <Button onPress={() => name(null)}>{text.unname}</Button>}
        <Button tone="quiet" onPress={() => setStep(null)}>
          {back}
        </Button>
      </div>
    );

  return (
    <div className="stack">
      {purse.replaced && <Notice tone="danger">{text.replaced(maskedBadge(purse))}</Notice>}
      {blocked && <Notice tone="danger">{text.blocked}</Notice>}
      {purse.cutOff && <Notice tone="warning">{text.cutOff}</Notice>}
      {holder && <p>{text.holder(holder.name)}</p>}
      {balances.length > 0 ? (
        <KeyFigures figures={balances.map(amounts.balance)} />
      ) : (
        <p className="empty">{text.empty}</p>
      )}
      {insideSince !== null && <p>{text.inside(moment(insideSince))}</p>}
      {children}
      {!purse.cutOff && (
        <div className="row">
          <Button onPress={() => setStep('name')}>{holder ? text.rename : text.name}</Button>
          <Button onPress={onReplace}>{text.replace}</Button>
          {blocked ? (
            <Button onPress={() => setStep('unblock')}>{text.unblock}</Button>
          ) : (
            <CarefulButton
              label={text.block}
              really={text.reallyBlock}
              onConfirm={() => run(() => ask('badge.block', { purseId }))}
            />
          )}
        </div>
      )}
      <ProblemNotice problem={problem} />
      {purse.lines.length > 0 && <Postings lines={purse.lines} />}
    </div>
  );
}

function Postings({ lines }: Pick<PurseView, 'lines'>): ReactNode {
  const text = useTexts().badges;
  const moment = useMoment();
  const amounts = useAmounts();
  return (
    <table className="postings">
      <caption>{text.purse.history}</caption>
      <tbody>
        {lines.map(({ id, kind, of, amount, at, reference, terminal }) => (
          <tr key={`${id} ${kind}`}>
            <td>{moment(at)}</td>
            <td>
              {text.lines[kind]}{' '}
              <small className="muted">{[of.name, terminal, reference].filter(Boolean).join(' · ')}</small>
            </td>
            <td className="figure">
              {amount !== 0 && (amount > 0 ? '+' : '−') + amounts.amount(of.unit, Math.abs(amount))}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
