import type { Differences, Some, Tariff } from '../../../shared/contract/site-page.ts';
import { LISTED_MAX } from '../../../shared/contract/views.ts';
import type { Answered } from '../../../shared/site/calls.ts';
import { STAFFED } from '../../../shared/site/fields.ts';
import { searchForm } from '../../../shared/text.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { allStaff } from '../../selling/staff/members.ts';

const some = <Item>(all: Item[]): Some<Item> => ({ count: all.length, first: all.slice(0, LISTED_MAX) });

/** The site's version of a reference or a name wins, and the rest is added to the site, except by a gate. */
export function differencesFrom({ store, settings }: Core, site: Answered<'pairing.preview'>): Differences {
  const shares = STAFFED.includes(site.duty);
  const own = shares
    ? store.all<Tariff & { sku: string }>('SELECT sku, name, price FROM products ORDER BY place, sku')
    : [];
  const theirs = new Map(site.products.map(({ sku, ...tariff }) => [sku, tariff]));
  const replaced = own.flatMap(({ sku, ...tariff }) => {
    const winner = theirs.get(sku);
    const differs = winner && (winner.name !== tariff.name || winner.price !== tariff.price);
    return differs ? [{ sku, own: tariff, site: winner }] : [];
  });
  const added = own.filter(({ sku }) => !theirs.has(sku)).map(({ name }) => name);

  const known = new Set(site.staff.map(searchForm));
  const names = shares ? allStaff(store).map(({ name }) => name) : [];
  const environment = site.settings?.environment;
  return {
    switchesTo: environment && environment !== environmentOf(settings) ? environment : null,
    products: {
      replaced: some(replaced),
      added: some(added),
      received: theirs.size - own.length + added.length,
    },
    staff: {
      replaced: names.filter((name) => known.has(searchForm(name))),
      added: names.filter((name) => !known.has(searchForm(name))),
    },
  };
}
