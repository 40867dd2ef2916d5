import { formatDay } from '../moment.ts';
import { formatMoney } from '../money.ts';
import type { Environment, Shop } from '../sale-record.ts';
import type { Period } from '../subscription.ts';
import { heading } from './heading.ts';
import type { Block } from './layout.ts';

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
  const debits = pass.debits.map(
    ({ firstDay, amount }): Block => ({
      kind: 'pair',
      label: `Prélèvement le ${formatDay(firstDay)}`,
      value: formatMoney(amount, shop.currency),
    }),
  );
  return [
    ...heading(shop, environment),
    { kind: 'text', text: pass.name, centred: true, emphasis: 'large' },
    { kind: 'text', text: pass.holder, centred: true, emphasis: 'bold' },
    {
      kind: 'text',
      text: `Valable à partir du ${formatDay(pass.firstDay)}, tant qu’il est payé`,
      centred: true,
    },
    { kind: 'qr', text: pass.code },
    ...debits,
    ...(pass.more ? [{ kind: 'text', text: 'Et ainsi de suite.' } as const] : []),
  ];
}
