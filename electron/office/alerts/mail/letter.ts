import {
  fillIn,
  type Letter,
  type Template,
  type TemplateName,
} from '../../../../shared/alerts/templates.ts';
import { OUTAGES } from '../../../../shared/kiosk.ts';
import { isStaffLanguage, type Language, TEXTS, wordingOf } from '../../../../shared/language.ts';
import { explainPayment } from '../../../../shared/messages/payment.ts';
import { formatDay, formatMinutes, formatMoment, localTime } from '../../../../shared/moment.ts';
import { formatMoney } from '../../../../shared/money.ts';
import { oneLine } from '../../../../shared/text.ts';
import { REQUEST_KINDS } from '../../../../shared/web-shop.ts';
import type { Core } from '../../../platform/core/core.ts';
import { environmentOf, type Settings } from '../../../platform/settings/settings.ts';
import { exampleOf } from './example.ts';
import type { Message } from './message.ts';
import { requireKnownFields } from './templates.ts';

type Fact = [label: string, value: string | undefined];

/** Words a message, whose event happened `at`. Typed text is put on one line, and stays plain text. */
export function writeLetter(
  settings: Settings,
  { audience, language }: TemplateName,
  { subject, body }: Template,
  message: Message,
  at: number,
): Letter {
  const { shop, terminalId } = settings;
  const { environment, buyer, reference = '', product = '', card = '', amount, day } = message;
  const text = TEXTS[language].buyerMail;
  const staffLanguage = isStaffLanguage(language) ? language : 'fr';
  const values = {
    nom: oneLine(buyer?.name ?? ''),
    commerce: shop.name,
    caisse: terminalId,
    référence: oneLine(reference),
    montant: amount === undefined ? '' : formatMoney(amount, shop.currency, language),
    produit: oneLine(product),
    carte: oneLine(card),
    date: formatDay(day ?? localTime(at, shop.timeZone).day, language),
  };
  const isRequest = REQUEST_KINDS.some((kind) => kind === message.topic);
  const buyerCause: Fact = [text.facts.cause, wordingOf(text.causes, message.cause ?? '')];
  const isReminder = message.topic === 'invoice-reminder';
  const isPaper = isReminder || message.topic === 'invoice';
  const facts: Fact[] = [
    [text.facts.reference, values.référence],
    [isPaper ? text.facts.paper : text.facts.product, values.produit],
    [isReminder ? text.facts.owed : text.facts.amount, values.montant],
    [text.facts.card, values.carte],
    [isReminder ? text.facts.due : text.facts.date, values.date],
    // The law asks that a withdrawal or a termination be acknowledged with its time.
    [text.facts.time, isRequest ? formatMinutes(localTime(at, shop.timeZone).minutes) : undefined],
    ...(audience === 'merchant' ? merchantFacts(settings, staffLanguage, message) : [buyerCause]),
  ];
  const mark = environment === 'live' ? '' : `[${environment === 'test' ? 'TEST' : 'SIMULATION'}] `;
  return {
    language,
    subject: oneLine(mark + fillIn(subject, { ...values, référence: subjectReference(subject, message) })),
    warning: mark ? mark + text.noValue : null,
    paragraphs: fillIn(body, values)
      .split(/\n\s*\n/)
      .map((paragraph) => paragraph.trim())
      .filter(Boolean),
    facts: facts.flatMap(([label, value]) => (value ? [[label, value]] : [])),
    link: message.link
      ? { label: text.links[message.topic === 'termination' ? 'termination' : 'order'], url: message.link }
      : undefined,
    signature: [shop.name, shop.address].filter(Boolean).join(' · '),
  };
}

/** These topics carry a subscription's id or a provider's order, which belong only in the list of facts. */
const WITH_RAW_ID = /^(subscription\.|token\.|discrepancy\.|stock\.|undelivered$)/;

/** A subject gives a sale's reference, which is on its receipt. It names a subscription by its product, once. */
function subjectReference(subject: string, { topic, reference = '', product = '' }: Message): string {
  const ofSubscription = topic === 'payment.remitted' && product !== '';
  if (!WITH_RAW_ID.test(topic) && !ofSubscription) return oneLine(reference);
  return subject.includes('{produit}') ? '' : oneLine(product);
}

function merchantFacts({ shop }: Settings, language: Language, message: Message): Fact[] {
  const { method, instalments = 1, cause, deadline, count, difference, outage, buyer, host } = message;
  const { cashDifference, voucherDifference, tenderDifferences = [], reason, visitors } = message;
  const { facts, outages } = TEXTS[language].merchantMail;
  const money = (amount: number | undefined): string | undefined =>
    amount === undefined ? undefined : formatMoney(amount, shop.currency, language);
  const counted: Partial<Record<Message['topic'], string>> = {
    'day.closed': facts.sales,
    'stock.low': facts.level,
  };
  // A gap in vouchers is listed apart, since the sum of the two gaps can be zero.
  const gaps: Fact[] =
    voucherDifference || tenderDifferences.length > 0
      ? [
          [facts.cashDifference, money(cashDifference)],
          [facts.voucherDifference, money(voucherDifference || undefined)],
          ...tenderDifferences.map(
            ({ name, amount }): Fact => [`${facts.difference}, ${name}`, money(amount)],
          ),
        ]
      : [[facts.difference, money(difference)]];
  return [
    [facts.method, method && TEXTS[language].takings.ways[method]],
    [facts.instalments, instalments > 1 ? String(instalments) : undefined],
    [facts.buyer, buyer && oneLine(`${buyer.name} ${buyer.email}`)],
    [facts.cause, cause && explainPayment(cause, language)],
    [facts.cause, outage && `${outages[outage]} (${OUTAGES[outage]})`],
    [facts.deadline, deadline === undefined ? undefined : formatMoment(deadline, shop.timeZone, language)],
    [counted[message.topic] ?? facts.count, count?.toString()],
    ...gaps,
    [facts.paid, visitors?.paid.toString()],
    [facts.free, visitors?.free.toString()],
    [facts.entered, visitors?.entered ? String(visitors.entered) : undefined],
    [facts.lastYear, visitors?.lastYear?.toString()],
    ...(visitors?.peaks ?? []).map(
      ({ zone, peak }): Fact => [`${facts.peak}, ${oneLine(zone)}`, String(peak)],
    ),
    [facts.reason, reason],
    [facts.host, host],
  ];
}

export function previewLetter({ settings, clock }: Core, name: TemplateName, template: Template): Letter {
  requireKnownFields(template);
  const now = clock.now();
  const message = { ...exampleOf(name, now), topic: name.topic, environment: environmentOf(settings) };
  return writeLetter(settings, name, template, message, now);
}
