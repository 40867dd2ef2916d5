import { z } from 'zod';
import { COUNT_RULES } from '../closing.ts';
import { PRIVATE_KEY_MAX_LENGTH } from '../contract/settings-form.ts';
import { CURRENCIES, WHOLE } from '../money.ts';
import { count, key, text } from './fields.ts';

// The parts of the settings that are the same on every terminal of a site.

const share = z.int().min(0).max(WHOLE);
const port = z.int().min(1).max(65_535);
const url = text(400).refine((given) => URL.canParse(given), 'is not an address');
const secret = text(PRIVATE_KEY_MAX_LENGTH).optional();

function isTimeZone(timeZone: string): boolean {
  try {
    return !!new Intl.DateTimeFormat('fr', { timeZone });
  } catch {
    return false;
  }
}

/** Each of the two kinds has one record, under this id. */
export const WHOLE_SITE = 'site';

export const siteSettings = z.looseObject({
  shop: z.looseObject({
    name: key,
    address: text(200),
    siret: text(30),
    vatNumber: text(30),
    vatExemption: text(120).optional(),
    currency: z.enum(CURRENCIES),
    timeZone: key.refine(isTimeZone, 'is not a time zone'),
  }),
  vatRates: z.array(share).min(1),
  defaultVatRate: share,
  dayEndsAt: count.max(12 * 60),
  discountLimit: share,
  autoLockMinutes: count,
  drawerCount: z.enum(COUNT_RULES),
  features: z.record(z.string(), z.boolean()).optional(),
  /** What the accounts make of every sale. A gate has no account, and must still know which tickets count. */
  environment: z.enum(['live', 'test']),
});
export type SiteSettings = z.infer<typeof siteSettings>;

const lyraKeys = z.object({ formKey: secret, restPassword: secret });

/** The accounts are one record, since going live changes ANCV's and Lyra's together. */
export const siteAccounts = z.looseObject({
  ancv: z
    .object({
      settings: z.looseObject({
        url,
        shopId: count,
        serviceProviderId: count.optional(),
        keyVersion: key,
        adjustable: z.boolean(),
      }),
      keys: secret,
    })
    .optional(),
  journals: z
    .object({
      settings: z.looseObject({ host: text(300), port, username: text(300) }),
      keys: z.object({ password: secret, privateKey: secret, passphrase: secret }).optional(),
    })
    .optional(),
  lyra: z
    .object({
      settings: z.looseObject({
        siteId: key,
        mode: z.enum(['TEST', 'PRODUCTION']),
        algorithm: z.enum(['HMAC-SHA-256', 'SHA-1']),
        manualValidation: z.boolean(),
        formUrl: url.optional(),
        apiUrl: url.optional(),
      }),
      keys: z.object({ TEST: lyraKeys.optional(), PRODUCTION: lyraKeys.optional() }).optional(),
    })
    .optional(),
  mail: z
    .object({
      settings: z.looseObject({
        host: text(300),
        port,
        security: z.enum(['starttls', 'tls', 'none']),
        sender: text(300),
        merchant: text(300),
      }),
      keys: secret,
    })
    .optional(),
});
export type SiteAccounts = z.infer<typeof siteAccounts>;
