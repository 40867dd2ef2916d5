import { localTime } from '../../shared/moment.ts';
import { Refusal } from '../../shared/refusal.ts';
import { type Answered, type Asked, type Call, EPOCHS_RECALLED, type News } from '../../shared/site/calls.ts';
import { STAFFED, START } from '../../shared/site/fields.ts';
import { PULL_WAIT_MS, type TerminalReport } from '../../shared/site/wire.ts';
import type { Core } from '../platform/core/core.ts';
import { VERSION } from '../platform/system/version.ts';
import { type Batches, batchOf, jsonSize } from './batches.ts';
import { beginAgain, handOverClosedDays } from './hand-over.ts';
import { keepCounts } from './head-counts.ts';
import { keepMail } from './mail.ts';
import { changeMembership, loadMembership } from './membership.ts';
import { ownListener } from './notices.ts';
import { highestOf, resumeSerials } from './numbers.ts';
import { lastPosted, lastRowPosted, positionAt, spendEdits } from './outbox.ts';
import type { Records } from './records.ts';
import { releaseForgotten } from './requests.ts';
import { keepSlotCounts } from './slot-counts.ts';
import { forgetHeardStock } from './stock.ts';
import { forgetEndedTickets, keepStanding, ticketSpent } from './tickets.ts';

// One step of the exchange at a time. `link.ts` says when to take them.

export const CALL_TIMEOUT_MS = 10_000;

export interface AskOptions {
  /** The member who acts. */
  by?: string | null;
  timeoutMs?: number;
}
export type Ask = <Name extends Call>(
  name: Name,
  input: Asked<Name>,
  options?: AskOptions,
) => Promise<Answered<Name>>;

export interface Exchanger {
  core: Core;
  ask: Ask;
  records: Records;
  batches: Batches;
  /** Runs each time that the terminal has caught up with the site. */
  caughtUp(ask: Ask): Promise<void>;
  /** What the terminal says of itself, beside what the exchange knows. */
  report(): Pick<TerminalReport, 'running'> & Partial<TerminalReport>;
}

async function resumeIfDue({ core: { store, journalKey }, ask }: Exchanger): Promise<void> {
  const { resuming, nonces: ended = [], taken: believed } = loadMembership(store);
  if (!resuming) return;
  const { nonce, by } = resuming;
  const { epoch, taken, numbers } = await ask(
    'resume',
    { nonce, ended, journalKey, from: lastRowPosted(store, believed) },
    { by },
  );
  if (loadMembership(store).resuming?.nonce !== nonce) return;
  // The folder was put back to the very start of an epoch in which it had gone further.
  if (positionAt(store, taken.seq)?.mark !== taken.mark) throw new Refusal('site-diverged');
  store.write(() =>
    changeMembership(store, {
      epoch,
      nonces: [nonce, ...ended].slice(0, EPOCHS_RECALLED),
      taken: taken.seq,
      numbers: highestOf(resumeSerials(store, numbers), loadMembership(store).numbers),
      resuming: null,
    }),
  );
}

/** How many facts the hub took, and why it refused any edit. */
interface Pushed {
  sent: number;
  refused: string[];
}

/** Sends the next facts, or only the terminal's report. */
export async function push(link: Exchanger, withFacts: boolean): Promise<Pushed> {
  const {
    core: { store },
    ask,
  } = link;
  try {
    return await pushNext(link, withFacts);
  } catch (error) {
    if (!(error instanceof Refusal) || error.problem.code !== 'site-diverged') throw error;
    if (!loadMembership(store).refusal)
      store.write(() => changeMembership(store, { refusal: 'site-diverged' }));
    // To the hub, this folder's calls look like late copies of old ones. So it is told, again at each try.
    await ask('diverged', {}).catch(() => {});
    throw error;
  }
}

