import { formatDay } from '../moment.ts';
import { formatMoney } from '../money.ts';
import type { Environment, Shop } from '../sale-record.ts';
import type { Period } from '../subscription.ts';
import { heading } from './heading.ts';
import { type Block, centred, pair } from './layout.ts';

export interface Pass {
  name: string;
  holder: string;
  code: string;
  firstDay: number;
  /** The next debits, and whether others follow them. */
  debits: Period[];
  more: boolean;
}

export function passSlip(shop: Shop, environment: Environment, pass: Pass): Block[] {
  const debits = pass.debits.map(({ firstDay, amount }) =>
    pair(`Prélèvement le ${formatDay(firstDay)}`, formatMoney(amount, shop.currency)),
  );
  return [
    ...heading(shop, environment),
    centred(pass.name, 'large'),
    centred(pass.holder, 'bold'),
    centred(`Valable à partir du ${formatDay(pass.firstDay)}, tant qu’il est payé`),
    { kind: 'qr', text: pass.code },
    ...debits,
    ...(pass.more ? [{ kind: 'text', text: 'Et ainsi de suite.' } as const] : []),
  ];
}
