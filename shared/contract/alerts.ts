import { z } from 'zod';
import { EVENT_TYPES, type EventType } from '../alerts/events.ts';
import { isSound, OPERATORS, type Rule, VARIABLES } from '../alerts/rules.ts';
import { AUDIENCES, type Letter, type MessageTopic, type Template, TOPICS } from '../alerts/templates.ts';
import { VISITOR_LANGUAGES } from '../language.ts';
import { read } from './as-read.ts';
import { amount, command, filled, id, line, MANAGER, STAFF } from './command.ts';

// « Notifications »: what providers told the terminal, and what it tells others.

export const HISTORY_DAYS = 90;
export const CONDITIONS_MAX = 10;
export const SUBJECT_MAX_LENGTH = 150;
export const BODY_MAX_LENGTH = 4000;

const condition = z
  .object({
    variable: z.enum(VARIABLES),
    operator: z.enum(OPERATORS),
    values: z.array(z.union([id, amount])).max(20),
  })
  .refine(isSound, 'does not suit its variable');

const action = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('merchant'), to: z.array(line(254)).max(10) }),
  z.object({ kind: z.literal('buyer') }),
  z.object({ kind: z.literal('webhook'), url: line(1000) }),
]);

const language = z.enum(VISITOR_LANGUAGES);
const templateName = { audience: z.enum(AUDIENCES), topic: z.enum(TOPICS), language };
const body = z.string().max(BODY_MAX_LENGTH).normalize();
const before = z.int().nullable();

/** An open page sends these by itself, so they are no sign that someone is there. */
export const POLLED_COMMANDS: string[] = [
  'alerts.received',
  'alerts.history',
  'acceptance.read',
  'overview.day',
  'site.read',
  'site.invited',
];

export const ALERT_COMMANDS = {
  'alerts.received': command(MANAGER, { before }),

  'alerts.rules': command(MANAGER, {}),
  'alerts.save-rule': command(MANAGER, {
    id: id.nullable(),
    enabled: z.boolean(),
    events: z.array(z.enum(EVENT_TYPES)).min(1).max(EVENT_TYPES.length),
    conditions: z.array(condition).max(CONDITIONS_MAX),
    action,
    read,
  }),
  'alerts.renew-secret': command(MANAGER, { id }),
  'alerts.remove-rule': command(MANAGER, { id }),

  'alerts.template': command(MANAGER, templateName),
  'alerts.preview': command(MANAGER, { ...templateName, subject: line(SUBJECT_MAX_LENGTH), body }),
  /** Null brings the original back. */
  'alerts.save-template': command(MANAGER, {
    ...templateName,
    template: z.object({ subject: filled(SUBJECT_MAX_LENGTH), body }).nullable(),
    read,
  }),

  'alerts.history': command(MANAGER, { before, failedOnly: z.boolean() }),
  'alerts.resend': command(MANAGER, { id }),
  /** Staff are no longer warned of what was given up so far. */
  'alerts.acknowledge': command(MANAGER, {}),

  'alerts.mail-receipt': command(STAFF, { saleId: id, email: line(254), language }),
};

/** The values of `vads_url_check_src`. */
export const TRIGGERS = ['PAY', 'BO', 'BATCH', 'BATCH_AUTO', 'REC', 'MERCH_BO', 'RETRY'] as const;

/** One call to the listener. */
export interface Arrival {
  seq: number;
  at: number;
  provider: 'lyra' | 'ancv';
  /** How many replays this entry stands for. */
  times?: number;
  /** Only Lyra's form format says. */
  trigger: string | null;
  /** The last three are for what is not signed, of which nothing is believed or kept. */
  verdict:
    | 'matched'
    | 'unmatched'
    | 'mismatch'
    | 'reversed'
    | 'repeated'
    | 'rejected'
    | 'prompted'
    | 'ignored';
  reference: string | null;
  amount: number | null;
  currency: string | null;
  changes: EventType[];
}

export type DeliveryFault =
  | 'timeout'
  | 'unreachable'
  | 'insecure'
  | 'login'
  | 'sender'
  | 'recipient'
  | 'refused'
  | 'redirected'
  | 'not-set-up';

export interface Failure {
  fault: DeliveryFault;
  /** The server's own number, SMTP or HTTP. Its words are not kept: they can quote an address. */
  status?: number | undefined;
}

export interface DeliveryView {
  seq: number;
  id: string;
  createdAt: number;
  topic: MessageTopic;
  reference: string | null;
  /** An e-mail address or a URL. */
  recipient: string;
  status: 'waiting' | 'sent' | 'failed';
  nextAt: number | null;
  /** A manager's resend is waiting, or under way. */
  resending: boolean;
  tries: { at: number; manual: boolean; failure: Failure | null }[];
}

export interface AlertResults {
  'alerts.received': { listening: boolean; arrivals: Arrival[] };
  'alerts.rules': { merchant: string | null; rules: Rule[] };
  /** A secret is told once, when it is made. */
  'alerts.save-rule': { secret: string | null };
  'alerts.renew-secret': { secret: string };
  'alerts.template': Template & { edited: boolean };
  'alerts.preview': Letter;
  'alerts.history': DeliveryView[];
}
