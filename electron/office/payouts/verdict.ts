import { hash } from 'node:crypto';
import { DAY_MS } from '../../../shared/moment.ts';
import type { Discrepancy, DiscrepancyKind, Payout, Standing } from '../../../shared/payouts.ts';
import { holdsMoney, type OperationRow, type PayoutPart } from '../../connectors/ancv/journal-rows.ts';
import { covers } from './coverage.ts';
import { type Match, tookMoney } from './match.ts';
import type { Reported } from './rows.ts';
import type { Scope } from './scope.ts';
import type { Taking } from './takings.ts';

/** The verdict on one transaction. */
export interface PayoutVerdict extends Omit<Discrepancy, 'id' | 'kind' | 'payout' | 'slips' | 'dealtWith'> {
  standing: Standing;
  /** When ANCV began to owe the money. */
  owedSince: number;
  parts: PayoutPart[];
  rivalSlips: string[];
  discrepancies: Discrepancy[];
}

type Finding = [standing: Standing, ...kinds: DiscrepancyKind[]];

/** ANCV tries a missing slip again each working day. This grace outlasts a long weekend. */
const SLIP_GRACE_MS = 5 * DAY_MS;
/** How long a cancellation may take to go through. */
const CANCELLING_MS = 2 * DAY_MS;
/** The till may learn of a remote payment this long after it was made. */
const NOTICED_WITHIN_MS = 7 * DAY_MS;

export function totalOf(parts: Payout[]): Payout {
  const total = { gross: 0, fees: 0, net: 0 };
  for (const part of parts) addPayout(total, part);
  return total;
}

export function addPayout(total: Payout, { gross, fees, net }: Payout): void {
  total.gross += gross;
  total.fees += fees;
  total.net += net;
}

function amountThere(reported: Reported | null): number | null {
  if (reported?.payout) return totalOf(reported.payout.parts).gross;
  if (!reported?.operation) return null;
  return tookMoney(reported) ? reported.operation.amount : 0;
}

const owedSince = (taking: Taking): number => taking.capturedAt ?? taking.paidAt;

function isLate({ asOf, payoutDays }: Scope, taking: Taking): boolean {
  return asOf !== null && asOf - owedSince(taking) > payoutDays * DAY_MS;
}

function isStuck({ asOf }: Scope, { operation, delayedSince }: Reported): boolean {
  if (operation?.state !== 'DELAYED' && operation?.state !== 'NO_SLIP_FOUND')
    return operation?.state === 'CONFLICTED';
  return asOf !== null && delayedSince !== null && asOf - delayedSince > SLIP_GRACE_MS;
}

/** Whether the till has changed the amount since ANCV wrote this row. */
function isOutdated(
  { state, updatedAt, amount }: OperationRow,
  { cancelledAt, capturedAt, due }: Taking,
): boolean {
  if (state === 'AUTHORIZED' && capturedAt !== null && (amount ?? 0) > due) return true;
  const cancellable = state === 'AUTHORIZED' || state === 'VALIDATED';
  return cancelledAt !== null && due === 0 && updatedAt < cancelledAt + (cancellable ? CANCELLING_MS : 0);
}

function hasEnded({ state }: OperationRow): boolean {
  return state !== 'INITIALIZED' && state !== 'PROCESSING';
}

function isCancelledSincePayout({ operation, payout }: Reported): boolean {
  if (!operation || !payout) return false;
  return hasEnded(operation) && !holdsMoney(operation.state) && operation.updatedAt > payout.updatedAt;
}

/** Judges a payment for which the journals show money. */
function whenFound(scope: Scope, taking: Taking, reported: Reported): Finding {
  const { operation, payout } = reported;
  const there = amountThere(reported);
  const outdated = !payout && !!operation && isOutdated(operation, taking);
  const kinds: DiscrepancyKind[] =
    there !== null && there !== taking.due && !outdated ? ['amount-differs'] : [];
  if (taking.due > 0 && isCancelledSincePayout(reported)) kinds.push('cancelled-there');
  if (payout) return ['paid-out', ...kinds];
  if (taking.due === 0) return ['nothing', ...kinds];
  if (operation?.state === 'PAID') return ['unverified', ...kinds];
  if (isStuck(scope, reported)) return ['owed', ...kinds, 'stuck'];
  return isLate(scope, taking) ? ['owed', ...kinds, 'overdue'] : ['owed', ...kinds];
}

