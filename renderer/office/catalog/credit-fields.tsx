import type { ReactNode } from 'react';
import { CREDIT_MAX, type CreditTerms, UNITS, type Unit } from '../../../shared/purse.ts';
import { useTexts } from '../../text/use-text.ts';
import { type Edits, Options, TextField } from '../../ui/fields.tsx';
import { GateFields } from './gate-fields.tsx';

const USUAL: Record<Unit, CreditTerms> = {
  money: { unit: 'money', amount: null },
  entries: { unit: 'entries', amount: 10 },
  minutes: { unit: 'minutes', amount: 600, missedExit: 120 },
  days: { unit: 'days', amount: 30 },
};

export function CreditFields({ value: terms, onChange }: Edits<CreditTerms | undefined>): ReactNode {
  const text = useTexts().badges.product;
  // Minutes are typed as hours.
  const scale = terms?.unit === 'minutes' ? 60 : 1;
  return (
    <>
      <Options
        legend={text.title}
        options={['none', ...UNITS] as const}
        value={terms?.unit ?? 'none'}
        names={text.units}
        onChange={(unit) => onChange(unit === 'none' ? undefined : USUAL[unit])}
      />
      {terms?.unit === 'money' && <p className="muted">{text.gift}</p>}
      {terms && terms.unit !== 'money' && (
        <div className="fields">
          <TextField
            label={text.amounts[terms.unit]}
            type="number"
            required
            min={1}
            max={CREDIT_MAX[terms.unit] / scale}
            value={terms.amount === null ? '' : terms.amount / scale}
            onChange={(typed) => onChange({ ...terms, amount: typed === '' ? null : Number(typed) * scale })}
          />
          {terms.unit === 'minutes' && (
            <TextField
              label={text.missedExit}
              type="number"
              required
              min={0}
              max={24 * 60}
              value={terms.missedExit ?? ''}
              onChange={(typed) =>
                onChange({ ...terms, missedExit: typed === '' ? undefined : Number(typed) })
              }
            />
          )}
        </div>
      )}
      {terms && terms.unit !== 'money' && <GateFields<CreditTerms> value={terms} onChange={onChange} />}
    </>
  );
}
