import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { explainProblem } from '../../shared/messages/refusals.ts';
import type { Problem } from '../../shared/refusal.ts';
import { useLanguage } from '../text/use-text.ts';

const ICONS = { danger: CircleAlert, warning: TriangleAlert, success: CircleCheck };

interface Props {
  tone: keyof typeof ICONS;
  children: ReactNode;
  action?: ReactNode;
}

export function Notice({ tone, children, action }: Props): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className="notice" data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon size={22} />
      <div>{children}</div>
      {action}
    </div>
  );
}

export function ProblemNotice({
  problem,
  action,
}: {
  problem: Problem | null;
  action?: ReactNode;
}): ReactNode {
  const language = useLanguage();
  return (
    problem && (
      <Notice tone="danger" action={action}>
        {explainProblem(problem, language)}
      </Notice>
    )
  );
}