async function pushNext(link: Exchanger, withFacts: boolean): Promise<Pushed> {
  const { core, ask, batches } = link;
  const { store, clock } = core;
  await resumeIfDue(link);
  const { taken: before, generation, era, revision, addresses: known, home } = loadMembership(store);
  const facts = withFacts ? batches.after(before) : [];
  const backlog = lastPosted(store) - before - facts.length;
  const listener = home ? ownListener(core.settings) : undefined;
  const report = { ...link.report(), listener, version: VERSION, now: clock.now(), backlog, generation };
  const after = positionAt(store, before) ?? START;
  const stopPreparing = withFacts && backlog > 0 ? batches.prepare(before + facts.length) : undefined;
  const reply = await ask('push', { after, bookmark: { era, revision }, facts, report })
    .catch((error) => {
      // The hub was restored to before this epoch began.
      if (error instanceof Refusal && error.problem.code === 'site-resume')
        beginAgain(store, core.newId(), null);
      throw error;
    })
    .finally(stopPreparing);

  const { taken, refused } = reply;
  if (loadMembership(store).resuming) return { sent: 0, refused };
  if (positionAt(store, taken.seq)?.mark !== taken.mark) throw new Refusal('site-diverged');
  store.draft(() => {
    spendEdits(store, before, taken.seq);
    // The address by which the terminal was paired stays, since the hub may not know itself by it.
    const addresses = [...new Set([...known.slice(0, 1), ...reply.addresses])];
    changeMembership(store, { taken: taken.seq, addresses, refusal: null, heardAt: clock.now() });
  });
  // A fact that was posted meanwhile may be the one that ends such a key.
  if (lastPosted(store) === taken.seq) releaseForgotten(store, reply.held);
  if (reply.generation !== generation) {
    await refill(link, reply.generation);
    // The hub waits to be told so, and a single command has no later report.
    await pushNext(link, false);
  }
  handOverClosedDays(store);
  return { sent: Math.max(0, taken.seq - before), refused };
}

async function refill({ core: { store }, ask, records }: Exchanger, generation: string): Promise<void> {
  if (STAFFED.includes(loadMembership(store).duty)) {
    const held = records.held();
    for (let batch = batchOf(held, jsonSize); batch.length > 0; batch = batchOf(held, jsonSize))
      await ask('refill', { records: batch });
  }
  store.write(() => changeMembership(store, { generation, revision: 0, offering: true }));
}

/** Fetches and stores the next news. `stale` means that the hub has been restored, and must be refilled first. */
export async function pull(
  link: Exchanger,
  wait: boolean,
): Promise<{ received: number; more: boolean; stale: boolean }> {
  const { core, ask, records } = link;
  const { store, settings, clock } = core;
  const { generation, era, revision: after, offering } = loadMembership(store);
  const earliest = Math.min(clock.now(), core.timekeeper.doubt()?.expected ?? Infinity);
  const today = localTime(earliest, settings.shop.timeZone).day;
  const asked = { generation, era, after, today, wait: wait && !offering };
  const news = await ask('pull', asked, { timeoutMs: CALL_TIMEOUT_MS + (asked.wait ? PULL_WAIT_MS : 0) });
  if (news.generation !== generation) return { received: 0, more: true, stale: true };
  // Another pull may have brought the same news meanwhile.
  const now = loadMembership(store);
  if (now.generation !== generation || now.revision !== after)
    return { received: 0, more: true, stale: false };

  if (news.upTo !== after) storeNews(link, news);
  if (now.offering && !news.more)
    store.write(() => {
      records.offerOwn();
      changeMembership(store, { offering: false });
    });
  if (!news.more) await link.caughtUp(ask);
  return {
    received: news.records.length + news.tickets.length + news.mail.length,
    more: news.more,
    stale: false,
  };
}

function storeNews({ core, records }: Exchanger, news: News): void {
  const { store, log } = core;
  // Tickets that a power cut loses are pulled again. The hub forgets its mail, so that must reach the disk.
  const commit = news.records.length + news.mail.length > 0 ? store.write : store.draft;
  commit(() => {
    for (const record of news.records)
      store.apart(
        () => records.apply(record, news.taken),
        (error) =>
          log.error({ err: error, kind: record.kind, id: record.id }, 'a record could not be stored'),
      );
    for (const ticket of news.tickets) {
      keepStanding(store, ticket);
      if (ticket.status !== 'valid' || ticket.lastAt !== null) core.events.emit(ticketSpent, ticket.id);
    }
    if (news.tickets.length > 0) forgetEndedTickets(store, news.today);
    if (news.counts) keepCounts(store, news.counts);
    keepSlotCounts(store, news.slots, loadMembership(store).revision === 0);
    forgetHeardStock(store, news.taken);
    for (const mail of news.mail) keepMail(core, mail);
    changeMembership(store, { era: news.era, revision: news.upTo });
  });
}
