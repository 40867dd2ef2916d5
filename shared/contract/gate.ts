import { z } from 'zod';
import type { Language } from '../language.ts';
import {
  DIRECTIONS,
  type Direction,
  GROUP_MAX,
  type HeadCount,
  ZONE_LIMIT_MAX,
  type Zone,
  type ZoneLog,
} from '../occupancy.ts';
import type { Admission } from '../ticket.ts';
import { read } from './as-read.ts';
import { AT_GATE, command, day, filled, id, MANAGER, pin, STAFF, scan } from './command.ts';

// The gate's screen, and the zones in which it counts.

const direction = z.enum(DIRECTIONS);
const people = z.int().min(1).max(ZONE_LIMIT_MAX);

export const GATE_COMMANDS = {
  /** A gate goes on checking tickets while the till is locked. With no direction, the scan goes the gate's way. */
  'control.scan': command(AT_GATE, { ...scan, direction: direction.optional() }),
  'control.unlock': command(AT_GATE, { pin }),
  /** Has the main reader work the other way, for as long as this member stays signed in or scans go on. */
  'control.turn': command(STAFF, { direction }),
  /** `after` is the serial of the refusal that this overrides, if there is one. */
  'control.let-in': command(STAFF, { reason: filled(120), after: z.int().optional() }),

  'zone.correct': command(STAFF, { id, present: people.or(z.literal(0)) }),
  'zone.group': command(STAFF, { id, direction, heads: people.max(GROUP_MAX), name: filled(120) }),
  /** Takes back a group that was counted by mistake, today and at this terminal. */
  'zone.undo': command(STAFF, { id }),
  'zone.log': command(STAFF, { from: day, until: day }),
  'zone.save': command(MANAGER, {
    id: id.nullable(),
    name: filled(60),
    limit: people.nullable(),
    dailyLimit: people.nullable(),
    read,
  }),
  'zone.remove': command(MANAGER, { id }),
};

export interface GateResults {
  'zone.log': ZoneLog;
}

export type ZoneView = Zone & HeadCount;

/** The answer to the last scan, or to staff's last word at the gate. */
export interface ControlView {
  admission: Admission;
  direction: Direction;
  /** Null for a ticket of format 71 whose sale is not known here yet. */
  name: string | null;
  proof: string | null;
  heads: number;
  /** What sets it apart: a second reading, staff's decision, or an entry given back at the turnstile. */
  twist: 'reread' | 'let-in' | 'unwalked' | 'stuck' | null;
  at: number;
  /** Tells two like answers apart. */
  serial: number;
}

/** A line of the last scans. It names a tariff, and never a person. */
export type PastScan = Pick<ControlView, 'admission' | 'direction' | 'twist' | 'at' | 'serial'> & {
  tariff: string | null;
};

export interface GateView {
  /** Whether the terminal runs as a gate, and so shows nothing else until a manager unlocks it. */
  dedicated: boolean;
  unlocked: boolean;
  language: Language;
  /** The site's calendar day and wall clock. */
  day: number;
  minutes: number;
  zone: string | null;
  /** The way in which the main reader lets people go just now. */
  direction: Direction;
  turnstile: 'absent' | 'checking' | 'ready' | 'down';
  otherReader: 'absent' | 'ready' | 'down';
  /** Newest first. */
  lastScans: PastScan[];
}
