import { Minus, Plus } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { TEXTS } from '../../shared/language.ts';
import { sum } from '../../shared/money.ts';
import type { Product } from '../../shared/product.ts';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { Balances } from './badge.tsx';
import { DayButton, SlotButton } from './dates.tsx';
import { Leave } from './leave.tsx';
import { Page } from './page.tsx';
import { Categories, CodeButton, CodePage } from './tariffs.tsx';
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
  const [isTyping, setIsTyping] = useState(false);
  if (isTyping && !empty) return <CodePage onDone={() => setIsTyping(false)} />;
  const actions = (
    <>
      <Leave />
      <DayButton />
      <CodeButton onPress={() => setIsTyping(true)} />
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
        <Categories />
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
            <Families products={tickets.filter((product) => product.category === category)} first={empty} />
          </section>
        ))}
      </div>
    </Page>
  );
}

/** The variants of a family stand together under its name, after the products that have none. */
function Families({ products, first }: { products: Product[]; first: boolean }): ReactNode {
  const { language } = useKiosk();
  const families = [...Map.groupBy(products, ({ variant }) => variant?.family ?? '')];
  return families
    .toSorted(([a], [b]) => Number(a !== '') - Number(b !== ''))
    .map(([family, variants]) => {
      // A translated name says it all, and the family's name has no translation.
      const isNamed = family !== '' && !variants.some(({ names }) => names[language]);
      return (
        <Fragment key={family}>
          {isNamed && <h2 className="kiosk-family">{family}</h2>}
          <ul className="kiosk-products">
            {variants.map((product) => (
              <ProductRow
                key={product.sku}
                product={product}
                first={first}
                label={isNamed ? product.variant?.label : undefined}
              />
            ))}
          </ul>
        </Fragment>
      );
    });
}

function ProductRow({
  product,
  first,
  label,
}: {
  product: Product;
  first: boolean;
  label?: string | undefined;
}): ReactNode {
  const { text, choices, badge, full, language, money, nameOf, priceOf } = useKiosk();
  const { sku, picture, conditions, accompanied } = product;
  const price = priceOf(product);
  const terms =
    conditions?.[language] ?? conditions?.fr ?? (accompanied && TEXTS[language].tariffs.accompanied);
  const quantity = sum(
    choices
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
        {label ?? name} {terms && <small className="kiosk-conditions">{terms}</small>}{' '}
        <strong className={isFull ? 'kiosk-full' : 'figure'}>{cost}</strong>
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
        aria-label={`${text.choose.add}, ${name}, ${cost}${terms ? `, ${terms}` : ''}`}
        onPress={() => send('kiosk.add', { sku, by: 1 })}
      />
      <SlotButton product={product} />
    </li>
  );
}
