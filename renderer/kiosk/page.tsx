import { ArrowLeft, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { KioskPage } from '../../shared/contract/kiosk-view.ts';
import { send, useConnection } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { explainRefusal } from './text/explain.ts';
import { useKiosk } from './use-kiosk.ts';

interface Props {
  title: string;
  className?: string;
  children?: ReactNode;
  actions?: ReactNode;
}

/** Every screen: one heading, what it is about, what went wrong, and the ways on and back. */
export function Page({ title, className = '', children, actions }: Props): ReactNode {
  const { text, problem } = useKiosk();
  const refusal = useConnection((state) => state.refusal) ?? problem;
  return (
    <main className={`kiosk-page ${className}`}>
      <h1 tabIndex={-1}>{title}</h1>
      <div className="kiosk-content">{children}</div>
      {refusal && refusal.code !== 'stale' && <Notice tone="danger">{explainRefusal(text, refusal)}</Notice>}
      {actions && <div className="kiosk-actions">{actions}</div>}
    </main>
  );
}

export function Back({ to, label }: { to: KioskPage; label?: string }): ReactNode {
  const { text } = useKiosk();
  return (
    <Button icon={ArrowLeft} onPress={() => send('kiosk.show', { page: to })}>
      {label ?? text.back}
    </Button>
  );
}

export function Leave({ label }: { label?: string }): ReactNode {
  const { text } = useKiosk();
  return (
    <Button tone="danger" icon={X} onPress={() => send('kiosk.leave', {})}>
      {label ?? text.leave}
    </Button>
  );
}

export function Amount({ label, amount }: { label: string; amount: number }): ReactNode {
  return (
    <h2 className="kiosk-amount">
      {label} <strong className="figure">{useKiosk().money(amount)}</strong>
    </h2>
  );
}
