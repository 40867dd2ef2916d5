import { judgeEntry } from '../../../shared/admission.ts';
import { localTime } from '../../../shared/moment.ts';
import { type Direction, isInward } from '../../../shared/occupancy.ts';
import { judgePurse } from '../../../shared/purse-admission.ts';
import type { Asked } from '../../../shared/site/calls.ts';
import type { Movement } from '../../../shared/site/facts.ts';
import type { Admission } from '../../../shared/ticket.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Reader } from '../../selling/badges/reading.ts';
import { countedZones } from '../../selling/zones/zones.ts';
import type { SiteLink } from '../../site/link.ts';
import { closeRequest, noteRequest, releaseRequest } from '../../site/requests.ts';
import { knownTicket } from '../../site/tickets.ts';
import { movementNow, notePassage } from './movements.ts';
import { recognise, type Shown } from './recognise.ts';

/** A reader that reads a card twice must neither spend two of its entries, nor refuse it. */
const REREAD_MS = 3000;
/** With no answer from the hub by then, the gate decides alone. */
const HUB_DEADLINE_MS = 300;

export interface Scan {
  text: string;
  direction: Direction;
  /** A reader can read one code twice. A script that sends it twice means it. */
  byReader: boolean;
  reader?: Reader;
  /** The tickets whose holders the turnstile still waits for. Null where it reports no passage. */
  awaited?(): string[] | null;
}

export interface Ruling extends Omit<Shown, 'refusal'> {
  admission: Admission;
  /** What was recorded. There is none for a refusal, a second reading, or an exit with a code that is not ours. */
  movement: Movement | null;
  /** Whether this is a second reading of a scan that has had its answer. */
  reread: boolean;
  /** Whether the gate decided without the site's hub. */
  offline: boolean;
}

/** What this gate would say alone. It `asks` if the hub may know better. */
interface Examined extends Omit<Ruling, 'offline'> {
  asks?: Asked<'admit'>;
}

function isReread({ store, clock }: Core, ticketId: string, direction: Direction): boolean {
  const last = store.get<Pick<Movement, 'way' | 'at'>>(
    'SELECT way, at FROM movements WHERE ticket_id = ? AND NOT unwalked ORDER BY rowid DESC LIMIT 1',
    ticketId,
  );
  return !!last && isInward(last) === (direction === 'in') && Math.abs(clock.now() - last.at) < REREAD_MS;
}

function examine(core: Core, site: SiteLink | null, scan: Scan): Examined {
  const { text, direction, byReader } = scan;
  const { refusal, ...shown } = recognise(core, site, text, scan.reader);
  const { claim, found } = shown;
  const nothing = { ...shown, movement: null, reread: false };
  // An exit is never refused.
  if (refusal && direction === 'in') return { ...nothing, admission: refusal };
  if (!claim) return { ...nothing, admission: { kind: 'valid', entriesLeft: null } };

  const { id: ticketId, entries, scope } = claim;
  const known = knownTicket(core.store, ticketId);
  const entriesLeft = entries === null ? null : Math.max(0, entries - known.count);
  const awaited = scan.awaited?.() ?? null;
  const isAwaited = awaited?.includes(ticketId) ?? false;
  const reread = byReader && (isAwaited || isReread(core, ticketId, direction));
  // The turnstile is either open for someone else, or has locked again behind this ticket's holder.
  if (direction === 'in' && awaited && !isAwaited && (reread || awaited.length > 0))
    return { ...nothing, admission: { kind: 'wait' }, reread };
  if (reread) return { ...nothing, admission: { kind: 'valid', entriesLeft }, reread };
  const way = direction === 'in' ? 'entry' : 'exit';
  const movement = movementNow(core, { way, ticketId, entries, heads: scope?.heads ?? 1 });
  if (way === 'exit') return { ...nothing, admission: { kind: 'valid', entriesLeft }, movement };

  const { day: today, minutes } = localTime(movement.at, core.settings.shop.timeZone);
  const room = countedZones(core).find(({ id }) => id === movement.zone) ?? null;
  const arrival = { ...movement, today, minutes };
  return {
    ...{ ...nothing, movement },
    admission: found
      ? judgePurse(found.purse.postings, known, arrival, room)
      : judgeEntry(claim, known, arrival, room),
    asks: { entry: { ...movement, ticketId }, claim, today, minutes, badge: found?.badge },
  };
}

/** Records what the verdict lets happen. Call it in a transaction. */
function carryOut(core: Core, ruling: Ruling): Ruling {
  const { admission, movement: wished } = ruling;
  if (!wished || admission.kind !== 'valid') return { ...ruling, movement: null };
  const movement = { ...wished, way: admission.free ?? wished.way };
  const left = notePassage(core, movement, admission.on?.of);
  const on = admission.on ?? left;
  if (!on) return { ...ruling, movement };
  return {
    ...ruling,
    movement,
    admission: { ...admission, on },
    name: on.of.name,
    proof: on.of.proof ?? null,
  };
}

/** Judges a scan on a terminal that is its site's only gate. Call it in a transaction. */
export function admitAlone(core: Core, scan: Scan): Ruling {
  const { asks: _, ...alone } = examine(core, null, scan);
  return carryOut(core, { ...alone, offline: false });
}

/** Has the hub judge a scan, or judges it here if the hub does not answer in time. `show` joins the last transaction. */
export async function admitOnSite(
  core: Core,
  site: SiteLink,
  scan: Scan,
  show: (ruling: Ruling) => void = () => {},
): Promise<Ruling> {
  const { store } = core;
  const { asks, ...alone } = examine(core, site, scan);
  const { fault, waiting } = site.state();
  // The hub cannot know better than a gate that refuses for an entry which it has not sent yet.
  const question = fault === null && (alone.admission.kind === 'valid' || waiting === 0) ? asks : undefined;
  if (question) store.draft(() => noteRequest(store, question.entry.id, question.entry.ticketId));
  const answer =
    question && (await site.ask('admit', question, { timeoutMs: HUB_DEADLINE_MS }).catch(() => undefined));
  return store.write(() => {
    const ruling = carryOut(core, {
      ...alone,
      admission: answer?.admission ?? alone.admission,
      name: answer?.name ?? alone.name,
      offline: question ? !answer : fault !== null,
    });
    if (question && ruling.movement) closeRequest(store, question.entry.id);
    // A copy of the request may still be on its way, even when one was refused.
    if (question) releaseRequest(store, question.entry.id);
    show(ruling);
    return ruling;
  });
}
