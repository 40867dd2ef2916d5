import type { Line } from '../../../shared/pricing.ts';
import type { Scope } from '../../../shared/ticket.ts';
import { zoneTag } from '../../../shared/zone-tag.ts';
import type { Store } from '../../platform/store/store.ts';
import { readMembership } from '../../site/membership.ts';

const NO_TARIFF = '00000000';

/** What a line's codes carry beside their validity. A lone terminal's plain tickets need none, and keep the shorter code. */
export function scopeOf(store: Store, { sku, ticket, visit }: Line, heads = 1): Scope | undefined {
  const { zones = [], returns = false, proof } = ticket ?? {};
  if (!readMembership(store) && zones.length === 0 && !returns && !proof && !visit?.slot && heads === 1)
    return undefined;
  const product = store.get<{ id: string }>('SELECT id FROM products WHERE sku = ?', sku);
  return {
    tariff: product?.id.slice(0, NO_TARIFF.length) ?? NO_TARIFF,
    heads,
    returns,
    zones: zones.map(zoneTag),
    ...(visit?.slot && { slot: visit.slot }),
  };
}

export function storedScope({ scope }: { scope?: Scope | undefined }): string | null {
  return scope ? JSON.stringify(scope) : null;
}

/** A ticket's row, with its column `scope` read. */
export function withScope<Row extends { scope: string | null }>({
  scope,
  ...row
}: Row): Omit<Row, 'scope'> & { scope?: Scope } {
  return { ...row, ...(scope !== null && { scope: JSON.parse(scope) }) };
}
