import type { ReactNode } from 'react';
import type { Problem } from '../../shared/refusal.ts';
import { useTexts } from '../text/use-text.ts';
import { Button } from './button.tsx';
import { ProblemNotice } from './notice.tsx';

/** Why a form was refused. If another manager has changed its subject, it offers to show their version. */
export function EditProblem({
  problem,
  onReload,
}: {
  problem: Problem | null;
  onReload?: (() => void) | undefined;
}): ReactNode {
  const { seeTheirs } = useTexts().office;
  const isStale = problem?.code === 'edited-elsewhere';
  return (
    <ProblemNotice
      problem={problem}
      action={isStale && onReload && <Button onPress={onReload}>{seeTheirs}</Button>}
    />
  );
}
