import { type ReactNode, useState } from 'react';
import { Button } from './button.tsx';

interface Props {
  label: string;
  /** What it says after the first press. */
  really: string;
  onConfirm(): void;
}

/** For what cannot be undone: it takes two presses, and a double tap counts as one. */
export function CarefulButton({ label, really, onConfirm }: Props): ReactNode {
  const [asking, setAsking] = useState(false);
  return (
    <Button
      tone="danger"
      onBlur={() => setAsking(false)}
      onPress={() => (asking ? onConfirm() : setAsking(true))}
    >
      {asking ? really : label}
    </Button>
  );
}
