import type { Input } from '../../../shared/contract/commands.ts';
import { isOnDevice, type Method, type Way } from '../../../shared/means.ts';
import { sum } from '../../../shared/money.ts';
import { giftsAmong } from '../../../shared/pricing.ts';
import { isGift } from '../../../shared/purse.ts';
import {
  mayBecomeCreditNote,
  type Obstacle,
  type RefundPlan,
  type RefundRecord,
  type TicketUse,
} from '../../../shared/refund.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { SaleRecord } from '../../../shared/sale-record.ts';
import type { Slip } from '../../../shared/slip/layout.ts';
import type { StockedLine } from '../../../shared/stock.ts';
import { bookInDay } from '../../books/day/closings.ts';
import { requireEnvironment, requireFloat } from '../../books/day/day.ts';
import { issuedBy } from '../../books/journal/issue.ts';
import { recorded } from '../../books/journal/journal.ts';
import { isPastCancelling } from '../../payments/ancv/transactions.ts';
import { type Attempt, loadAttempt } from '../../payments/attempts.ts';
import type { BalanceNotes } from '../../payments/balance/by-balance.ts';
import { isAtCardTerminal } from '../../payments/card-terminal/by-terminal.ts';
import { giveBacksOf, markSettledSeen, oweBack } from '../../payments/give-backs.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { mayMoveMoney } from '../../site/hand-over.ts';
import type { SiteLink } from '../../site/link.ts';
import { nextNumber } from '../../site/membership.ts';
import { badgeById, hasBadges } from '../badges/reading.ts';
import { queueDrawer } from '../printing/print-jobs.ts';
import { hasSale } from '../sales/mirror.ts';
import { loadSale, type Sale } from '../sales/sales.ts';
import { returnedLines } from '../stock/goods.ts';
import { type IssuedTicket, ticketsOf, ticketsTakenBack, withdrawTickets } from '../tickets/tickets.ts';
import { issueCreditNote } from './credit-notes.ts';
import { readFromSite, refundsElsewhere, withRight } from './elsewhere.ts';
import { hasOffer, pricedAs } from './offers.ts';
import { ownSourceOf, requireWayBack } from './own-tenders.ts';
import { priceRefund, type Quantities, type Source, shareRefund } from './plan.ts';
import { printRefundOnceTrue } from './slips.ts';
import { asRefundable, readUnspent, type Unspent, whileHeld } from './unspent.ts';
import { takeCashBack, vouchersOf, wholeAgainOf } from './vouchers.ts';

/** A sale's refunds: those made here, then those that this terminal knows others to have made. */
export function refundsOf(store: Store, saleId: string): RefundRecord[] {
  const own = store
    .all<{ seq: number }>('SELECT journal_seq AS seq FROM refunds WHERE sale_id = ? ORDER BY number', saleId)
    .map(({ seq }) => recorded(store, 'refund', seq).entry);
  return [...own, ...refundsElsewhere(store, saleId)];
}

/** Whether refunds have taken back every unit of a sale, the free ones too. */
export function isRefundedWhole(store: Store, { id, basket }: Pick<Sale, 'id' | 'basket'>): boolean {
  const units = (lines: { quantity: number }[]): number => sum(lines.map(({ quantity }) => quantity));
  return units(refundsOf(store, id).flatMap(({ lines }) => lines)) >= units(basket.lines);
}

function obstacleFor({ clock, methods }: Core, attempt: Attempt): Obstacle | null {
  const { method } = attempt;
  if (isPastCancelling(attempt, clock.now())) return 'too-late';
  // Lyra's refunds go through the same REST services as its links.
  const through: Method = method === 'card-form' ? 'card-link' : method;
  return methods.includes(through) ? null : 'no-service';
}

