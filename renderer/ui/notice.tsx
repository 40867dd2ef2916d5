import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import { type ReactNode, type Ref, useEffect, useRef } from 'react';
import { explainProblem } from '../../shared/messages/refusals.ts';
import type { Problem } from '../../shared/refusal.ts';
import { useLanguage } from '../text/use-text.ts';
import { Button } from './button.tsx';

const ICONS = { danger: CircleAlert, warning: TriangleAlert, success: CircleCheck };

interface Props {
  ref?: Ref<HTMLDivElement>;
  tone: keyof typeof ICONS;
  children: ReactNode;
  action?: ReactNode;
  /** The usual action: a quiet button that leads to where the matter is dealt with. */
  link?: { label: string; onPress(): void } | false;
}

export function Notice({ ref, tone, children, action, link }: Props): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div ref={ref} className="notice" data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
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
  const notice = useRef<HTMLDivElement>(null);
  const code = problem?.code;
  // In a long form, it would appear behind the buttons or below the screen.
  useEffect(() => {
    if (code) notice.current?.scrollIntoView({ block: 'nearest' });
  }, [code]);
  return (
    problem && (
      <Notice ref={notice} tone="danger" action={action}>
        {explainProblem(problem, language)}
      </Notice>
    )
  );
}
