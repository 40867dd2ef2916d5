import type { ControlView } from '../../../shared/contract/views.ts';
import { localTime } from '../../../shared/moment.ts';
import { readScan } from '../../../shared/scan/read-scan.ts';
import type { Admission, Validity } from '../../../shared/ticket.ts';
import { noteHappening } from '../../books/timeline/timeline.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import { judgePass, passSigner } from '../../selling/memberships/pass.ts';
import { type Claim, readCode, type Signer } from '../../selling/tickets/code.ts';
import { markDelivered } from '../../selling/tickets/custody.ts';
import { findTicket } from '../../selling/tickets/tickets.ts';

/** A scanner that reads a card twice must not spend two of its entries. */
const REREAD_MS = 3000;
/** A pass cannot be handed back over the gate to the next in line. */
const PASS_BACK_MS = 5 * 60_000;

interface History {
  count: number;
  lastAt: number | null;
}

function judge(
  { firstDay, lastDay, entries }: Validity,
  { count, lastAt }: History,
  now: number,
  today: number,
): Admission {
  const spent = entries !== null && count >= entries;
  if (lastAt !== null && (spent || Math.abs(now - lastAt) < (entries === null ? PASS_BACK_MS : REREAD_MS))) {
    return { kind: 'used', at: lastAt };
  }
  if (lastDay !== null && today > lastDay) return { kind: 'expired', day: lastDay };
  if (today < firstDay) return { kind: 'early', day: firstDay };
  const entriesLeft = entries === null ? null : entries - count - 1;
  return { kind: 'valid', entriesLeft, ...(entriesLeft === 0 && count > 0 && { last: true }) };
}

/** Judges a scan at the gate. For another terminal's ticket, only its code and its entries here count. */
function admit(core: Core, text: string): { admission: Admission; name: string | null } {
  const { store, clock, settings } = core;
  const scan = readScan(text);
  // A trainee at the till changes nothing at the gate, where real visitors go on coming.
  const environment = environmentOf(settings);
  const signedBy = (signer: Signer): Claim | undefined =>
    (scan.kind === 'code' ? scan.readings : []).flatMap((reading) => readCode(signer, reading) ?? [])[0];
  const ticket = signedBy({ key: core.ticketKey, environment });
  const claim = ticket ?? signedBy(passSigner(core, environment));
  if (!claim) {
    const kind = signedBy({ key: core.ticketKey, environment: 'training' }) ? 'training' : 'foreign';
    return { admission: { kind }, name: null };
  }
  const pass = ticket ? null : judgePass(core, claim.id);
  if (pass && pass.admission.kind !== 'valid') return pass;
  const own = findTicket(store, claim.id);
  const { status = 'valid', name = pass?.name ?? null } = own ?? {};
  if (status !== 'valid') return { admission: { kind: status }, name };

  const now = clock.now();
  const history = store.get<History>(
    'SELECT count(*) AS count, max(at) AS lastAt FROM admissions WHERE ticket_id = ?',
    claim.id,
  );
  const admission = judge(
    claim,
    history ?? { count: 0, lastAt: null },
    now,
    localTime(now, settings.shop.timeZone).day,
  );
  if (admission.kind === 'valid') {
    store.run('INSERT INTO admissions (ticket_id, at) VALUES (?, ?)', claim.id, now);
    markDelivered(store, claim.id);
    if (own) noteHappening(core, own.saleId, { kind: 'admitted', position: own.position });
  }
  return { admission, name };
}

export function controlView({ store }: Core): ControlView | null {
  return readDocument(store, 'control');
}

/** Clears the gate's last scan, which can name a pass's holder. */
export function forgetLastScan(store: Store): void {
  writeDocument(store, 'control', null);
}

export function controlCommands(core: Core): Topic<'control'> {
  return {
    'control.scan'({ text }) {
      core.store.write(() => {
        const view: ControlView = {
          ...admit(core, text),
          at: core.clock.now(),
          serial: (controlView(core)?.serial ?? 0) + 1,
        };
        writeDocument(core.store, 'control', view);
      });
    },
  };
}
