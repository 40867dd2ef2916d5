import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { Dialog, type DialogProps } from './dialog.tsx';
import { EditProblem } from './edit-problem.tsx';
import { useSubmit, type Work } from './use-submit.ts';

interface Props {
  /** Shows the version of another manager, whose change the form would have overwritten. */
  onReload?(): void;
  /** The words on the form's button. */
  action: string;
  ready?: boolean;
  send: Work;
  onDone?(): void;
  /** For work that takes a while: the button is greyed meanwhile. */
  slow?: boolean;
  className?: string;
  children: ReactNode;
}

/** Fields, then the reason for which the core refused them, then the button that sends them. */
export function Form({
  action,
  ready = true,
  send,
  onDone,
  slow,
  className,
  onReload,
  children,
}: Props): ReactNode {
  const { problem, working, onSubmit } = useSubmit(onDone);
  return (
    <form className={className ?? 'stack'} onSubmit={onSubmit(send)}>
      {children}
      <EditProblem problem={problem} onReload={onReload} />
      <Button type="submit" tone="primary" disabled={!ready || (slow && working)}>
        {action}
      </Button>
    </form>
  );
}

type FormDialogProps = Props & Pick<DialogProps, 'title' | 'wide' | 'onClose'>;

/** A dialog that holds one form. It closes once the core has accepted the form, unless `onDone` is given. */
export function FormDialog({ title, wide, onClose, ...form }: FormDialogProps): ReactNode {
  return (
    <Dialog title={title} wide={wide} onClose={onClose}>
      <Form onDone={onClose} {...form} />
    </Dialog>
  );
}
