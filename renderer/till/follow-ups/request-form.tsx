import { type ReactNode, useState } from 'react';
import { ask, useView } from '../../core/connection.ts';
import { useMoney, useText } from '../../text/use-text.ts';
import { Options, TextField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';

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
  const method = way === 'link' ? 'card-link' : 'ancv-qr';
  const request = { saleId, remaining, customer, days, method, to: way === 'email' ? to : null } as const;
  const action = text.send(money(way === 'link' ? remaining : eligibleRemaining));
  const ready = way !== 'email' || to.trim() !== '';

  return (
    <Form action={action} ready={ready} send={() => ask('request.send', request)} onDone={onDone}>
      <Options legend={text.how} options={ways} value={way} names={text.ways} onChange={setWay} />
      <p className="muted">{text.advice[way]}</p>
      {way === 'email' && <TextField label={text.to} maxLength={254} value={to} onChange={setTo} />}
      <TextField label={common.customer} maxLength={80} value={customer} onChange={setCustomer} />
      <Options
        legend={text.validity}
        options={VALIDITIES}
        value={days}
        names={common.days}
        onChange={setDays}
      />
    </Form>
  );
}
