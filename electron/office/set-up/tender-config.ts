import { z } from 'zod';
import { asRead } from '../../../shared/contract/as-read.ts';
import { explainProblem } from '../../../shared/messages/refusals.ts';
import { type Currency, parseMoney } from '../../../shared/money.ts';
import {
  isReservedId,
  type OwnTender,
  REFERENCE_RULES,
  REFUND_RULES,
  TENDER_LIMITS,
} from '../../../shared/own-tender.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { PLAIN_TERMS, PRESETS, presetsIn } from '../../../shared/tenders/presets.ts';
import { searchForm } from '../../../shared/text.ts';
import type { Store } from '../../platform/store/store.ts';
import { findTerms, saveTender } from '../../selling/tenders/definitions.ts';
import { ConfigError } from './config-error.ts';
import { figure, flag, named, optional, text } from './fields.ts';

// The section `tenders` of the configuration file.

const names = optional(z.array(text(120)).max(TENDER_LIMITS.products), undefined);

const tender = z.strictObject({
  id: text(TENDER_LIMITS.id).refine(
    (id) => !isReservedId(id.toLowerCase()),
    'is that of a built-in means of payment',
  ),
  preset: optional(named(presetsIn('EUR')), undefined),
  name: optional(text(TENDER_LIMITS.name), undefined),
  paper: optional(flag, undefined),
  change: optional(flag, undefined),
  values: optional(z.array(figure).max(TENDER_LIMITS.values), undefined),
  categories: names,
  products: names,
  reference: optional(named(REFERENCE_RULES), undefined),
  refund: optional(named(REFUND_RULES), undefined),
});

export const tenders = z.array(tender).max(TENDER_LIMITS.tenders);

type Given = z.infer<typeof tender>;

function valuesOf(typed: string[], field: string, currency: Currency): number[] {
  try {
    const values = typed.map((each) => parseMoney(each, currency));
    if (values.includes(0)) throw new ConfigError([`${field} must be above zero`]);
    return [...new Set(values)].sort((a, b) => a - b);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new ConfigError([`${field} is wrong: ${explainProblem(error.problem, 'en')}`]);
  }
}

function tenderOf(given: Given, field: string, currency: Currency): OwnTender {
  const { id, preset, values, categories, products: skus } = given;
  if (preset && !presetsIn(currency).includes(preset))
    throw new ConfigError([`${field}.preset needs shop.currency to be EUR`]);
  const usual = preset ? PRESETS[preset] : { ...PLAIN_TERMS, name: undefined };
  const { name = usual.name, paper = usual.paper, change = usual.change } = given;
  const { reference = usual.reference, refund = usual.refund } = given;
  if (name === undefined) throw new ConfigError([`${field}.name is missing`]);
  const pays = categories || skus ? { categories: categories ?? [], skus: skus ?? [] } : null;
  if (pays && pays.categories.length + pays.skus.length === 0)
    throw new ConfigError([
      `${field} would pay for nothing: leave out its categories and products, or name some`,
    ]);
  return {
    ...{ id, name, paper, change, pays, reference, refund },
    values: values ? valuesOf(values, `${field}.values`, currency) : usual.values,
  };
}

export function tendersOf(given: Given[], currency: Currency): OwnTender[] {
  const read = given.map((each, index) => tenderOf(each, `tenders[${index}]`, currency));
  for (const field of ['id', 'name'] as const)
    if (new Set(read.map((each) => searchForm(each[field]))).size < read.length)
      throw new ConfigError([`tenders has the same ${field} twice`]);
  return read;
}

/** Adds or changes tenders, and removes none. */
export function saveConfiguredTenders(store: Store, given: OwnTender[]): void {
  for (const { id, ...terms } of given) {
    const before = findTerms(store, id);
    if (!before || asRead(before) !== asRead(terms)) saveTender(store, id, terms);
  }
}
