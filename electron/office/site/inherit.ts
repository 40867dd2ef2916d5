import { entryOf } from '../../../shared/journal/entries.ts';
import { isUnsettled } from '../../../shared/payment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { SaleFile } from '../../../shared/site/calls.ts';
import type { Bequest } from '../../../shared/site/succession-calls.ts';
import { excludeFromDrawer, readDay } from '../../books/day/day.ts';
import { HubUnreachable } from '../../connectors/hub/call-hub.ts';
import { findAttempt, hasReachedProvider, loadAttempt, saveAttempt } from '../../payments/attempts.ts';
import { saveCapture, warnOfCaptureAt } from '../../payments/captures.ts';
import { copyGiveBack, copyJournalledGiveBack } from '../../payments/copied-give-backs.ts';
import { noteDoubt } from '../../payments/doubts.ts';
import { isAwaited } from '../../payments/machine.ts';
import { markRestored } from '../../payments/restored.ts';
import type { Core } from '../../platform/core/core.ts';
import type { JobResult } from '../../platform/store/queue.ts';
import type { Store } from '../../platform/store/store.ts';
import { warningFrom } from '../../selling/follow-ups/deposits.ts';
import { follow } from '../../selling/follow-ups/list.ts';
import { takeOverSubscription } from '../../selling/memberships/succession.ts';
import { mirror } from '../../selling/refunds/elsewhere.ts';
import { copyBasket, copySale } from '../../selling/sales/mirror.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import { lacksPlaces } from '../../selling/slots/places.ts';
import { copyTickets, oweTicket } from '../../selling/tickets/copies.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadMembership } from '../../site/membership.ts';
import { tellWork, toldDigest } from '../../site/open-work.ts';
import { post } from '../../site/outbox.ts';
import { knownTicket } from '../../site/tickets.ts';
import type { OpenPayment, SaleWork, Work } from './open-work.ts';
import { describeWork } from './open-work.ts';
import { copyEnded } from './rebuild.ts';

// Work that a terminal left has gone on since the hub last heard of it, just as a restored backup's has. So it is held
// in the same way: providers are asked, and a manager decides whatever they cannot know.

/** Copies a sale as the site's journals have it, which outranks what its terminal last said. */
function copySaleFile(store: Store, file: SaleFile): void {
  const [own, ...later] = file.rows;
  if (!own) return;
  if (own.row.kind === 'sale') mirror(store, file);
  else copyEnded(store, { row: own.row });
  for (const { row } of later) {
    const { kind, entry } = entryOf(row);
    if (kind === 'give-back' && entry.reason === 'unwanted' && !findAttempt(store, entry.attemptId))
      copyJournalledGiveBack(store, entry, row.at, true);
  }
}

/** The give-backs that a journal shows to have ended. */
function endedGiveBacks(file: SaleFile | undefined): Set<string> {
  const ended = new Set<string>();
  for (const { kind, entry } of file?.rows.map(({ row }) => entryOf(row)) ?? [])
    if (kind === 'give-back') ended[entry.status === 'stuck' ? 'delete' : 'add'](entry.giveBackId);
  return ended;
}

interface Source {
  /** Whether this terminal is the one that left the work, and so has its drawer. */
  own: boolean;
  files: Map<string, SaleFile>;
}

function takeOverPayment(core: Core, payment: OpenPayment, own: boolean): void {
  const { store, queue, clock } = core;
  const known = findAttempt(store, payment.id);
  const settled = known && !isUnsettled(known.state);
  saveAttempt(store, settled ? { ...known, notes: { ...payment.notes, ...known.notes } } : payment);
  let attempt = loadAttempt(store, payment.id);
  // Its customer is gone, so a request that had not left must not leave from here.
  if (isAwaited(attempt) && (!hasReachedProvider(attempt) || attempt.saleStatus !== 'open')) {
    attempt = { ...attempt, withdrawal: { reason: 'abandoned', at: clock.now() } };
    saveAttempt(store, attempt);
  }
  noteDoubt(store, attempt);
  const { state, method, saleStatus, createdAt, withdrawal } = attempt;
  const inDrawer = own && createdAt >= (readDay(store)?.openedAt ?? 0);
  if (!known && !inDrawer && !withdrawal && saleStatus === 'open' && state.status === 'paid')
    excludeFromDrawer(store, method, state.proof);
  if (payment.capture) saveCapture(store, payment.capture);
  for (const kind of payment.jobs) queue.add(kind, attempt.id);
}

