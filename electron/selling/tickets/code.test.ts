import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { TICKET_ZONES_MAX } from '../../../shared/ticket.ts';
import { claimedId, readCode, writeCode } from './code.ts';

const signer = { key: 'a key', environment: 'live' };
const hex = (length) => fc.stringMatching(new RegExp(`^[0-9a-f]{${length}}$`));
const upTo = (max, min = 1) => fc.integer({ min, max });

const slot = fc.record({ minutes: upTo(1439, 0), before: upTo(1440, 0), after: upTo(1440, 0) });
const scope = fc.record(
  {
    tariff: hex(8),
    heads: upTo(255),
    returns: fc.boolean(),
    zones: fc.array(hex(4), { maxLength: TICKET_ZONES_MAX }),
    slot,
  },
  { requiredKeys: ['tariff', 'heads', 'returns', 'zones'] },
);
const claim = fc.record(
  {
    id: hex(16),
    firstDay: upTo(65_535),
    lastDay: fc.option(upTo(65_535)),
    entries: fc.option(upTo(255)),
    scope,
  },
  { requiredKeys: ['id', 'firstDay', 'lastDay', 'entries'] },
);

test('a code is digits only, and gives back all that it was written with', () => {
  const property = fc.property(claim, (written) => {
    const code = writeCode(signer, written);
    expect(code).toMatch(written.scope ? /^73\d+$/ : /^71\d{56}$/);
    expect(readCode(signer, code)).toEqual(written);
    expect(claimedId(code)).toBe(written.id);
  });
  fc.assert(property, { seed: 73 });
});

test('a code with any one digit changed is refused', () => {
  const property = fc.property(claim, fc.nat(), upTo(9), (written, where, by) => {
    const digits = [...writeCode(signer, written)];
    const index = where % digits.length;
    digits[index] = (Number(digits[index]) + by) % 10;
    expect(readCode(signer, digits.join(''))).toBeNull();
  });
  fc.assert(property, { seed: 73 });
});
