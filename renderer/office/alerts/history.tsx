import { type ReactNode, useState } from 'react';
import { type DeliveryView, HISTORY_DAYS } from '../../../shared/contract/alerts.ts';
import { TEXTS } from '../../../shared/language.ts';
import { explainFailure } from '../../../shared/messages/deliveries.ts';
import { ask, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useMoment, useText, useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Checkbox } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card } from '../parts/parts.tsx';
import { usePages } from '../parts/use-pages.tsx';
import { useEdition } from './use-edition.ts';

const TONES = { waiting: undefined, sent: 'success', failed: 'warning' } as const;

export function History(): ReactNode {
  const text = useTexts().alerts.history;
  const { alerts } = useText();
  const undelivered = useView('undelivered');
  const [failedOnly, setFailedOnly] = useState(false);
  const acknowledge = { label: text.acknowledge, onPress: () => ask('alerts.acknowledge', {}) };
  return (
    <>
      {undelivered > 0 && (
        <Notice tone="warning" link={acknowledge}>
          {alerts.undelivered(undelivered)} {text.advice}
        </Notice>
      )}
      <Card>
        <div className="row alert-heading">
          <p className="muted">{text.about(HISTORY_DAYS)}</p>
          <Checkbox label={text.failedOnly} checked={failedOnly} onChange={setFailedOnly} />
        </div>
        <List key={String(failedOnly)} failedOnly={failedOnly} />
      </Card>
    </>
  );
}

function List({ failedOnly }: { failedOnly: boolean }): ReactNode {
  const text = useTexts().alerts.history;
  const { before, buttons } = usePages();
  const [edition, refresh] = useEdition();
  const { problem, run } = useSubmit(refresh);
  const answer = useAnswer('alerts.history', { before, failedOnly }, { edition });
  if (!answer?.ok) return null;
  return (
    <>
      <ProblemNotice problem={problem} />
      {answer.value.length === 0 && <p className="empty">{text.none}</p>}
      <ul className="entries">
        {answer.value.map((each) => (
          <Row
            key={each.id}
            delivery={each}
            onResend={() => run(() => ask('alerts.resend', { id: each.id }))}
          />
        ))}
      </ul>
      {buttons(answer.value)}
    </>
  );
}

function Row({ delivery, onResend }: { delivery: DeliveryView; onResend(): void }): ReactNode {
  const text = useTexts().alerts.history;
  const [language, moment] = [useLanguage(), useMoment()];
  const { topic, reference, recipient, createdAt, status, nextAt, resending, tries } = delivery;
  const last = tries.at(-1);
  const facts = [
    moment(createdAt),
    reference,
    tries.length > 0 && text.tries(tries.length),
    nextAt !== null && text.next(moment(nextAt)),
  ];
  return (
    <li>
      <div>
        <strong>{TEXTS[language].alertTopics[topic]}</strong> · {recipient}
        {last?.failure && (
          <p>
            {last.manual && text.resendFailed} {explainFailure(last.failure, language)}
          </p>
        )}
        <p className="muted">
          <small>{facts.filter(Boolean).join(' · ')}</small>
        </p>
      </div>
      <Badge tone={TONES[status]}>{text.statuses[status]}</Badge>
      <Button disabled={resending} onPress={onResend}>
        {resending ? text.resending : text.resend}
      </Button>
    </li>
  );
}
