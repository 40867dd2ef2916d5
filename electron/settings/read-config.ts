import type { z } from 'zod';
import type { Member } from '../../shared/contract/office.ts';
import { explainProblem } from '../../shared/messages/refusals.ts';
import { type Currency, formatPercent, parseMoney } from '../../shared/money.ts';
import type { Product } from '../../shared/product.ts';
import { Refusal } from '../../shared/refusal.ts';
import { searchForm } from '../../shared/text.ts';
import { isPicturePath, loadPicture, type Picture } from '../catalog/pictures.ts';
import { isTooDeep, JSON_MAX_DEPTH } from '../system/json-depth.ts';
import type { Keys } from '../system/keys.ts';
import { errorMessage } from '../system/setup-error.ts';
import { type Config, configSchema } from './config.ts';
import { ConfigError } from './config-error.ts';
import { productsOf } from './read-products.ts';
import { type LyraSettings, realities, type Settings } from './settings.ts';

/** Admission to most leisure sites. */
const USUAL_VAT_RATE = 1000;

/** All that a terminal is set up from. */
export interface Setup {
  settings: Settings;
  keys: Partial<Pick<Keys, 'ancv' | 'sftp' | 'lyra' | 'mail' | 'tickets'>>;
  /** Added, or changed by name. The others stay. */
  staff: (Omit<Member, 'id'> & { pin: string })[];
  /** Null leaves the catalogue as it is. */
  products: Product[] | null;
  pictures: Picture[];
}

export function parseConfigText(text: string): unknown {
  if (text.trim() === '') throw new ConfigError(['the file is empty']);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser quotes the text round the fault, which may be a key.
    throw new ConfigError([`it is not valid JSON: ${errorMessage(error).replace(/, (\.\.\.)?".*$/s, '')}`]);
  }
}

/** `folder` is where pictures' paths start. `ignored` names the fields that mean nothing to Guichet: most often, a slip in a name. */
export function readConfig(
  raw: unknown,
  folder = '.',
  schema: z.ZodType<Config> = configSchema,
): { setup: Setup; ignored: string[] } {
  if (isTooDeep(raw))
    throw new ConfigError([`the file’s content is nested more than ${JSON_MAX_DEPTH} deep`]);
  const input = structuredClone(raw);
  const ignored = (schema.safeParse(input).error?.issues ?? []).flatMap((issue) => dropUnknown(input, issue));
  const parsed = schema.safeParse(input, { error: wording });
  if (parsed.success) return { setup: setupOf(parsed.data, folder), ignored };
  throw new ConfigError([
    ...parsed.error.issues.map((issue) => `${nameOf(issue.path)} ${issue.message}`),
    ...ignored.map((name) => `${name} is not a known field`),
  ]);
}

function wording(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_type')
    return issue.input === undefined ? 'is missing' : `must be an ${issue.expected}`;
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.join(', ')}`;
  return issue.code === 'too_big' ? `has more than ${issue.maximum} entries` : undefined;
}

function nameOf(path: PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return steps.join('').slice(1) || 'the file’s content';
}

function dropUnknown(input: unknown, issue: z.core.$ZodIssue): string[] {
  if (issue.code !== 'unrecognized_keys') return [];
  const parent = issue.path.reduce((value, step) => Reflect.get(value, step), Object(input));
  for (const name of issue.keys) Reflect.deleteProperty(parent, name);
  return issue.keys.map((name) => nameOf([...issue.path, name]));
}

function setupOf(
  { manager, staff, products, ancv, journals, lyra, mail, kiosk, tickets, defaultVatRate, ...plain }: Config,
  folder: string,
): Setup {
  const pictures: Picture[] = [];
  function pictureAt(field: string, source: string | null): string | null {
    if (source === null || isPicturePath(source)) return source;
    try {
      const picture = loadPicture(source, folder);
      pictures.push(picture);
      return picture.path;
    } catch (error) {
      throw new ConfigError([`${field} ${errorMessage(error)}`]);
    }
  }

  const vatRates = [...new Set(plain.vatRates)];
  if (defaultVatRate !== undefined && !vatRates.includes(defaultVatRate)) {
    throw new ConfigError([`defaultVatRate, ${formatPercent(defaultVatRate, 'en')}, is not among vatRates`]);
  }
  if (ancv && plain.shop.currency !== 'EUR') throw new ConfigError(['ancv needs shop.currency to be EUR']);
  const settings: Settings = {
    ...plain,
    vatRates,
    defaultVatRate:
      defaultVatRate ?? (vatRates.includes(USUAL_VAT_RATE) ? USUAL_VAT_RATE : (vatRates.find(Boolean) ?? 0)),
    simulation: false,
    kiosk: {
      ...kiosk,
      picture: pictureAt('kiosk.picture', kiosk.picture),
      logo: pictureAt('kiosk.logo', kiosk.logo),
      ancvLogo: pictureAt('kiosk.ancvLogo', kiosk.ancvLogo),
    },
    ancv: ancv && without(ancv, 'key'),
    journals: journals && without(journals, 'secrets'),
    mail: mail && without(mail, 'password'),
    lyra: lyra && {
      ...without(lyra, 'keys'),
      instalments: instalmentsOf(lyra.instalments, plain.shop.currency),
    },
  };
  const kinds = realities(settings);
  if (kinds.includes('live') && kinds.some((kind) => kind !== 'live')) {
    throw new ConfigError(
      ['of ancv and lyra, one takes real money and the other is for tests: their sales must not mix'],
      { code: 'settings-mixed', detail: '' },
    );
  }
  const people = manager ? [{ ...manager, role: 'manager' } as const, ...staff] : staff;
  const marks = people.flatMap(({ name, role, pin }) => [
    `name ${searchForm(name)}`,
    ...(role === 'manager' ? [`pin ${pin}`] : []),
  ]);
  if (new Set(marks).size < marks.length)
    throw new ConfigError(['staff has the same name twice, or two managers with the same PIN']);
  const keys = {
    ancv: ancv?.key,
    sftp: journals?.secrets,
    lyra: lyra?.keys,
    mail: mail?.password,
    tickets: tickets?.key,
  };
  return {
    settings,
    keys,
    staff: people,
    products: products ? productsOf(products, settings, pictureAt) : null,
    pictures,
  };
}

function instalmentsOf(
  given: NonNullable<Config['lyra']>['instalments'],
  currency: Currency,
): LyraSettings['instalments'] {
  try {
    return given && { ...given, minimum: parseMoney(given.minimum, currency) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new ConfigError([`lyra.instalments.minimum is wrong: ${explainProblem(error.problem, 'en')}`]);
  }
}

function without<Value extends object, Name extends keyof Value>(
  value: Value,
  ...names: Name[]
): Omit<Value, Name> {
  const copy = { ...value };
  for (const name of names) delete copy[name];
  return copy;
}
