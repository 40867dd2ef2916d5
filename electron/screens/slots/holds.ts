import { isOnDevice, isRemoteMethod, type Method } from '../../../shared/means.ts';
import type { Line } from '../../../shared/pricing.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { beginDay } from '../../books/day/closings.ts';
import { counts } from '../../payments/machine.ts';
import type { Payments } from '../../payments/payments.ts';
import { isRestored } from '../../payments/restored.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { JobResult, Worker } from '../../platform/store/queue.ts';
import { cancelPayments } from '../../selling/sales/checkout.ts';
import { completeIfPaid } from '../../selling/sales/completion.ts';
import { loadSale, type Sale } from '../../selling/sales/sales.ts';
import { holdsEndedTicket } from '../../selling/sales/ticket-dates.ts';
import { isCancelled } from '../../selling/slots/calendar.ts';
import {
  claimPlaces,
  HOLD_MS,
  type Holding,
  keepOnly,
  lacksPlaces,
  lapseOf,
  needsOf,
  setLapse,
  VISITOR,
} from '../../selling/slots/places.ts';
import { securing } from '../../selling/slots/securing.ts';
import type { SiteLink } from '../../site/link.ts';
import { endVisit } from '../kiosk/ending.ts';
import { readVisit, saleOf } from '../kiosk/visit.ts';

const LOOK: JobResult = { kind: 'again', inMs: 30_000 };
const ASK_AGAIN: JobResult = { kind: 'retry', atMostMs: 3000 };
const DONE: JobResult = { kind: 'done' };

/** A holder's basket, which has no lines once its sale has ended. A kiosk's visitor may have no sale yet. */
interface Held extends Holding {
  sale: Sale | null;
  lines: Line[];
}

function heldBy(core: Core, holder: string): Held {
  const visit = holder === VISITOR ? readVisit(core) : null;
  const sale = visit ? saleOf(core, visit) : loadSale(core.store, holder);
  const lines = sale && sale.status !== 'open' ? [] : ((sale ?? visit)?.basket.lines ?? []);
  return { holder, environment: sale?.environment ?? environmentOf(core.settings), sale, lines };
}

/** Cash and the card terminal's money need the customer at the counter. */
export function goesBackByItself(method: Method): boolean {
  return isRemoteMethod(method) && !isOnDevice(method);
}

function isBeingPaid({ awaited, tenders, remaining }: Sale): boolean {
  return awaited !== null || (tenders.length > 0 && remaining === 0);
}

function hasLapsed(core: Core, { holder, sale }: Held): boolean {
  if (holder === VISITOR || !sale || isBeingPaid(sale)) return false;
  // A script that has taken nothing has given its answer, and may never be run again.
  const isLeft = sale.origin === 'command-line' && !sale.awaited && sale.tenders.length === 0;
  return isLeft || core.clock.now() >= lapseOf(core.store, holder);
}

/** The basket stays, and takes places again when it is paid. Money that cannot go back stays too, and is recalled to staff. */
function lapse(core: Core, payments: Payments, held: Held): void {
  core.store.write(() => {
    keepOnly(core.store, held, []);
    setLapse(core.store, held.holder, null);
    if (!held.sale || held.lines.length === 0 || isRestored(core.store, held.sale.id)) return;
    for (const { id } of held.sale.attempts.filter((each) => counts(each) && goesBackByItself(each.method))) {
      beginDay(core);
      payments.apply(id, { kind: 'withdraw', reason: 'rest-unpaid', cause: 'HOLD_LAPSED' });
    }
  });
}

function giveMoneyBack(core: Core, payments: Payments, holder: string, cause: string): JobResult {
  const { sale } = heldBy(core, holder);
  if (sale?.status !== 'open') return LOOK;
  if (holder === VISITOR) endVisit(core, payments, 'slot-gone');
  else cancelPayments(core, payments, sale.id, cause);
  return LOOK;
}

/** The queue's worker for a basket that has places. No sale keeps or awaits money without them. */
export function placesWorker(core: Core, payments: Payments, site: SiteLink | null): Worker {
  const { store, clock } = core;

  function takeAgain(holder: string): void {
    store.write(() => {
      const { sale, lines, ...holding } = heldBy(core, holder);
      claimPlaces(store, holding, needsOf(lines));
      if (sale?.tenders.length) completeIfPaid(core, sale.id);
    });
  }

  return async (holder) => {
    const held = heldBy(core, holder);
    const { sale, lines } = held;
    const needs = needsOf(lines);
    if (needs.length === 0 || hasLapsed(core, held)) {
      lapse(core, payments, held);
      return DONE;
    }
    keepOnly(store, held, needs);
    if (!sale || (!sale.awaited && sale.tenders.length === 0) || isRestored(store, sale.id)) return LOOK;
    if (isBeingPaid(sale)) setLapse(store, holder, clock.now() + HOLD_MS);
    if (needs.some((need) => isCancelled(core, need)))
      return giveMoneyBack(core, payments, holder, 'SLOT_CANCELLED');
    if (!lacksPlaces(store, sale)) return LOOK;
    if (holdsEndedTicket(core, lines)) return giveMoneyBack(core, payments, holder, 'TICKET_OVER');
    try {
      await securing(core, site, () => takeAgain(holder));
      return LOOK;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return error.problem.code === 'slot-full'
        ? giveMoneyBack(core, payments, holder, 'SLOT_FULL')
        : ASK_AGAIN;
    }
  };
}
