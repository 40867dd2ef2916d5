import { DAY_MS } from '../../../shared/moment.ts';
import type { Currency } from '../../../shared/money.ts';
import type { Progress } from '../../../shared/payment.ts';
import type { LyraClient } from '../../connectors/lyra/client.ts';
import { identifier } from '../../connectors/lyra/form.ts';
import { inLetters, TRANS_IDS } from '../../connectors/lyra/order-ids.ts';
import { awaitsValidation, type CardTransaction, outcomeOf } from '../../connectors/lyra/transaction.ts';
import type { LyraSettings } from '../../platform/settings/settings.ts';
import type { Clock } from '../../platform/system/clock.ts';
import type { Attempt } from '../attempts.ts';
import type { Observation } from '../machine.ts';
import type { Remember } from '../provider.ts';
import { debits, everHeld, held, isLive, lastSetback, merge, proofOf } from './ledger.ts';
import type { LyraAttempt, LyraNotes } from './notes.ts';

/** The client and the settings that both ways of paying through Lyra share. */
export interface Lyra {
  /** The REST client. It is null for a shop that has no REST password. */
  client: LyraClient | null;
  settings: LyraSettings;
  currency: Currency;
  clock: Clock;
  /** Whether notifications can reach this terminal, and where if it knows its own address. */
  listens(): boolean;
  notifyUrl(): string | undefined;
}

export const LYRA_POLL_MS = 2000;
/** How long Lyra's page stays open. */
export const PAGE_LIFETIME_MS = 600_000;
/** A bank's authentication that began on the page can end after it. */
export const PAGE_OVERRUN_MS = 120_000;
export const PAGE_PAYABLE_MS = PAGE_LIFETIME_MS + PAGE_OVERRUN_MS;
/** How long an authorisation lives. With a longer delay, the card is only checked on the day of the sale. */
const AUTHORISATION_DAYS = 6;

const NOT_IN_CONTRACT = 'LYRA_PSP_100';
/** Lyra's code for an order of more than 30 transactions. */
export const TOO_MANY_TO_LIST = 'LYRA_PSP_015';

export { attemptIdOf } from '../../connectors/lyra/order-ids.ts';

/** An order's id is the sale's reference, for people to search by, then the attempt's id in letters. */
export function orderIdOf({
  id,
  reference,
  notes,
}: Pick<Attempt, 'id' | 'reference'> & { notes?: LyraNotes }): string {
  const given = notes?.instalment?.orderId ?? notes?.orderId;
  if (given) return given;
  return `${identifier(reference, 24) || 'G'}-${inLetters(id)}`;
}

/** Lyra takes a validation for as long as the authorisation lives, or until a later capture date. */
export function validationDeadline(
  settings: LyraSettings | undefined,
  { createdAt, notes }: LyraAttempt,
): number {
  return (notes.paidAt ?? createdAt) + Math.max(AUTHORISATION_DAYS, settings?.captureDelayDays ?? 0) * DAY_MS;
}

/**
 * Lyra's transaction id has six characters, and must be unique for the day across a shop's terminals. It follows from
 * the attempt's id, which a site's terminal chooses to that end (`form-ids.ts`). Ids that start with 9 are Lyra's own.
 */
export function transIdOf(id: string): string {
  const drawn = (BigInt(`0x${id}`) % TRANS_IDS).toString(36).padStart(6, '0');
  return drawn.replace(/^9/, 'z');
}

/** In a subscription's order, whether a transaction was made on the page rather than by Lyra's nightly batch. */
export function formsOwn(id: string, { operation, transId, recurring }: CardTransaction): boolean {
  if (operation !== 'DEBIT') return operation === 'VERIFICATION';
  if (recurring?.number !== undefined) return false;
  return transId === undefined ? !recurring : transId.toLowerCase() === transIdOf(id);
}

/** The transactions of an order that are an attempt's own: all of them, unless a subscription shares it. */
export function ownedBy<Kind extends CardTransaction>({ id, notes }: LyraAttempt, heard: Kind[]): Kind[] {
  const { subscribes, instalment } = notes;
  // Lyra calls any use of a saved card a later occurrence. Only a payment in instalments has those.
  const all = notes.instalments ? heard : heard.map((each) => ({ ...each, later: false }));
  if (!subscribes && !instalment) return all;
  const own = all.filter((each) => (instalment ? each.uuid === instalment.uuid : formsOwn(id, each)));
  const refunds = all.filter(
    ({ operation, parentUuid }) => operation === 'CREDIT' && own.some(({ uuid }) => uuid === parentUuid),
  );
  return [...own, ...refunds];
}

export function learning(news: CardTransaction[]): (notes: LyraNotes) => LyraNotes {
  return ({ ledger = [] }) => ({ ledger: merge(ledger, news) });
}

