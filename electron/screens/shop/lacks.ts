import type { ShopLack } from '../../../shared/web-shop.ts';
import { LEGAL_FIELDS } from '../../../shared/web-shop.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { listenerOf } from '../../site/notices.ts';
import type { Shop } from './shop.ts';
import { takesCards } from './shop.ts';

/** What a shop's installer is warned of at its start, and its manager in the office. */
export function lacksOf({ core, terms, url, hasTooManyProducts }: Shop): ShopLack[] {
  const { settings, methods } = core;
  const written = terms();
  const lacks: Record<ShopLack, boolean> = {
    mail: !settings.mail,
    ancv: !methods.includes('ancv-id'),
    cards: !takesCards(core),
    notifications: !listenerOf(core)?.publicUrl,
    address: environmentOf(settings) === 'live' && !url.startsWith('https:'),
    products: hasTooManyProducts(),
    legal: LEGAL_FIELDS.some((name) => written[name] === ''),
  };
  return (Object.keys(lacks) as ShopLack[]).filter((lack) => lacks[lack]);
}