function sourcesOf(core: Core, sale: Sale): Source[] {
  return sale.tenders.map(({ attemptId, method, amount: paid, proof }) => {
    const gone = giveBacksOf(core.store, attemptId).filter(({ reason }) => reason !== 'surplus');
    const left = paid - sum(gone.map(({ amount }) => amount));
    if (proof.own) return { attemptId, method, paid, left, ...ownSourceOf(core, sale, proof.own) };
    const attempt: Attempt<BalanceNotes> = loadAttempt(core.store, attemptId);
    const { id, label } = attempt.notes.badge ?? {};
    const badge = label !== undefined && { badge: { label, blocked: badgeById(core, id)?.blocked ?? false } };
    return { attemptId, method, paid, left, obstacle: obstacleFor(core, attempt), ...badge };
  });
}

/** The ways open to a manager for a sum that cannot go back as it came. */
export function otherWays({ methods }: Core): Way[] {
  return [
    ...(['cash', 'card-terminal', 'card-manual'] as const).filter((way) => methods.includes(way)),
    'other',
  ];
}

/** The record of a sale that was made elsewhere is at hand only while the hub grants its refund. */
function goodsBack(core: Core, sale: Sale, lines: RefundPlan['lines'], sold?: SaleRecord): StockedLine[] {
  const own = sale.journalSeq === null ? sale : recorded(core.store, 'sale', sale.journalSeq).entry;
  return returnedLines(core, sold ?? own, lines);
}

function plan(
  core: Core,
  saleId: string,
  asked: Input<'refund.plan'>['lines'],
  unspent: Unspent | null,
  ticketIds?: string[],
): { sale: Sale; tickets: IssuedTicket[]; plan: RefundPlan } {
  const sale = loadSale(core.store, saleId);
  if (sale.status !== 'completed') throw new Refusal('not-found');
  requireEnvironment(core, sale);
  const earlier = refundsOf(core.store, saleId);
  const before = tally(earlier.flatMap((refund) => refund.lines));
  const wanted = tally(asked);
  const issued = ticketsOf(core.store, saleId);
  const sold = asRefundable(
    sale.basket.lines,
    earlier.flatMap((refund) => refund.lines),
    unspent,
  );
  if (!unspent && sold.some(({ id, topUp }) => topUp && wanted.get(id))) throw new Refusal('top-up-cut-off');
  const refundable = sold.map((line) => {
    const { id, name, quantity, topUp } = line;
    return {
      lineId: id,
      name,
      ...pricedAs(line),
      quantity: topUp?.amount === 0 ? 0 : quantity - (before.get(id) ?? 0),
      ...(topUp && unspent?.has(id) && { unspent: topUp }),
      used: issued
        .filter(({ lineId, status, uses }) => lineId === id && status === 'valid' && uses > 0)
        .map(useOf),
    };
  });
  for (const [lineId, quantity] of wanted) {
    if (quantity > (refundable.find((line) => line.lineId === lineId)?.quantity ?? 0))
      throw new Refusal('refund-too-large');
  }

  const candidates = issued.filter(({ id }) => ticketIds?.includes(id) ?? true);
  const tickets = ticketsTakenBack(core, candidates, sale.basket, { before, wanted });
  const priced = priceRefund(sold, before, wanted);
  const sources = sourcesOf(core, sale);
  const giftsRefunded = [...earlier.flatMap((refund) => refund.lines), ...priced.lines].filter(isGift);
  const giftsKept = giftsAmong(sale.basket.lines) - sum(giftsRefunded.map(({ amount }) => amount));
  const parts = shareRefund(priced.lines, sources, giftsKept);
  if (sum(parts.map((part) => part.amount)) < priced.total) throw new Refusal('refund-too-large');
  requireWayBack(parts);
  const kept = sold.filter(({ id, quantity }) => quantity > (before.get(id) ?? 0) + (wanted.get(id) ?? 0));
  return {
    sale,
    tickets,
    plan: {
      ...priced,
      parts,
      wholeAgain: wholeAgainOf(core, parts, sources),
      vouchers: vouchersOf(sale, parts),
      tickets: tickets.map((ticket) => ({
        ...useOf(ticket),
        used: ticket.uses > 0,
        onScreen: sale.origin === 'kiosk' && !ticket.printed && ticket.custody !== 'unseen',
      })),
      refundable,
      ...(priced.lines.length > 0 && hasOffer(core.store, kept) && { breaksOffer: true }),
      earlierRefunds: earlier.length,
      ...(goodsBack(core, sale, priced.lines).length > 0 && { hasGoods: true }),
    },
  };
}

