import { type ReactNode, useState } from 'react';
import { USUAL_COUNTRIES } from '../../../shared/attendance.ts';
import { nameOfProvenance } from '../../../shared/attendance-words.ts';
import type { Reply } from '../../../shared/contract/bridge.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { ask } from '../../core/connection.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { FormDialog } from '../../ui/form.tsx';
import { KeypadField } from '../../ui/keypad-field.tsx';
import { closeDialog } from '../parts/use-dialog.ts';

export function ProvenanceDialog({ saleId }: { saleId: string }): ReactNode {
  const [text, language] = [useTexts().provenance, useLanguage()];
  const [typed, setTyped] = useState('');
  const answer = (provenance: string): Promise<Reply> => ask('sale.set-provenance', { saleId, provenance });
  function byPostcode(): Promise<Reply> {
    const postcode = typed.replace(/\s/g, '');
    if (!/^\d{5}$/.test(postcode)) throw new Refusal('postcode-invalid');
    return answer(postcode);
  }
  return (
    <FormDialog
      wide
      title={text.title}
      action={text.confirm}
      ready={typed !== ''}
      send={byPostcode}
      onClose={closeDialog}
    >
      <div className="provenance">
        <div className="stack">
          <KeypadField kind="whole" label={text.postcode} value={typed} onChange={setTyped} />
        </div>
        <div className="row">
          {USUAL_COUNTRIES.map((country) => (
            <Button key={country} onPress={() => void answer(country).then(closeDialog)}>
              {nameOfProvenance(country, language)}
            </Button>
          ))}
        </div>
      </div>
    </FormDialog>
  );
}
