import type { Language } from '../../shared/language.ts';
import { formatPercent } from '../../shared/money.ts';
import { Refusal } from '../../shared/refusal.ts';
import type { Environment, Shop } from '../../shared/sale-record.ts';
import { ANCV_PRESETS, type AncvAccount } from '../ancv/transport.ts';
import type { PrinterAddress, SerialAddress } from '../devices/address.ts';
import { readDocument, writeDocument } from '../store/documents.ts';
import type { Store } from '../store/store.ts';

export interface AncvSettings extends Omit<AncvAccount, 'key'> {
  /** ANCV's mode 001, where the customer may lower the amount; otherwise 002. */
  adjustable: boolean;
}

export interface PrinterSettings {
  address: PrinterAddress;
  columns: number;
  drawer: boolean;
  /** `required` prints only what French law asks for; the rest is on request. */
  receipts: 'required' | 'always';
}

/** Everything about a terminal but its keys. */
export interface Settings {
  shop: Shop;
  terminalId: string;
  language: Language;
  /** In basis points. */
  vatRates: number[];
  defaultVatRate: number;
  /** Set for the demo alone. */
  simulation: boolean;
  ancv?: AncvSettings | undefined;
  printer?: PrinterSettings | undefined;
  scanner?: { address: SerialAddress } | undefined;
  /** Kept as `init` received them. Nothing takes cards yet. */
  lyra?: Record<string, unknown> | undefined;
  cardTerminal?: Record<string, unknown> | undefined;
  notifications?: Record<string, unknown> | undefined;
}

export function readSettings(store: Store): Settings | null {
  return readDocument(store, 'settings');
}

export function writeSettings(store: Store, settings: Settings): void {
  writeDocument(store, 'settings', settings);
}

export function isLoopback(url: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
}

export function environmentOf({ simulation, ancv }: Settings): Environment {
  if (simulation) return 'simulation';
  if (!ancv) return 'live';
  const url = new URL(ancv.url);
  return isLoopback(url) || url.origin === new URL(ANCV_PRESETS.test).origin ? 'test' : 'live';
}

export function requireVatRate({ vatRates }: Settings, rate: number): void {
  if (vatRates.includes(rate)) return;
  throw new Refusal('vat-rate-unknown', vatRates.map((known) => formatPercent(known)).join(' ; '));
}
