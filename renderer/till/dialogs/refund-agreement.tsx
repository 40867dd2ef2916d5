import { type ReactNode, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import type { Way } from '../../../shared/means.ts';
import { sum } from '../../../shared/money.ts';
import { ON_ACCOUNT_ID } from '../../../shared/own-tender.ts';
import {
  mayBecomeCreditNote,
  type RefundPart,
  type RefundPlan,
  type TicketUse,
} from '../../../shared/refund.ts';
import { maskedBadge } from '../../../shared/slip/balance-words.ts';
import type { Slip } from '../../../shared/slip/layout.ts';
import { CodeOnScreen } from '../../badges/badge-form.tsx';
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

function OwnWayBack({ id, way, faceValue }: NonNullable<RefundPart['own']>): ReactNode {
  const { ways } = useTexts().tenders.refund;
  const money = useMoney();
  const { credited } = useTexts().groups.till;
  const asItCame =
    id === ON_ACCOUNT_ID ? credited : faceValue === null ? ways.own : ways.paper(money(faceValue));
  return <p className="muted">{way === 'cash' || way === 'other' ? ways[way] : asItCame}</p>;
}

interface Props {
  saleId: string;
  plan: RefundPlan;
  onBack(): void;
  /** The plan no longer holds, as when its card has been used meanwhile. */
  onOutdated(): void;
}

/** How the money goes back, with the choices that the core's plan leaves, for a manager to sign. */
export function Agreement({ saleId, plan, onBack, onOutdated }: Props): ReactNode {
  const { refund: text, back, understood } = useText();
  const money = useMoney();
  const uses = useUses();
  const { openedAt } = useView('day');
  const names = useTexts().takings.ways;
  const { lines, total, parts, tickets, earlierRefunds, wholeAgain, vouchers } = plan;
  const [otherWay, setOtherWay] = useState<Way>();
  const [takeBack, setTakeBack] = useState(wholeAgain !== null);
  const [keepVouchers, setKeepVouchers] = useState(false);

  const words = useTexts().badges.refund;
  const [creditNote, setCreditNote] = useState(false);
  const [restock, setRestock] = useState(true);
  const restockLabel = useTexts().stock.restock;
  const [slip, setSlip] = useState<Slip>();
  const mayCredit = useView('terminal').features.includes('cards') && parts.some(mayBecomeCreditNote);
  const isCredited = (part: RefundPart): boolean => creditNote && mayBecomeCreditNote(part);
  const used = tickets.filter((ticket) => ticket.used);
  const positions = tickets.map(({ position }) => position).sort((a, b) => a - b);
  const obstacles = parts.map((part) =>
    isCredited(part) || (takeBack && part.attemptId === wholeAgain?.attemptId) ? null : part.obstacle,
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

  async function refund(pin: string | undefined): Promise<Reply> {
    const choices = { otherWay, takeBack, keepVouchers, creditNote, noRestock: !restock };
    const reply = await ask('refund.make', { saleId, lines, earlierRefunds, total, ...choices }, pin);
    if (!reply.ok && reply.problem.code === 'stale') onOutdated();
    if (!reply.ok) return reply;
    if (reply.value) setSlip(reply.value);
    else finish();
    return reply;
  }

  // The last sale's « À rendre » or « Payé » must not stand beside what this refund gives back.
  function finish(): void {
    send('till.next-customer', {});
    closeDialog();
  }

  if (slip)
    return (
      <div className="stack">
        <CodeOnScreen slip={slip} />
        <Button tone="primary" onPress={finish}>
          {understood}
        </Button>
      </div>
    );

  return (
    <ManagerForm action={ready ? action : text.chooseWay(money(otherwise))} ready={ready} decide={refund}>
      {openedAt === null && <Notice tone="warning">{text.reopensDay}</Notice>}
      {used.length > 0 && <Notice tone="danger">{uses(used)}</Notice>}
      {tickets.some(({ onScreen }) => onScreen) && <Notice tone="danger">{text.shownTickets}</Notice>}
      <ul className="entries">
        {parts.map((part, index) => (
          <li key={part.attemptId}>
            <div>
              {isCredited(part) ? names['credit-note'] : (part.own?.name ?? names[part.method])}
              {part.badge && !creditNote && ` ${maskedBadge(part.badge)}`}
              {part.badge?.blocked && !creditNote && <Notice tone="warning">{words.blocked}</Notice>}
              {obstacles[index] && <p className="muted">{text.obstacles[obstacles[index]]}</p>}
              {part.own && !part.obstacle && !isCredited(part) && <OwnWayBack {...part.own} />}
            </div>
            <strong className="figure">{money(part.amount)}</strong>
          </li>
        ))}
      </ul>
      {mayCredit && <Checkbox label={words.asCreditNote} checked={creditNote} onChange={setCreditNote} />}
      {plan.hasGoods && <Checkbox label={restockLabel} checked={restock} onChange={setRestock} />}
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
