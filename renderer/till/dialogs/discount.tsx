import { type ReactNode, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import { explainProblem } from '../../../shared/messages/refusals.ts';
import { parseMoney, parsePercent } from '../../../shared/money.ts';
import type { Discount, PricedLine } from '../../../shared/pricing.ts';
import { ask, useView } from '../../core/connection.ts';
import { useLanguage, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { KeypadField } from '../../ui/keypad-field.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { ManagerForm } from '../parts/manager-form.tsx';
import { closeDialog } from '../parts/use-dialog.ts';

export function DiscountDialog({ line }: { line: PricedLine | null }): ReactNode {
  const text = useText();
  const language = useLanguage();
  const { currency } = useView('terminal').shop;
  const { sale } = useView('till');
  const current = (line ?? sale?.basket)?.discount;
  const [kind, setKind] = useState<Discount['kind']>(current?.kind ?? 'percent');
  const [typed, setTyped] = useState('');
  const { problem, run, onSubmit } = useSubmit(closeDialog);

  const set = (discount: Discount | null, pin?: string): Promise<Reply> =>
    ask('basket.set-discount', { lineId: line?.id ?? null, discount }, pin);
  const read = (): Discount =>
    kind === 'percent'
      ? { kind, basisPoints: parsePercent(typed) }
      : { kind, amount: parseMoney(typed, currency) };

  const title = line ? `${text.basket.discount} · ${line.name}` : text.basket.basketDiscount;

  if (problem?.code === 'discount-needs-manager') {
    return (
      <Dialog wide title={title} onClose={closeDialog}>
        <ManagerForm action={text.confirm} decide={(pin) => set(read(), pin)} onDone={closeDialog}>
          <h3>
            {text.basket.discount} {typed} {kind === 'percent' ? '%' : currency}
          </h3>
          <p>{explainProblem(problem, language)}</p>
        </ManagerForm>
      </Dialog>
    );
  }
  return (
    <Dialog title={title} onClose={closeDialog}>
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