/** Judges a payment for which the journals show no money. */
function whenMissing(scope: Scope, taking: Taking, reported: Reported | null): Finding {
  if (taking.due === 0) return ['nothing'];
  if (taking.cancelling) return ['unsettled'];
  const { spans, now, payoutDays } = scope;
  const { createdAt, paidAt, vouched } = taking;
  const covered = covers(spans, Math.max(createdAt, paidAt - NOTICED_WITHIN_MS), paidAt);
  const operation = reported?.operation;
  // Behind a manager's word, a try that failed may have been followed by one that is in no journal yet.
  if (operation && hasEnded(operation) && (covered || !vouched || operation.state === 'CANCELLED'))
    return ['nothing', 'cancelled-there'];
  if (covered) return ['nothing', 'absent-there'];

  const afterLastJournal = paidAt > (spans.at(-1)?.until ?? Number.POSITIVE_INFINITY);
  if (afterLastJournal) return isLate(scope, taking) ? ['owed', 'overdue'] : ['owed'];
  return now - owedSince(taking) > payoutDays * DAY_MS ? ['unverified'] : ['owed'];
}

function agrees(taking: Taking | null, reported: Reported): boolean {
  const here = taking?.status === 'paid' ? taking.due : 0;
  return (amountThere(reported) ?? here) === here;
}

function findingOf(scope: Scope, taking: Taking | null, reported: Reported | null): Finding {
  const unlessPaidOut = (standing: Standing): Standing => (reported?.payout ? 'paid-out' : standing);
  // Its terminal, which has not been heard from since, may well have made the change that ANCV shows.
  if (
    reported?.operation &&
    reported.operation.updatedAt > (taking?.knownUntil ?? Infinity) &&
    !agrees(taking, reported)
  )
    return [unlessPaidOut('unsettled')];
  if (!taking || taking.status === 'failed')
    return tookMoney(reported) ? [unlessPaidOut('unsettled'), 'unknown-here'] : ['nothing'];
  if (taking.status !== 'paid') return [unlessPaidOut('unsettled')];
  if (taking.reserved && taking.due > 0) return [unlessPaidOut('reserved')];
  return reported && tookMoney(reported)
    ? whenFound(scope, taking, reported)
    : whenMissing(scope, taking, reported);
}

export function judge(scope: Scope, match: Exclude<Match, { kind: 'apart' }>): PayoutVerdict {
  const { reported } = match;
  const taking = match.kind === 'own' ? match.taking : null;
  const sale = match.kind === 'own' ? match.taking : match.beside;
  const [standing, ...kinds] = findingOf(scope, taking, reported);
  const parts = reported?.payout?.parts ?? [];
  if (parts.some(({ gross, fees, net }) => net + fees !== gross)) kinds.push('net-fee-mismatch');
  const rivalSlips = reported?.rivalSlips ?? [];
  if (rivalSlips.length > 0) kinds.push('paid-out-twice');

  const at = taking?.paidAt ?? reported?.at ?? scope.now;
  const verdict: PayoutVerdict = {
    transactionId: reported?.transactionId ?? taking?.transactionId ?? null,
    saleId: sale?.saleId ?? null,
    reference: sale?.reference ?? reported?.orderId ?? '',
    at,
    state: reported?.operation?.state ?? null,
    here: taking?.status === 'paid' ? taking.due : null,
    there: amountThere(reported),
    standing,
    owedSince: taking ? owedSince(taking) : at,
    parts,
    rivalSlips,
    discrepancies: [],
  };
  verdict.discrepancies = kinds.map((kind) => discrepancyOf(kind, verdict, taking));
  return verdict;
}

function detailsOf(
  kind: DiscrepancyKind,
  { parts, rivalSlips }: PayoutVerdict,
): Pick<Discrepancy, 'payout' | 'slips'> {
  if (kind === 'paid-out-twice') return { slips: rivalSlips };
  const concernsPayout = kind === 'net-fee-mismatch' || (kind === 'cancelled-there' && parts.length > 0);
  return concernsPayout ? { payout: totalOf(parts) } : {};
}

function discrepancyOf(kind: DiscrepancyKind, verdict: PayoutVerdict, taking: Taking | null): Discrepancy {
  const { transactionId, saleId, reference, at, state, here, there } = verdict;
  const details = detailsOf(kind, verdict);
  // A transaction's ordinary progress, from validated to paid, is no new fact.
  const detail = details.payout ?? details.slips?.length;
  const facts = [kind, transactionId ?? taking?.attemptId, here, there, detail, kind === 'stuck' && state];
  const id = hash('sha256', JSON.stringify(facts), 'buffer').toString('hex', 0, 8);
  return { id, kind, transactionId, saleId, reference, at, state, here, there, ...details };
}
