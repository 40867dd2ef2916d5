import { X } from 'lucide-react';
import { type ReactNode, useEffect, useId, useRef } from 'react';
import { useText } from '../text/use-text.ts';
import { Button } from './button.tsx';

export interface DialogProps {
  title: string;
  wide?: boolean;
  /** For a screen that is not in staff's language. */
  closeLabel?: string;
  /** The classes that lay the content out, such as `stack`. */
  layout?: string;
  onClose(): void;
  children: ReactNode;
}

export function Dialog({ title, wide, closeLabel, layout, onClose, children }: DialogProps): ReactNode {
  const text = useText();
  const titleId = useId();
  const element = useRef<HTMLDialogElement>(null);
  const hidden = useRef(false);
  useEffect(() => {
    const dialog = element.current;
    hidden.current = false;
    dialog?.showModal();
    ['[data-first]', 'input', '[data-tone="primary"]']
      .map((selector) => dialog?.querySelector<HTMLElement>(selector))
      .find(Boolean)
      ?.focus();
    // Behind the lock screen it keeps what was typed, but must not keep the rest of the page inert.
    return () => {
      hidden.current = true;
      dialog?.close();
    };
  }, []);

  return (
    <dialog
      ref={element}
      className="dialog"
      data-wide={wide}
      aria-labelledby={titleId}
      // React hands a dialog the closing of one that is opened from within it.
      onClose={({ target, currentTarget }) => hidden.current || target !== currentTarget || onClose()}
    >
      <div className="dialog-title">
        <h2 id={titleId}>{title}</h2>
        <Button tone="quiet" icon={X} aria-label={closeLabel ?? text.close} onPress={onClose} />
      </div>
      {layout ? <div className={layout}>{children}</div> : children}
    </dialog>
  );
}
