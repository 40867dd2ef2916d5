import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { ask } from '../core/connection.ts';
import { useText } from '../text/use-text.ts';
import { FormDialog } from '../ui/form.tsx';
import { KeypadField } from '../ui/keypad-field.tsx';
import type { Work } from '../ui/use-submit.ts';

const OPEN_MS = 30_000;

interface Props {
  command: 'kiosk.unlock' | 'control.unlock';
  onDone?(): void;
  onClose(): void;
}

/** Asks for a manager's PIN on a screen that stands in public, and closes by itself. */
export function UnlockDialog({ command, onClose, onDone = onClose }: Props): ReactNode {
  const text = useText();
  const [pin, setPin] = useState('');
  const close = useEffectEvent(onClose);
  useEffect(() => {
    const timer = setTimeout(() => close(), OPEN_MS);
    return () => clearTimeout(timer);
  }, []);
  const unlock: Work = () => {
    setPin('');
    return ask(command, { pin });
  };
  return (
    <FormDialog
      title={text.frame.staff}
      action={text.confirm}
      ready={pin !== ''}
      send={unlock}
      {...{ onClose, onDone }}
    >
      <KeypadField kind="secret" label={text.review.pin} value={pin} onChange={setPin} />
    </FormDialog>
  );
}
