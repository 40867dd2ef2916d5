import type { ReactNode } from 'react';
import type { TicketTerms } from '../../../shared/ticket.ts';
import { useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { type Edits, Select } from '../../ui/fields.tsx';

/** Only a ticket of one entry can take a place. */
export function ActivityField({ value: terms, onChange }: Edits<TicketTerms>): ReactNode {
  const text = useTexts().slots.activity;
  const activities = useView('slots')?.activities ?? [];
  if (activities.length === 0 || (terms.entries !== 1 && !terms.activity)) return null;
  return (
    <Select
      label={text.ofProduct}
      value={terms.activity ?? ''}
      names={{ '': text.noActivity, ...Object.fromEntries(activities.map(({ id, name }) => [id, name])) }}
      onChange={(activity) => onChange({ ...terms, activity: activity || undefined })}
    />
  );
}
