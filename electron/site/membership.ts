import { Refusal, type RefusalCode } from '../../shared/refusal.ts';
import type { Numbers } from '../../shared/site/calls.ts';
import type { SiteDuty } from '../../shared/site/fields.ts';
import { readDocument, writeDocument } from '../platform/store/documents.ts';
import type { Store } from '../platform/store/store.ts';

/** A terminal's place in its site, and how far their exchange has got. */
export interface Membership {
  site: string;
  /** The terminal's id at the hub. */
  id: string;
  number: number;
  duty: SiteDuty;
  /** Whether the hub is in this folder, and so is reached within the process. */
  home: boolean;
  addresses: string[];
  fingerprint: string;
  epoch: number;
  /** The nonces with which that epoch and the last few began, newest first. */
  nonces?: string[];
  /** Set from pairing or a restore, until the hub has begun an epoch. `by` is the manager who vouches for the folder. */
  resuming: { nonce: string; by: string | null } | null;
  /** The last generation of the hub that this terminal has refilled. */
  generation: string;
  /** The last fact that the hub is known to hold. */
  taken: number;
  /** The revision up to which news has been stored. */
  revision: number;
  /** The hub's era when it sent that news. */
  era?: string;
  /** Set until the terminal has given the site whatever data it alone has. */
  offering: boolean;
  /** The journal's last row whose sale this terminal may no longer refund alone. */
  handedUpTo: number;
  /** The last number of each series that this terminal may have used, though its folder does not show it. */
  numbers: Numbers;
  /** Why the hub refuses this terminal, until it no longer does. */
  refusal: RefusalCode | null;
  heardAt: number | null;
}

/** Null for a terminal that has never needed a hub. */
export function readMembership(store: Store): Membership | null {
  return readDocument(store, 'site');
}

export function loadMembership(store: Store): Membership {
  const membership = readMembership(store);
  if (!membership) throw new Error('This terminal belongs to no site.');
  return membership;
}

export function writeMembership(store: Store, membership: Membership): void {
  writeDocument(store, 'site', membership);
}

export function changeMembership(store: Store, change: Partial<Membership>): void {
  store.draft(() => writeMembership(store, { ...loadMembership(store), ...change }));
}

/** The next number of a gapless series. A restored terminal goes on after those that only the hub remembers. */
export function nextNumber(store: Store, series: string, last: number): number {
  return Math.max(last, readMembership(store)?.numbers[series] ?? 0) + 1;
}

/** A replacement that has begun. The folder sells nothing until it has become that terminal. */
export interface Replacing extends Pick<Membership, 'id' | 'home' | 'addresses' | 'fingerprint'> {
  name: string;
  /** The invitation's secret, until the hub is known to have accepted it. */
  secret: string | null;
  by: string;
}

export function readReplacing(store: Store): Replacing | null {
  return readDocument(store, 'replacing');
}

export function writeReplacing(store: Store, replacing: Replacing | null): void {
  store.write(() => writeDocument(store, 'replacing', replacing));
}

/** Whether the hub has said that another folder now does this one's work. */
export function isFinal(
  refusal: RefusalCode | null | undefined,
): refusal is 'site-retired' | 'site-replaced' {
  return refusal === 'site-retired' || refusal === 'site-replaced';
}

/** Refuses to move money in a folder that is no longer a terminal of its site, or is not one yet. */
export function requireInService(store: Store): void {
  const refusal = readMembership(store)?.refusal;
  if (isFinal(refusal)) throw new Refusal(refusal);
  const replacing = readReplacing(store);
  if (replacing) throw new Refusal('site-replacing', replacing.name);
}
