import { type ReactNode, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import { parseMoney, parsePercent } from '../../../shared/money.ts';
import type { Discount, PricedLine } from '../../../shared/pricing.ts';
import { ask, useView } from '../../core/connection.ts';
import { useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { KeypadField } from '../../ui/keypad-field.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { closeDialog } from './use-dialog.ts';

export function DiscountDialog({ line }: { line: PricedLine | null }): ReactNode {
  const text = useText();
  const { currency } = useView('terminal').shop;
  const { sale } = useView('till');
  const current = (line ?? sale?.basket)?.discount;
  const [kind, setKind] = useState<Discount['kind']>(current?.kind ?? 'percent');
  const [typed, setTyped] = useState('');
  const { problem, run, onSubmit } = useSubmit(closeDialog);

  const set = (discount: Discount | null): Promise<Reply> =>
    ask('basket.set-discount', { lineId: line?.id ?? null, discount });
  const read = (): Discount =>
    kind === 'percent'
      ? { kind, basisPoints: parsePercent(typed) }
      : { kind, amount: parseMoney(typed, currency) };

  return (
    <Dialog
      title={line ? `${text.basket.discount} · ${line.name}` : text.basket.basketDiscount}
      onClose={closeDialog}
    >
      <form className="stack" onSubmit={onSubmit(() => set(read()))}>
        <div className="row">
          {(['percent', 'amount'] as const).map((option) => (
            <Button key={option} aria-pressed={option === kind} onPress={() => setKind(option)}>
              {text.entry[option]}
            </Button>
          ))}
          {current && <Button onPress={() => run(() => set(null))}>{text.entry.noDiscount}</Button>}
        </div>
        <KeypadField
          key={kind}
          kind="amount"
          label={`${text.basket.discount} (${kind === 'percent' ? '%' : currency})`}
          value={typed}
          onChange={setTyped}
        />
        <ProblemNotice problem={problem} />
        <Button type="submit" tone="primary" disabled={typed === ''}>
          {text.confirm}
        </Button>
      </form>
    </Dialog>
  );
}