function useOf({ position, uses, entries }: IssuedTicket): TicketUse {
  return { position, uses, entries };
}

function tally(lines: { lineId: number; quantity: number }[]): Quantities {
  const byLine = Map.groupBy(lines, (line) => line.lineId);
  return new Map([...byLine].map(([lineId, group]) => [lineId, sum(group.map((line) => line.quantity))]));
}

interface Refunder {
  by: string;
  needsFloat: boolean;
  unspent: Unspent | null;
}

/** The refund, its journal row and what it owes are one transaction. The queue then moves the money. */
function refund(
  core: Core,
  input: Input<'refund.make'>,
  { by, needsFloat, unspent }: Refunder,
  sold?: SaleRecord,
): Slip | undefined {
  const { store } = core;
  const rival = refundsElsewhere(store, input.saleId).at(-1);
  if (rival && refundsOf(store, input.saleId).length !== input.earlierRefunds)
    throw new Refusal('refunded-elsewhere', rival.terminalId);
  const { sale, tickets, plan: planned } = plan(core, input.saleId, input.lines, unspent, input.ticketIds);
  const { lines, total, vat } = planned;
  if (planned.earlierRefunds !== input.earlierRefunds || total !== (input.total ?? total))
    throw new Refusal('stale');
  if (input.creditNote && !hasBadges(core)) throw new Refusal('badges-off');
  if (lines.length === 0) throw new Refusal('refund-empty');
  if (tickets.length !== (input.ticketIds ?? tickets).length) throw new Refusal('stale');
  const wholeAgain = input.takeBack ? planned.wholeAgain : null;
  if (input.takeBack && !wholeAgain) throw new Refusal('stale');
  const parts = planned.parts.map((part): RefundRecord['parts'][number] => {
    const { attemptId, method, amount, obstacle, badge, own } = part;
    if (input.creditNote && mayBecomeCreditNote(part))
      return { attemptId, method, amount, way: 'credit-note' };
    if (own && !obstacle) {
      const { id, name, way } = own;
      return { attemptId, method, amount, way, ...(way === 'own' && { own: { id, name } }) };
    }
    const kept = method === 'paper-voucher' && input.keepVouchers;
    if (attemptId === wholeAgain?.attemptId || !(obstacle || kept))
      return { attemptId, method, amount, way: method, ...(badge && { badge: { label: badge.label } }) };
    const way = input.otherWay;
    if (!way || !otherWays(core).includes(way)) throw new Refusal('refund-needs-way');
    return { attemptId, method, amount, way };
  });
  // The cashier would be told to have the card presented to a terminal that asks for something else.
  if (parts.some(({ way }) => isOnDevice(way)) && isAtCardTerminal(store))
    throw new Refusal('refund-terminal-busy');
  const fromDrawer =
    wholeAgain !== null ||
    parts.some(
      ({ way }, index) =>
        way === 'cash' || way === 'paper-voucher' || (way === 'own' && planned.parts[index]?.own?.faceValue),
    );
  // A script has no cashier to declare a float, and its sales need none either.
  if (fromDrawer && needsFloat) requireFloat(core);
  if (core.isDiskFull()) throw new Refusal('disk-full');

  withdrawTickets(store, tickets, 'refunded');
  const refundId = core.newId();
  const last = store.get<{ last: number | null }>('SELECT max(number) AS last FROM refunds')?.last ?? 0;
  const number = nextNumber(store, 'refund', last);
  const about = {
    refundId,
    number,
    saleId: sale.id,
    saleNumber: (sold ?? sale).number ?? 0,
    reference: (sold ?? sale).reference,
  };
  const { organisation } = sale.basket;
  const stock = input.noRestock ? [] : goodsBack(core, sale, lines, sold);
  const { seq } = bookInDay(core, 'refund', {
    ...about,
    ...issuedBy(core, sale.environment, by),
    lines,
    tickets: tickets.map(({ position }) => position).sort((a, b) => a - b),
    total,
    vat,
    parts,
    ...(stock.length > 0 && { stock }),
    ...(organisation && { organisation: { id: organisation.id, name: organisation.name } }),
  });
  store.run(
    'INSERT INTO refunds (id, sale_id, number, journal_seq) VALUES (?, ?, ?, ?)',
    refundId,
    sale.id,
    number,
    seq,
  );
  markSettledSeen(store);
  if (wholeAgain) takeCashBack(core, wholeAgain.attemptId);
  for (const { attemptId, amount, way } of parts)
    oweBack(core, loadAttempt(store, attemptId), { reason: 'refund', amount, way, refundId });
  if (fromDrawer) queueDrawer(core);
  printRefundOnceTrue(core, refundId);
  return issueCreditNote(core, { ...about, environment: sale.environment, operator: by, parts });
}

