import type { ReactNode } from 'react';
import type { ReviewElsewhere } from '../../../shared/contract/overview.ts';
import { wordingOf } from '../../../shared/language.ts';
import { explainPayment } from '../../../shared/messages/payment.ts';
import { CURRENCIES, formatMoney } from '../../../shared/money.ts';
import { useView } from '../../core/connection.ts';
import { useLanguage, useMoment, useText, useTexts } from '../../text/use-text.ts';
import { ShopDecision } from './review-shop.tsx';

/** Another terminal's « À vérifier ». Only a web shop's has buttons, since it has no screen at which to deal with them. */
export function LinesElsewhere({ id, name, count, lines }: ReviewElsewhere): ReactNode {
  const text = useTexts().overview.review;
  return (
    <section>
      <h3>{text.at(name)}</h3>
      <ul className="entries">
        {lines.map((line, index) => (
          <Line key={line.id ?? index} {...line}>
            {line.id && <ShopDecision terminal={id} line={{ ...line, id: line.id }} />}
          </Line>
        ))}
      </ul>
      {count > lines.length && <p className="muted">{text.more(count - lines.length)}</p>}
    </section>
  );
}

function Line({
  kind,
  way,
  reference,
  amount,
  currency,
  since,
  cause,
  children,
}: ReviewElsewhere['lines'][number] & { children: ReactNode }): ReactNode {
  const { overview, takings } = useTexts();
  const [language, moment] = [useLanguage(), useMoment()];
  const { shop } = useView('terminal');
  const title = Object.entries(useText().review.kinds).find(([known]) => known === kind)?.[1].title;
  const known = CURRENCIES.find((each) => each === (currency ?? shop.currency));
  const sum = amount !== 0 && (known ? formatMoney(amount, known, language) : `${amount} (${currency})`);
  return (
    <li>
      <div>
        <strong>{[title ?? overview.review.unknown, sum].filter(Boolean).join(' · ')}</strong>
        {cause && <p>{explainPayment(cause, language)}</p>}
        <small className="muted">
          {[since > 0 && moment(since), sum && wordingOf(takings.ways, way), reference]
            .filter(Boolean)
            .join(' · ')}
        </small>
        {children}
      </div>
    </li>
  );
}
