import { Gift, type LucideIcon, Smartphone, Store, Tickets } from 'lucide-react';
import type { ReactNode } from 'react';
import { TEXTS } from '../../shared/language.ts';
import { isConnect } from '../../shared/means.ts';
import { nameVisit } from '../../shared/messages/slots.ts';
import { meansName } from '../../shared/messages/visitor.ts';
import { reasonNames } from '../../shared/price-resolver.ts';
import { giftsAmong } from '../../shared/pricing.ts';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { buttonsOf } from '../ui/means-icons.ts';
import { Notice } from '../ui/notice.tsx';
import { Finish } from './hand-over.tsx';
import { LastPayment } from './last-payment.tsx';
import { Leave } from './leave.tsx';
import { Amount, Back, Due, Page, Scroll } from './page.tsx';
import { useKiosk } from './use-kiosk.ts';

const CONNECT = 'Chèque-Vacances Connect';
/** A browser cannot see a keyboard, but a machine that has no mouse seldom has one. */
const TOUCH_ONLY = '(any-pointer: coarse) and (not (any-pointer: fine))';

interface ChoiceProps {
  icon: LucideIcon;
  logo?: string | null;
  name: string;
  hint: string;
  /** The button is in ANCV's Corail, which has contrast enough for large text alone. */
  ancv?: boolean;
  onPress(): void;
}

function Choice({ icon: Icon, logo, name, hint, ancv, onPress }: ChoiceProps): ReactNode {
  return (
    <Button className="kiosk-choice" data-first data-ancv={ancv ? '' : undefined} onPress={onPress}>
      {logo ? <img src={logo} alt="" /> : <Icon />}
      <span>
        {name} <small>{hint}</small>
      </span>
    </Button>
  );
}

function Lines(): ReactNode {
  const { basket, choices, money, nameOf, language, slots } = useKiosk();
  const { tariffs: text } = TEXTS[language];
  const { promotion } = basket;
  return (
    <Scroll className="kiosk-lines">
      <ul>
        {choices.map((line) => (
          <li key={line.id}>
            {line.quantity} × {nameOf(line)}
            {reasonNames(line).map((name) => `, ${name}`)}
            {line.offered && `, ${text.offered(line.offered.quantity)}`}
            {line.visit && `, ${nameVisit(line.visit, language, slots?.today)}`}{' '}
            <span className="figure">{money(line.total)}</span>
          </li>
        ))}
        {promotion && (
          <li>
            {text.code} {promotion.code} <span className="figure">−{money(promotion.cut)}</span>
          </li>
        )}
      </ul>
    </Scroll>
  );
}

export function Review(): ReactNode {
  return useKiosk().basket.total === 0 ? <FreeBasket /> : <MeansOfPayment />;
}

function FreeBasket(): ReactNode {
  const { text } = useKiosk();
  const actions = (
    <>
      <Leave />
      <Back to="choose" label={text.review.change} />
      <Button tone="primary" data-first onPress={() => send('kiosk.pay', { remaining: 0, offer: null })}>
        {text.review.free}
      </Button>
    </>
  );
  return (
    <Page title={text.review.freeTitle} className="kiosk-narrow" actions={actions}>
      <Lines />
    </Page>
  );
}

function MeansOfPayment(): ReactNode {
  const { text, basket, sale, remaining, methods, typesByTouch, storefront, money } = useKiosk();
  const partlyPaid = (sale?.tenders.length ?? 0) > 0;
  const eligible = sale?.eligibleRemaining ?? basket.eligibleTotal;
  const connect = methods.includes('ancv-qr') && eligible > 0;
  const formats = storefront.paperVouchers && !partlyPaid;
  const canType = typesByTouch || !matchMedia(TOUCH_ONLY).matches;
  const goods = sale?.goodsRemaining ?? basket.total - giftsAmong(basket.lines);
  const others = buttonsOf(
    methods.filter((method) => !isConnect(method)).filter((method) => method !== 'balance'),
  ).filter(([method]) => canType || method !== 'card-form');
  const isAnother = sale?.tenders.some(({ method }) => isConnect(method));
  const hint = [isAnother && text.review.another, eligible < remaining && text.review.upTo(money(eligible))]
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
      <div className="kiosk-summary">
        <LastPayment />
        <Lines />
        <Amount label={partlyPaid ? text.review.remaining : text.review.due} amount={remaining} />
        {methods.includes('balance') && goods > 0 && (
          <Button icon={Gift} onPress={() => send('kiosk.show', { page: 'badge' })}>
            {meansName(text, 'balance')}
          </Button>
        )}
      </div>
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
        {others.map(([method, icon]) => (
          <Choice
            key={method}
            icon={icon}
            name={meansName(text, method)}
            hint={text.review.hints[method]}
            onPress={() => send('kiosk.pay', { remaining, offer: { method } })}
          />
        ))}
        {!connect && others.length === 0 && <Notice tone="warning">{text.review.none}</Notice>}
      </div>
    </Page>
  );
}

export function Format(): ReactNode {
  const { text, remaining, storefront } = useKiosk();
  const actions = (
    <>
      <Back to="review" />
      <Due />
    </>
  );
  return (
    <Page title={text.format.title} className="kiosk-narrow kiosk-ancv" actions={actions}>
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
      <Back to="review" first />
      <Due />
      <Finish />
    </>
  );
  return (
    <Page title={text.counter.title} className="kiosk-message" actions={actions}>
      <Store />
      <p data-spoken>{text.counter.advice}</p>
    </Page>
  );
}
