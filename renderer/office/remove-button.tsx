import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { useOfficeText } from './text/use-office-text.ts';

/** Takes two presses, and a double tap counts as one. */
export function RemoveButton({ onConfirm }: { onConfirm(): void }): ReactNode {
  const text = useOfficeText();
  const [asking, setAsking] = useState(false);
  return (
    <Button
      tone="danger"
      icon={Trash2}
      onBlur={() => setAsking(false)}
      onPress={() => (asking ? onConfirm() : setAsking(true))}
    >
      {asking ? text.reallyRemove : text.remove}
    </Button>
  );
}
