import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CustomerFile } from '../../../shared/contract/customers.ts';
import { formatMonth } from '../../../shared/moment.ts';
import { ask } from '../../core/connection.ts';
import { cardName } from '../../customers/use-customer.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { CarefulButton } from '../../ui/careful-button.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card, RowText } from '../parts/parts.tsx';

export function SavedCards({ customer: { id: customerId, cards } }: { customer: CustomerFile }): ReactNode {
  const text = useTexts().customers.cards;
  const language = useLanguage();
  const { problem, run } = useSubmit();
  const register = (token: string | null): void => run(() => ask('card.register', { customerId, token }));
  return (
    <Card title={text.title}>
      {cards.length === 0 && <p className="muted">{text.none}</p>}
      <ul className="rows">
        {cards.map((card) => {
          const { token, state, lastDay, shared } = card;
          return (
            <li key={token}>
              <RowText
                title={cardName(card, text.unnamed)}
                facts={[
                  lastDay !== null && text.until(formatMonth(lastDay, language)),
                  shared && text.shared,
                ]}
              />
              {state !== 'valid' && <Badge tone="warning">{text.states[state]}</Badge>}
              {state !== 'dead' && <Button onPress={() => register(token)}>{text.replace}</Button>}
              <CarefulButton
                label={text.remove}
                really={text.reallyRemove}
                onConfirm={() => run(() => ask('card.remove', { customerId, token }))}
              />
            </li>
          );
        })}
      </ul>
      <ProblemNotice problem={problem} />
      <div className="row">
        <Button icon={Plus} onPress={() => register(null)}>
          {text.add}
        </Button>
      </div>
    </Card>
  );
}
