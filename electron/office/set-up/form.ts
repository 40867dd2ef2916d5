import {
  SECRET_FIELDS,
  type SecretField,
  type SettingsForm,
} from '../../../shared/contract/settings-form.ts';
import { formatMinutes } from '../../../shared/moment.ts';
import { typedMoney } from '../../../shared/money.ts';
import { addressesOf, BRANDS } from '../../connectors/lyra/account.ts';
import { writeAddress } from '../../connectors/ports/address.ts';
import { ANCV_PRESETS, MODES } from '../../platform/settings/accounts.ts';
import type { ListenAddress, LyraSettings, Settings } from '../../platform/settings/settings.ts';
import type { Keys } from '../../platform/system/keys.ts';
import { WEEKDAYS } from './kiosk-config.ts';
import { usualSecurity } from './mail-config.ts';

// The settings screen edits a configuration file that nobody sees. So both are checked by the same rules.

export interface Current {
  settings: Settings;
  keys: Keys;
}

/** Each of these sections is set up only if its field `on` is true. */
const PARTS = [
  'ancv',
  'journals',
  'lyra',
  'cardTerminal',
  'notifications',
  'mail',
  'printer',
  'scanner',
  'turnstile',
] as const;

function flatten(value: unknown, path: string[] = []): [string, string][] {
  if (typeof value === 'object' && value !== null)
    return Object.entries(value).flatMap(([name, inner]) => flatten(inner, [...path, name]));
  return [[path.join('.'), String(value ?? '')]];
}

function lyraAddresses({ formUrl, apiUrl }: LyraSettings): object {
  const brand = BRANDS.find(
    (each) => addressesOf(each).formUrl === formUrl && addressesOf(each).apiUrl === apiUrl,
  );
  return brand ? { brand, formUrl: '', apiUrl: '' } : { brand: '', formUrl, apiUrl };
}

function typedAddress({ host, port }: ListenAddress): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

export function formOf(settings: Settings): SettingsForm {
  const {
    simulation: _,
    siteEnvironment: __,
    ancv,
    lyra,
    printer,
    scanner,
    gate,
    turnstile,
    notifications,
    mail,
    kiosk,
    site,
    ...plain
  } = settings;
  const percent = (rate: number): string => String(rate / 100).replace('.', ',');
  const spans = (day: number): string | undefined =>
    kiosk.hours?.[day]
      ?.map((span) => span.map((minutes) => formatMinutes(minutes % (24 * 60))).join('-'))
      .join(', ');
  const config = {
    ...plain,
    vatRates: plain.vatRates.map(percent).join(' ; '),
    defaultVatRate: percent(plain.defaultVatRate),
    discountLimit: percent(plain.discountLimit),
    dayEndsAt: formatMinutes(plain.dayEndsAt),
    ancv: ancv && {
      ...ancv,
      url: Object.entries(ANCV_PRESETS).find(([, url]) => url === ancv.url)?.[0] ?? ancv.url,
    },
    lyra: lyra && {
      ...lyra,
      ...lyraAddresses(lyra),
      instalments: lyra.instalments
        ? { ...lyra.instalments, minimum: typedMoney(lyra.instalments.minimum, plain.shop.currency) }
        : {},
    },
    printer: printer && { ...printer, address: writeAddress(printer.address) },
    scanner: scanner && { address: writeAddress(scanner.address) },
    gate: gate && { ...gate, otherReader: gate.otherReader && writeAddress(gate.otherReader) },
    turnstile: turnstile && { ...turnstile, address: writeAddress(turnstile.address) },
    notifications: notifications && {
      listen: typedAddress(notifications),
      publicUrl: notifications.publicUrl,
      lyraAddressesOnly: notifications.lyraAddressesOnly,
      trustedProxies: notifications.trustedProxies.join(' '),
    },
    site: site && { listen: typedAddress(site.listen) },
    // A field that has its default is shown blank, so that it goes on following the other field.
    mail: mail && {
      ...mail,
      security: mail.security === usualSecurity(mail.port) ? '' : mail.security,
      merchant: mail.merchant === mail.sender ? '' : mail.merchant,
    },
    kiosk: { ...kiosk, hours: Object.fromEntries(WEEKDAYS.map((name, day) => [name, spans(day)])) },
  };
  const switches = PARTS.map((part) => [`${part}.on`, String(settings[part] !== undefined)]);
  return Object.fromEntries([...flatten(config).filter(([, typed]) => typed !== ''), ...switches]);
}

