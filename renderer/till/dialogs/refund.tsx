import { Minus, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { RefundPlan } from '../../../shared/refund.ts';
import { useAmounts } from '../../badges/use-amounts.ts';
import { useAnswer, useAsking } from '../../core/use-answer.ts';
import { useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import type { Edits } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { AskingSite } from '../parts/terminals.tsx';
import { closeDialog, type OpenDialog } from '../parts/use-dialog.ts';
import { Agreement, useUses } from './refund-agreement.tsx';

type Counts = Record<number, number>;

/** First the items, then how the money goes back, as the core plans it, for a manager to sign. */
export function RefundDialog({
  sale,
  lines: first = [],
}: Extract<OpenDialog, { kind: 'refund' }>): ReactNode {
  const { refund: text } = useText();
  const money = useMoney();
  const [counts, setCounts] = useState<Counts>(
    Object.fromEntries(first.map(({ lineId, quantity }) => [lineId, quantity])),
  );
  const [agreed, setAgreed] = useState<RefundPlan | null>(null);
  const lines = Object.entries(counts).map(([lineId, quantity]) => ({ lineId: Number(lineId), quantity }));
  const { retry } = useTexts().overview;
  const [edition, setEdition] = useState(0);
  const [outdated, setOutdated] = useState(false);
  const asking = { edition, aside: true };
  const refundable = useAnswer('refund.plan', { saleId: sale.id, lines: [] }, asking);
  const { reply: planned, waiting } = useAsking('refund.plan', { saleId: sale.id, lines }, asking);
  const problem =
    [planned, refundable].flatMap((reply) => (reply && !reply.ok ? [reply.problem] : []))[0] ?? null;
  const plan = planned?.ok && planned.value.lines.length > 0 ? planned.value : null;

  // Another till may have refunded some of the sale meanwhile.
  function chooseAgain(isOutdated = false): void {
    setOutdated(isOutdated);
    setAgreed(null);
    setEdition(edition + 1);
  }

  return (
    <Dialog
      wide
      title={[text.title(sale.number), sale.elsewhere && sale.terminal].filter(Boolean).join(' · ')}
      onClose={closeDialog}
    >
      {agreed ? (
        <Agreement
          saleId={sale.id}
          plan={agreed}
          onBack={() => chooseAgain()}
          onOutdated={() => chooseAgain(true)}
        />
      ) : (
        <div className="stack">
          {refundable?.ok && (
            <Items items={refundable.value.refundable} value={counts} onChange={setCounts} />
          )}
          {plan?.breaksOffer && <Notice tone="warning">{text.breaksOffer}</Notice>}
          {outdated && <Notice tone="warning">{text.outdated}</Notice>}
          <ProblemNotice
            problem={problem}
            action={
              problem?.code === 'refund-cut-off' && <Button onPress={() => chooseAgain()}>{retry}</Button>
            }
          />
          {waiting && <AskingSite />}
          <Button tone="primary" disabled={!plan || waiting} onPress={() => setAgreed(plan)}>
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
  const money = useMoney();
  const uses = useUses();
  const words = useTexts().badges.refund;
  const { amount } = useAmounts();
  return (
    <>
      <ul className="entries">
        {items.map(({ lineId, name, quantity, used, unspent, priced }) => {
          const count = counts[lineId] ?? 0;
          const step = (by: number) => (): void => onChange({ ...counts, [lineId]: count + by });
          return (
            <li key={lineId}>
              <div>
                {name}
                {priced && <p className="muted">{[money(priced.amount), ...priced.reasons].join(' · ')}</p>}
                {used.length > 0 && <Notice tone="warning">{uses(used)}</Notice>}
                {unspent && (
                  <p className="muted">
                    {unspent.amount === 0
                      ? words.spent
                      : words.unspent(amount(unspent.of.unit, unspent.amount))}
                  </p>
                )}
              </div>
              <Button
                icon={Minus}
                repeats
                aria-label={`${basket.less}, ${name}`}
                disabled={count === 0}
                onPress={step(-1)}
              />
              <span className="figure">
                {quantity === 0 ? (unspent ? '' : text.done) : `${count} ${text.of(quantity)}`}
              </span>
              <Button
                icon={Plus}
                repeats
                aria-label={`${basket.more}, ${name}`}
                disabled={count >= quantity}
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
