import { isDeepStrictEqual } from 'node:util';
import type { SettingsForm } from '../../../shared/contract/settings-form.ts';
import type { SiteAccounts, SiteSettings } from '../../../shared/site/settings.ts';
import { environmentOfAccounts, type Settings } from '../../platform/settings/settings.ts';
import type { Keys } from '../../platform/system/keys.ts';

// Which parts of a terminal's set-up are its site's. The rest, such as its id and its devices, is its own.

const GENERAL = [
  'shop',
  'vatRates',
  'defaultVatRate',
  'dayEndsAt',
  'discountLimit',
  'autoLockMinutes',
  'drawerCount',
  'features',
] as const;

/** Each account's section of the settings, with the name of its keys. */
const KEYS_OF = { ancv: 'ancv', journals: 'sftp', lyra: 'lyra', mail: 'mail' } as const;
export const ACCOUNTS = Object.keys(KEYS_OF) as (keyof typeof KEYS_OF)[];

export interface Configured {
  settings: Settings;
  keys: Partial<Keys>;
}

export interface SharedParts {
  settings: SiteSettings;
  /** Null for a terminal whose duty gives it none. */
  accounts: SiteAccounts | null;
}

function plain<Value>(value: object): Value {
  return JSON.parse(JSON.stringify(value));
}

function generalOf(settings: Settings | SiteSettings): Pick<Settings, (typeof GENERAL)[number]> {
  return plain(Object.fromEntries(GENERAL.map((name) => [name, settings[name]])));
}

export function sharedPartsOf({ settings, keys }: Configured): SharedParts {
  const { siteEnvironment } = settings;
  const accounts = ACCOUNTS.map((name) => [
    name,
    settings[name] && { settings: settings[name], keys: keys[KEYS_OF[name]] },
  ]);
  return {
    settings: plain({
      ...generalOf(settings),
      environment: siteEnvironment ?? environmentOfAccounts(settings),
    }),
    accounts: siteEnvironment ? null : plain(Object.fromEntries(accounts)),
  };
}

/** The sections of the settings that these accounts fill. */
export function sectionsOf(accounts: SiteAccounts | null): Pick<Settings, keyof typeof KEYS_OF> {
  return Object.fromEntries(ACCOUNTS.map((name) => [name, accounts?.[name]?.settings]));
}

/** A terminal's own parts, with these shared ones. */
export function withSharedParts<Own extends Configured>(own: Own, { settings, accounts }: SharedParts): Own {
  return {
    ...own,
    settings: {
      ...own.settings,
      features: undefined,
      ...generalOf(settings),
      ...sectionsOf(accounts),
      siteEnvironment: accounts ? undefined : settings.environment,
    },
    keys: {
      ...own.keys,
      ...Object.fromEntries(ACCOUNTS.map((name) => [KEYS_OF[name], accounts?.[name]?.keys])),
    },
  };
}

/** The names of the shared parts in which two set-ups differ. */
export function differingParts(one: Configured, other: Configured): string[] {
  const [a, b] = [sharedPartsOf(one), sharedPartsOf(other)];
  return [
    ...[...GENERAL, 'environment'].filter((name) => !isDeepStrictEqual(a.settings[name], b.settings[name])),
    ...ACCOUNTS.filter((name) => !isDeepStrictEqual(a.accounts?.[name], b.accounts?.[name])),
  ];
}

/** Whether a form differs from the saved one in a shared part. A key that is typed always does. */
export function changesSharedField(typed: SettingsForm, saved: SettingsForm): boolean {
  const shared: string[] = [...GENERAL, ...ACCOUNTS];
  return Object.keys({ ...typed, ...saved }).some(
    (field) =>
      shared.includes(field.split('.')[0] ?? '') && (typed[field] ?? '').trim() !== (saved[field] ?? ''),
  );
}
