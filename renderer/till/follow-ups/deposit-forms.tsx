import { type ReactNode, useState } from 'react';
import { DEPOSIT_DAYS_MAX, type Deposit } from '../../../shared/contract/follow-ups.ts';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { parseMoney, typedMoney } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { ask, useView } from '../../core/connection.ts';
import { useMoney, useText } from '../../text/use-text.ts';
import { Options, TextField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import type { Work } from '../../ui/use-submit.ts';

const TERMS = Array.from({ length: DEPOSIT_DAYS_MAX }, (_, index) => index + 1);

export function DepositForm({ sale, onDone }: { sale: SaleView; onDone(): void }): ReactNode {
  const { deposit: text, ...common } = useText().followUps;
  const amount = useMoney()(sale.remaining);
  const [customer, setCustomer] = useState('');
  const [days, setDays] = useState(1);
  const take: Work = () => ask('deposit.take', { saleId: sale.id, customer, days });
  return (
    <Form action={text.take(amount)} send={take} onDone={onDone}>
      <p>{text.advice(amount)}</p>
      <TextField label={common.customer} maxLength={80} value={customer} onChange={setCustomer} />
      <Options legend={text.term} options={TERMS} value={days} names={common.days} onChange={setDays} />
    </Form>
  );
}

export function CaptureForm({ deposit, onDone }: { deposit: Deposit; onDone(): void }): ReactNode {
  const text = useText().followUps.deposit;
  const { currency } = useView('terminal').shop;
  const [typed, setTyped] = useState(typedMoney(deposit.total, currency));
  const capture: Work = () => {
    const amount = parseMoney(typed, currency);
    if (amount === 0) throw new Refusal('capture-nothing');
    return ask('deposit.capture', { saleId: deposit.saleId, amount });
  };
  return (
    <Form action={text.capture} send={capture} onDone={onDone}>
      <TextField label={text.amount} inputMode="decimal" value={typed} onChange={setTyped} />
      <p className="muted">{text.rest}</p>
    </Form>
  );
}
