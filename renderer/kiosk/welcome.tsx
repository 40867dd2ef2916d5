import { Clock, Users, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { OUTAGES } from '../../shared/kiosk.ts';
import { send, useView } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { Spinner } from '../ui/spinner.tsx';
import { Page } from './page.tsx';
import { useKiosk } from './use-kiosk.ts';

/** One fewer leaves room for two invitations. */
const FEATURED = 3;

/** The first tickets are on the welcome screen itself, which saves most visitors a touch. */
export function Welcome(): ReactNode {
  const { text, storefront, methods, full, money, nameOf, priceOf, canPrint } = useKiosk();
  const collects = useView('terminal').features.includes('shop') && canPrint;
  return (
    <Page title={text.welcome.title} className="kiosk-welcome">
      {storefront.picture && <img className="kiosk-hero" src={storefront.picture} alt="" />}
      <div className="stack">
        <Button tone="primary" data-first onPress={() => send('kiosk.show', { page: 'choose' })}>
          {text.welcome.start}
        </Button>
        {storefront.products
          .filter(({ sku, credit, accompanied }) => !credit && !accompanied && !full.includes(sku))
          .slice(0, collects && methods.includes('balance') ? FEATURED - 1 : FEATURED)
          .map((product) => (
            <Button
              key={product.sku}
              className="kiosk-featured"
              onPress={() => send('kiosk.add', { sku: product.sku, by: 1 })}
            >
              {nameOf(product)}{' '}
              <strong className="figure">
                {priceOf(product) === 0 ? text.choose.free : money(priceOf(product))}
              </strong>
            </Button>
          ))}
        {full.length > 0 && <p data-spoken>{text.outage.someFull}</p>}
        {collects && <p data-spoken>{text.collect.invitation}</p>}
        {methods.includes('balance') && <p data-spoken>{text.badge.invitation}</p>}
      </div>
    </Page>
  );
}

export function OutOfService(): ReactNode {
  const { text, outage } = useKiosk();
  if (outage === 'starting' || outage === null) {
    return (
      <Page title={text.outage.starting} className="kiosk-message">
        <Spinner />
      </Page>
    );
  }
  if (outage === 'full') {
    return (
      <Page title={text.outage.full} className="kiosk-message">
        <Users />
        <p data-spoken>{text.outage.comeBack}</p>
      </Page>
    );
  }
  return (
    <Page title={outage === 'closed' ? text.outage.closed : text.outage.other} className="kiosk-message">
      {outage === 'closed' ? <Clock /> : <Wrench />}
      {outage !== 'closed' && <p data-spoken>{text.outage.advice}</p>}
      <p className="muted">
        {text.outage.code} {OUTAGES[outage]}
      </p>
    </Page>
  );
}
