import type { TestedPart } from '../../../shared/contract/settings-form.ts';
import { FEATURES } from '../../../shared/features.ts';
import { USUAL_PAYOUT_DAYS } from '../../../shared/payouts.ts';
import type { FieldName, SectionName } from '../../../shared/texts/fr/office-settings.ts';

export interface Field {
  name: FieldName;
  /** A field with no kind is plain text. A choice's options are in its wording. */
  kind?:
    | 'secret'
    | 'key-file'
    | 'pin'
    | 'flag'
    | 'picture'
    | 'colour'
    | 'folder'
    | 'address'
    | 'device'
    | 'zone'
    | 'logo';
  /** The value that the core takes when the field is left blank. */
  usual?: string;
}

export interface Section {
  name: SectionName;
  /** The section can be switched off. */
  optional?: true;
  test?: TestedPart;
  fields: Field[];
  /** These fields are folded away: most shops never need them. */
  advanced?: Field[];
}

const plain = (...names: FieldName[]): Field[] => names.map((name) => ({ name }));
const flag = (name: FieldName, usual: boolean): Field => ({ name, kind: 'flag', usual: String(usual) });

export const SECTIONS: Section[] = [
  {
    name: 'shop',
    fields: [
      ...plain(
        'shop.name',
        'shop.address',
        'shop.siret',
        'shop.vatExemption',
        'shop.vatNumber',
        'terminalId',
        'vatRates',
        'defaultVatRate',
      ),
      { name: 'shop.timeZone', usual: 'Europe/Paris' },
      { name: 'shop.currency', usual: 'EUR' },
    ],
  },
  {
    name: 'manager',
    fields: [
      { name: 'manager.name' },
      { name: 'manager.pin', kind: 'pin' },
      { name: 'manager.again', kind: 'pin' },
    ],
  },
  {
    name: 'rules',
    fields: [
      { name: 'dayEndsAt', usual: '05:00' },
      { name: 'discountLimit', usual: '20' },
      { name: 'autoLockMinutes', usual: '5' },
      { name: 'drawerCount', usual: 'optional' },
    ],
  },
  { name: 'features', fields: FEATURES.map((feature) => flag(`features.${feature}`, false)) },
  {
    name: 'ancv',
    optional: true,
    test: 'ancv',
    fields: [...plain('ancv.url', 'ancv.shopId', 'ancv.keyVersion'), { name: 'ancv.key', kind: 'secret' }],
    advanced: [
      { name: 'ancv.serviceProviderId' },
      { name: 'ancv.url', kind: 'address' },
      { name: 'ancv.payoutDays', usual: String(USUAL_PAYOUT_DAYS) },
      flag('ancv.adjustable', true),
    ],
  },
  {
    name: 'journals',
    optional: true,
    test: 'journals',
    fields: [
      { name: 'journals.host' },
      { name: 'journals.port', usual: '22' },
      { name: 'journals.username' },
      { name: 'journals.password', kind: 'secret' },
      { name: 'journals.privateKey', kind: 'key-file' },
      { name: 'journals.passphrase', kind: 'secret' },
      { name: 'journals.hostKey' },
    ],
  },
  {
    name: 'lyra',
    optional: true,
    test: 'lyra',
    fields: [
      ...plain('lyra.brand', 'lyra.mode', 'lyra.siteId'),
      { name: 'lyra.restPassword', kind: 'secret' },
      { name: 'lyra.formKey', kind: 'secret' },
    ],
    advanced: [
      { name: 'lyra.algorithm', usual: 'HMAC-SHA-256' },
      ...plain(
        'lyra.captureDelayDays',
        'lyra.instalments.count',
        'lyra.instalments.periodDays',
        'lyra.instalments.minimum',
        'lyra.formUrl',
        'lyra.apiUrl',
      ),
      flag('lyra.manualValidation', false),
    ],
  },
  {
    name: 'cardTerminal',
    optional: true,
    test: 'cardTerminal',
    fields: [{ name: 'cardTerminal.host' }, { name: 'cardTerminal.port', usual: '8888' }],
    advanced: plain('cardTerminal.tillNumber', 'cardTerminal.protocolId'),
  },
  {
    name: 'printer',
    optional: true,
    test: 'printer',
    fields: [
      { name: 'printer.address', kind: 'device' },
      { name: 'printer.columns', usual: '48' },
      { name: 'printer.receipts', usual: 'required' },
      { name: 'printer.footer' },
      { name: 'printer.logo', kind: 'logo' },
      flag('printer.drawer', true),
    ],
    advanced: plain('printer.qr'),
  },
  { name: 'scanner', optional: true, test: 'scanner', fields: [{ name: 'scanner.address', kind: 'device' }] },
  {
    name: 'gate',
    fields: [
      { name: 'gate.zone', kind: 'zone' },
      { name: 'gate.direction', usual: 'in' },
      { name: 'gate.otherReader' },
    ],
  },
  {
    name: 'turnstile',
    optional: true,
    test: 'turnstile',
    fields: [
      { name: 'turnstile.address' },
      { name: 'turnstile.entryRelay', usual: '1' },
      ...plain('turnstile.exitRelay', 'turnstile.entryInput', 'turnstile.exitInput'),
    ],
    advanced: [
      { name: 'turnstile.waitSeconds', usual: '7' },
      { name: 'turnstile.unit', usual: '1' },
      flag('turnstile.restsClosed', false),
    ],
  },
  { name: 'backups', fields: [{ name: 'backupFolder', kind: 'folder' }] },
  {
    name: 'computer',
    fields: [{ name: 'computer.startup', usual: 'none' }, flag('computer.fullScreen', false)],
  },
  {
    name: 'kiosk',
    fields: [
      { name: 'kiosk.colour', kind: 'colour', usual: '#003f7d' },
      { name: 'kiosk.picture', kind: 'picture' },
      { name: 'kiosk.logo', kind: 'picture' },
      { name: 'kiosk.ancvLogo', kind: 'picture' },
      ...(['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const).map(
        (day): Field => ({ name: `kiosk.hours.${day}` }),
      ),
      flag('kiosk.paperVouchers', false),
      { name: 'kiosk.keyboard', usual: 'auto' },
    ],
    advanced: [
      ...plain('kiosk.idleSeconds', 'kiosk.warningSeconds'),
      { name: 'tickets.key', kind: 'secret' },
      flag('kiosk.deferredCapture', true),
    ],
  },
  {
    name: 'mail',
    optional: true,
    test: 'mail',
    fields: [
      ...plain('mail.sender', 'mail.merchant', 'mail.host'),
      { name: 'mail.port', usual: '587' },
      { name: 'mail.user' },
      { name: 'mail.password', kind: 'secret' },
      { name: 'mail.security' },
    ],
  },
  { name: 'site', fields: plain('site.listen') },
  {
    name: 'notifications',
    optional: true,
    fields: [
      ...plain('notifications.listen', 'notifications.publicUrl', 'notifications.trustedProxies'),
      flag('notifications.lyraAddressesOnly', false),
    ],
  },
];

/** A gate's own settings. It sells nothing, and the rest is its site's. */
export const GATE_SECTIONS: SectionName[] = ['scanner', 'gate', 'turnstile', 'computer'];

export function availableIn(fields: Field[], unavailable: string[]): Field[] {
  return fields.filter(({ name }) => !unavailable.includes(name));
}

export function isAtFault({ name }: Field, faults: string[]): boolean {
  return faults.some((fault) => fault === name || fault.startsWith(`${name}.`));
}

export function hasFault({ name, fields, advanced = [] }: Section, faults: string[]): boolean {
  return faults.includes(name) || [...fields, ...advanced].some((field) => isAtFault(field, faults));
}
