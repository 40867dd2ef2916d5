import { z } from 'zod';
import type { Activity, Moment, SlotId, Taken } from '../activity.ts';
import { calendarDays, slotId } from '../contract/slots.ts';
import type { RollLine } from '../roll.ts';
import type { Environment } from '../sale-record.ts';
import { TICKETS_MAX } from '../ticket.ts';
import { bookmark, environment, key, SELLING, STAFFED } from './fields.ts';
import { call } from './wire.ts';

const slot = slotId.extend({ activity: key });

export const SLOT_CALLS = {
  /** Asks for one place for each key, or for none. A place is held until a fact releases its key. */
  'slot.hold': call(SELLING, {
    environment,
    slot,
    keys: z.array(key).min(1).max(TICKETS_MAX),
    /** The places are for the terminal's allotment, which never gets a slot's last ones. */
    allotted: z.boolean(),
    bookmark,
  }),
  'slots.read': call(SELLING, { environment, days: calendarDays }),
  'slot.roll': call(STAFFED, { environment, slot }),
};

/** A slot's places, as the hub tells the terminals of them. */
export interface SlotCount extends SlotId, Taken {
  environment: Environment;
}

export interface SlotAnswers {
  /** The places are good for as long as the hub is in this generation. */
  'slot.hold': { generation: string };
  'slots.read': { id: string; activity: Activity; taken: (Moment & Taken)[] }[];
  'slot.roll': RollLine[];
}
