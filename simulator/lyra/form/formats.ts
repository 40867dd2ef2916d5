import { isFormDate, parseFormDay } from '../dates.ts';
import { type Action, actionSchema } from '../records.ts';
import { parseRule } from '../subscriptions/rule.ts';
import { USES } from '../uses.ts';

export interface Format {
  accepts(value: string): boolean;
  /** Completes « Le champ … doit contenir ». */
  expected: string;
}

function matching(pattern: RegExp, expected: string): Format {
  return { accepts: (value) => pattern.test(value), expected };
}

function oneOf(...values: string[]): Format {
  return { accepts: (value) => values.includes(value), expected: values.join(' ou ') };
}

function upTo(limit: number, unit: string): Format {
  return {
    accepts: (value) => /^\d+$/.test(value) && Number(value) <= limit,
    expected: `un nombre de ${unit} entre 0 et ${limit}`,
  };
}

function text(length: number): Format {
  return { accepts: (value) => [...value].length <= length, expected: `${length} caractères au plus` };
}

/** The guide's "an", widened to its own example `CAA-25-006`. */
function code(length: number): Format {
  return matching(new RegExp(`^[\\w-]{1,${length}}$`), `au plus ${length} lettres, chiffres, - ou _`);
}

/** The guide's "an" for telephone numbers and postcodes, which are written with spaces. */
function spacedCode(length: number): Format {
  return matching(new RegExp(`^[\\w +.-]{1,${length}}$`), `au plus ${length} lettres, chiffres ou espaces`);
}

const NUMBER = matching(/^\d{1,12}$/, 'un nombre entier de 12 chiffres au plus');
const AMOUNT = matching(/^(?!0+$)\d{1,12}$/, 'un montant entier positif de 12 chiffres au plus');
const CURRENCY = oneOf('978', '953');
const COUNTRY = matching(/^[A-Za-z]{2}$/, 'un code de pays de deux lettres');
const PARTY = oneOf('PRIVATE', 'COMPANY');

export const ADDRESS: Format = {
  accepts: (value) => value.length <= 1024 && /^https?:$/.test(URL.parse(value)?.protocol ?? ''),
  expected: 'une adresse web complète',
};

export const ORDER_ID = code(64);

/** §4. The guide misprints the name of `vads_payment_config`. */
const PAYMENT_FORMATS: Record<string, Format> = {
  vads_action_mode: oneOf('INTERACTIVE'),
  vads_amount: AMOUNT,
  vads_ctx_mode: oneOf('TEST', 'PRODUCTION'),
  vads_currency: CURRENCY,
  vads_page_action: oneOf(...actionSchema.options),
  vads_payment_config: matching(
    /^(SINGLE|MULTI:first=\d{1,12};count=\d{1,2};period=\d{1,3})$/,
    'SINGLE ou MULTI:first=X;count=Y;period=Z',
  ),
  vads_site_id: matching(/^\d{8}$/, '8 chiffres'),
  vads_trans_date: { accepts: isFormDate, expected: 'une date UTC au format AAAAMMJJHHMMSS' },
  vads_trans_id: matching(/^(?!9)[A-Za-z\d]{6}$/, '6 lettres ou chiffres, sans commencer par 9'),
  vads_version: oneOf('V2'),
};

const PLAN_FORMATS: Record<string, Format> = {
  vads_sub_amount: AMOUNT,
  vads_sub_currency: CURRENCY,
  vads_sub_desc: {
    accepts: (value) => parseRule(value) !== null,
    expected: 'une règle RRULE quotidienne, hebdomadaire ou mensuelle, sans espace',
  },
  vads_sub_effect_date: {
    accepts: (value) => parseFormDay(value) !== null,
    expected: 'une date UTC au format AAAAMMJJ',
  },
};

const ONLY_TO_PAY = ['vads_amount', 'vads_currency', 'vads_payment_config', 'vads_trans_id'];

/** The tables of §10 in the token guide. */
export function requiredFields(action: Action): string[] {
  const { pays, subscribes, token } = USES[action];
  return [
    ...Object.keys(PAYMENT_FORMATS).filter((name) => pays || !ONLY_TO_PAY.includes(name)),
    ...(subscribes ? Object.keys(PLAN_FORMATS) : []),
    ...(token === 'use' ? [] : ['vads_cust_email']),
    ...(action === 'REGISTER' ? ['vads_currency'] : []),
    ...(action === 'REGISTER_UPDATE' || action === 'SUBSCRIBE' ? ['vads_identifier'] : []),
  ];
}

/** Names, titles and towns are free text even where the guide says "an": it gives `D. & Cie` as one. */
const OPTIONAL_FORMATS: [name: RegExp, format: Format][] = [
  [/^order_id$/, ORDER_ID],
  [/^(order_info[23]?|ext_info_.+)$/, text(255)],
  [/^payment_cards$/, matching(/^[A-Z\d_-]+(;[A-Z\d_-]+)*$/, 'des types de carte séparés par ;')],
  [/^capture_delay$/, upTo(365, 'jours')],
  [/^validation_mode$/, oneOf('0', '1')],
  [/^language$/, matching(/^[A-Za-z]{2}$/, 'un code de langue de deux lettres')],
  [/^url_(check|return|success|refused|cancel|error)$/, ADDRESS],
  [/^return_mode$/, oneOf('NONE', 'GET', 'POST')],
  [/^redirect_(success|error)_timeout$/, upTo(300, 'secondes')],

  [/^(identifier|subscription)$/, text(50)],
  [/^sub_init_amount$/, AMOUNT],
  [/^sub_init_amount_number$/, upTo(999, 'premières échéances')],

  [/^cust_email$/, text(150)],
  [/^cust_id$/, code(63)],
  [/^cust_(national_id|address2?)$/, text(255)],
  [/^cust_title$/, text(63)],
  [/^cust_(cell_)?phone$/, spacedCode(32)],
  [/^(cust_address|ship_to_street)_number$/, text(64)],
  [/^(cust|ship_to)_status$/, PARTY],
  [/^(cust|ship_to)_(first|last)_name$/, text(63)],
  [/^(cust|ship_to)_legal_name$/, text(100)],
  [/^(cust|ship_to)_(district|state)$/, text(127)],
  [/^(cust|ship_to)_zip$/, spacedCode(64)],
  [/^(cust|ship_to)_city$/, text(128)],
  [/^(cust|ship_to)_country$/, COUNTRY],
  [/^ship_to_phone_num$/, text(32)],
  [/^ship_to_street2?$/, text(255)],

  [/^(nb_products|product_(amount|qty)\d+)$/, NUMBER],
  [/^product_ext_id\d+$/, code(100)],
  [/^product_label\d+$/, text(255)],
  [/^product_type\d+$/, matching(/^[A-Z_]+$/, 'une catégorie telle que FOOD_AND_GROCERY')],
  [/^product_ref\d+$/, code(64)],
];

/** The guide leaves further fields to a dictionary, so an unknown name has no format. */
export function formatOf(name: string): Format | undefined {
  const shortName = name.slice('vads_'.length);
  return (
    PAYMENT_FORMATS[name] ??
    PLAN_FORMATS[name] ??
    OPTIONAL_FORMATS.find(([pattern]) => pattern.test(shortName))?.[1]
  );
}

/** §2.4.3. */
export function looksLikeACardNumber(value: string): boolean {
  return /^[345]\d{12,15}$/.test(value);
}
