import { X } from 'lucide-react';
import { type ReactNode, useEffect, useId, useRef } from 'react';
import { useText } from '../text/use-text.ts';
import { Button } from './button.tsx';

interface Props {
  title: string;
  wide?: boolean;
  /** For a screen that is not in staff's language. */
  closeLabel?: string;
  onClose(): void;
  children: ReactNode;
}

export function Dialog({ title, wide, closeLabel, onClose, children }: Props): ReactNode {
  const text = useText();
  const titleId = useId();
  const element = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    element.current?.showModal();
    (
      element.current?.querySelector('input') ??
      element.current?.querySelector<HTMLElement>('[data-tone="primary"]')
    )?.focus();
  }, []);

  return (
    <dialog ref={element} className="dialog" data-wide={wide} aria-labelledby={titleId} onClose={onClose}>
      <header>
        <h2 id={titleId}>{title}</h2>
        <Button tone="quiet" icon={X} aria-label={closeLabel ?? text.close} onPress={onClose} />
      </header>
      {children}
    </dialog>
  );
}
