import type { ServiceState } from '../../shared/contract/views.ts';
import type { Method, Service } from '../../shared/means.ts';
import type { Settings } from '../platform/settings/settings.ts';
import type { Clock } from '../platform/system/clock.ts';
import type { Network, Setback } from '../platform/system/http.ts';
import type { Keys } from '../platform/system/keys.ts';
import type { PoliteNetwork } from '../platform/system/retry-after.ts';
import type { Attempt, Notes } from './attempts.ts';
import type { GiveBack, GiveBackNotes } from './give-backs.ts';
import type { Observation } from './machine.ts';

/**
 * Commits notes to the disk, with what they mean if that is known. Returns the attempt as it stands now: it may
 * have been withdrawn, or a notification may have come, while the provider was being called.
 */
export type Remember<Kept extends Notes = Notes> = (
  change: Kept | ((notes: Kept) => Kept),
  seen?: Observation,
) => Attempt<Kept>;

export interface RememberRefund<Kept extends Notes = Notes> {
  attempt: Remember<Kept>;
  giveBack(notes: GiveBackNotes): void;
  /** The sum already booked as returned to the card. */
  returned: number;
  /** All that is now owed back through this provider for the attempt, this sum included. */
  owed: number;
}

export type CallOutcome =
  | { kind: 'done' }
  /** The call may not have worked, and is worth trying again. */
  | { kind: 'unsure'; cause: string }
  /** The provider refuses for good: a person must find another way. */
  | { kind: 'refused'; cause: string };

/** All that the state machine needs from a means of payment. */
export interface Provider<Kept extends Notes = Notes> {
  /** The pause between two reads while a customer waits. */
  pollMs?: number;
  /** Whether the provider will tell this terminal when a payment ends. */
  notifies?(): boolean;
  /** Sends what remains to be sent for the attempt to be payable. Called only after `read` said `unstarted`. */
  start(attempt: Attempt<Kept>, remember: Remember<Kept>): Promise<Observation>;
  /** Tells where the attempt stands, and changes nothing at the provider. */
  read(attempt: Attempt<Kept>, remember: Remember<Kept>): Promise<Observation>;
  /** Asks the provider to stop. Only a later `read` can tell who won the race with the customer. */
  cancel(attempt: Attempt<Kept>): Promise<void>;
  /** All that the provider ever held for the attempt. Only a provider with a ledger has this. */
  everHeld?(attempt: Attempt<Kept>): number;
  /** Claims money that was only reserved. Repeating it is safe. */
  capture?(attempt: Attempt<Kept>, remember: Remember<Kept>): Promise<CallOutcome>;
  /** Returns money. Repeating it is safe, and it never runs twice at once for one attempt. */
  refund(attempt: Attempt<Kept>, giveBack: GiveBack, remember: RememberRefund<Kept>): Promise<CallOutcome>;
}

export type Providers = Partial<Record<Method, Provider>>;

/** How long a request is worth sending. After that, the customer has gone. */
export const REQUEST_LIFETIME_MS = 300_000;

/** A provider refuses a date past its limit, and its clock may be a little behind ours. */
export function withinLimit(wantedMs: number, limitMs: number): number {
  return Math.min(wantedMs, limitMs - 600_000);
}

/** The state of an attempt with nothing payable at its provider. Nobody can pay what a lost reply left. */
export function observeUncreated(clock: Clock, attempt: Attempt): Observation {
  if (attempt.withdrawal) return { kind: 'failed', reason: 'CANCELLED' };
  const tooLate = clock.now() - attempt.createdAt >= REQUEST_LIFETIME_MS;
  return tooLate ? { kind: 'failed', reason: 'NOT_STARTED' } : { kind: 'unstarted' };
}

/** The state of an attempt whose starting request failed. A refusal ends it; anything else is a doubt. */
export function observeSetback({ kind, code }: Setback): Observation {
  return kind === 'refused' ? { kind: 'failed', reason: code } : { kind: 'unsure', cause: code };
}

/** Everything needed to connect a service. Its `network` heeds the pauses that the service asks for. */
export interface Site {
  settings: Settings;
  keys: Keys;
  clock: Clock;
  network: Network;
  /** Whether notifications can reach this terminal, and at what address. Its site can change both at any time. */
  listens(): boolean;
  notifyUrl(): string | undefined;
}

/** A service that is set up. Making a connection sends no request. */
export interface Connection {
  providers: Providers;
  /** A call that moves no money, to know whether the service works. */
  check: (() => Promise<ServiceState>) | undefined;
}

/** The check of a service that has no key at all, as after a restore. */
export async function keyMissing(): Promise<ServiceState> {
  return { kind: 'down', cause: 'KEY_MISSING' };
}

export type Networks = Record<Service, PoliteNetwork>;
