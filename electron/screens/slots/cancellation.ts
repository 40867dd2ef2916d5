import { type Moment, nameOfSlot, type SlotId, slotKey, withException } from '../../../shared/activity.ts';
import type { Input, Result } from '../../../shared/contract/commands.ts';
import { sum } from '../../../shared/money.ts';
import { partiesOf } from '../../../shared/party.ts';
import type { RefundPlan } from '../../../shared/refund.ts';
import { type Problem, Refusal } from '../../../shared/refusal.ts';
import type { RollLine } from '../../../shared/roll.ts';
import { tillEnvironment } from '../../books/day/day.ts';
import { recordAction } from '../../books/journal/journal.ts';
import { buyerOfSale } from '../../office/alerts/slot-buyers.ts';
import type { Core } from '../../platform/core/core.ts';
import { refundCommands, refundsOf } from '../../selling/refunds/refunds.ts';
import { findActivity, saveActivity } from '../../selling/slots/activities.ts';
import { isCancelled, visitAt } from '../../selling/slots/calendar.ts';
import { securing } from '../../selling/slots/securing.ts';
import { ticketsOf } from '../../selling/tickets/tickets.ts';
import type { SiteLink } from '../../site/link.ts';
import { nullIfRefused, readFromHub } from '../../site/reading.ts';
import { goesBackByItself } from './holds.ts';
import { bookedTickets, currentSale, moveTickets } from './moves.ts';

// A cancelled slot keeps its tickets until each is refunded or moved, so its roll is also the list of what is owed.

async function readRoll(core: Core, site: SiteLink, slot: SlotId): Promise<RollLine[]> {
  if (site.state().fault === null) await site.sync();
  return readFromHub(site, 'slot.roll', { environment: tillEnvironment(core), slot });
}

/** What refunding a sale's tickets in a slot would be. A product for several people is refunded only whole. */
async function planFor(core: Core, site: SiteLink, saleId: string, slot: SlotId): Promise<RefundPlan> {
  const { basket } = await currentSale(core, site, saleId);
  const inSlot = bookedTickets(core, saleId).filter((ticket) => slotKey(ticket.slot) === slotKey(slot));
  const stranded = ticketsOf(core.store, saleId).filter(({ id }) =>
    inSlot.some((ticket) => ticket.id === id),
  );
  const refunded = refundsOf(core.store, saleId).flatMap((refund) => refund.lines);
  const lines = basket.lines.map(({ id: lineId, ticket, quantity: sold }) => {
    const party = partiesOf(basket).find((same) => same.some(({ id }) => id === lineId));
    const count = stranded.filter((each) => each.lineId === (party?.[0]?.id ?? lineId)).length;
    const kept = sold - sum(refunded.map((line) => (line.lineId === lineId ? line.quantity : 0)));
    return { lineId, quantity: party ? count * kept : Math.floor(count / (ticket?.admissions ?? 1)) };
  });
  return refundCommands(core, site, true)['refund.plan']({ saleId, lines }, core.operator(), false);
}

export async function rollOf(core: Core, site: SiteLink, slot: SlotId): Promise<RollLine[]> {
  const lines = await readRoll(core, site, slot);
  for (const line of lines) {
    const buyer = buyerOfSale(core, line.saleId);
    if (buyer) line.buyer = buyer.name || buyer.email;
    const plan = isCancelled(core, slot)
      ? await planFor(core, site, line.saleId, slot).catch(nullIfRefused)
      : null;
    if (!plan) continue;
    const ways = [...new Set(plan.parts.map(({ method }) => method))];
    const obstacles = [...new Set(plan.parts.flatMap(({ obstacle }) => obstacle ?? []))];
    line.owed = { amount: plan.total, lines: plan.lines, ways, obstacles };
  }
  return lines;
}

/** Refunds a sale's tickets in a slot. Returns false, and refunds nothing, if any of the money needs its customer there. */
async function refundIfAble(
  core: Core,
  site: SiteLink,
  saleId: string,
  slot: SlotId,
  by: string,
): Promise<boolean> {
  const { lines, parts, earlierRefunds } = await planFor(core, site, saleId, slot);
  if (parts.some(({ method, obstacle }) => obstacle !== null || !goesBackByItself(method))) return false;
  await refundCommands(core, site, true)['refund.make']({ saleId, lines, earlierRefunds }, by, true);
  return true;
}

function markCancelled(core: Core, slot: SlotId, to: Moment | null, by: string): void {
  const activity = findActivity(core.store, slot.activity);
  if (!activity) throw new Refusal('not-found');
  const { day, minutes } = slot;
  if (to?.day === day && to.minutes === minutes) throw new Refusal('move-same');
  if (to) visitAt(core, { activity: slot.activity }, activity, to);
  if (isCancelled(core, slot)) return;
  core.store.write(() => {
    saveActivity(core.store, slot.activity, withException(activity, { day, minutes, capacity: 0 }));
    recordAction(core, by, 'slot-cancelled', nameOfSlot(activity.name, slot));
  });
}

/** One sale that cannot be seen to holds up no other. The hub has the sellers write to their buyers. */
export async function cancelSlot(
  core: Core,
  site: SiteLink,
  { slot, to }: Input<'slot.cancel'>,
  by: string,
): Promise<Result<'slot.cancel'>> {
  await site.edit(by, () => markCancelled(core, slot, to, by));
  const roll = await readRoll(core, site, slot);
  const left: { saleId: string; problem: Problem | null }[] = [];
  for (const { saleId, tickets } of roll)
    try {
      const ticketIds = tickets.map(({ id }) => id);
      if (to) await securing(core, site, () => moveTickets(core, site, { saleId, ticketIds, to }, by));
      else if (!(await refundIfAble(core, site, saleId, slot, by))) left.push({ saleId, problem: null });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      left.push({ saleId, problem: error.problem });
    }
  return { done: roll.length - left.length, left };
}
