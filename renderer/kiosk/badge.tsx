import { Nfc } from 'lucide-react';
import type { ReactNode } from 'react';
import { TEXTS } from '../../shared/language.ts';
import { keyOf } from '../../shared/purse.ts';
import { describeBalance, maskedBadge } from '../../shared/slip/balance-words.ts';
import { useView } from '../core/connection.ts';
import { Back, Due, Page } from './page.tsx';
import { useKiosk } from './use-kiosk.ts';

/** What the visitor's badge holds. */
export function Balances(): ReactNode {
  const { text, badge, language, nameOf } = useKiosk();
  const { currency } = useView('terminal').shop;
  if (!badge) return null;
  return (
    <section className="kiosk-balances" data-spoken>
      <h2>
        {text.badge.yours} {maskedBadge(badge)}
      </h2>
      <ul>
        {badge.balances.map((balance) => (
          <li key={keyOf(balance.of)}>
            {nameOf(balance.of) || TEXTS[language].balances.money}{' '}
            <strong className="figure">{describeBalance(balance, badge.day, currency, language)}</strong>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function PayByBadge(): ReactNode {
  const actions = (
    <>
      <Back to="review" first />
      <Due />
    </>
  );
  return (
    <Page title={useKiosk().text.badge.pay} className="kiosk-message" actions={actions}>
      <Nfc />
    </Page>
  );
}
