import { type ReactNode, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import type { ReviewItem } from '../../../shared/contract/views.ts';
import { METHOD_NAMES } from '../../../shared/messages/methods.ts';
import { explainPayment } from '../../../shared/messages/payment.ts';
import { parseMoney } from '../../../shared/money.ts';
import { ask, useView } from '../../core/connection.ts';
import { useLanguage, useMoment, useMoney, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { KeypadField } from '../../ui/keypad-field.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { closeDialog } from './use-dialog.ts';

/** « À vérifier »: what the till could not settle by itself. */
export function ReviewDialog(): ReactNode {
  const text = useText();
  const items = useView('review');
  const [chosenId, setChosenId] = useState<string | null>(null);
  const { problem, run } = useSubmit(closeDialog);
  // An item that settles by itself meanwhile takes its form away with it.
  const chosen = items.find((item) => item.id === chosenId);

  function actionOn({ kind, id }: ReviewItem): ReactNode {
    if (kind === 'late-give-back') return null;
    if (kind === 'unfinished-sale') {
      return (
        <Button onPress={() => run(() => ask('sale.resume', { saleId: id }))}>{text.parked.resume}</Button>
      );
    }
    return (
      <Button onPress={() => setChosenId(id)}>
        {kind === 'unknown-payment' ? text.review.settle : text.review.clear}
      </Button>
    );
  }

  return (
    <Dialog wide title={text.bar.review} onClose={closeDialog}>
      <ProblemNotice problem={problem} />
      {items.length === 0 && <p className="empty">{text.review.none}</p>}
      <ul className="entries">
        {(chosen ? [chosen] : items).map((item) => (
          <li key={item.id}>
            <Summary item={item} />
            {!chosen && actionOn(item)}
          </li>
        ))}
      </ul>
      {chosen && <Decision item={chosen} />}
    </Dialog>
  );
}

function Summary({ item }: { item: ReviewItem }): ReactNode {
  const { title, advice } = useText().review.kinds[item.kind];
  const language = useLanguage();
  const money = useMoney();
  const moment = useMoment();
  const facts = [
    moment(item.since),
    METHOD_NAMES[language][item.method],
    item.reference,
    item.providerReference,
  ];
  return (
    <div>
      <strong>
        {title} · {money(item.amount)}
      </strong>
      <p>
        {item.cause && explainPayment(item.cause, language)} {advice}
      </p>
      <small className="muted">{facts.filter(Boolean).join(' · ')}</small>
    </div>
  );
}

function Decision({ item }: { item: ReviewItem }): ReactNode {
  const text = useText();
  const { currency } = useView('terminal').shop;
  const [answer, setAnswer] = useState('');
  const [pin, setPin] = useState('');
  const { problem, onSubmit } = useSubmit();
  const payment = item.kind === 'unknown-payment';

  function decide(): Promise<Reply> {
    setPin('');
    return payment
      ? ask('review.settle-payment', { attemptId: item.id, paid: parseMoney(answer, currency) }, pin)
      : ask('review.settle-give-back', { giveBackId: item.id, note: answer }, pin);
  }

  return (
    <form className="halves" onSubmit={onSubmit(decide)}>
      <div className="stack">
        <KeypadField kind="secret" label={text.review.pin} value={pin} onChange={setPin} />
      </div>
      <div className="stack">
        <label className="field">
          <span>{payment ? text.review.paid : text.review.note}</span>
          <input
            inputMode={payment ? 'decimal' : 'text'}
            maxLength={200}
            autoComplete="off"
            value={answer}
            onChange={(event) => setAnswer(event.target.value)}
          />
        </label>
        <Button type="submit" tone="primary" disabled={answer.trim() === '' || pin === ''}>
          {text.confirm}
        </Button>
        <ProblemNotice problem={problem} />
      </div>
    </form>
  );
}
