import type { ReactNode } from 'react';
import { type Currency, parseMoney, typedMoney } from '../../shared/money.ts';
import { PAYMENTS_MAX, type Rhythm, type SubscriptionTerms } from '../../shared/subscription.ts';
import { useTexts } from '../text/use-text.ts';
import { type Edits, partsOf, Select, TextField } from '../ui/fields.tsx';

export interface TypedTerms {
  rhythm: Rhythm;
  count: string;
  firstAmount: string;
  firstCount: string;
}

export function typedTerms({ rhythm, count, first }: SubscriptionTerms, currency: Currency): TypedTerms {
  return {
    rhythm,
    count: String(count ?? ''),
    firstAmount: first ? typedMoney(first.amount, currency) : '',
    firstCount: String(first?.count ?? 1),
  };
}

/** Throws a Refusal for an amount that cannot be read. */
export function readTerms(typed: TypedTerms, currency: Currency): SubscriptionTerms {
  const { rhythm, count, firstAmount, firstCount } = typed;
  return {
    rhythm,
    count: count === '' ? null : Number(count),
    first:
      firstAmount.trim() === ''
        ? null
        : { amount: parseMoney(firstAmount, currency), count: Number(firstCount) },
  };
}

interface Props extends Edits<TypedTerms> {
  /** Whether to show the fields that change the subscription's price, which only a manager may use. */
  priced: boolean;
}

export function TermsFields({ value: terms, priced, onChange }: Props): ReactNode {
  const text = useTexts().customers.terms;
  const part = partsOf(terms, onChange);
  const count = (name: 'count' | 'firstCount', min: number): ReactNode => (
    <TextField
      label={text[name]}
      type="number"
      min={min}
      max={PAYMENTS_MAX}
      required={name === 'firstCount'}
      {...part(name)}
    />
  );
  if (!priced) return count('count', 2);
  return (
    <div className="fields">
      <Select label={text.rhythm} names={text.rhythms} {...part('rhythm')} />
      {count('count', 2)}
      <TextField label={text.firstAmount} inputMode="decimal" {...part('firstAmount')} />
      {terms.firstAmount.trim() !== '' && count('firstCount', 1)}
    </div>
  );
}
