import { type ReactNode, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import { type PricedLine, QUANTITY_MAX } from '../../../shared/pricing.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { ask } from '../../core/connection.ts';
import { useText } from '../../text/use-text.ts';
import { FormDialog } from '../../ui/form.tsx';
import { KeypadField } from '../../ui/keypad-field.tsx';
import { askEdit } from '../parts/edit-basket.ts';
import { closeDialog } from '../parts/use-dialog.ts';

export function QuantityDialog({ line }: { line: PricedLine }): ReactNode {
  const set = (digits: string): Promise<Reply> =>
    askEdit('basket.set-quantity', { lineId: line.id, quantity: Number(digits) });
  return <QuantityForm title={line.name} current={line.quantity} set={set} />;
}

/** For a till with no keyboard: the quantity that the next product gets. */
export function NextQuantityDialog(): ReactNode {
  async function set(digits: string): Promise<Reply> {
    await ask('till.type-quantity', { digits: '' });
    return ask('till.type-quantity', { digits });
  }
  return <QuantityForm title={useText().catalog.nextQuantity} current={1} set={set} />;
}

interface Props {
  title: string;
  current: number;
  set(digits: string): Promise<Reply>;
}

function QuantityForm({ title, current, set }: Props): ReactNode {
  const text = useText();
  const [typed, setTyped] = useState('');

  function submit(): Promise<Reply> {
    if (!/^\d{1,9}$/.test(typed.trim())) throw new Refusal('quantity-invalid', String(QUANTITY_MAX));
    return set(typed.trim());
  }

  return (
    <FormDialog title={title} onClose={closeDialog} action={text.confirm} ready={typed !== ''} send={submit}>
      <KeypadField
        kind="whole"
        label={text.basket.quantity}
        value={typed}
        onChange={setTyped}
        placeholder={String(current)}
      />
    </FormDialog>
  );
}