export type Lookup = { kind: 'read' } | { kind: 'cannot-ask' } | { kind: 'failed'; cause: string };

/** Brings the attempt's ledger up to date, and returns the attempt as it then stands. */
export async function lookUp(
  lyra: Lyra,
  attempt: LyraAttempt,
  remember: Remember<LyraNotes>,
): Promise<[LyraAttempt, Lookup]> {
  const answer = await lyra.client?.order(orderIdOf(attempt));
  if (answer?.kind === 'ok') {
    const foreign = answer.value.some(({ currency }) => currency !== lyra.currency);
    return foreign
      ? [attempt, { kind: 'failed', cause: 'LYRA_UNREADABLE_REPLY' }]
      : [remember(learning(ownedBy(attempt, answer.value))), { kind: 'read' }];
  }
  const cannotAsk = !answer || answer.code === NOT_IN_CONTRACT || answer.code === TOO_MANY_TO_LIST;
  return [remember({}), cannotAsk ? { kind: 'cannot-ask' } : { kind: 'failed', cause: answer.code }];
}

/** Reads the ledger's verdict, or null if it has none yet. `closed` means that the buyer can pay no more. */
export function observeLedger({ settings }: Lyra, attempt: LyraAttempt, closed: boolean): Observation | null {
  const { asked, withdrawal, notes } = attempt;
  const { ledger = [], instalments } = notes;
  const all = debits(ledger);
  const paying = all.filter(isLive);
  const amount = held(ledger);
  const promiseWillDo = withdrawal !== null || (settings.captureDelayDays ?? 0) > AUTHORISATION_DAYS;
  const secured = paying.some(
    ({ status, later }) => !(instalments && later) && (promiseWillDo || outcomeOf(status) !== 'scheduled'),
  );
  // A notification tells only of the first instalment, so instalments are whole until one is undone.
  const whole = amount >= (instalments ? everHeld(ledger) : asked);

  if (secured && amount > 0 && (whole || closed)) {
    const toValidate = paying.some(({ status }) => awaitsValidation(status)) || undefined;
    // Paid twice over, the order pays the sale once, and `reconcile` returns the rest.
    const counted = whole && (instalments || paying.length > 1) ? asked : amount;
    return {
      kind: 'paid',
      amount: counted,
      proof: {
        ...proofOf(instalments ? paying.filter(({ later }) => !later) : paying),
        instalments,
        toValidate,
      },
    };
  }
  if (all.some(({ status }) => outcomeOf(status) === 'unknown'))
    return { kind: 'unsure', cause: 'LYRA_STATUS_UNKNOWN' };
  const undecided = amount > 0 || all.some(({ status }) => outcomeOf(status) === 'pending');
  if (!undecided) return null;
  return closed
    ? { kind: 'unsure', cause: 'CARD_VERIFYING' }
    : { kind: 'waiting', progress: { step: 'verifying', expiresAt: null } };
}

/** How long the buyer can still pay, as the form or the link sees it. */
export interface PayableWindow {
  progress: Progress;
  /** After this, not even a buyer who was already on the page can pay. */
  closesAt: number;
  /** Why there is no point in waiting at the counter any longer. */
  left: string | undefined;
}

/** Lyra is as silent about a buyer who is typing as about one who left, so only time can fail a payment. */
export function observeOrder(
  lyra: Lyra,
  attempt: LyraAttempt,
  lookup: Lookup,
  window: PayableWindow,
): Observation {
  const closed = lyra.clock.now() >= window.closesAt;
  const known = observeLedger(lyra, attempt, closed);
  if (known?.kind === 'paid') return known;
  if (lookup.kind === 'failed') return { kind: 'unsure', cause: lookup.cause };
  if (known) return known;

  const setback = lastSetback(attempt.notes.ledger ?? []);
  // Notifications told of a refusal, and the buyer then left: nothing suggests that one is missing.
  const toldOfFailure = setback !== undefined && window.left !== undefined;
  if (closed && (lookup.kind === 'read' || toldOfFailure))
    return { kind: 'failed', reason: setback ?? window.left ?? 'CARD_PAGE_EXPIRED' };
  if (closed) return cannotTell(lyra);
  const progress = { ...window.progress, setback };
  return window.left === undefined
    ? { kind: 'waiting', progress }
    : { kind: 'left', reason: setback ?? window.left, progress: { ...progress, expiresAt: window.closesAt } };
}

export function cannotTell({ listens }: Lyra): Observation {
  return {
    kind: 'unsure',
    cause: listens() ? 'LYRA_NO_NOTIFICATION' : 'LYRA_CANNOT_ASK',
    needsManager: true,
  };
}
