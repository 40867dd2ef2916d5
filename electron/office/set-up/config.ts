import { isAbsolute } from 'node:path';
import { z } from 'zod';
import { COUNT_RULES } from '../../../shared/closing.ts';
import { STAFF_ROLES } from '../../../shared/contract/office.ts';
import { FEATURES } from '../../../shared/features.ts';
import { byLanguage, LANGUAGES, TRANSLATIONS } from '../../../shared/language.ts';
import { CURRENCIES } from '../../../shared/money.ts';
import { ANCV_PRESETS } from '../../platform/settings/accounts.ts';
import type { Settings } from '../../platform/settings/settings.ts';
import { activities } from './activity-config.ts';
import { cardTerminal, listenAddress, lyra, notifications } from './card-config.ts';
import { credit } from './credit-config.ts';
import { printer, scanner } from './device-config.ts';
import {
  figure,
  flag,
  key,
  minutesOf,
  named,
  optional,
  percent,
  read,
  serviceUrl,
  text,
  wholeNumber,
  within,
} from './fields.ts';
import { gate, gateTerms, turnstile, zones } from './gate-config.ts';
import { journals } from './journals-config.ts';
import { kiosk, picture, ticket } from './kiosk-config.ts';
import { mail } from './mail-config.ts';
import { priceSections, productPricing } from './price-config.ts';
import { stock } from './stock-config.ts';
import { subscription } from './subscription-config.ts';
import { tenders } from './tender-config.ts';

const PRODUCTS_MAX = 200_000;
const MAINLAND_VAT_RATES = [2000, 1000, 550, 210, 0];

function ancvUrl(typed: string): string {
  const preset = typed.toLowerCase();
  return preset === 'test' || preset === 'production' ? ANCV_PRESETS[preset] : serviceUrl(typed);
}

function timeZone(typed: string): string {
  try {
    return new Intl.DateTimeFormat('fr', { timeZone: typed }).resolvedOptions().timeZone;
  } catch {
    throw new Error('is not a time zone, such as Europe/Paris');
  }
}

const unspaced = (max: number): z.ZodType<string> =>
  text(max).transform((typed) => typed.replaceAll(' ', ''));

const shop = z.strictObject({
  name: text(100),
  address: optional(text(200), ''),
  siret: optional(unspaced(30).pipe(z.string().regex(/^\d{14}$/, 'must have 14 digits')), ''),
  vatNumber: optional(
    unspaced(30).pipe(
      z
        .string()
        .toUpperCase()
        .regex(/^[A-Z]{2}[\dA-Z]{8,13}$/, 'must be like FR00123456789'),
    ),
    '',
  ),
  vatExemption: optional(
    text(120).refine(
      (typed) => !/^(0|1|true|false|oui|non|yes|no)$/i.test(typed),
      'must be the legal wording itself, such as “TVA non applicable, art. 293 B du CGI”',
    ),
    undefined,
  ),
  currency: optional(named(CURRENCIES), 'EUR'),
  timeZone: optional(read(text(60), timeZone), 'Europe/Paris'),
});

const ancv = z.strictObject({
  url: read(text(300), ancvUrl),
  shopId: wholeNumber,
  serviceProviderId: optional(wholeNumber, undefined),
  keyVersion: text(100).pipe(z.string().regex(/^[\x21-\x7e]+$/, 'must have no space and no accent')),
  key,
  adjustable: optional(flag, true),
  payoutDays: optional(within(1, 180), undefined),
});

const computer = z.strictObject({
  startup: optional(named(['none', 'till', 'kiosk', 'gate']), 'none'),
  fullScreen: optional(flag, false),
});

const features: z.ZodType<Settings['features']> = z
  .strictObject(Object.fromEntries(FEATURES.map((feature) => [feature, optional(flag, false)])))
  .transform((given) => {
    const turnedOn = Object.entries(given).filter(([, isOn]) => isOn);
    return turnedOn.length > 0 ? Object.fromEntries(turnedOn) : undefined;
  });

const product = z.strictObject({
  sku: text(64),
  name: text(120),
  price: figure,
  vat: optional(percent, undefined),
  barcode: optional(text(128), null),
  category: optional(text(60), null),
  ancvEligible: optional(flag, false),
  ticket: optional(ticket, null),
  activity: optional(text(64), undefined),
  subscription: optional(subscription, undefined),
  credit: optional(credit, undefined),
  kiosk: optional(flag, undefined),
  ...gateTerms,
  ...productPricing,
  stock: optional(stock, undefined),
  picture,
  names: optional(z.strictObject(byLanguage(TRANSLATIONS, () => optional(text(120), undefined))), undefined),
});

const person = z.strictObject({
  name: text(50),
  pin: unspaced(30).pipe(z.string().regex(/^\d{4,12}$/, 'must have 4 to 12 digits')),
});

function morning(typed: string): number {
  const minutes = minutesOf(typed);
  if (!(minutes <= 12 * 60)) throw new Error('is not a time from 00:00 to 12:00');
  return minutes;
}

/** The file that `guichet init` reads. */
export const configSchema = z.strictObject({
  shop,
  terminalId: text(50),
  manager: person,
  staff: optional(z.array(person.extend({ role: optional(named(STAFF_ROLES), 'cashier') })).max(100), []),
  language: optional(named(LANGUAGES), 'fr'),
  vatRates: optional(z.array(percent).min(1, 'must not be empty').max(20), MAINLAND_VAT_RATES),
  defaultVatRate: optional(percent, undefined),
  dayEndsAt: optional(read(text(10), morning), 5 * 60),
  discountLimit: optional(percent, 2000),
  autoLockMinutes: optional(within(0, 240), 5),
  drawerCount: optional(named(COUNT_RULES), 'optional'),
  features: optional(features, undefined),
  backupFolder: optional(z.string().trim().max(1000).refine(isAbsolute, 'must be a full path'), undefined),
  ancv: optional(ancv, undefined),
  journals: optional(journals, undefined),
  printer: optional(printer, undefined),
  scanner: optional(scanner, undefined),
  zones: optional(zones, undefined),
  gate: optional(gate, undefined),
  turnstile: optional(turnstile, undefined),
  kiosk: z.preprocess((given) => given ?? {}, kiosk).prefault({}),
  tickets: optional(
    z.strictObject({ key: key.refine((typed) => typed.length >= 32, 'must have at least 32 characters') }),
    undefined,
  ),
  activities: optional(activities, undefined),
  tenders: optional(tenders, undefined),
  ...priceSections,
  products: optional(z.array(product).max(PRODUCTS_MAX), undefined),
  lyra: optional(lyra, undefined),
  cardTerminal: optional(cardTerminal, undefined),
  notifications: optional(notifications, undefined),
  mail: optional(mail, undefined),
  computer: optional(computer, undefined),
  site: optional(z.strictObject({ listen: read(text(300), listenAddress) }), undefined),
});

/** The settings form needs no manager, since staff have a screen of their own. */
export const formSchema = configSchema.extend({ manager: optional(person, undefined) });

export type Config = z.infer<typeof formSchema>;
