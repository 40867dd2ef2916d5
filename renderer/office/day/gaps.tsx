import { Badge } from '../../ui/badge.tsx';
import './count.css';
import { type ReactNode, useState } from 'react';
import { type ClosingSummary, REASON_MAX_LENGTH } from '../../../shared/contract/office.ts';
import { ask } from '../../core/connection.ts';
import { useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/fields.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';

/** Cash and vouchers are never added up here, because one gap could hide the other. */
export function GapBadges({ gaps }: Pick<ClosingSummary, 'gaps'>): ReactNode {
  const text = useTexts().office.day;
  const { gap } = useTexts().tenders.count;
  const money = useMoney();
  return (
    gaps && (
      <span className="row gap-badges">
        {(['cash', 'vouchers'] as const)
          .filter((kind) => gaps[kind] !== 0)
          .map((kind) => (
            <Badge key={kind} tone="warning">
              {text.gaps[kind]} {gaps[kind] > 0 && '+'}
              {money(gaps[kind])}
            </Badge>
          ))}
        {gaps.own?.map(({ id, name, amount }) => (
          <Badge key={id} tone="warning">
            {gap(name)} {amount > 0 && '+'}
            {money(amount)}
          </Badge>
        ))}
      </span>
    )
  );
}

/** A blind count shows its gap only once the day is closed, so the reason is asked then. */
export function GapReason({ closing, onGiven }: { closing: ClosingSummary; onGiven(): void }): ReactNode {
  const { day: text, save } = useTexts().office;
  const [reason, setReason] = useState('');
  const { problem, onSubmit } = useSubmit(onGiven);
  return (
    <form className="stack" onSubmit={onSubmit(() => ask('closing.explain', { seq: closing.seq, reason }))}>
      <GapBadges gaps={closing.gaps} />
      <div className="toolbar">
        <TextField
          label={text.count.reason}
          maxLength={REASON_MAX_LENGTH}
          value={reason}
          onChange={setReason}
        />
        <Button type="submit" tone="primary" disabled={reason.trim() === ''}>
          {save}
        </Button>
      </div>
      <ProblemNotice problem={problem} />
    </form>
  );
}
