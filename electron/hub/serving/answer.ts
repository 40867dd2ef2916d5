import type { z } from 'zod';
import { Refusal, type RefusalCode } from '../../../shared/refusal.ts';
import { CALLS, type Call, PAIRING_CALLS, type PairingCall } from '../../../shared/site/calls.ts';
import { PROTOCOL } from '../../../shared/site/fields.ts';
import type { SiteTerminal } from '../../../shared/site/records.ts';
import { type CallRules, envelope, type HubReply, type HubRequest } from '../../../shared/site/wire.ts';
import { parseJson } from '../../platform/system/http.ts';
import { sameSecret } from '../../platform/system/secrets.ts';
import { digestOf } from '../../platform/system/site-secrets.ts';
import { tokenCalls } from '../api/tokens.ts';
import type { Caller, Hub, HubHandlers } from '../core/hub.ts';
import { hasRole, readRecord } from '../core/records.ts';
import { epochCalls, requireSameFolder } from '../exchange/epochs.ts';
import { pullCalls } from '../exchange/pull.ts';
import { pushCalls } from '../exchange/push.ts';
import { accountCalls } from '../ledger/accounts.ts';
import { calendarCalls } from '../ledger/activities.ts';
import { admitCalls } from '../ledger/admit.ts';
import { invoiceCalls } from '../ledger/invoices.ts';
import { openWorkCalls } from '../ledger/open-work.ts';
import { placeCalls } from '../ledger/places.ts';
import { promotionCalls } from '../ledger/promotions.ts';
import { purseCalls } from '../ledger/purse-calls.ts';
import { referenceCalls } from '../ledger/references.ts';
import { refundCalls } from '../ledger/refund-rights.ts';
import { safeCalls } from '../ledger/safe.ts';
import { stockCalls } from '../ledger/stock.ts';
import { attendanceCalls } from '../office/attendance.ts';
import { bookCalls } from '../office/books.ts';
import { backupCalls } from '../office/last-backup.ts';
import { payoutCalls } from '../office/payouts.ts';
import { searchCalls } from '../office/search.ts';
import { shopCalls } from '../office/shop.ts';
import { zoneLogCalls } from '../office/zone-log.ts';
import { pairingCalls } from '../roster/pairing.ts';
import { retirementCalls } from '../roster/retirement.ts';
import { silenceCalls } from '../roster/silences.ts';
import { terminalCalls } from '../roster/terminals.ts';

const PAIRING_MAX_BYTES = 4000;
const WRONG_CODES_PER_MINUTE = 10;

const STATUSES: Partial<Record<RefusalCode, number>> = {
  'bad-input': 400,
  'site-unknown-terminal': 401,
  'site-revoked': 403,
  'site-retired': 403,
  'site-replaced': 403,
  'site-wrong-duty': 403,
  forbidden: 403,
  'not-found': 404,
  'site-too-large': 413,
  'site-version': 426,
  'site-code-flood': 429,
};

/** A request whose body is read only once its sender is known. `read` refuses a body past the limit, in bytes. */
export interface Incoming extends Omit<HubRequest, 'body'> {
  /** The sender's address. */
  from: string;
  read(limit?: number): Promise<string>;
}

function jsonIn(body: string): unknown {
  const value = parseJson(body);
  if (value === undefined) throw new Refusal('bad-input', 'the body is not JSON, or is nested too deep');
  return value;
}

function parse<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const { success, data, error } = schema.safeParse(value);
  if (success) return data;
  const faults = error.issues
    .slice(0, 3)
    .map(({ path, message }) => [path.join('.'), message].filter(Boolean));
  throw new Refusal('bad-input', faults.map((fault) => fault.join(': ')).join('; '));
}

/** A credential is the terminal's id, a dot, and its secret. */
async function identify(hub: Hub, credential: string | null): Promise<SiteTerminal & { id: string }> {
  const id = /^([\da-f]{16})\./.exec(credential ?? '')?.[1];
  const terminal = id ? await readRecord(hub.db, 'terminal', id) : null;
  if (terminal?.formerCredentials?.includes(digestOf(credential ?? ''))) throw new Refusal('site-replaced');
  if (!id || !terminal || !sameSecret(digestOf(credential ?? ''), terminal.credential))
    throw new Refusal('site-unknown-terminal');
  if (terminal.status !== 'active') throw new Refusal(`site-${terminal.status}`);
  return { ...terminal, id };
}

