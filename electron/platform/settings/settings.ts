import type { CountRule } from '../../../shared/closing.ts';
import type { Storefront } from '../../../shared/contract/kiosk-view.ts';
import { FEATURES, type Feature } from '../../../shared/features.ts';
import type { Language } from '../../../shared/language.ts';
import { type Method, outsideServiceOf, SERVICES, type Service } from '../../../shared/means.ts';
import { formatPercent } from '../../../shared/money.ts';
import type { Direction } from '../../../shared/occupancy.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment, Shop } from '../../../shared/sale-record.ts';
import { readDocument, writeDocument } from '../store/documents.ts';
import type { Store } from '../store/store.ts';
import { isLoopback } from '../system/http.ts';
import {
  ANCV_PRESETS,
  type AncvAccount,
  type CaptureOptions,
  type CardTerminalSettings,
  type LyraShop,
  type MailSettings,
  type SftpAccount,
} from './accounts.ts';
import type { PrinterAddress, QrMode, SerialAddress, TurnstileSettings } from './devices.ts';

export interface AncvSettings extends Omit<AncvAccount, 'key'> {
  /** ANCV's mode 001, where the customer may lower the amount; otherwise 002. */
  adjustable: boolean;
  /** How long ANCV may take to pay. */
  payoutDays?: number | undefined;
}

export interface LyraSettings extends LyraShop, CaptureOptions {
  formUrl?: string | undefined;
  apiUrl?: string | undefined;
  instalments?: { count: number; periodDays: number; minimum: number } | undefined;
}

export interface ListenAddress {
  host: string;
  port: number;
}

export interface ListenerSettings extends ListenAddress {
  /** The address at which providers reach the listener. */
  publicUrl?: string | undefined;
  lyraAddressesOnly: boolean;
  trustedProxies: string[];
}

/** Each day's spans, from Monday, in minutes after its midnight. */
export type OpeningHours = [from: number, to: number][][];

export interface KioskSettings extends Omit<Storefront, 'products'> {
  /** The opening hours, or null for a kiosk that is always open. */
  hours: OpeningHours | null;
  idleSeconds: number;
  deferredCapture: boolean;
  /** Whether a visitor can type on the card's page. Left out, Guichet works it out. */
  keyboard?: 'auto' | 'yes' | 'no' | undefined;
}

export interface PrinterSettings {
  address: PrinterAddress;
  columns: number;
  drawer: boolean;
  /** `required` prints only what French law asks for; the rest is on request. */
  receipts: 'required' | 'always';
  /** If this is left out, the kind of link decides. */
  qr?: QrMode | undefined;
  /** The path of a stored picture, for the top of receipts. */
  logo?: string | null | undefined;
  footer?: string | undefined;
}

export interface GateSettings {
  /** The id of the zone in which it counts. */
  zone?: string | undefined;
  /** Which way its main reader lets people go. */
  direction: Direction;
  /** A second reader, for the other way. */
  otherReader?: SerialAddress | undefined;
}

export interface ComputerSettings {
  /** What Guichet opens as when the computer's account signs in. */
  startup: 'none' | 'till' | 'kiosk' | 'gate';
  fullScreen: boolean;
}

