import { type ReactNode, useState } from 'react';
import { parseMoney } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { ask, useView } from '../../core/connection.ts';
import { useText, useTexts } from '../../text/use-text.ts';
import { Checkbox, TextField } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form.tsx';
import { KeypadField } from '../../ui/keypad-field.tsx';
import type { Work } from '../../ui/use-submit.ts';

export function CashMoveDialog({ way, onClose }: { way: 'in' | 'out'; onClose(): void }): ReactNode {
  const text = useTexts().office.day;
  const { entry, confirm } = useText();
  const { currency } = useView('terminal').shop;
  const [id] = useState(() => crypto.randomUUID());
  const [typed, setTyped] = useState('');
  const [reason, setReason] = useState(text.usualReasons[way]);
  const { toSafe } = useTexts().regie;
  const hasSafe = useView('terminal').features.includes('regie');
  const [safe, setSafe] = useState(hasSafe && way === 'out');
  const ready = typed !== '' && reason.trim() !== '';
  const move: Work = () => {
    const amount = parseMoney(typed, currency);
    if (amount === 0) throw new Refusal('amount-invalid', typed);
    return ask('day.move-cash', { id, amount: way === 'in' ? amount : -amount, reason, safe });
  };
  return (
    <FormDialog title={text.moves[way]} onClose={onClose} action={confirm} ready={ready} send={move}>
      <KeypadField kind="amount" label={entry.amount} value={typed} onChange={setTyped} />
      <TextField label={text.reason} maxLength={100} value={reason} onChange={setReason} />
      {hasSafe && <Checkbox label={toSafe[way]} checked={safe} onChange={setSafe} />}
    </FormDialog>
  );
}
