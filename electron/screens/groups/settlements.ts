import type { Input, Result } from '../../../shared/contract/commands.ts';
import type { PocketDetail } from '../../../shared/invoicing/standing.ts';
import { formatMoney, sum } from '../../../shared/money.ts';
import { bookingReference, type SettlementRecord } from '../../../shared/organisation.ts';
import { CASH_LIMIT } from '../../../shared/payment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { settlementSlip } from '../../../shared/slip/settlement-slip.ts';
import { bookInDay, requireCash } from '../../books/day/closings.ts';
import { currentDay, isTraining, requireFloat, today } from '../../books/day/day.ts';
import { issuedBy } from '../../books/journal/issue.ts';
import { totalOfQuote } from '../../office/papers/quote-sheet.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { oneAtATime } from '../../platform/system/long-work.ts';
import { loadBooking } from '../../selling/groups/bookings.ts';
import { loadOrganisation } from '../../selling/groups/organisations.ts';
import { previewOf, queueDrawer, queueSlip } from '../../selling/printing/print-jobs.ts';
import { tendersInUse } from '../../selling/tenders/definitions.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadMembership } from '../../site/membership.ts';
import { loadPaper } from '../../site/papers.ts';
import { readFromHub } from '../../site/reading.ts';
import { readTerms } from '../../site/terms.ts';

type Asked = Input<'invoice.settle'>;
type Target = Pick<SettlementRecord, 'against'> & { organisation: string };

/** An advance outlives its booking, since it may have to be paid back. */
async function targetOf({ store, settings }: Core, site: SiteLink, id: string): Promise<Target> {
  const advance = { id, name: bookingReference(id), advance: true };
  const booking = readTerms(store, 'group-booking', id);
  if (booking) return { organisation: booking.organisation, against: advance };
  if (site.records.revisionOf('invoice', id) === 0) {
    const { pockets } = await readFromHub(site, 'accounts.read', { environment: environmentOf(settings) });
    const pocket = pockets.find((each) => each.id === id);
    if (pocket) return { organisation: pocket.organisation, against: advance };
  }
  const { organisation, number, corrects, form } = loadPaper(store, 'invoice', id);
  if (organisation === null || corrects || form !== 'invoice') throw new Refusal('invoice-settled', number);
  return { organisation, against: { id, name: number, advance: false } };
}

function ownOf(core: Core, { way, tender: wanted }: Asked): SettlementRecord['own'] {
  if (way !== 'own') return undefined;
  const tender = tendersInUse(core).find(({ id }) => id === wanted);
  if (!tender || tender.pays || tender.reference === 'once') throw new Refusal('method-not-set-up', wanted);
  return { id: tender.id, name: tender.name, paper: tender.paper };
}

function isRecorded({ store }: Core, id: string): boolean {
  return !!store.get(
    "SELECT 1 FROM journal WHERE kind <> 'sale' AND kind = 'settlement' AND body ->> 'settlementId' = ?",
    id,
  );
}

const inTurn = oneAtATime();

type Money = Pick<SettlementRecord, 'amount' | 'way' | 'own' | 'note' | 'undoes'>;
type Standing = Target & PocketDetail;
type Hub = () => Promise<SiteLink>;

export async function standingOf(core: Core, site: SiteLink, id: string): Promise<Standing> {
  const target = await targetOf(core, site, id);
  const asked = { environment: environmentOf(core.settings), organisation: target.organisation, named: id };
  return { ...target, ...(await readFromHub(site, 'pockets.read', asked)).named };
}

function requireRoom(core: Core, { against, balance, paid, payments }: Standing, amount: number): void {
  const money = (figure: number): string => formatMoney(figure, core.settings.shop.currency);
  if (amount < 0) {
    if (-amount > paid) throw new Refusal('settlement-not-paid', money(paid));
  } else if (against.advance) {
    const left =
      totalOfQuote(core, loadBooking(core.store, against.id)) - sum(payments.map((each) => each.amount));
    if (amount > left) throw new Refusal('advance-too-large', money(Math.max(0, left)));
  } else if (balance <= 0) throw new Refusal('invoice-settled', against.name);
  else if (amount > balance) throw new Refusal('settlement-too-large', money(balance));
}

/**
 * Records money that has changed hands, on the word of staff. The hub says first what is still owed, so that a payment
 * that another till has recorded is not taken again.
 */
function recordMoney(
  core: Core,
  hub: Hub,
  { id, against: pocket, by }: { id: string; against: string; by: string },
  moneyFor: (standing: Standing) => Money,
): Promise<Result<'invoice.settle'>> {
  const { store, settings } = core;
  if (isTraining(store)) throw new Refusal('other-environment');

  return inTurn(store, async () => {
    if (isRecorded(core, id)) return { slip: null };
    const standing = await standingOf(core, await hub(), pocket);
    const [{ organisation, against }, money] = [standing, moneyFor(standing)];
    const { amount, way, own } = money;
    const inDrawer = way === 'cash' || own?.paper;
    requireRoom(core, standing, amount);
    if (inDrawer) requireFloat(core);
    const day = currentDay(core);
    if (day && way === 'cash' && amount < 0) requireCash(core, day, by, -amount);
    if (core.isDiskFull()) throw new Refusal('disk-full');

    const settlement = {
      ...issuedBy(core, environmentOf(settings), by),
      settlementId: id,
      organisation: { id: organisation, name: loadOrganisation(store, organisation).name },
      against,
      ...money,
    };
    const blocks = settlementSlip(settlement);
    store.write(() => {
      bookInDay(core, 'settlement', settlement);
      if (inDrawer) queueDrawer(core);
      if (settings.printer && way !== 'other')
        queueSlip(
          core,
          { kind: 'notice', subject: id, title: `Reçu ${against.name}`, expiresAt: null },
          blocks,
        );
    });
    return { slip: settings.printer || way === 'other' ? null : previewOf(core, blocks) };
  });
}

export function settle(
  core: Core,
  hub: Hub,
  asked: Asked,
  { by, asManager }: { by: string; asManager: boolean },
): Promise<Result<'invoice.settle'>> {
  const { amount, way, note } = asked;
  const { currency } = core.settings.shop;
  if (amount < 0 && !asManager) throw new Refusal('forbidden');
  if (way === 'cash' && currency === 'EUR' && amount > CASH_LIMIT)
    throw new Refusal('cash-limit', formatMoney(CASH_LIMIT, currency));
  const own = ownOf(core, asked);
  if (amount < 0 && own?.paper) throw new Refusal('settlement-paper');
  return recordMoney(core, hub, { ...asked, by }, () => ({ amount, way, own, note }));
}

export function undoPayment(
  core: Core,
  hub: Hub,
  asked: Input<'invoice.undo-payment'>,
  by: string,
): Promise<Result<'invoice.undo-payment'>> {
  return recordMoney(core, hub, { ...asked, by }, ({ payments }) => {
    const payment = payments.find(({ id, amount }) => id === asked.payment && amount > 0);
    if (!payment) throw new Refusal('payment-undone');
    const { id, amount, way, own, note, terminal, terminalId, closed, day } = payment;
    const isHere = terminal === loadMembership(core.store).id;
    // That till's count would miss the cheque. A day that is over is closed with no count.
    if (own?.paper && !closed && !isHere && day >= today(core))
      throw new Refusal('payment-elsewhere', terminalId);
    return {
      ...{ amount: -amount, way, note, undoes: { id, terminal } },
      // A cheque that a closing has taken away comes out of the safe, and not out of this drawer.
      own: own && { ...own, paper: own.paper && isHere && !closed },
    };
  });
}
