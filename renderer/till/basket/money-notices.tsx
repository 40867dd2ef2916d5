import { memo, type ReactNode, useEffect } from 'react';
import type { GiveBackView } from '../../../shared/contract/views.ts';
import { isOnDevice, wordingKindOf } from '../../../shared/means.ts';
import { sum } from '../../../shared/money.ts';
import { ON_ACCOUNT_ID, type Piece } from '../../../shared/own-tender.ts';
import { ask, useView, useViewPart } from '../../core/connection.ts';
import { useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { isSuccess, whichNotices } from './which-notices.ts';

const SUCCESS_SHOWN_MS = 8000;
const TONES = { owed: 'warning', done: 'success', stuck: 'danger', manual: 'success' } as const;

function putAway(giveBacks: GiveBackView[]): void {
  for (const { id } of giveBacks) void ask('payment.acknowledge-give-back', { giveBackId: id });
}

/** The one place where the cashier hears of money that goes back. It never holds more than two things. */
export const MoneyNotices = memo(function MoneyNotices(): ReactNode {
  const text = useText().card;
  const money = useMoney();
  const giveBacks = useView('giveBacks');
  const amountToStop = useViewPart('till', (till) => till.amountToStop);
  const { toDo, news } = whichNotices(giveBacks);

  useEffect(() => {
    const timer = setTimeout(putAway, SUCCESS_SHOWN_MS, giveBacks.filter(isSuccess));
    return () => clearTimeout(timer);
  }, [giveBacks]);

  return (
    <div className="money-notices">
      {amountToStop !== null && (
        <div className="to-do" role="alert">
          <p>{text.stopTerminal(money(amountToStop))}</p>
        </div>
      )}
      {toDo.length > 0 && <ToDo giveBacks={toDo} />}
      {(amountToStop === null || toDo.length === 0) && <News parts={news} />}
    </div>
  );
});

/** Several payments that go back in cash are one thing to do. */
function withOneSumOfCash(giveBacks: GiveBackView[]): GiveBackView[] {
  const cash = giveBacks.filter(({ way }) => way === 'cash');
  const amount = sum(cash.map((each) => each.amount));
  return giveBacks.flatMap((each) =>
    each === cash[0] ? { ...each, amount } : cash.includes(each) ? [] : each,
  );
}

function ToDo({ giveBacks }: { giveBacks: GiveBackView[] }): ReactNode {
  const text = useText().giveBack;
  const money = useMoney();
  const names = useTexts().takings.ways;
  const { handOver } = useTexts().badges.refund;
  const own = useTexts().tenders.giveBack;
  const { credited } = useTexts().groups.till;
  // The card terminal's answer ends its own line.
  const byHand = giveBacks.filter(({ status }) => status === 'done');

  function ownSentence(
    { id, name, paper, pieces }: NonNullable<GiveBackView['own']>,
    amount: number,
  ): string {
    if (id === ON_ACCOUNT_ID) return credited;
    const numberOf = ({ reference }: Piece): string[] => (reference ? [own.numbered(reference)] : []);
    return paper
      ? own.paper(name, pieces.map((piece) => [money(piece.value), ...numberOf(piece)].join(' ')).join(', '))
      : own.outside(name, money(amount), pieces.flatMap(numberOf).join(', '));
  }

  function sentence({ way, amount, handed, own: tender }: GiveBackView): string {
    if (tender) return ownSentence(tender, amount);
    if (isOnDevice(way)) return text.presentCard(money(amount));
    if (way === 'credit-note') return handOver(money(amount));
    if (way === 'card-manual') return text.onOwnTerminal(money(amount));
    return way === 'paper-voucher'
      ? text.vouchers(money(handed ?? amount))
      : text.byHand(money(amount), names[way]);
  }

  return (
    <div className="to-do" role="alert">
      {withOneSumOfCash(giveBacks).map((giveBack) => (
        <p key={giveBack.id}>{sentence(giveBack)}</p>
      ))}
      <small className="figure">{giveBacks[0]?.reference}</small>
      {byHand.length > 0 && <Button onPress={() => putAway(byHand)}>{text.didIt}</Button>}
    </div>
  );
}

function News({ parts }: { parts: GiveBackView[] }): ReactNode {
  const { giveBack: text, understood, byMoney } = useText();
  const money = useMoney();
  const [giveBack] = parts;
  if (!giveBack) return null;
  const { reference, way, status } = giveBack;
  const total = sum(parts.map(({ amount }) => amount));
  const sentence = text[status](money(total), byMoney[wordingKindOf(way)].returnTo);
  const action = !isSuccess(giveBack) && (
    <Button tone="quiet" onPress={() => putAway(parts)}>
      {understood}
    </Button>
  );
  return (
    <Notice tone={TONES[status]} action={action}>
      {sentence} <small className="figure">{reference}</small>
    </Notice>
  );
}
