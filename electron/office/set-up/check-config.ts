import type { z } from 'zod';
import { IMPORT_MAX_ROWS } from '../../../shared/table-import.ts';
import { isTooDeep, JSON_MAX_DEPTH } from '../../platform/system/json-depth.ts';
import { countValues, excessOf, type JsonExcess, type JsonLimits } from '../../platform/system/json-size.ts';
import { type Config, configSchema } from './config.ts';
import { ConfigError } from './config-error.ts';
import { priceSections } from './price-config.ts';

/** Room for the largest catalogue, and for the largest picture as a `data:` address. */
const LIMITS: JsonLimits = {
  values: 5_000_000,
  containers: 1_000_000,
  names: 10_000,
  valueLength: 4_000_000,
};

// A fault costs a thousand times the memory of the `{}` that causes it, so the schema is given little at a time.
const SETTINGS_MAX_VALUES = 10_000;
/** Enough for a list that gives 20,000 products their new prices. */
const PRICES_MAX_VALUES = 100_000;
const PRODUCTS_AT_ONCE = 500;
const FAULTS_MAX = 1000;

const figure = (limit: number): string => limit.toLocaleString('en');

const EXCESSES: Record<JsonExcess, string> = {
  depth: `is nested more than ${JSON_MAX_DEPTH} deep`,
  values: `has more than ${figure(LIMITS.values)} values`,
  containers: `has more than ${figure(LIMITS.containers)} objects and lists`,
  names: `has more than ${figure(LIMITS.names)} different names of fields`,
  valueLength: `has a text or a number longer than ${figure(LIMITS.valueLength)} characters`,
};

export function requireWithinLimits(text: string): void {
  const excess = excessOf(text, LIMITS);
  if (excess) throw new ConfigError([`the file’s content ${EXCESSES[excess]}`]);
}

/** `ignored` names the fields that the schema does not know. */
export function checkConfig(raw: unknown, schema: z.ZodType<Config>): { config: Config; ignored: string[] } {
  if (isTooDeep(raw)) throw new ConfigError([`the file’s content ${EXCESSES.depth}`]);
  const [settings, rows] = apart(raw);
  const [faults, ignored]: [string[], string[]] = [[], []];

  function check<Value>(part: z.ZodType<Value>, given: unknown, name = nameOf): Value | undefined {
    const first = part.safeParse(given);
    if (first.success) return first.data;
    const input = structuredClone(given);
    for (const path of first.error.issues.flatMap((issue) => dropUnknown(input, issue)))
      ignored.push(name(path));
    const { data, error } = part.safeParse(input, { error: wording });
    for (const issue of error?.issues ?? []) faults.push(`${name(issue.path)} ${issue.message}`);
    return data;
  }

  const config = check(schema, settings);
  for (let start = 0; start < rows.length && faults.length < FAULTS_MAX; start += PRODUCTS_AT_ONCE) {
    const name = ([index, ...path]: PropertyKey[]): string =>
      nameOf(['products', start + Number(index), ...path]);
    const products = check(configSchema.shape.products, rows.slice(start, start + PRODUCTS_AT_ONCE), name);
    config?.products?.push(...(products ?? []));
  }
  if (config && faults.length === 0) return { config, ignored };
  throw new ConfigError([...faults, ...ignored.map((name) => `${name} is not a known field`)]);
}

/** The settings with an empty catalogue, and the catalogue's rows. */
function apart(raw: unknown): [settings: unknown, rows: unknown[]] {
  const given: Record<string, unknown> = Object(raw);
  for (const name of Object.keys(configSchema.shape)) {
    const most = name in priceSections ? PRICES_MAX_VALUES : SETTINGS_MAX_VALUES;
    if (name !== 'products' && countValues(given[name]) > most)
      throw new ConfigError([`${name} has more than ${figure(most)} values`]);
  }
  if (!Array.isArray(given.products)) return [raw, []];
  if (given.products.length > IMPORT_MAX_ROWS)
    throw new ConfigError([`products has more than ${IMPORT_MAX_ROWS} entries`]);
  return [{ ...given, products: [] }, given.products];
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

/** Removes the fields that the schema does not know, and returns their paths. */
function dropUnknown(input: unknown, issue: z.core.$ZodIssue): PropertyKey[][] {
  if (issue.code !== 'unrecognized_keys') return [];
  const parent = issue.path.reduce((value, step) => Reflect.get(value, step), Object(input));
  for (const name of issue.keys) Reflect.deleteProperty(parent, name);
  return issue.keys.map((name) => [...issue.path, name]);
}
