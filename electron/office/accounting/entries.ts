import type { Turnover } from '../../../shared/breakdown.ts';
import {
  type AccountRole,
  accountFor,
  accountOfSales,
  accountOfTender,
  type Chart,
  type Ledger,
} from '../../../shared/chart.ts';
import { type ClosingRecord, differenceOf } from '../../../shared/closing.ts';
import { type Invoice, titleOf, totalsOf } from '../../../shared/invoicing/invoice.ts';
import { formatPercent, sum, WHOLE } from '../../../shared/money.ts';
import { type Customer, ON_ACCOUNT } from '../../../shared/organisation.ts';
import type { TenderName } from '../../../shared/own-tender.ts';
import type { PayoutSlip } from '../../../shared/payouts.ts';
import type { Remittance } from '../../../shared/safe.ts';
import { giftsOf, type Takings } from '../../../shared/takings.ts';

// Double entries, as pure functions of what was recorded. Each balances because its source does: none has a line that
// makes up a difference.

export const JOURNALS = { VE: 'Ventes', CA: 'Caisse', BQ: 'Banque', OD: 'Opérations diverses' } as const;

/** A positive amount is a debit. */
export interface EntryLine {
  account: Ledger;
  customer?: Customer | undefined;
  label: string;
  amount: number;
}

export interface Entry {
  journal: keyof typeof JOURNALS;
  day: number;
  piece: string;
  lines: EntryLine[];
}

function lineIn(
  chart: Chart,
  role: AccountRole,
  amount: number,
  label?: string,
  customer?: Customer,
): EntryLine {
  const account = accountFor(chart, role);
  return { account, amount, label: label ?? account.name, customer };
}

function holdingAccount(chart: Chart, tender: TenderName): Ledger {
  return tender.id === 'cash' || tender.id === 'paper-voucher'
    ? accountFor(chart, tender.id)
    : accountOfTender(chart, tender);
}

/** Each part of the turnover, without VAT. A closing stores its VAT by rate, and the largest part takes the odd cents. */
export function basesOf({ vat, turnover = [] }: Takings): (Turnover & { base: number })[] {
  return vat.flatMap(({ rate, total, base }) => {
    const known = turnover.filter((part) => part.rate === rate);
    // A closing whose rows are gone says nothing of its categories.
    const unknown = total - sum(known.map((part) => part.total));
    const parts = [
      ...known,
      ...(unknown !== 0 || known.length === 0
        ? [{ category: '', nature: 'services', rate, total: unknown } as const]
        : []),
    ]
      .map((part) => ({ ...part, base: Math.round((part.total * WHOLE) / (WHOLE + rate)) }))
      .sort(
        (a, b) =>
          Math.abs(b.total) - Math.abs(a.total) || (a.category + a.nature < b.category + b.nature ? -1 : 1),
      );
    const odd = base - sum(parts.map((part) => part.base));
    return parts.map((part, index) => (index === 0 ? { ...part, base: part.base + odd } : part));
  });
}

function tenderLines(
  chart: Chart,
  { tenders, ownTenders = [], customers = [], voucherSurplus }: Takings,
): EntryLine[] {
  const net = ({ received, returned }: { received: number; returned: number }): number => received - returned;
  const own = ownTenders.filter(({ id }) => id !== ON_ACCOUNT.id);
  const named = sum(own.map(net)) + sum(customers.map(({ charged }) => charged));
  return [
    ...tenders.map((tender) => lineIn(chart, tender.kind, net(tender) - (tender.kind === 'own' ? named : 0))),
    ...own.map((tender) => ({
      account: accountOfTender(chart, tender),
      label: tender.name,
      amount: net(tender) + tender.surplus,
    })),
    lineIn(chart, 'paper-voucher', voucherSurplus),
    lineIn(chart, 'gains', -voucherSurplus - sum(own.map(({ surplus }) => surplus)), 'Trop-perçus'),
    ...customers.flatMap(({ charged, paid, advanced, ...customer }) => [
      lineIn(chart, 'customers', charged, ON_ACCOUNT.name, customer),
      lineIn(chart, 'customers', -paid, 'Règlement', customer),
      lineIn(chart, 'advances', -advanced, 'Acompte', customer),
    ]),
  ];
}

