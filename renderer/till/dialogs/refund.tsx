import { Minus, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { CompletedSale } from '../../../shared/contract/views.ts';
import type { RefundPlan } from '../../../shared/refund.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoney, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import type { Edits } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { closeDialog } from '../parts/use-dialog.ts';
import { Agreement, useUses } from './refund-agreement.tsx';

type Counts = Record<number, number>;

/** First the items, then how the money goes back, as the core plans it, for a manager to sign. */
export function RefundDialog({ sale }: { sale: CompletedSale }): ReactNode {
  const { refund: text } = useText();
  const money = useMoney();
  const [counts, setCounts] = useState<Counts>({});
  const [agreed, setAgreed] = useState<RefundPlan | null>(null);
  const lines = Object.entries(counts).map(([lineId, quantity]) => ({ lineId: Number(lineId), quantity }));
  const refundable = useAnswer('refund.plan', { saleId: sale.id, lines: [] });
  const planned = useAnswer('refund.plan', { saleId: sale.id, lines });
  const plan = planned?.ok && planned.value.lines.length > 0 ? planned.value : null;

  return (
    <Dialog wide title={text.title(sale.number)} onClose={closeDialog}>
      {agreed ? (
        <Agreement saleId={sale.id} plan={agreed} onBack={() => setAgreed(null)} />
      ) : (
        <div className="stack">
          {refundable?.ok && (
            <Items items={refundable.value.refundable} value={counts} onChange={setCounts} />
          )}
          <ProblemNotice problem={planned && !planned.ok ? planned.problem : null} />
          <Button tone="primary" disabled={!plan} onPress={() => setAgreed(plan)}>
            {plan ? text.next(money(plan.total)) : text.choose}
          </Button>
        </div>
      )}
    </Dialog>
  );
}

type ItemsProps = Edits<Counts> & { items: RefundPlan['refundable'] };

function Items({ items, value: counts, onChange }: ItemsProps): ReactNode {
  const { refund: text, basket } = useText();
  const uses = useUses();
  return (
    <>
      <ul className="entries">
        {items.map(({ lineId, name, quantity, used }) => {
          const count = counts[lineId] ?? 0;
          const step = (by: number) => (): void => onChange({ ...counts, [lineId]: count + by });
          return (
            <li key={lineId}>
              <div>
                {name}
                {used.length > 0 && <Notice tone="warning">{uses(used)}</Notice>}
              </div>
              <Button
                icon={Minus}
                repeats
                aria-label={`${basket.less}, ${name}`}
                disabled={count === 0}
                onPress={step(-1)}
              />
              <span className="figure">{quantity === 0 ? text.done : `${count} ${text.of(quantity)}`}</span>
              <Button
                icon={Plus}
                repeats
                aria-label={`${basket.more}, ${name}`}
                disabled={count === quantity}
                onPress={step(1)}
              />
            </li>
          );
        })}
      </ul>
      <Button
        onPress={() => onChange(Object.fromEntries(items.map(({ lineId, quantity }) => [lineId, quantity])))}
      >
        {text.everything}
      </Button>
    </>
  );
}
