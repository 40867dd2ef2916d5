import { type Drawer, ownLinesOf, type SafeSum, worthOf } from './closing.ts';
import type { TenderName } from './own-tender.ts';
import type { Environment, Shop } from './sale-record.ts';

// The safe stands between the drawers and the bank. Closings fill it, and remittances empty it.

export const CASH: TenderName = { id: 'cash', name: 'Espèces' };
const VOUCHERS: TenderName = { id: 'paper-voucher', name: 'Chèque-Vacances papier' };

export const REMITTED_AT_ONCE = 1000;

export interface RegieTerms {
  /** The most cash that the régie may hold, floats apart. */
  ceiling: number | null;
  /** The names that the statements carry: the régie's, and its régisseur's. */
  name: string;
  keeper: string;
}

/** A sum as the site knows it. Its id is then unique in the site. */
export interface HeldSum extends SafeSum {
  day: number;
  terminalId: string;
}

export interface Remittance {
  environment: Environment;
  serial: number;
  number: string;
  day: number;
  by: string;
  shop: Shop;
  regie: Pick<RegieTerms, 'name' | 'keeper'>;
  tender: TenderName;
  sums: HeldSum[];
}

/** The sums of a drawer that is being closed: what was counted, or else what was expected. The float stays. */
export function sumsOfDrawer(drawer: Drawer, openedAt: number): SafeSum[] {
  const { count, float, expectedCash, expectedVouchers } = drawer;
  const piles = count?.vouchers.filter((pile) => pile.count > 0);
  const whole = (tender: TenderName, amount: number): SafeSum => ({
    id: `${openedAt} ${tender.id}`,
    tender,
    amount,
    kind: 'drawer',
  });
  return [
    whole(CASH, (count ? worthOf(count.cash) : expectedCash) - float),
    { ...whole(VOUCHERS, piles ? worthOf(piles) : expectedVouchers), piles },
    ...ownLinesOf(drawer).map(({ id, name, expected, counted }) =>
      whole({ id, name }, count ? counted : expected),
    ),
  ];
}