export function heldSecrets({ settings, keys }: Current): SecretField[] {
  const lyra = settings.lyra && keys.lyra?.[settings.lyra.mode];
  const held = {
    'ancv.key': keys.ancv,
    'journals.password': keys.sftp?.password,
    'journals.privateKey': keys.sftp?.privateKey,
    'journals.passphrase': keys.sftp?.passphrase,
    'lyra.formKey': lyra?.formKey,
    'lyra.restPassword': lyra?.restPassword,
    'mail.password': keys.mail,
    'tickets.key': keys.tickets,
  };
  return SECRET_FIELDS.filter((field) => held[field]);
}

/** A key is kept only for the address that it was given for. Otherwise, changing the address would be a way to read it. */
function keptSecrets(form: SettingsForm, current: Current | null): SettingsForm {
  const before = current ? formOf(current.settings) : {};
  const same = (...fields: string[]): boolean =>
    fields.every((field) => (form[field] ?? '').trim() === (before[field] ?? ''));
  const lyraKeys = same('lyra.brand', 'lyra.formUrl', 'lyra.apiUrl') ? current?.keys.lyra : undefined;
  const lyra = (['formKey', 'restPassword'] as const).flatMap((name) =>
    MODES.map((mode) => [
      `lyra.${name}.${mode}`,
      (mode === form['lyra.mode'] && form[`lyra.${name}`]?.trim()) || lyraKeys?.[mode]?.[name] || '',
    ]),
  );
  const ancvKey = form['ancv.key']?.trim() || (same('ancv.url') && current?.keys.ancv) || '';
  // A new password or key replaces both, so that one can move from either to the other.
  const replaced = form['journals.password']?.trim() || form['journals.privateKey']?.trim();
  const sftpKeys = !replaced && same('journals.host', 'journals.port') ? current?.keys.sftp : undefined;
  const sftp = Object.entries(sftpKeys ?? {})
    .map(([name, held]) => [`journals.${name}`, held ?? ''] as const)
    .filter(([field]) => !form[field]?.trim());
  const keepsMail = !form['mail.password']?.trim() && same('mail.host', 'mail.port', 'mail.user');
  return {
    ...(keepsMail && { 'mail.password': current?.keys.mail ?? '' }),
    'ancv.key': ancvKey,
    'lyra.formKey': '',
    'lyra.restPassword': '',
    ...Object.fromEntries([...lyra, ...sftp]),
  };
}

export type Tree = { [name: string]: Tree | string | string[] };

export function configFrom(form: SettingsForm, current: Current | null): Tree {
  const config: Tree = Object.create(null);
  const lists: Record<string, RegExp> = {
    vatRates: /\s*[;/]\s*|,\s+|(?<=%)\s+(?=\d)|(?<=\d)\s+(?=\d)/,
    'notifications.trustedProxies': /[\s,;]+/,
  };
  for (const [field, typed] of Object.entries({ ...form, ...keptSecrets(form, current) })) {
    const path = field.split('.');
    const off = PARTS.some((part) => part === path[0] && form[`${part}.on`] !== 'true');
    if (off || typed.trim() === '') continue;
    let parent = config;
    for (const name of path.slice(0, -1)) {
      if (typeof parent[name] !== 'object') parent[name] = Object.create(null);
      parent = parent[name] as Tree;
    }
    const separator = Object.hasOwn(lists, field) ? lists[field] : undefined;
    if (path.at(-1) !== 'on')
      parent[path.at(-1) ?? ''] = separator ? typed.trim().split(separator).filter(Boolean) : typed;
  }
  return { shop: {}, ...(!current && { manager: {} }), ...config };
}
