import { isIP } from 'node:net';
import { z } from 'zod';
import { addressesOf, BRANDS, type LyraKeys } from '../../connectors/lyra/account.ts';
import { daysToLastInstalment, INSTALMENTS_DAYS_MAX } from '../../connectors/lyra/instalments.ts';
import { ALGORITHMS, MODES, type Mode } from '../../platform/settings/accounts.ts';
import type { ListenAddress } from '../../platform/settings/settings.ts';
import { figure, flag, host, key, named, optional, read, serviceUrl, text, within } from './fields.ts';

// The sections of the configuration file that concern cards.

const folderUrl = read(text(300), (typed) => `${serviceUrl(typed)}/`);

/** One key, for the mode in use, or one for each mode. */
const keyByMode = z.union(
  [key, z.strictObject({ TEST: optional(key, undefined), PRODUCTION: optional(key, undefined) })],
  {
    error: 'must be a key, or one key for TEST and one for PRODUCTION',
  },
);

export const lyra = z
  .strictObject({
    brand: optional(named(BRANDS), undefined),
    formUrl: optional(folderUrl, undefined),
    apiUrl: optional(folderUrl, undefined),
    siteId: text(20).pipe(z.string().regex(/^\d{8}$/, 'must have 8 digits')),
    mode: named(MODES),
    algorithm: optional(named(ALGORITHMS), 'HMAC-SHA-256'),
    formKey: optional(keyByMode, undefined),
    restPassword: optional(keyByMode, undefined),
    captureDelayDays: optional(within(0, 365), undefined),
    manualValidation: optional(flag, false),
    instalments: optional(
      z.strictObject({
        count: within(2, 12),
        periodDays: optional(within(1, 90), 30),
        minimum: optional(figure, '0'),
      }),
      undefined,
    ),
  })
  .transform(({ brand, formKey, restPassword, ...shop }, context) => {
    const { mode } = shop;
    const pick = (given: typeof formKey, wanted: Mode): string | undefined =>
      typeof given === 'string' ? { [mode]: given }[wanted] : given?.[wanted];
    const keys: LyraKeys = Object.fromEntries(
      MODES.map((each) => [each, { formKey: pick(formKey, each), restPassword: pick(restPassword, each) }]),
    );
    const presets = brand && addressesOf(brand);
    const formUrl = shop.formUrl ?? presets?.formUrl;
    const apiUrl = shop.apiUrl ?? presets?.apiUrl;

    const fault = (message: string): void => context.addIssue({ code: 'custom', message });
    const own = keys[mode] ?? {};
    if (!own.formKey && !own.restPassword) fault(`needs a formKey or a restPassword for ${mode}`);
    if (own.formKey && !formUrl) fault('needs a brand or a formUrl');
    if (own.restPassword && !apiUrl) fault('needs a brand or an apiUrl');
    if (own.restPassword?.startsWith(mode === 'TEST' ? 'prodpassword_' : 'testpassword_'))
      fault(`is in ${mode} mode, but has the other mode’s restPassword`);
    const lastDays = shop.instalments ? daysToLastInstalment(shop.instalments, shop.captureDelayDays) : 0;
    if (lastDays > INSTALMENTS_DAYS_MAX) {
      const message = `puts the last instalment ${lastDays} days after the sale, and Lyra allows ${INSTALMENTS_DAYS_MAX}: lower it, the count or captureDelayDays`;
      context.addIssue({ code: 'custom', path: ['instalments', 'periodDays'], message });
    }
    return { ...shop, formUrl, apiUrl, keys };
  });

const CAISSE_AP_PORT = 8888;

export const cardTerminal = z.strictObject({
  host,
  port: optional(within(1, 65_535), CAISSE_AP_PORT),
  tillNumber: optional(within(1, 99), 1).transform((number) => String(number).padStart(2, '0')),
  protocolId: optional(
    text(12).pipe(z.string().regex(/^[\dA-Za-z]{12}$/, 'must have 12 letters or digits')),
    '012345678901',
  ),
});

export function listenAddress(typed: string): ListenAddress {
  const { name = '127.0.0.1', port = '0' } =
    /^(?:\[?(?<name>[\w.:-]+?)\]?:|:)?(?<port>\d{1,5})$/.exec(typed)?.groups ?? {};
  if (Number(port) < 1 || Number(port) > 65_535) throw new Error('is not an address, such as 127.0.0.1:7003');
  return { host: name, port: Number(port) };
}

export const notifications = z
  .strictObject({
    listen: read(text(300), listenAddress),
    publicUrl: optional(read(text(200), serviceUrl), undefined),
    lyraAddressesOnly: optional(flag, false),
    trustedProxies: optional(z.array(text(45).refine(isIP, 'must be an IP address')), []),
  })
  .transform(({ listen, ...rest }) => ({ ...listen, ...rest }));