export function refundCommands(core: Core, site: SiteLink | null, needsFloat: boolean): Topic<'refund'> {
  const { store } = core;
  const hubFor = (saleId: string): SiteLink | null => (mayMoveMoney(store, saleId) ? null : site);
  /** The top-ups of a sale that no refund has taken back yet. */
  function topUpsOf(saleId: string): Sale['basket']['lines'] {
    const refunded = refundsOf(store, saleId).flatMap(({ lines }) => lines.map(({ lineId }) => lineId));
    return loadSale(store, saleId).basket.lines.filter(({ id, topUp }) => topUp && !refunded.includes(id));
  }

  /** Runs `work` at once, unless the hub must first say what is left of some top-ups. */
  function knowing<Result>(
    topUps: Sale['basket']['lines'],
    work: (unspent: Unspent | null) => Result | Promise<Result>,
  ): Result | Promise<Result> {
    return site && topUps.length > 0 ? readUnspent(core, site, topUps).then(work) : work(null);
  }

  type Made = Slip | undefined | Promise<Slip | undefined>;

  function make(
    input: Input<'refund.make'>,
    by: string,
    unspent: Unspent | null,
    confirm?: () => void,
  ): Made {
    const { saleId } = input;
    function commit(sold?: SaleRecord): Slip | undefined {
      confirm?.();
      return refund(core, input, { by, needsFloat, unspent }, sold);
    }
    const hub = hubFor(saleId);
    return hub ? withRight(core, hub, { saleId, by }, commit) : store.write(commit);
  }

  function takeBack(input: Input<'refund.make'>, by: string): Made {
    const { saleId, lines: asked } = input;
    if (!topUpsOf(saleId).some(({ id }) => tally(asked).get(id))) return make(input, by, null);
    return knowing(topUpsOf(saleId), (unspent) => {
      const {
        sale,
        plan: { lines },
      } = plan(core, saleId, asked, unspent);
      if (!site) throw new Refusal('top-up-cut-off');
      const about = { saleId, reference: sale.reference, by, lines };
      return whileHeld(core, site, about, (confirm) => make(input, by, unspent, confirm));
    });
  }

  return {
    'refund.plan'({ saleId, lines }) {
      const planned = (): RefundPlan | Promise<RefundPlan> =>
        knowing(topUpsOf(saleId), (unspent) => plan(core, saleId, lines, unspent).plan);
      const hub = hubFor(saleId);
      return hub ? readFromSite(core, hub, saleId).then(planned) : planned();
    },
    'refund.make'(input, by) {
      // A sale that was never planned here has no copy yet, and may hold top-ups.
      const hub = hasSale(store, input.saleId) ? null : hubFor(input.saleId);
      return hub
        ? readFromSite(core, hub, input.saleId).then(() => takeBack(input, by))
        : takeBack(input, by);
    },
  };
}
