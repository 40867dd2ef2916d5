import type { z } from 'zod';
import type { Member } from '../../../shared/contract/office.ts';
import { explainProblem } from '../../../shared/messages/refusals.ts';
import { type Currency, formatPercent, parseMoney } from '../../../shared/money.ts';
import type { Zone } from '../../../shared/occupancy.ts';
import type { OwnTender } from '../../../shared/own-tender.ts';
import type { Product } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { searchForm } from '../../../shared/text.ts';
import { type LyraSettings, mixesRealities, type Settings } from '../../platform/settings/settings.ts';
import { placeOfFault } from '../../platform/system/json-fault.ts';
import type { Keys } from '../../platform/system/keys.ts';
import { errorMessage } from '../../platform/system/setup-error.ts';
import { isPicturePath, loadPicture, type Picture } from '../../selling/catalog/pictures.ts';
import { loadLogo } from '../../selling/sales/letterhead.ts';
import type { ConfiguredActivity } from './activity-config.ts';
import { checkConfig, requireWithinLimits } from './check-config.ts';
import { type Config, configSchema } from './config.ts';
import { ConfigError } from './config-error.ts';
import type { ConfiguredTerms, PriceSections } from './price-config.ts';
import { priceTermsOf } from './read-prices.ts';
import { productsOf } from './read-products.ts';
import { withZonesRead } from './read-zones.ts';
import { tendersOf } from './tender-config.ts';

/** The VAT rate on admission to most leisure sites. */
const USUAL_VAT_RATE = 1000;

/** All that a terminal is set up from. */
export interface Setup {
  settings: Settings;
  keys: Partial<Pick<Keys, 'ancv' | 'sftp' | 'lyra' | 'mail' | 'tickets'>>;
  /** The staff to add, or to change by name. Other members stay as they are. */
  staff: (Omit<Member, 'id'> & { pin: string })[];
  /** Null leaves the catalogue as it is. */
  products: Product[] | null;
  pictures: Picture[];
  /** The activities to add or to change. Others stay as they are. */
  activities?: ConfiguredActivity[] | undefined;
  /** The zones to add, or to change by id. Others stay as they are. */
  zones?: Zone[];
  /** The merchant's own tenders to add, or to change by id. Others stay as they are. */
  tenders?: OwnTender[];
  /** The parts of the price list to add or to change. Others stay as they are. */
  priceTerms?: ConfiguredTerms[];
}

export function parseConfigText(text: string): unknown {
  if (text.trim() === '') throw new ConfigError(['the file is empty']);
  requireWithinLimits(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser quotes the text round the fault, which may be a key, and gives the place of only some faults.
    const [cause] = errorMessage(error).split(/(?:^|, )(?:\.\.\.)?"| (?:in|after) JSON at position/);
    const { line, column } = placeOfFault(text);
    throw new ConfigError([
      `it is not valid JSON: ${cause || 'Unexpected word'} (line ${line}, column ${column})`,
    ]);
  }
}

/** Reads the text of a configuration file. Each fault names its line. */
export function readConfigText(text: string, folder = '.'): ReturnType<typeof readConfig> {
  const raw = parseConfigText(text);
  try {
    return readConfig(raw, folder);
  } catch (error) {
    throw error instanceof ConfigError ? error.placedIn(text) : error;
  }
}

/** Pictures' paths start from `folder`. `ignored` names the unknown fields, which are mostly misspelt. */
export function readConfig(
  raw: unknown,
  folder = '.',
  schema: z.ZodType<Config> = configSchema,
): { setup: Setup; ignored: string[] } {
  const { config, ignored } = checkConfig(raw, schema);
  const {
    zones = [],
    customerCategories,
    priceRules,
    priceLists,
    promotions,
    ...zoned
  } = withZonesRead(config);
  const setup = setupOf(
    promotions?.length ? { ...zoned, features: { ...zoned.features, promotions: true } } : zoned,
    folder,
  );
  const sections = { customerCategories, priceRules, priceLists, promotions };
  const priceTerms = priceTermsOf(sections, setup.products, setup.settings.shop.currency);
  return { setup: { ...setup, zones, priceTerms }, ignored };
}

function setupOf(
  {
    manager,
    staff,
    products,
    activities,
    tenders = [],
    ancv,
    journals,
    lyra,
    mail,
    kiosk,
    tickets,
    defaultVatRate,
    ...plain
  }: Omit<Config, 'zones' | keyof PriceSections>,
  folder: string,
): Setup {
  // Many products may name one file, which is then held once.
  const pictures = new Map<string, Picture>();
  function pictureAt(field: string, source: string | null, load = loadPicture): string | null {
    if (source === null || isPicturePath(source)) return source;
    try {
      const key = `${load.name} ${source}`;
      const picture = pictures.get(key) ?? load(source, folder);
      pictures.set(key, picture);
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
  const turnedOn = {
    ...(activities?.length && { slots: true }),
    ...(tenders.length > 0 && { tenders: true }),
    ...(products?.some(({ stock }) => stock) && { stock: true }),
  };
  const settings: Settings = {
    ...plain,
    shop: plain.shop.vatExemption ? plain.shop : without(plain.shop, 'vatExemption'),
    vatRates,
    defaultVatRate:
      defaultVatRate ?? (vatRates.includes(USUAL_VAT_RATE) ? USUAL_VAT_RATE : (vatRates.find(Boolean) ?? 0)),
    ...(Object.keys(turnedOn).length > 0 && { features: { ...plain.features, ...turnedOn } }),
    simulation: false,
    kiosk: {
      ...kiosk,
      picture: pictureAt('kiosk.picture', kiosk.picture),
      logo: pictureAt('kiosk.logo', kiosk.logo),
      ancvLogo: pictureAt('kiosk.ancvLogo', kiosk.ancvLogo),
    },
    printer: plain.printer && {
      ...plain.printer,
      logo: pictureAt('printer.logo', plain.printer.logo, loadLogo),
    },
    ancv: ancv && without(ancv, 'key'),
    journals: journals && without(journals, 'secrets'),
    mail: mail && without(mail, 'password'),
    lyra: lyra && {
      ...without(lyra, 'keys'),
      instalments: instalmentsOf(lyra.instalments, plain.shop.currency),
    },
  };
  if (mixesRealities(settings)) {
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
    products: products ? productsOf(products, settings, pictureAt, activities) : null,
    pictures: [...pictures.values()],
    activities,
    tenders: tendersOf(tenders, plain.shop.currency),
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
