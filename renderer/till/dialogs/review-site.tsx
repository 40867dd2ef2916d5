import type { ReactNode } from 'react';
import type { ReviewItem } from '../../../shared/contract/views.ts';
import { ask } from '../../core/connection.ts';
import { useMoment, useText, useTexts } from '../../text/use-text.ts';
import { ManagerForm } from '../parts/manager-form.tsx';

/** A line of « À vérifier » that the hub has raised. A newer hub can raise kinds that have no words here. */
export function SiteSummary({
  about,
  since,
  reference,
}: { about: NonNullable<ReviewItem['site']> } & Pick<ReviewItem, 'since' | 'reference'>): ReactNode {
  const { kinds } = useTexts().siteReview;
  const moment = useMoment();
  const { title, what, advice } =
    Object.entries(kinds).find(([kind]) => kind === about.kind)?.[1] ?? kinds.unknown;
  return (
    <div>
      <strong>{title}</strong>
      <p>
        {what(about.terminal, about.detail)} {advice}
      </p>
      <small className="muted">{[moment(since), reference].filter(Boolean).join(' · ')}</small>
    </div>
  );
}

export function SiteDecision({ id, onDone }: { id: string; onDone(): void }): ReactNode {
  const { action } = useText().review.kinds.site;
  const { everywhere } = useTexts().siteReview;
  return (
    <ManagerForm action={action} onDone={onDone} decide={(pin) => ask('site.file-away', { id }, pin)}>
      <p className="muted">{everywhere}</p>
    </ManagerForm>
  );
}
