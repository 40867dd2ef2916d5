import { type ReactNode, useState } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { ask } from '../../core/connection.ts';
import { useText } from '../../text/use-text.ts';
import { FormDialog } from '../../ui/form.tsx';
import { KeypadField } from '../../ui/keypad-field.tsx';
import type { Work } from '../../ui/use-submit.ts';
import { closeDialog } from '../parts/use-dialog.ts';

export function BeneficiaryDialog({ sale: { id: saleId, remaining } }: { sale: SaleView }): ReactNode {
  const text = useText().connect;
  const [beneficiary, setBeneficiary] = useState('');
  const pay: Work = () =>
    ask('payment.start', { saleId, remaining, offer: { method: 'ancv-id', beneficiary } });
  return (
    <FormDialog
      title={text.type}
      onClose={closeDialog}
      action={text.send}
      ready={beneficiary !== ''}
      send={pay}
    >
      <KeypadField kind="text" label={text.identifier} value={beneficiary} onChange={setBeneficiary} />
    </FormDialog>
  );
}