/** The one door into the hub. It trusts nothing that it is sent, and never rejects. */
export function createAnswerer(hub: Hub): (request: Incoming) => Promise<HubReply> {
  const pairing = pairingCalls(hub);
  const handlers: HubHandlers = {
    ...tokenCalls(hub),
    ...epochCalls(hub),
    ...pushCalls(hub),
    ...pullCalls(hub),
    ...admitCalls(hub),
    ...refundCalls(hub),
    ...purseCalls(hub),
    ...shopCalls(hub),
    ...referenceCalls(hub),
    ...stockCalls(hub),
    ...promotionCalls(hub),
    ...placeCalls(hub),
    ...calendarCalls(hub),
    ...terminalCalls(hub),
    ...retirementCalls(hub),
    ...openWorkCalls(hub),
    ...silenceCalls(hub),
    ...searchCalls(hub),
    ...bookCalls(hub),
    ...zoneLogCalls(hub),
    ...payoutCalls(hub),
    ...backupCalls(hub),
    ...accountCalls(hub),
    ...invoiceCalls(hub),
    ...safeCalls(hub),
    ...attendanceCalls(hub),
  };
  let wrongCodes = { since: -Infinity, bySender: new Map<string, number>() };

  async function pair(name: PairingCall, { from, read }: Incoming): Promise<unknown> {
    if (hub.clock.elapsed() - wrongCodes.since > 60_000)
      wrongCodes = { since: hub.clock.elapsed(), bySender: new Map() };
    const { bySender } = wrongCodes;
    const count = (step: number): unknown => bySender.set(from, (bySender.get(from) ?? 0) + step);
    if ((bySender.get(from) ?? 0) >= WRONG_CODES_PER_MINUTE) throw new Refusal('site-code-flood');
    // A try counts as wrong until it has succeeded, so that tries made at once are limited too.
    count(1);
    const input = parse<unknown>(PAIRING_CALLS[name], jsonIn(await read(PAIRING_MAX_BYTES)));
    const answer = await pairing[name](input as never);
    count(-1);
    return answer;
  }

  async function serve(name: Call, { credential, read, signal }: Incoming): Promise<unknown> {
    const terminal = await identify(hub, credential);
    const { duties, role, input: schema }: CallRules = CALLS[name];
    if (!duties.includes(terminal.duty)) throw new Refusal('site-wrong-duty');
    const { input, ...sender } = parse(envelope, jsonIn(await read()));
    const caller: Caller = { ...terminal, ...sender, signal };
    // Only a manager can vouch for a folder that has moved.
    if (caller.by !== null && !(await hasRole(hub.db, caller.by, name === 'resume' ? 'manager' : role)))
      throw new Refusal('forbidden');
    const asked = parse(schema, input);
    if (name !== 'status') await requireSameFolder(hub, caller, name);
    return handlers[name](asked as never, caller);
  }

  function route(request: Incoming): Promise<unknown> {
    const [version, name = ''] = request.path.split('/');
    if (version === String(PROTOCOL)) {
      if (Object.hasOwn(PAIRING_CALLS, name)) return pair(name as PairingCall, request);
      if (Object.hasOwn(CALLS, name)) return serve(name as Call, request);
    }
    throw new Refusal('site-version');
  }

  return async (request) => {
    try {
      return { status: 200, body: JSON.stringify(await route(request)) };
    } catch (error) {
      if (error instanceof Refusal)
        return { status: STATUSES[error.problem.code] ?? 409, body: JSON.stringify(error.problem) };
      if (!request.signal.aborted && !hub.isClosed())
        hub.log.error({ err: error, path: request.path }, 'the hub failed');
      return { status: 503, body: JSON.stringify({ code: 'storage', detail: '' }) };
    }
  };
}
