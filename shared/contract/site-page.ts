import { z } from 'zod';
import type { Problem } from '../refusal.ts';
import { SCAN_MAX_LENGTH } from '../scan/read-scan.ts';
import type { SiteDuty } from '../site-duty.ts';
import type { ShopReport } from '../web-shop.ts';
import { command, filled, id, MANAGER } from './command.ts';
import type { FormFaults } from './settings-form.ts';
import type { RosterLine } from './site-view.ts';

/** What a manager can add by screen. */
export const PAIRED_DUTIES = ['till', 'kiosk', 'gate', 'shop'] as const satisfies SiteDuty[];
export type PairedDuty = (typeof PAIRED_DUTIES)[number];

/** As it was typed or scanned. */
const code = z.string().max(2 * SCAN_MAX_LENGTH);

export const SITE_PAGE_COMMANDS = {
  'site.read': command(MANAGER, {}),
  /** Starts serving this terminal's hub if it has to, which restarts the terminal. */
  'site.invite': command(MANAGER, { duty: z.enum(PAIRED_DUTIES), replaces: id.optional() }),
  'site.invited': command(MANAGER, { code }),
  'site.print-code': command(MANAGER, {
    code,
    expiresAt: z
      .int()
      .min(0)
      .max(2 ** 42),
  }),
  /** Changes nothing, and does not use the code up. */
  'site.preview': command(MANAGER, { code }),
  /** In an empty folder, `form` gives the terminal's name and its devices. */
  'site.join': command(MANAGER, {
    code,
    form: z.record(z.string().max(100), z.string().max(1000)).optional(),
  }),
  'site.rename': command(MANAGER, { id, name: filled(60) }),
  'site.revoke': command(MANAGER, { id }),
  /** Vouches for a folder that the hub refuses as copied, moved or put back. */
  'site.confirm': command(MANAGER, {}),
  /** Takes one of the site's lines out of « À vérifier », on every till. */
  'site.file-away': command(MANAGER, { id: z.string().min(1).max(250) }),
  /** Erases a web buyer from every shop. Their tickets stay valid, and their links stop working. */
  'site.forget-buyer': command(MANAGER, { email: filled(150) }),
  'site.tokens': command(MANAGER, {}),
  'site.grant-token': command(MANAGER, { name: filled(60) }),
  'site.revoke-token': command(MANAGER, { id }),
};

/** A terminal as it last reported itself. */
export interface TerminalLine extends RosterLine {
  home: boolean;
  /** `stopped` was switched off cleanly, and `unseen` has never reported. */
  presence: 'online' | 'silent' | 'stopped' | 'unseen';
  lastSeenAt: number | null;
  version: string | null;
  /** These two are codes, which a newer terminal may have more of. */
  printer: string | null;
  outage: string | null;
  backlog: number;
  shop?: ShopReport;
  /** How far its clock is ahead of the hub's. */
  driftMs: number;
}

export interface SiteState {
  /** Null if the hub does not answer, and empty for a terminal that is alone. */
  terminals: TerminalLine[] | null;
  /** Why this terminal's hub is not served, although its settings say to. */
  unserved: Problem | null;
}

export interface PairingOffer {
  /** One code for each address of the hub, the likeliest first. Using one uses them all up. */
  codes: { address: string; code: string }[];
  expiresAt: number;
}

/** A count, with the first of those that it counts. */
export interface Some<Item> {
  count: number;
  first: Item[];
}

export interface Tariff {
  name: string;
  price: number;
}

/** What joining will do to a terminal's own catalogue and staff. */
export interface Differences {
  /** Set if the site's accounts take the terminal from real sales to tests, or back. */
  switchesTo: 'live' | 'test' | null;
  products: {
    /** The same reference under another name or price. The site's version wins. */
    replaced: Some<{ sku: string; own: Tariff; site: Tariff }>;
    /** The names of those that only this terminal has, which the site gains. */
    added: Some<string>;
    /** How many only the site has. */
    received: number;
  };
  /** Namesakes take their role and their PIN from the site. */
  staff: { replaced: string[]; added: string[] };
}

export interface JoinPreview {
  name: string;
  duty: SiteDuty;
  /** The name of the terminal that this one will become, if the code replaces one. */
  replaces: string | null;
  /** The names that the site's terminals have taken. */
  terminalIds: string[];
  /** Null in an empty folder, and for a terminal that comes back to its own site. */
  differences: Differences | null;
}

export interface ApiAccess {
  /** Oldest first. */
  tokens: { id: string; name: string; createdAt: number; by: string | null }[];
  /** The API's address at each place where the hub listens. */
  urls: string[];
  /** Null until the hub has been served. */
  certificate: { pem: string; fingerprint: string } | null;
}

export interface SitePageResults {
  'site.read': SiteState;
  'site.invite': PairingOffer;
  /** The name of the terminal that has joined with the code, once one has. */
  'site.invited': { name: string | null };
  'site.preview': JoinPreview;
  'site.join': FormFaults;
  'site.tokens': ApiAccess;
  /** Nothing keeps the token, so it is shown this once. */
  'site.grant-token': { token: string };
}

export type SitePageCommand = keyof typeof SITE_PAGE_COMMANDS;
/** These stop the terminal and start it again, or have to work before there is one. */
export type PairingCommand = Extract<SitePageCommand, 'site.invite' | 'site.preview' | 'site.join'>;
