import { type ReactNode, useState } from 'react';
import type { Way } from '../../../shared/means.ts';
import { sum } from '../../../shared/money.ts';
import type { RefundPlan, TicketUse } from '../../../shared/refund.ts';
import { ask, send, useView } from '../../core/connection.ts';
import { useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Checkbox, Options } from '../../ui/fields.tsx';
import { Notice } from '../../ui/notice.tsx';
import { ManagerForm, OtherWay } from '../parts/manager-form.tsx';
import { closeDialog } from '../parts/use-dialog.ts';

/** Words how far some tickets have been used. */
export function useUses(): (tickets: TicketUse[]) => string {
  const text = useText().refund;
  return (tickets) =>
    text.usedTickets(
      tickets.map(({ position, uses, entries }) => text.use(position, uses, entries)).join(', '),
    );
}

interface Props {
  saleId: string;
  plan: RefundPlan;
  onBack(): void;
}

/** How the money goes back, with the choices that the core's plan leaves, for a manager to sign. */
export function Agreement({ saleId, plan, onBack }: Props): ReactNode {
  const { refund: text, back } = useText();
  const money = useMoney();
  const uses = useUses();
  const { openedAt } = useView('day');
  const names = useTexts().takings.ways;
  const { lines, total, parts, tickets, earlierRefunds, wholeAgain, vouchers } = plan;
  const [otherWay, setOtherWay] = useState<Way>();
  const [takeBack, setTakeBack] = useState(wholeAgain !== null);
  const [keepVouchers, setKeepVouchers] = useState(false);

  const used = tickets.filter((ticket) => ticket.used);
  const positions = tickets.map(({ position }) => position).sort((a, b) => a - b);
  const obstacles = parts.map(({ attemptId, obstacle }) =>
    takeBack && attemptId === wholeAgain?.attemptId ? null : obstacle,
  );
  const blocked = sum(parts.filter((_, index) => obstacles[index]).map(({ amount }) => amount));
  const otherwise = blocked + (keepVouchers ? (vouchers?.paid ?? 0) : 0);
  const splitsVouchers =
    obstacles.includes('whole-only') &&
    !wholeAgain &&
    plan.refundable.some(
      ({ lineId, quantity }) => quantity > (lines.find((line) => line.lineId === lineId)?.quantity ?? 0),
    );

  const ready = otherwise === 0 || otherWay !== undefined;
  const action = total === 0 ? text.cancelFree : text.confirm(money(total));

  // The last sale's « À rendre » or « Payé » must not stand beside what this refund gives back.
  function finish(): void {
    send('till.next-customer', {});
    closeDialog();
  }

  return (
    <ManagerForm
      action={ready ? action : text.chooseWay(money(otherwise))}
      ready={ready}
      decide={(pin) =>
        ask('refund.make', { saleId, lines, earlierRefunds, otherWay, takeBack, keepVouchers }, pin)
      }
      onDone={finish}
    >
      {openedAt === null && <Notice tone="warning">{text.reopensDay}</Notice>}
      {used.length > 0 && <Notice tone="danger">{uses(used)}</Notice>}
      {tickets.some(({ onScreen }) => onScreen) && <Notice tone="danger">{text.shownTickets}</Notice>}
      <ul className="entries">
        {parts.map(({ attemptId, method, amount }, index) => (
          <li key={attemptId}>
            <div>
              {names[method]}
              {obstacles[index] && <p className="muted">{text.obstacles[obstacles[index]]}</p>}
            </div>
            <strong className="figure">{money(amount)}</strong>
          </li>
        ))}
      </ul>
      {splitsVouchers && <Notice tone="warning">{text.splitsVouchers}</Notice>}
      {wholeAgain && (
        <Checkbox
          label={text.takeBack(money(wholeAgain.cash), money(wholeAgain.whole))}
          checked={takeBack}
          onChange={setTakeBack}
        />
      )}
      {vouchers && (
        <Options
          legend={names['paper-voucher']}
          options={['return', 'keep'] as const}
          value={keepVouchers ? 'keep' : 'return'}
          onChange={(choice) => setKeepVouchers(choice === 'keep')}
          names={(choice) =>
            choice === 'keep'
              ? text.keepVouchers(money(vouchers.paid))
              : text.returnVouchers(money(vouchers.faceValue))
          }
        />
      )}
      {tickets.length > 0 && <p>{text.tickets(positions)}</p>}
      {otherwise > 0 && (
        <OtherWay legend={text.otherWay(money(otherwise))} value={otherWay} onChange={setOtherWay} />
      )}
      <Button tone="quiet" onPress={onBack}>
        {back}
      </Button>
    </ManagerForm>
  );
}
