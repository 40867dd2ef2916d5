import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { explainProblem } from '../../shared/messages/refusals.ts';
import type { Problem } from '../../shared/refusal.ts';
import { useLanguage } from '../text/use-text.ts';
import { Button } from './button.tsx';

const ICONS = { danger: CircleAlert, warning: TriangleAlert, success: CircleCheck };

interface Props {
  tone: keyof typeof ICONS;
  children: ReactNode;
  action?: ReactNode;
  /** The usual action: a quiet button that leads to where the matter is dealt with. */
  link?: { label: string; onPress(): void } | false;
}

export function Notice({ tone, children, action, link }: Props): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className="notice" data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon size={22} />
      <div>{children}</div>
      {action}
      {link && (
        <Button tone="quiet" onPress={link.onPress}>
          {link.label}
        </Button>
      )}
    </div>
  );
}

export function ProblemNotice({
  problem,
  action,
}: Pick<Props, 'action'> & { problem: Problem | null }): ReactNode {
  const language = useLanguage();
  return (
    problem && (
      <Notice tone="danger" action={action}>
        {explainProblem(problem, language)}
      </Notice>
    )
  );
}
