import type { ReactNode } from 'react';
import { wordingOf } from '../../../shared/language.ts';
import { SHOP_PRODUCTS_MAX, type ShopLack } from '../../../shared/web-shop.ts';
import { useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Card, RowText } from '../parts/parts.tsx';
import { usePolled } from '../site/use-polled.ts';

/** Each shop's address, whether it runs, and what it last said that it lacks. */
export function ShopState(): ReactNode {
  const { webShop: text, sitePage } = useTexts();
  const terminals = usePolled('site.read', {})?.terminals ?? [];
  const shops = terminals.filter(
    ({ duty, shop, status }) => (shop || duty === 'shop') && status === 'active',
  );
  if (shops.length === 0) return null;
  const known: Record<ShopLack, string> = text.lacks;
  const lacks = new Set(shops.flatMap(({ shop }) => shop?.lacks ?? []));
  return (
    <Card title={text.state}>
      <ul className="rows">
        {shops.map(({ id, name, shop, presence }) => (
          <li key={id}>
            <RowText title={name} facts={[shop?.url ?? null]} />
            <Badge tone={presence === 'online' ? 'success' : 'warning'}>
              {sitePage.line.states[presence]}
            </Badge>
          </li>
        ))}
      </ul>
      {[...lacks]
        .flatMap((lack) => wordingOf(known, lack)?.replace('{}', String(SHOP_PRODUCTS_MAX)) ?? [])
        .map((words) => (
          <Notice key={words} tone="warning">
            {words}
          </Notice>
        ))}
    </Card>
  );
}
