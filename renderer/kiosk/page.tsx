import { ArrowLeft } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { KioskPage } from '../../shared/contract/kiosk-view.ts';
import { explainRefusal } from '../../shared/messages/visitor.ts';
import { send, useConnection } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { useKiosk } from './use-kiosk.ts';

interface Props {
  title: string;
  className?: string;
  children?: ReactNode;
  actions?: ReactNode;
}

/** Every screen: one heading, what it is about, what went wrong, and the ways on and back. */
export function Page({ title, className = '', children, actions }: Props): ReactNode {
  const { language, problem } = useKiosk();
  const refusal = useConnection((state) => state.refusal) ?? problem;
  return (
    <main className={`kiosk-page ${className}`}>
      <h1 tabIndex={-1}>{title}</h1>
      <Scroll className="kiosk-content">{children}</Scroll>
      {refusal && refusal.code !== 'stale' && (
        <Notice tone="danger">{explainRefusal(language, refusal)}</Notice>
      )}
      {actions && <div className="kiosk-actions">{actions}</div>}
    </main>
  );
}

/** A long list can overflow, and so can a whole page on a small screen. Only then is it a stop for the keypad. */
export function Scroll({ className, children }: { className: string; children: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  useEffect(() => {
    const box = element.current;
    if (!box) return;
    const observer = new ResizeObserver(() => setOverflows(box.scrollHeight > box.clientHeight));
    for (const part of [box, ...box.children]) observer.observe(part);
    return () => observer.disconnect();
  });
  return (
    <div ref={element} className={`kiosk-scroll ${className}`} tabIndex={overflows ? 0 : undefined}>
      {children}
    </div>
  );
}

export function Back({ to, label, first }: { to: KioskPage; label?: string; first?: true }): ReactNode {
  const { text } = useKiosk();
  return (
    <Button icon={ArrowLeft} data-first={first} onPress={() => send('kiosk.show', { page: to })}>
      {label ?? text.back}
    </Button>
  );
}

/** What is left to pay, beside the actions of a page that is about something else. */
export function Due(): ReactNode {
  const { text, sale, remaining, money } = useKiosk();
  return (
    <p className="kiosk-due">
      {sale?.tenders.length ? text.review.remaining : text.review.due}{' '}
      <strong className="figure">{money(remaining)}</strong>
    </p>
  );
}

export function Amount({ label, amount }: { label: string; amount: number }): ReactNode {
  return (
    <h2 className="kiosk-amount">
      {label} <strong className="figure">{useKiosk().money(amount)}</strong>
    </h2>
  );
}
