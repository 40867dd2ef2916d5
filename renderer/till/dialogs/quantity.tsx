import { type ReactNode, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import { type PricedLine, QUANTITY_MAX } from '../../../shared/pricing.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { ask } from '../../core/connection.ts';
import { useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { KeypadField } from '../../ui/keypad-field.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { closeDialog } from './use-dialog.ts';

export function QuantityDialog({ line }: { line: PricedLine }): ReactNode {
  const text = useText();
  const [typed, setTyped] = useState('');
  const { problem, onSubmit } = useSubmit(closeDialog);

  function set(): Promise<Reply> {
    if (!/^\d{1,9}$/.test(typed.trim())) throw new Refusal('quantity-invalid', String(QUANTITY_MAX));
    return ask('basket.set-quantity', { lineId: line.id, quantity: Number(typed) });
  }

  return (
    <Dialog title={line.name} onClose={closeDialog}>
      <form className="stack" onSubmit={onSubmit(set)}>
        <KeypadField
          kind="whole"
          label={text.basket.quantity}
          value={typed}
          onChange={setTyped}
          placeholder={String(line.quantity)}
        />
        <ProblemNotice problem={problem} />
        <Button type="submit" tone="primary" disabled={typed === ''}>
          {text.confirm}
        </Button>
      </form>
    </Dialog>
  );
}
