import { type ReactNode, useState } from 'react';
import { ask, useView } from '../../core/connection.ts';
import { useMoney, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Options, TextField } from '../../ui/fields.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';

const VALIDITIES = [1, 3, 7, 15, 30];

interface Props {
  owed: { saleId: string; remaining: number; eligibleRemaining: number; customer?: string };
  /** After Chèque-Vacances have paid a part, a card is the likeliest way for the rest. */
  cardFirst?: boolean;
  onDone(): void;
}

export function RequestForm({ owed, cardFirst, onDone }: Props): ReactNode {
  const { request: text, ...common } = useText().followUps;
  const money = useMoney();
  const { methods } = useView('terminal');
  const { printer } = useView('status');
  const { saleId, remaining, eligibleRemaining } = owed;
  const connect = methods.includes('ancv-qr') && eligibleRemaining > 0;
  const open = { email: connect, slip: connect && printer !== 'absent', link: methods.includes('card-link') };
  const ways = (['email', 'slip', 'link'] as const).filter((way) => open[way]);
  const [way, setWay] = useState(cardFirst && open.link ? 'link' : (ways[0] ?? 'email'));
  const [to, setTo] = useState('');
  const [customer, setCustomer] = useState(owed.customer ?? '');
  const [days, setDays] = useState(7);
  const { problem, onSubmit } = useSubmit(onDone);
  const method = way === 'link' ? 'card-link' : 'ancv-qr';
  const request = { saleId, remaining, customer, days, method, to: way === 'email' ? to : null } as const;

  return (
    <form className="stack" onSubmit={onSubmit(() => ask('request.send', request))}>
      <Options
        legend={text.how}
        options={ways}
        value={way}
        name={(each) => text.ways[each]}
        onChange={setWay}
      />
      <p className="muted">{text.advice[way]}</p>
      {way === 'email' && <TextField label={text.to} maxLength={254} value={to} onChange={setTo} />}
      <TextField label={common.customer} maxLength={80} value={customer} onChange={setCustomer} />
      <Options
        legend={text.validity}
        options={VALIDITIES}
        value={days}
        name={common.days}
        onChange={setDays}
      />
      <ProblemNotice problem={problem} />
      <Button type="submit" tone="primary" disabled={way === 'email' && to.trim() === ''}>
        {text.send(money(way === 'link' ? remaining : eligibleRemaining))}
      </Button>
    </form>
  );
}