function drawerLines(
  chart: Chart,
  { drawer, takings: { cashIn, cashOut, toSafe } }: ClosingRecord,
): EntryLine[] {
  const { cash = 0, vouchers = 0, own = [] } = (drawer && differenceOf(drawer)) ?? {};
  const gaps = [
    { id: 'cash', name: 'espèces', amount: cash },
    { id: 'paper-voucher', name: 'Chèque-Vacances papier', amount: vouchers },
    ...own,
  ];
  // The safe and the drawers are one account.
  const moved = cashIn - cashOut + toSafe;
  return [
    lineIn(chart, 'cash', moved, 'Apports et retraits'),
    lineIn(chart, 'moves', -moved, 'Apports et retraits'),
    ...gaps.flatMap(({ amount, ...tender }) => [
      { account: holdingAccount(chart, tender), label: `Écart ${tender.name}`, amount },
      lineIn(chart, amount < 0 ? 'losses' : 'gains', -amount, `Écart ${tender.name}`),
    ]),
  ];
}

export function entriesOfClosing(chart: Chart, closing: ClosingRecord): Entry[] {
  const { takings, firstDay: day, terminalId, number } = closing;
  const piece = `Z ${terminalId} ${number}`;
  const sales = [
    ...tenderLines(chart, takings),
    lineIn(chart, 'losses', takings.losses, 'Impayés'),
    lineIn(chart, 'balance', -giftsOf(takings), 'Cartes cadeaux vendues'),
    ...basesOf(takings).map((part) => ({
      account: accountOfSales(chart, part),
      label: `Ventes à ${formatPercent(part.rate)}`,
      amount: -part.base,
    })),
    ...takings.vat.map(({ rate, vat }) => lineIn(chart, 'vat', -vat, `TVA ${formatPercent(rate)}`)),
  ];
  return [
    { journal: 'VE', day, piece, lines: sales },
    { journal: 'CA', day, piece, lines: drawerLines(chart, closing) },
  ];
}

/** An invoice is no turnover, since the closings have counted its sales. It only uses up advances, or passes a debt to the town. */
export function entryOfInvoice(chart: Chart, invoice: Invoice): Entry {
  const { day, number, organisation, buyer, drawn, form } = invoice;
  const customer = { id: organisation ?? '', name: buyer.name };
  const label = `${titleOf(invoice)} ${number}`;
  const advances = sum(drawn.map(({ advance, amount }) => (advance ? amount : 0)));
  const passed = form === 'statement' ? totalsOf(invoice).due : 0;
  const lines = [
    lineIn(chart, 'advances', advances, label, customer),
    lineIn(chart, 'statements', passed, label, customer),
    lineIn(chart, 'customers', -advances - passed, label, customer),
  ];
  return { journal: 'OD', day, piece: number, lines };
}

export function entryOfRemittance(chart: Chart, { day, number, tender, sums }: Remittance): Entry {
  const [total, label] = [sum(sums.map(({ amount }) => amount)), `Remise ${tender.name}`];
  const lines = [
    lineIn(chart, 'remittances', total, label),
    { account: holdingAccount(chart, tender), label, amount: -total },
  ];
  return { journal: 'CA', day, piece: number, lines };
}

/** The commission is what the gross and the net differ by, so the entry balances even if ANCV's own figures do not. */
export function entryOfPayout(chart: Chart, { id, gross, net }: PayoutSlip, day: number): Entry {
  const label = 'Remboursement ANCV';
  const lines = [
    lineIn(chart, 'bank', net, label),
    lineIn(chart, 'fees', gross - net, 'Commission ANCV'),
    lineIn(chart, 'connect', -gross, label),
  ];
  return { journal: 'BQ', day, piece: `ANCV ${id}`.trim(), lines };
}
