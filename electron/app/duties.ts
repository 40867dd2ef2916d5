import type { Role } from '../../shared/contract/command.ts';
import { KIOSK_OPERATOR, SHOP_OPERATOR } from '../../shared/journal/entries.ts';
import { groups, reports, reportWatch } from './books.ts';
import { windowRoleOf } from './desk.ts';
import type { Duty } from './frame.ts';
import { gate } from './gate.ts';
import * as part from './parts.ts';
import { paying } from './paying.ts';
import { prices } from './prices.ts';
import { forgetWhatShopsLack, shop } from './shop.ts';
import { siteCustomers } from './site-customers.ts';
import { slots } from './slots.ts';
import { staffScreens } from './staff-screens.ts';
import { stock } from './stock.ts';
import { succession } from './succession.ts';

export const COMMAND_LINE = 'Ligne de commande';

/** The parts that every terminal has, even for the length of one command. */
const BOOKS = [
  part.closings,
  forgetWhatShopsLack,
  part.siteLink,
  siteCustomers,
  succession,
  paying,
  staffScreens,
  prices,
  slots,
  stock,
  groups,
  reports,
  gate,
  part.backups,
];
/** The parts that a terminal has when it stays open. */
const ROUTINES = [part.payouts, part.watching, part.alerts, part.siteWatch, reportWatch, part.acceptance];

const AT_COUNTER = { user: 'staff', nobody: 'Guichet', prints: true } as const;

/** Each duty is a list of parts. */
export const DUTIES = {
  till: { ...AT_COUNTER, parts: [part.noVisitor, ...BOOKS, part.training, ...ROUTINES] },
  kiosk: {
    user: 'visitor',
    nobody: KIOSK_OPERATOR,
    prints: true,
    unattended: true,
    parts: [part.noTraining, ...BOOKS, part.lockedKiosk, ...ROUTINES],
  },
  gate: {
    user: 'passer-by',
    nobody: 'Portique',
    prints: false,
    parts: [part.noTraining, part.noVisitor, ...BOOKS, ...ROUTINES],
  },
  /** A shop has no window, and so none of the staff's commands. */
  shop: {
    user: 'buyer',
    nobody: SHOP_OPERATOR,
    prints: false,
    parts: [
      part.closings,
      forgetWhatShopsLack,
      part.siteLink,
      siteCustomers,
      succession,
      paying,
      slots,
      shop,
      part.backups,
      part.watching,
      part.alerts,
    ],
  },
  /** The demo is a till and a kiosk, side by side. */
  demo: { ...AT_COUNTER, unattended: true, parts: [...BOOKS, part.training, part.openKiosk, ...ROUTINES] },
  command: { user: 'script', nobody: COMMAND_LINE, prints: false, parts: BOOKS },
  'printing-command': { user: 'script', nobody: COMMAND_LINE, prints: true, parts: BOOKS },
} satisfies Record<string, Duty>;

export type DutyName = keyof typeof DUTIES;

export function windowRole(duty: DutyName): Role {
  return windowRoleOf(DUTIES[duty].user);
}
