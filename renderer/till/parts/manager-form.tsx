import { type ReactNode, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import type { Way } from '../../../shared/means.ts';
import { useView } from '../../core/connection.ts';
import { useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Options } from '../../ui/fields.tsx';
import { KeypadField } from '../../ui/keypad-field.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { AskingSite } from './terminals.tsx';

interface Props {
  action: string;
  ready?: boolean;
  decide(pin: string | undefined): Promise<Reply>;
  onDone?(): void;
  children?: ReactNode;
}

/** A decision beside the keypad on which a manager signs it, unless one is signed in. The PIN is forgotten as soon as it is sent. */
export function ManagerForm({ action, ready = true, decide, onDone, children }: Props): ReactNode {
  const text = useText().review;
  const isManager = useView('session').member?.role === 'manager';
  const [pin, setPin] = useState('');
  const { problem, working, onSubmit } = useSubmit(onDone);
  const sign = (): Promise<Reply> => {
    setPin('');
    return decide(isManager ? undefined : pin);
  };
  return (
    <form className={isManager ? 'stack' : 'halves'} onSubmit={onSubmit(sign)}>
      <div className="stack">
        {children}
        {working && <AskingSite />}
        <ProblemNotice problem={problem} />
      </div>
      <div className="stack">
        {!isManager && <KeypadField kind="secret" label={text.pin} value={pin} onChange={setPin} />}
        <Button type="submit" tone="primary" disabled={!ready || (pin === '' && !isManager)}>
          {action}
        </Button>
      </div>
    </form>
  );
}

interface OtherWayProps {
  ways?: Way[] | undefined;
  legend: string;
  /** A way of giving money back that was tried, and can be tried again. */
  tried?: Way;
  value: Way | undefined;
  onChange(way: Way): void;
}

export function OtherWay({ legend, tried, ways: only, value, onChange }: OtherWayProps): ReactNode {
  const { ways, retry } = useText().review;
  const names: Partial<Record<Way, string>> = ways;
  const { otherWays } = useView('terminal');
  const options = [...new Set([...(tried ? [tried] : []), ...(only ?? otherWays)])];
  return (
    <Options
      legend={legend}
      options={options}
      value={value}
      onChange={onChange}
      names={(way) => names[way] ?? retry}
    />
  );
}
