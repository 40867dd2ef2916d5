import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { sum } from '../../shared/money.ts';
import type { Product } from '../../shared/product.ts';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { Balances } from './badge.tsx';
import { DayButton, SlotButton } from './dates.tsx';
import { Leave } from './leave.tsx';
import { Page } from './page.tsx';
import { useKiosk } from './use-kiosk.ts';

/** Categories come in the catalogue's order, and the products that have none come last. */
function categoriesOf(products: Product[]): (string | null)[] {
  const categories = [...new Set(products.map(({ category }) => category))];
  return categories.toSorted((a, b) => Number(a === null) - Number(b === null));
}

export function Choose(): ReactNode {
  const { text, storefront, basket, badge, money } = useKiosk();
  const tickets = storefront.products.filter(({ credit }) => !credit);
  const topUps = storefront.products.filter(({ credit }) => credit && badge);
  const categories = categoriesOf(tickets);
  const empty = basket.lines.length === 0;
  const actions = (
    <>
      <Leave />
      <DayButton />
      <Button
        tone="primary"
        data-first
        disabled={empty}
        onPress={() => send('kiosk.show', { page: 'review' })}
      >
        {text.choose.next}{' '}
        {!empty && (
          <span className="figure" data-spoken>
            {money(basket.total)}
          </span>
        )}
      </Button>
    </>
  );
  return (
    <Page title={text.choose.title} actions={actions}>
      <div className="kiosk-categories">
        <Balances />
        {topUps.length > 0 && (
          <section>
            <h2>{text.badge.topUp}</h2>
            <ul className="kiosk-products">
              {topUps.map((product) => (
                <ProductRow key={product.sku} product={product} first={empty} />
              ))}
            </ul>
          </section>
        )}
        {categories.map((category) => (
          <section key={category ?? ''}>
            {(categories.length > 1 || badge) && <h2>{category ?? text.choose.others}</h2>}
            <ul className="kiosk-products">
              {tickets
                .filter((product) => product.category === category)
                .map((product) => (
                  <ProductRow key={product.sku} product={product} first={empty} />
                ))}
            </ul>
          </section>
        ))}
      </div>
    </Page>
  );
}

function ProductRow({ product, first }: { product: Product; first: boolean }): ReactNode {
  const { text, basket, badge, full, money, nameOf } = useKiosk();
  const { sku, picture, price } = product;
  const quantity = sum(
    basket.lines
      .filter((line) => line.sku === sku && (!line.topUp || line.topUp.badge.id === badge?.id))
      .map((line) => line.quantity),
  );
  const isFull = full.includes(sku);
  const [name, cost] = [
    nameOf(product),
    isFull ? text.outage.full : price === 0 ? text.choose.free : money(price),
  ];
  return (
    <li data-chosen={quantity > 0 ? '' : undefined}>
      {picture && <img src={picture} alt="" />}
      <p>
        {name} <strong className={isFull ? 'kiosk-full' : 'figure'}>{cost}</strong>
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
        data-first={first || undefined}
        aria-disabled={isFull || undefined}
        aria-label={`${text.choose.add}, ${name}, ${cost}`}
        onPress={() => send('kiosk.add', { sku, by: 1 })}
      />
      <SlotButton product={product} />
    </li>
  );
}
