import { z } from 'zod';
import { DIRECTIONS, ZONE_LIMIT_MAX, ZONES_MAX } from '../../../shared/occupancy.ts';
import { PROOF_MAX_LENGTH, TICKET_ZONES_MAX } from '../../../shared/ticket.ts';
import { zoneTag } from '../../../shared/zone-tag.ts';
import { parseRelayAddress, parseSerialAddress } from '../../connectors/ports/address.ts';
import { address } from './device-config.ts';
import { flag, named, optional, text, wholeNumber, within } from './fields.ts';

// The sections of the configuration file that concern zones, the gate and its turnstile.

const zoneId = text(64);
const limit = optional(
  wholeNumber.refine((people) => people <= ZONE_LIMIT_MAX, `must be at most ${ZONE_LIMIT_MAX}`),
  null,
);

export const zones = z
  .array(z.strictObject({ id: zoneId, name: text(60), limit, dailyLimit: limit }))
  .max(ZONES_MAX)
  .superRefine((all, context) => {
    const tags = all.map(({ id }) => zoneTag(id));
    for (const [index, tag] of tags.entries())
      if (tags.indexOf(tag) < index)
        context.addIssue({
          code: 'custom',
          path: [index, 'id'],
          message: `cannot be told from that of zones[${tags.indexOf(tag)}] in a ticket’s code: choose another`,
        });
  });

export const gate = z.strictObject({
  zone: optional(zoneId, undefined),
  direction: optional(named(DIRECTIONS), 'in'),
  otherReader: optional(address(parseSerialAddress, 'serial:///dev/ttyACM1'), undefined),
});

const channel = within(1, 32);

export const turnstile = z
  .strictObject({
    address: address(parseRelayAddress, 'tcp://192.168.1.200:502 or serial:///dev/ttyUSB0'),
    entryRelay: optional(channel, 1),
    exitRelay: optional(channel, undefined),
    entryInput: optional(channel, undefined),
    exitInput: optional(channel, undefined),
    restsClosed: optional(flag, false),
    waitSeconds: optional(within(1, 60), 7),
    unit: optional(within(0, 255), 1),
  })
  .superRefine((given, context) => {
    const refuse = (field: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [field], message });
    for (const field of ['entryInput', 'exitInput'] as const)
      if (given[field] && given.address.kind === 'serial')
        refuse(field, 'cannot be read: a USB relay has no input');
    if (given.exitInput && given.exitInput === given.entryInput)
      refuse('exitInput', 'must differ from entryInput');
  });

/** The fields by which a product says where and to whom its tickets open. */
export const gateTerms = {
  zones: optional(z.array(zoneId).max(TICKET_ZONES_MAX), undefined),
  proof: optional(text(PROOF_MAX_LENGTH), undefined),
  returns: optional(flag, undefined),
};
