import { AppWindow, CreditCard, type LucideIcon, QrCode, Smartphone, Store, Tickets } from 'lucide-react';
import type { ReactNode } from 'react';
import { helpAddress } from '../../shared/messages/ancv.ts';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { Amount, Back, Leave, Page } from './page.tsx';
import { explainFailure } from './text/explain.ts';
import { useKiosk } from './use-kiosk.ts';

const CONNECT = 'Chèque-Vacances Connect';
const CARDS = [
  ['card-terminal', CreditCard],
  ['card-link', QrCode],
  ['card-form', AppWindow],
] as const;

interface ChoiceProps {
  icon: LucideIcon;
  logo?: string | null;
  name: string;
  hint: string;
  /** In ANCV's Corail, which has contrast enough for large text alone. */
  ancv?: boolean;
  onPress(): void;
}

function Choice({ icon: Icon, logo, name, hint, ancv, onPress }: ChoiceProps): ReactNode {
  return (
    <Button className="kiosk-choice" data-ancv={ancv ? '' : undefined} onPress={onPress}>
      {logo ? <img src={logo} alt="" /> : <Icon />}
      <span>
        {name} <small>{hint}</small>
      </span>
    </Button>
  );
}

export function Review(): ReactNode {
  const { text, basket, sale, remaining, methods, storefront, money, nameOf } = useKiosk();
  const partlyPaid = (sale?.tenders.length ?? 0) > 0;
  const eligible = sale?.eligibleRemaining ?? basket.eligibleTotal;
  const connect = methods.includes('ancv-qr') && eligible > 0;
  const formats = storefront.paperVouchers && !partlyPaid;
  const cards = CARDS.filter(([method]) => methods.includes(method));
  const hint = [partlyPaid && text.review.another, eligible < remaining && text.review.upTo(money(eligible))]
    .filter(Boolean)
    .join(' · ');

  const actions = (
    <>
      <Leave />
      {!partlyPaid && <Back to="choose" label={text.review.change} />}
    </>
  );
  return (
    <Page title={text.review.title} className="kiosk-halves" actions={actions}>
      <div className="stack">
        <LastPayment />
        <ul className="kiosk-lines">
          {basket.lines.map((line) => (
            <li key={line.id}>
              {line.quantity} × {nameOf(line)} <span className="figure">{money(line.total)}</span>
            </li>
          ))}
        </ul>
        <Amount label={partlyPaid ? text.review.remaining : text.review.due} amount={remaining} />
      </div>
      {remaining === 0 ? (
        <Button tone="primary" onPress={() => send('kiosk.pay', { remaining, offer: null })}>
          {text.review.free}
        </Button>
      ) : (
        <div className="stack">
          {connect && (
            <Choice
              ancv
              icon={Smartphone}
              logo={formats ? null : storefront.ancvLogo}
              name={formats ? 'Chèque-Vacances' : CONNECT}
              hint={hint}
              onPress={() =>
                formats
                  ? send('kiosk.show', { page: 'format' })
                  : send('kiosk.pay', { remaining, offer: { method: 'ancv-qr' } })
              }
            />
          )}
          {cards.map(([method, icon]) => (
            <Choice
              key={method}
              icon={icon}
              name={text.review.card}
              hint={text.review.cards[method]}
              onPress={() => send('kiosk.pay', { remaining, offer: { method } })}
            />
          ))}
          {!connect && cards.length === 0 && <Notice tone="warning">{text.review.none}</Notice>}
        </div>
      )}
    </Page>
  );
}

/** ANCV's confirmation, with amount, merchant and reference, or the cause of a failure (kit §6.5.2). */
export function LastPayment(): ReactNode {
  const { text, sale, shopName, money } = useKiosk();
  const state = sale?.attempt?.state;
  if (state?.status === 'failed') {
    return (
      <Notice tone="danger">
        <strong>{explainFailure(text, state.reason)}</strong> {helpAddress(state.reason)}{' '}
        {text.review.nothingTaken}
      </Notice>
    );
  }
  return (
    state?.status === 'paid' && (
      <Notice tone="success">
        <strong>
          {text.review.accepted} · {money(state.amount)}
        </strong>
        <p>
          {shopName} · {text.review.reference} <span className="figure">{sale?.reference}</span>
        </p>
      </Notice>
    )
  );
}

export function Format(): ReactNode {
  const { text, remaining, storefront } = useKiosk();
  return (
    <Page title={text.format.title} className="kiosk-narrow kiosk-ancv" actions={<Back to="review" />}>
      <Choice
        ancv
        icon={Smartphone}
        logo={storefront.ancvLogo}
        name={CONNECT}
        hint={text.format.connect}
        onPress={() => send('kiosk.pay', { remaining, offer: { method: 'ancv-qr' } })}
      />
      <Choice
        icon={Tickets}
        name="Chèque-Vacances Classic"
        hint={text.format.paper}
        onPress={() => send('kiosk.show', { page: 'counter' })}
      />
    </Page>
  );
}

export function Counter(): ReactNode {
  const { text } = useKiosk();
  const actions = (
    <>
      <Back to="review" />
      <Button tone="primary" onPress={() => send('kiosk.leave', {})}>
        {text.thanks.finish}
      </Button>
    </>
  );
  return (
    <Page title={text.counter.title} className="kiosk-message" actions={actions}>
      <Store />
      <p data-spoken>{text.counter.advice}</p>
    </Page>
  );
}
