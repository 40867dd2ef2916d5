import { judgeEntry } from '../../../shared/admission.ts';
import { readScan } from '../../../shared/scan/read-scan.ts';
import type { Entry } from '../../../shared/site/facts.ts';
import type { Admission } from '../../../shared/ticket.ts';
import { calendarDay, today } from '../../books/day/day.ts';
import { noteHappening } from '../../books/timeline/timeline.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { judgePass, passSigner } from '../../selling/memberships/pass.ts';
import { saveAdmission } from '../../selling/tickets/admissions.ts';
import { type Claim, readCode, type Signer } from '../../selling/tickets/code.ts';
import { markDelivered } from '../../selling/tickets/custody.ts';
import { findTicket } from '../../selling/tickets/tickets.ts';
import type { SiteLink } from '../../site/link.ts';
import { post } from '../../site/outbox.ts';
import { closeRequest, noteRequest, releaseRequest } from '../../site/requests.ts';
import { knownTicket } from '../../site/tickets.ts';

/** A scanner that reads a card twice must not spend two of its entries. */
const REREAD_MS = 3000;
/** With no answer from the hub by then, the gate decides alone. */
const HUB_DEADLINE_MS = 300;

export interface Ruling {
  admission: Admission;
  /** Null for a ticket whose sale is not known here yet. */
  name: string | null;
  /** Whether the gate decided without the site's hub. */
  offline: boolean;
}

export interface Scan {
  text: string;
  /** A reader can read one code twice. A script that sends it twice means it. */
  byReader: boolean;
}

/** What this gate would say alone. It has an `entry` if the hub may know better. */
interface Examined extends Omit<Ruling, 'offline'> {
  asks?: { entry: Entry; claim: Claim };
}

function examine(core: Core, site: SiteLink | null, { text, byReader }: Scan): Examined {
  const { store, clock, settings } = core;
  const scan = readScan(text);
  // A trainee at the till changes nothing at the gate, where real visitors go on coming.
  const environment = environmentOf(settings);
  const keys = [core.ticketKey, ...(site?.records.allKept('ticket-key') ?? []).map(({ value }) => value)];
  const signedBy = (signer: (key: string) => Signer): Claim | undefined =>
    (scan.kind === 'code' ? scan.readings : [])
      .values()
      .flatMap((reading) => keys.values().map((key) => readCode(signer(key), reading) ?? undefined))
      .find(Boolean);
  const ticket = signedBy((key) => ({ key, environment }));
  const claim = ticket ?? signedBy((ticketKey) => passSigner({ ticketKey }, environment));
  if (!claim) {
    const kind = signedBy((key) => ({ key, environment: 'training' })) ? 'training' : 'foreign';
    return { admission: { kind }, name: null };
  }
  const pass = ticket ? null : judgePass(core, claim.id);
  if (pass && pass.admission.kind !== 'valid') return pass;

  const known = knownTicket(store, claim.id);
  const { status, name } = findTicket(store, claim.id) ?? { ...known, name: pass?.name ?? known.name };
  if (status !== 'valid') return { admission: { kind: status }, name };
  const at = clock.now();
  const last = store.get<{ at: number | null }>(
    'SELECT max(at) AS at FROM admissions WHERE ticket_id = ?',
    claim.id,
  );
  if (byReader && last?.at && Math.abs(at - last.at) < REREAD_MS)
    return { admission: { kind: 'used', at: last.at }, name };
  const entry = {
    id: core.newId(),
    ticketId: claim.id,
    at,
    day: today(core),
    environment,
    entries: claim.entries,
  };
  return { admission: judgeEntry(claim, known, at, calendarDay(core)), name, asks: { entry, claim } };
}

function recordEntry(core: Core, entry: Entry): void {
  const { store } = core;
  const { id, ticketId } = entry;
  saveAdmission(store, entry);
  post(store, 'entry', id);
  markDelivered(store, ticketId);
  const own = findTicket(store, ticketId);
  if (own) noteHappening(core, own.saleId, { kind: 'admitted', position: own.position });
}

/** Judges a scan on a terminal that is its site's only gate. Call it in a transaction. */
export function admitAlone(core: Core, scan: Scan): Ruling {
  const { admission, name, asks } = examine(core, null, scan);
  if (asks && admission.kind === 'valid') recordEntry(core, asks.entry);
  return { admission, name, offline: false };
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
    question &&
    (await site
      .ask('admit', { ...question, today: calendarDay(core) }, { timeoutMs: HUB_DEADLINE_MS })
      .catch(() => undefined));
  const ruling = {
    admission: answer?.admission ?? alone.admission,
    name: alone.name ?? answer?.name ?? null,
    offline: question ? !answer : fault !== null,
  };
  store.write(() => {
    if (asks && ruling.admission.kind === 'valid') {
      recordEntry(core, asks.entry);
      closeRequest(store, asks.entry.id);
    }
    // A copy of the request may still be on its way, even when one was refused.
    if (question) releaseRequest(store, question.entry.id);
    show(ruling);
  });
  return ruling;
}