/** Everything about a terminal but its keys. */
export interface Settings {
  shop: Shop;
  terminalId: string;
  language: Language;
  /** The VAT rates, in basis points. */
  vatRates: number[];
  defaultVatRate: number;
  /** The minute after midnight at which a trading day gives way to the next. */
  dayEndsAt: number;
  /** The most that a cashier may take off a line, in basis points. */
  discountLimit: number;
  /** The idle time after which the till locks. With 0, it never does. */
  autoLockMinutes: number;
  drawerCount: CountRule;
  features?: Partial<Record<Feature, boolean | undefined>> | undefined;
  backupFolder?: string | undefined;
  /** Only the demo sets this. */
  simulation: boolean;
  /** The site's environment, on a terminal that is given none of the accounts from which it follows. */
  siteEnvironment?: 'live' | 'test' | undefined;
  kiosk: KioskSettings;
  ancv?: AncvSettings | undefined;
  journals?: SftpAccount | undefined;
  printer?: PrinterSettings | undefined;
  scanner?: { address: SerialAddress } | undefined;
  gate?: GateSettings | undefined;
  turnstile?: TurnstileSettings | undefined;
  lyra?: LyraSettings | undefined;
  cardTerminal?: CardTerminalSettings | undefined;
  notifications?: ListenerSettings | undefined;
  mail?: MailSettings | undefined;
  computer?: ComputerSettings | undefined;
  /** Where this terminal serves its hub to the others. */
  site?: { listen: ListenAddress } | undefined;
}

export function readSettings(store: Store): Settings | null {
  const stored = readDocument<Omit<Settings, 'drawerCount'>>(store, 'settings');
  // Version 0.1 had no rule for counting the drawer.
  return stored && { drawerCount: 'optional', ...stored };
}

export function featuresOf({ features }: Settings): Feature[] {
  return FEATURES.filter((feature) => features?.[feature]);
}

export function writeSettings(store: Store, settings: Settings): void {
  writeDocument(store, 'settings', settings);
}

type Reality = 'live' | 'test' | 'loopback';

/** A loopback address is a simulator's. */
function realityAt(url: string | undefined, isTest: (url: URL) => boolean): Reality | undefined {
  if (!url) return undefined;
  if (isLoopback(new URL(url))) return 'loopback';
  return isTest(new URL(url)) ? 'test' : 'live';
}

/** Whether each service's money is real. The till cannot know that of a card terminal. */
const REALITIES: Record<Service, (settings: Pick<Settings, Service>) => Reality | undefined> = {
  ancv: ({ ancv }) => realityAt(ancv?.url, ({ origin }) => origin === new URL(ANCV_PRESETS.test).origin),
  lyra: ({ lyra }) => realityAt(lyra?.formUrl ?? lyra?.apiUrl, () => lyra?.mode === 'TEST'),
  cardTerminal: () => undefined,
};

/** For each provider that is set up, whether its money is real. */
export function realities(settings: Pick<Settings, Service>): Reality[] {
  return SERVICES.flatMap((service) => REALITIES[service](settings) ?? []);
}

export function environmentOf(settings: Settings): Environment {
  if (settings.simulation) return 'simulation';
  return settings.siteEnvironment ?? environmentOfAccounts(settings);
}

export function environmentOfAccounts(settings: Pick<Settings, Service>): 'live' | 'test' {
  return realities(settings).every((reality) => reality === 'live') ? 'live' : 'test';
}

/** Whether one provider would take real money, and another only pretend to. */
export function mixesRealities(settings: Pick<Settings, Service>): boolean {
  return realities(settings).includes('live') && environmentOfAccounts(settings) === 'test';
}

export function requireVatRate({ vatRates, shop }: Settings, rate: number): void {
  if (shop.vatExemption || vatRates.includes(rate)) return;
  throw new Refusal('vat-rate-unknown', vatRates.map((known) => formatPercent(known)).join(' ; '));
}

/** Which of Lyra's shops the terminal uses: its test and production modes share no order. */
export function lyraShopOf({ lyra }: Settings): string | undefined {
  return lyra && `${lyra.siteId} ${lyra.mode}`;
}

/** Names the account that holds the money of each service's payments. A card terminal's is not known to the till. */
const ACCOUNTS: Record<Service, (settings: Settings) => string | undefined> = {
  ancv: ({ ancv }) => ancv && `${new URL(ancv.url).hostname} ${ancv.shopId}`,
  lyra: lyraShopOf,
  cardTerminal: () => undefined,
};

export function accountOf(settings: Settings, method: Method): string | undefined {
  const service = outsideServiceOf(method);
  return service ? ACCOUNTS[service](settings) : undefined;
}
