import { type Field, writeFields } from './fields.ts';

const FAILURE_CODES = {
  refused: '04',
  abandoned: '06',
  timedOut: '08',
  badFormat: '09',
  // No code is known for a terminal that is already serving someone.
  busy: '11',
  badCurrency: '13',
} as const;

export type Outcome = 'accepted' | keyof typeof FAILURE_CODES;

/** 'received' is the answer to a till that would not wait: nothing is paid yet. */
export function writeReply(request: readonly Field[], outcome: Outcome | 'received', serial: number): string {
  const echoed = ['CJ', 'CA', 'CB', 'CD', 'CE'].filter((tag) => tag !== 'CB' || outcome !== 'abandoned');
  const echo = request
    .filter(([tag]) => echoed.includes(tag))
    .map(([tag, value]): Field => [tag, tag === 'CB' ? value.padStart(12, '0') : value]);
  return writeFields([['CZ', '0301'], ...echo, ...resultFields(outcome, serial)]);
}

function resultFields(outcome: Outcome | 'received', serial: number): Field[] {
  if (outcome === 'received') return [['AE', '11']];
  if (outcome !== 'accepted') {
    return [
      ['AE', '01'],
      ['AF', FAILURE_CODES[outcome]],
    ];
  }
  return [
    ['AE', '10'],
    ['AA', '497010######0014'],
    ['AC', String(serial).padStart(6, '0')],
    ['CC', '001'],
    ['CI', '1'],
  ];
}
