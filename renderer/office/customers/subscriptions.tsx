import { IdCard, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { CustomerFile, PeriodView, SubscriptionView } from '../../../shared/contract/customers.ts';
import { explainPayment } from '../../../shared/messages/payment.ts';
import { formatDay } from '../../../shared/moment.ts';
import type { Product } from '../../../shared/product.ts';
import { ask, useView } from '../../core/connection.ts';
import { goTo } from '../../core/route.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { Pass } from '../../customers/pass.tsx';
import { SubscribeDialog } from '../../customers/subscribe.tsx';
import { useLanguage, useMoney, useTexts } from '../../text/use-text.ts';
import { Badge, type BadgeTone } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { CarefulButton } from '../../ui/careful-button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card, RowText } from '../parts/parts.tsx';

const PERIODS_UNFOLDED = 3;
const TONES: Partial<Record<PeriodView['state'], BadgeTone>> = {
  paid: 'success',
  retrying: 'warning',
  refused: 'warning',
  undone: 'warning',
};

export function Subscriptions({ customer }: { customer: CustomerFile }): ReactNode {
  const { subscription: text, subscribe } = useTexts().customers;
  const { listens } = useView('customers');
  const products = useAnswer('subscription.products', {});
  const [chosen, setChosen] = useState<Product | null>(null);
  const { id, subscriptions } = customer;
  return (
    <Card title={text.title}>
      {subscriptions.length === 0 && <p className="muted">{text.none}</p>}
      {subscriptions.toReversed().map((subscription) => (
        <Subscription key={subscription.id} subscription={subscription} cards={customer.cards} />
      ))}
      <div className="row">
        {products?.ok && products.value.length === 0 && <p className="muted">{subscribe.noProduct}</p>}
        {products?.ok &&
          products.value.map((product) => (
            <Button key={product.sku} icon={Plus} onPress={() => setChosen(product)}>
              {product.name}
            </Button>
          ))}
      </div>
      {!listens && subscriptions.length > 0 && <small className="muted">{text.polled}</small>}
      {chosen && <SubscribeDialog product={chosen} customerId={id} onClose={() => setChosen(null)} />}
    </Card>
  );
}

interface SubscriptionProps {
  subscription: SubscriptionView;
  cards: CustomerFile['cards'];
}

function Subscription({ subscription, cards }: SubscriptionProps): ReactNode {
  const { subscription: text, per, troubles } = useTexts().customers;
  const [money, language] = [useMoney(), useLanguage()];
  const [showsPass, setShowsPass] = useState(false);
  const { problem, run } = useSubmit();
  const isManager = useView('session').member?.role === 'manager';
  const { id, name, status, amount, rhythm, validUntil, trouble, cause, unheard, heldAt } = subscription;
  const periods = subscription.periods.toReversed();
  const cardState = cards.find(({ token }) => token === subscription.token)?.state;
  // Paying the period at the counter would not stop the next debit from failing too.
  const alsoCard = trouble === 'unpaid' && (cardState === 'expired' || cardState === 'dead');
  return (
    <div className="subscription stack">
      <div className="toolbar">
        <RowText
          title={`${name} · ${money(amount)} ${per[rhythm]}`}
          facts={[
            text.statuses[status],
            periods.length === 0 && text.neverBegan,
            validUntil === null ? text.notValid : text.validUntil(formatDay(validUntil, language)),
          ]}
        />
        {!heldAt && periods.length > 0 && (
          <Button icon={IdCard} onPress={() => setShowsPass(true)}>
            {text.pass}
          </Button>
        )}
        {status === 'active' && (
          <CarefulButton
            label={text.cancel}
            really={text.reallyCancel}
            onConfirm={() => run(() => ask('subscription.cancel', { id }))}
          />
        )}
      </div>
      {heldAt && <p className="muted">{text.heldAt(heldAt)}</p>}
      <ProblemNotice problem={problem} />
      {(trouble || cause) && (
        <Notice
          tone="warning"
          action={
            unheard > 0 &&
            isManager && (
              <CarefulButton
                label={text.dismiss}
                really={text.reallyDismiss}
                onConfirm={() => run(() => ask('subscription.dismiss-unheard', { id }))}
              />
            )
          }
        >
          {trouble && <strong>{troubles[trouble]}.</strong>} {alsoCard && <strong>{troubles.card}.</strong>}{' '}
          {unheard > 0 && text.unheard(unheard)} {cause && explainPayment(cause, language)}
        </Notice>
      )}
      <Periods id={id} payable={!heldAt} periods={periods.slice(0, PERIODS_UNFOLDED)} />
      {periods.length > PERIODS_UNFOLDED && (
        <details>
          <summary>{text.earlier}</summary>
          <Periods id={id} payable={!heldAt} periods={periods.slice(PERIODS_UNFOLDED)} />
        </details>
      )}
      {showsPass && (
        <Dialog title={text.pass} onClose={() => setShowsPass(false)}>
          <Pass subscriptionId={id} />
        </Dialog>
      )}
    </div>
  );
}

function Periods({
  id,
  payable,
  periods,
}: {
  id: string;
  payable: boolean;
  periods: PeriodView[];
}): ReactNode {
  const text = useTexts().customers.subscription;
  const [money, language] = [useMoney(), useLanguage()];
  const { problem, run } = useSubmit(() => goTo('till'));
  return (
    <>
      <ul className="rows">
        {periods.map(({ number, firstDay, lastDay, amount, state, cause }) => (
          <li key={number}>
            <RowText
              title={text.period(formatDay(firstDay, language), formatDay(lastDay, language))}
              facts={[cause && explainPayment(cause, language)]}
            />
            {payable && (state === 'refused' || state === 'undone') && (
              <Button onPress={() => run(() => ask('subscription.pay-period', { id, number }))}>
                {text.payPeriod}
              </Button>
            )}
            <Badge tone={TONES[state]}>{text.states[state]}</Badge>
            <strong className="figure">{money(amount)}</strong>
          </li>
        ))}
      </ul>
      <ProblemNotice problem={problem} />
    </>
  );
}
