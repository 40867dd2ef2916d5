import { LANGUAGES, VISITOR_LANGUAGES, type VisitorLanguage } from '../language.ts';
import { REQUEST_KINDS } from '../web-shop.ts';
import { BUYER_EVENTS, EVENT_TYPES } from './events.ts';

export const AUDIENCES = ['buyer', 'merchant'] as const;
export type Audience = (typeof AUDIENCES)[number];

const SLOT_TOPICS = ['slot-cancelled', 'slot-moved'] as const;
export type SlotTopic = (typeof SLOT_TOPICS)[number];

export function isSlotTopic(topic: string): topic is SlotTopic {
  return SLOT_TOPICS.some((each) => each === topic);
}

const INVOICE_TOPICS = ['invoice', 'invoice-reminder'] as const;

export function isInvoiceTopic(topic: string): topic is (typeof INVOICE_TOPICS)[number] {
  return INVOICE_TOPICS.some((each) => each === topic);
}

const SHOP_TOPICS = ['order', 'order-returned', ...REQUEST_KINDS] as const;

export function isShopTopic(topic: string): topic is (typeof SHOP_TOPICS)[number] {
  return SHOP_TOPICS.some((each) => each === topic);
}

/** What a message is about: an event, a sale's receipt and tickets, a change to its slot, an invoice, a web buyer's business, or a call that was given up. */
export const TOPICS = [
  'receipt',
  ...SLOT_TOPICS,
  ...INVOICE_TOPICS,
  ...SHOP_TOPICS,
  ...EVENT_TYPES,
  'undelivered',
] as const;
export type MessageTopic = (typeof TOPICS)[number];

export const TEMPLATED: Record<
  Audience,
  { topics: readonly MessageTopic[]; languages: readonly VisitorLanguage[] }
> = {
  buyer: {
    topics: ['receipt', ...SLOT_TOPICS, ...INVOICE_TOPICS, ...SHOP_TOPICS, ...BUYER_EVENTS],
    languages: VISITOR_LANGUAGES,
  },
  merchant: { topics: [...EVENT_TYPES, 'undelivered'], languages: LANGUAGES },
};

export interface TemplateName {
  audience: Audience;
  topic: MessageTopic;
  language: VisitorLanguage;
}

/** Plain text, with fields between braces. */
export interface Template {
  subject: string;
  body: string;
}

/** Managers type them, so they are French, in every language's templates. */
export const FIELDS = [
  'nom',
  'commerce',
  'caisse',
  'référence',
  'montant',
  'produit',
  'carte',
  'date',
] as const;
export type Field = (typeof FIELDS)[number];

const FIELD = /\{([^{}\n]*)\}/g;

function isField(name: string): name is Field {
  return FIELDS.some((field) => field === name);
}

export function unknownField(text: string): string | undefined {
  return [...text.matchAll(FIELD)].find(([, name = '']) => !isField(name))?.[0];
}

/** In one pass, so that a name with braces in it stays a name. An empty field takes its space with it. */
export function fillIn(text: string, values: Record<Field, string>): string {
  return text.replace(new RegExp(`( ?)${FIELD.source}`, 'g'), (whole, space: string, name: string) =>
    isField(name) ? values[name] && space + values[name] : whole,
  );
}

/** An e-mail as it reads. The preview and the message are both drawn from it. */
export interface Letter {
  language: VisitorLanguage;
  subject: string;
  /** Set wherever no real money moves. */
  warning: string | null;
  paragraphs: string[];
  facts: [label: string, value: string][];
  /** Where a web buyer finds their order, or goes on with a request. */
  link?: { label: string; url: string } | undefined;
  signature: string;
}
