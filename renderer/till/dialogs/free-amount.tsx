import { type ReactNode, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import { formatPercent, parseMoney } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { useView } from '../../core/connection.ts';
import { useLanguage, useText } from '../../text/use-text.ts';
import { Checkbox, Options, TextField } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form.tsx';
import { KeypadField } from '../../ui/keypad-field.tsx';
import { askEdit } from '../parts/edit-basket.ts';
import { closeDialog } from '../parts/use-dialog.ts';

export function FreeAmountDialog(): ReactNode {
  const { entry: text, catalog } = useText();
  const language = useLanguage();
  const { shop, vatRates, defaultVatRate } = useView('terminal');
  const [typed, setTyped] = useState('');
  const [name, setName] = useState('');
  const [vatRate, setVatRate] = useState(defaultVatRate);
  const [ancvEligible, setAncvEligible] = useState(true);

  function add(): Promise<Reply> {
    const amount = parseMoney(typed, shop.currency);
    if (amount === 0) throw new Refusal('amount-invalid', typed);
    return askEdit('basket.add-free-amount', { amount, name, vatRate, ancvEligible });
  }

  return (
    <FormDialog
      wide
      title={catalog.freeAmount}
      onClose={closeDialog}
      action={text.add}
      ready={typed !== ''}
      send={add}
    >
      <div className="halves">
        <div className="stack">
          <KeypadField kind="amount" label={text.amount} value={typed} onChange={setTyped} />
        </div>
        <div className="stack">
          <TextField label={text.label} maxLength={120} value={name} onChange={setName} />
          {!shop.vatExemption && (
            <Options
              legend={text.vat}
              options={vatRates}
              value={vatRate}
              onChange={setVatRate}
              names={(rate) => formatPercent(rate, language)}
            />
          )}
          <Checkbox label={catalog.eligible} checked={ancvEligible} onChange={setAncvEligible} />
        </div>
      </div>
    </FormDialog>
  );
}
