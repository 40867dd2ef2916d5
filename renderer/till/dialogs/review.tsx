import { type ReactNode, useState } from 'react';
import { LISTED_MAX, type ReviewItem } from '../../../shared/contract/views.ts';
import { TEXTS } from '../../../shared/language.ts';
import { explainPayment } from '../../../shared/messages/payment.ts';
import { explainProblem } from '../../../shared/messages/refusals.ts';
import { CURRENCIES, formatMoney } from '../../../shared/money.ts';
import { ask, useView } from '../../core/connection.ts';
import { goTo } from '../../core/route.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useMoment, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { TerminalChoice, useTerminals } from '../parts/terminals.tsx';
import { closeDialog, openDialog } from '../parts/use-dialog.ts';
import { useLongerList } from '../parts/use-longer-list.tsx';
import { Decision } from './review-decision.tsx';
import { LinesElsewhere } from './review-elsewhere.tsx';
import { SiteSummary } from './review-site.tsx';

/** « À vérifier »: what the till could not settle by itself, each with its next step. */
export function ReviewDialog(): ReactNode {
  const text = useText();
  const first = useView('review');
  const { count, moreAfter } = useLongerList();
  const [done, setDone] = useState(0);
  const longer = useAnswer('review.list', { count }, { edition: `${done} ${JSON.stringify(first)}` });
  const listed = count > LISTED_MAX && longer?.ok ? longer.value : first;
  const [terminalId, setTerminalId] = useState<string | null>(null);
  const terminal = useTerminals().find(({ id }) => id === terminalId);
  const items = listed.filter(
    ({ site }) => !terminal || (site ? site.terminal === terminal.name : terminal.own),
  );
  const elsewhere = useView('reviewElsewhere').filter(({ id }) => !terminal || id === terminal.id);
  const [chosenId, setChosenId] = useState<string | null>(null);
  const { problem, run } = useSubmit(closeDialog);
  // An item that settles by itself meanwhile takes its form away with it.
  const chosen = items.find((item) => item.id === chosenId);

  function toList(): void {
    setChosenId(null);
    setDone(done + 1);
  }

  function act({ kind, id }: ReviewItem): void {
    if (kind === 'unfinished-sale') run(() => ask('sale.resume', { saleId: id }));
    else if (kind === 'deposit-due') openDialog({ kind: 'follow-ups' });
    else if (kind === 'silent-subscription' || kind === 'stalled-work') {
      closeDialog();
      goTo(kind === 'stalled-work' ? 'office/settings' : 'office/customers/troubled');
    } else if (kind === 'erasure-held') {
      closeDialog();
      goTo(`office/customers/${id}`);
    } else setChosenId(id);
  }

  return (
    <Dialog wide title={text.bar.review} onClose={closeDialog}>
      <ProblemNotice problem={problem} />
      {!chosen && <TerminalChoice value={terminalId} onChange={setTerminalId} />}
      {items.length + elsewhere.length === 0 && <p className="empty">{text.review.none}</p>}
      <ul className="entries">
        {(chosen ? [chosen] : items).map((item) => {
          const { action } = text.review.kinds[item.kind];
          return (
            <li key={`${item.kind} ${item.id}`}>
              {item.site ? (
                <SiteSummary about={item.site} since={item.since} reference={item.reference} />
              ) : (
                <Summary item={item} />
              )}
              {!chosen && item.kind === 'undelivered-tickets' && (
                <Button
                  tone="primary"
                  onPress={() => run(() => ask('follow-up.hand-over', { saleId: item.id }))}
                >
                  {text.review.handOver}
                </Button>
              )}
              {!chosen && action && <Button onPress={() => act(item)}>{action}</Button>}
            </li>
          );
        })}
      </ul>
      {chosen ? <Decision item={chosen} onDone={toList} /> : moreAfter(listed.length)}
      {!chosen && elsewhere.map((review) => <LinesElsewhere key={review.id} {...review} />)}
    </Dialog>
  );
}

function Summary({ item }: { item: ReviewItem }): ReactNode {
  const { review, parked } = useText();
  const { title, advice } = review.kinds[item.kind];
  const language = useLanguage();
  const moment = useMoment();
  const { shop } = useView('terminal');
  const currency = CURRENCIES.find((known) => known === (item.currency ?? shop.currency));
  const aboutTerminal = item.kind === 'restored' || item.kind === 'stalled-work' || !!item.problem;
  const facts = aboutTerminal
    ? []
    : [moment(item.since), TEXTS[language].takings.ways[item.way], item.reference, item.providerReference];
  const amount = currency
    ? formatMoney(item.amount, currency, language)
    : `${item.amount} (${item.currency})`;
  // What such a sale was paid is not known yet.
  const unanswered = item.kind === 'restored-sale' && item.cause !== null;
  const sum = item.kind === 'restored-sale' ? parked.paid(amount) : amount;
  const detail = item.kind === 'restored' ? moment(item.since) : !aboutTerminal && !unanswered && sum;
  return (
    <div>
      <strong>{[title, detail].filter(Boolean).join(' · ')}</strong>
      {item.label && <p>{item.label}</p>}
      <p>
        {item.cause && explainPayment(item.cause, language)}
        {item.problem && explainProblem(item.problem, language)} {advice}
      </p>
      <small className="muted">{facts.filter(Boolean).join(' · ')}</small>
    </div>
  );
}
