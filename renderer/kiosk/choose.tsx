import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { Leave, Page } from './page.tsx';
import { useKiosk } from './use-kiosk.ts';

export function Choose(): ReactNode {
  const { text, storefront, basket, money, nameOf } = useKiosk();
  const actions = (
    <>
      <Leave />
      <Button
        tone="primary"
        disabled={basket.lines.length === 0}
        onPress={() => send('kiosk.show', { page: 'review' })}
      >
        {text.choose.next}{' '}
        {basket.lines.length > 0 && (
          <span className="figure" data-spoken>
            {money(basket.total)}
          </span>
        )}
      </Button>
    </>
  );
  return (
    <Page title={text.choose.title} actions={actions}>
      <ul className="kiosk-products">
        {storefront.products.map((product) => {
          const { sku, picture, price } = product;
          const quantity = basket.lines.find((line) => line.sku === sku)?.quantity ?? 0;
          const [name, cost] = [nameOf(product), price === 0 ? text.choose.free : money(price)];
          return (
            <li key={sku} data-chosen={quantity > 0 ? '' : undefined}>
              {picture && <img src={picture} alt="" />}
              <p>
                {name} <strong className="figure">{cost}</strong>
              </p>
              <Button
                icon={Minus}
                repeats
                aria-label={`${text.choose.remove}, ${name}`}
                aria-disabled={quantity === 0}
                onPress={() => send('kiosk.add', { sku, by: -1 })}
              />
              <span className="figure">{quantity}</span>
              <Button
                icon={Plus}
                repeats
                tone="primary"
                aria-label={`${text.choose.add}, ${name}, ${cost}`}
                onPress={() => send('kiosk.add', { sku, by: 1 })}
              />
            </li>
          );
        })}
      </ul>
    </Page>
  );
}
