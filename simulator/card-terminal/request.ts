import type { Reading } from './fields.ts';

export interface Operation {
  kind: 'debit' | 'refund';
  /** In minor units. */
  amount: number;
  currency: '978' | '953';
}

export type Verdict =
  { operation: Operation; answersAtOnce: boolean } | { failure: 'badFormat' | 'badCurrency'; cause: string };

const REQUIRED_FORMATS: Record<string, RegExp> = {
  CZ: /^03\d\d$/,
  CJ: /^.{12}$/,
  CA: /^\d\d$/,
  CB: /^\d{2,12}$/,
  CD: /^[01]$/,
  CE: /^\d{3}$/,
};

/** With no terminator, a request is over when it stops between two fields and lacks none. */
export function mayContinue({ fields, ending }: Reading): boolean {
  if (ending !== 'whole') return ending === 'partial';
  return Object.keys(REQUIRED_FORMATS).some((required) => !fields.some(([tag]) => tag === required));
}

export function judgeRequest({ fields, ending }: Reading): Verdict {
  const badFormat = (cause: string): Verdict => ({ failure: 'badFormat', cause });
  const values = new Map(fields);
  if (ending !== 'whole') return badFormat(`field ${fields.length + 1} is ${ending}`);
  if (fields[0]?.[0] !== 'CZ') return badFormat('CZ must come first');
  if (values.size < fields.length) return badFormat('a tag is repeated');
  if (values.has('BF')) return badFormat('BF breaks recent Ingenico software');
  for (const [tag, format] of Object.entries(REQUIRED_FORMATS)) {
    if (!format.test(values.get(tag) ?? '')) return badFormat(`${tag} is missing or malformed`);
  }
  if (!/^[01]$/.test(values.get('BA') ?? '0')) return badFormat('BA is malformed');

  const amount = Number(values.get('CB'));
  const currency = values.get('CE');
  if (amount === 0) return badFormat('CB is zero');
  if (currency !== '978' && currency !== '953') return { failure: 'badCurrency', cause: `CE is ${currency}` };
  return {
    operation: { kind: values.get('CD') === '0' ? 'debit' : 'refund', amount, currency },
    answersAtOnce: values.get('BA') === '1',
  };
}
