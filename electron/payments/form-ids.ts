import { TRANS_IDS } from '../connectors/lyra/order-ids.ts';
import type { Core } from '../platform/core/core.ts';
import { digestOf } from '../platform/system/site-secrets.ts';
import { type Membership, readMembership } from '../site/membership.ts';
import { newOrderId } from '../site/order-ids.ts';

// Lyra refuses a form whose transaction id has served that day, at any of the shop's terminals. In a site, the first two
// of its six characters are the terminal's own, and the last four are a serial.

const SERIALS = 36 ** 4;
const RANGES = Number(TRANS_IDS) / SERIALS;
/** At this pace the serials come round in 46 hours, which is longer than Lyra's day. */
const TICK_MS = 100;
/** Far more forms than one screen can show in a day. */
const SERIALS_KEPT = 20_000;
/** The last digits of an id, which are enough to give it any transaction id. */
const TAIL_DIGITS = 8;

type Drawing = Pick<Core, 'store' | 'clock' | 'newId'>;

/** Each site starts at a range of its own, since two sites can share a shop at Lyra. */
function rangeOf({ site, number }: Membership): number {
  return (Number.parseInt(digestOf(site).slice(0, 8), 16) + number) % RANGES;
}

/** The clock gives a serial that a restored terminal has not used. The list of those used guards against the clock. */
function drawSerial({ store, clock }: Drawing): number {
  return store.write(() => {
    let serial = Math.floor(Math.abs(clock.now()) / TICK_MS) % SERIALS;
    while (store.run('INSERT OR IGNORE INTO form_serials (serial) VALUES (?)', serial) === 0)
      serial = (serial + 1) % SERIALS;
    store.run('DELETE FROM form_serials WHERE seq <= (SELECT max(seq) FROM form_serials) - ?', SERIALS_KEPT);
    return serial;
  });
}

/** A new id for an attempt or an enrolment that goes through Lyra's form. A lone terminal's is simply random. */
export function newFormId(core: Drawing): string {
  const id = newOrderId(core);
  const membership = readMembership(core.store);
  if (!membership) return id;
  const wanted = BigInt(rangeOf(membership) * SERIALS + drawSerial(core));
  const head = id.slice(0, -TAIL_DIGITS);
  const reached = BigInt(`0x${head.padEnd(id.length, '0')}`) % TRANS_IDS;
  return head + ((wanted - reached + TRANS_IDS) % TRANS_IDS).toString(16).padStart(TAIL_DIGITS, '0');
}
