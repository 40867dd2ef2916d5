import { type ReactNode, useState } from 'react';
import { isoDay } from '../../../shared/moment.ts';
import type { TicketTerms } from '../../../shared/ticket.ts';
import { useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { type Edits, Options, TextField } from '../../ui/fields.tsx';
import { DayField } from '../parts/parts.tsx';
import { ActivityField } from './activity-field.tsx';
import { GateFields } from './gate-fields.tsx';

const KINDS = ['none', 'day', 'entries', 'days', 'period'] as const;
type Kind = (typeof KINDS)[number];

function kindOf(terms: TicketTerms | null): Kind {
  if (!terms) return 'none';
  if (terms.until !== null) return 'period';
  if (terms.days === null) return 'entries';
  return terms.days === 1 && terms.entries === 1 && terms.from === null ? 'day' : 'days';
}

export function TicketFields({ value: terms, onChange }: Edits<TicketTerms | null>): ReactNode {
  const { catalog, from, until } = useTexts().office;
  const text = catalog.ticket;
  const { today } = useView('day');
  const [kind, setKind] = useState(kindOf(terms));

  function choose(chosen: Kind): void {
    const open = { admissions: terms?.admissions ?? 1, entries: null, days: null, from: null, until: null };
    const limits = {
      day: { entries: 1, days: 1 },
      entries: { entries: 10 },
      days: { days: 7 },
      period: { until: today + 90 },
    };
    setKind(chosen);
    onChange(chosen === 'none' ? null : { ...terms, ...open, ...limits[chosen] });
  }

  const number = (name: 'admissions' | 'entries' | 'days', max: number, required: boolean): ReactNode =>
    terms && (
      <TextField
        label={required ? text[name] : text.entriesOrAny}
        type="number"
        min={1}
        max={max}
        required={required}
        value={terms[name] ?? ''}
        onChange={(typed) => onChange({ ...terms, [name]: typed === '' ? null : Number(typed) })}
      />
    );
  return (
    <>
      <Options legend={text.title} options={KINDS} value={kind} names={text.kinds} onChange={choose} />
      {terms && (
        <div className="fields">
          {number('admissions', 10, true)}
          <ActivityField value={terms} onChange={onChange} />
          {kind !== 'day' && number('entries', 255, kind === 'entries')}
          {kind === 'days' && number('days', 3660, true)}
          {(kind === 'period' || terms.from !== null) && (
            <DayField label={from} day={terms.from} onChange={(day) => onChange({ ...terms, from: day })} />
          )}
          {kind === 'period' && (
            <DayField
              label={until}
              required
              min={isoDay(terms.from ?? 0)}
              day={terms.until}
              onChange={(day) => onChange({ ...terms, until: day })}
            />
          )}
        </div>
      )}
      {terms && <GateFields<TicketTerms> value={terms} onChange={onChange} />}
    </>
  );
}
