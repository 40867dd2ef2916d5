import { type ReactNode, useState } from 'react';
import { useView } from '../../core/connection.ts';
import { useScans } from '../../core/use-scanner.ts';
import { CustomerForm } from '../../customers/customer-form.tsx';
import { CustomerFinder } from '../../customers/finder.tsx';
import { useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form.tsx';
import { askEdit, sendEdit } from '../parts/edit-basket.ts';
import { closeDialog } from '../parts/use-dialog.ts';

/** Finds who is at the counter, to give the basket their category. */
export function CustomerDialog(): ReactNode {
  const text = useTexts().prices;
  const [isNew, setIsNew] = useState(false);
  function choose(id: string): void {
    closeDialog();
    sendEdit('basket.set-customer', { id });
  }
  return (
    <Dialog wide title={text.customer} onClose={closeDialog}>
      {isNew ? (
        <CustomerForm customer={null} onSaved={choose} />
      ) : (
        <CustomerFinder onChoose={choose} onAdd={() => setIsNew(true)} />
      )}
    </Dialog>
  );
}

export function PromotionDialog(): ReactNode {
  const text = useTexts().tariffs;
  const { confirm } = useText();
  const applied = useView('till').sale?.basket.promotion;
  const [code, setCode] = useState('');
  useScans(setCode);
  function remove(): void {
    closeDialog();
    sendEdit('basket.set-promotion', { code: null });
  }
  return (
    <FormDialog
      slow
      title={text.code}
      action={confirm}
      ready={code.trim() !== ''}
      send={() => askEdit('basket.set-promotion', { code })}
      onClose={closeDialog}
    >
      <TextField label={text.code} maxLength={60} value={code} onChange={setCode} />
      {applied && (
        <Button onPress={remove}>
          {text.removeCode} {applied.code}
        </Button>
      )}
    </FormDialog>
  );
}
