import type { ReactNode } from 'react';
import { type Arrival, TRIGGERS } from '../../../shared/contract/alerts.ts';
import { TEXTS } from '../../../shared/language.ts';
import { CURRENCIES, formatMoney } from '../../../shared/money.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useMoment, useTexts } from '../../text/use-text.ts';
import { Badge, type BadgeTone } from '../../ui/badge.tsx';
import { Card } from '../parts/parts.tsx';
import { usePages } from '../parts/use-pages.tsx';
import { useEdition } from './use-edition.ts';

const TONES: Partial<Record<Arrival['verdict'], BadgeTone>> = {
  matched: 'success',
  reversed: 'warning',
  unmatched: 'warning',
  mismatch: 'warning',
  rejected: 'warning',
};

export function Received(): ReactNode {
  const text = useTexts().alerts.received;
  const { before, buttons } = usePages();
  const [edition] = useEdition();
  const answer = useAnswer('alerts.received', { before }, { edition });
  if (!answer?.ok) return null;
  const { listening, arrivals } = answer.value;
  return (
    <Card advice={listening ? text.about : text.notListening}>
      {arrivals.length === 0 && <p className="empty">{text.none}</p>}
      <ul className="entries">
        {arrivals.map((arrival) => (
          <Row key={arrival.seq} arrival={arrival} />
        ))}
      </ul>
      {buttons(arrivals)}
    </Card>
  );
}

function Row({ arrival }: { arrival: Arrival }): ReactNode {
  const { at, provider, trigger, verdict, reference, amount, currency, changes, times = 1 } = arrival;
  const text = useTexts().alerts.received;
  const [language, moment] = [useLanguage(), useMoment()];
  const worded = TRIGGERS.find((each) => each === trigger);
  const known = CURRENCIES.find((each) => each === currency);
  const money = known && amount !== null && formatMoney(amount, known, language);
  return (
    <li>
      <div>
        <strong>
          {text.providers[provider]} · {worded ? text.triggers[worded] : text.noTrigger}
        </strong>
        <p>{changes.map((type) => TEXTS[language].alertTopics[type]).join(', ') || text.effects[verdict]}</p>
        <small className="muted">{[moment(at), reference, money, trigger].filter(Boolean).join(' · ')}</small>
      </div>
      <Badge tone={TONES[verdict]}>
        {text.verdicts[verdict]}
        {times > 1 && ` × ${times}`}
      </Badge>
    </li>
  );
}