function takeOverSale(core: Core, work: SaleWork, { own, files }: Source): void {
  const { store, queue, ticketKey } = core;
  const { id, environment, status } = work.sale;
  // No visitor is waiting for it any more, so a kiosk's or a shop's sale goes to the staff.
  const looksAfter = ['kiosk', 'shop'].includes(work.sale.origin) ? 'till' : work.sale.origin;
  if (!copySale(store, { ...work.sale, origin: status === 'open' ? looksAfter : 'elsewhere' }))
    copyBasket(store, work.sale);
  markRestored(store, id);
  queue.add('restored', id);

  const ended = endedGiveBacks(files.get(id));
  for (const payment of work.payments) {
    takeOverPayment(core, payment, own);
    for (const giveBack of payment.giveBacks)
      copyGiveBack(store, ended.has(giveBack.id) ? { ...giveBack, status: 'done' } : giveBack);
  }
  copyTickets(store, { key: ticketKey, environment }, id, work.tickets);
  for (const { id: ticketId, custody } of work.tickets) {
    const { status: atHub, count: uses } = knownTicket(store, ticketId);
    if (custody !== 'delivered' && atHub === 'valid' && uses === 0)
      oweTicket(store, ticketId, custody === 'doubtful');
  }

  const sale = loadSale(store, id);
  if (sale.status === 'open' && lacksPlaces(store, sale)) queue.add('places', id);
  // A shop has no cashier who could abandon the sale.
  if (sale.status === 'open' && work.sale.origin !== 'subscription' && loadMembership(store).duty === 'shop')
    queue.add('order', id);
  const origin = sale.status === 'open' ? work.sale.origin : sale.origin;
  if (work.followed && (origin === 'request' || origin === 'deposit')) follow(store, id, origin, '');
  const authorisation = sale.attempts.at(-1);
  if (origin !== 'deposit' || sale.status !== 'open' || !authorisation) return;
  warnOfCaptureAt(store, authorisation.id, warningFrom(authorisation));
  queue.add('deposit', id);
}

async function filesOf(site: SiteLink, work: Work): Promise<Source['files']> {
  const files: Source['files'] = new Map();
  for (const saleId of work.kind === 'sale' ? [work.sale.id] : work.periods.map((period) => period.saleId))
    try {
      files.set(saleId, await site.ask('sale.read', { saleId }));
    } catch (error) {
      if (!(error instanceof Refusal && error.problem.code === 'not-found')) throw error;
    }
  return files;
}

async function takeOver(core: Core, site: SiteLink, { from, subject, work: json }: Bequest): Promise<void> {
  const { store } = core;
  const work: Work = JSON.parse(json);
  const own = from === loadMembership(store).id;
  const files = await filesOf(site, work);
  store.write(() => {
    // A restored terminal is already asking about the sales that its backup knew to be under way.
    const isNews = !own || work.kind !== 'sale' || toldDigest(store, subject) === undefined;
    if (isNews) for (const file of files.values()) copySaleFile(store, file);
    if (work.kind === 'subscription') takeOverSubscription(core, work);
    else if (isNews) takeOverSale(core, work, { own, files });
    tellWork(store, subject, describeWork(store, subject));
    post(store, 'inherited', JSON.stringify({ from, subject }));
  });
}

/** The queue's worker. One piece of work that cannot be taken over holds up no other, and is tried again. */
export async function inherit(core: Core, site: SiteLink): Promise<JobResult> {
  let [taken, failed] = [0, 0];
  try {
    // The hub must know what was already taken over, and the customers must be here before their subscriptions.
    await site.sync();
    for (let after: string | undefined = ''; after !== undefined; ) {
      const bequests: Bequest[] = await site.ask('work.inherited', { after });
      for (const bequest of bequests)
        try {
          await takeOver(core, site, bequest);
          taken += 1;
        } catch (error) {
          if (error instanceof HubUnreachable) throw error;
          core.log.error({ err: error, subject: bequest.subject }, 'open work could not be taken over');
          failed += 1;
        }
      after = bequests.at(-1)?.subject;
    }
  } catch (error) {
    if (error instanceof Refusal) return { kind: 'retry' };
    throw error;
  }
  if (failed > 0) return { kind: 'retry' };
  return taken > 0 ? { kind: 'again', inMs: 0 } : { kind: 'done' };
}
