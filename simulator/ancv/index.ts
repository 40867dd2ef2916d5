import { randomUUID } from 'node:crypto';
import { type SimulatorClock, shiftableClock } from '../clock.ts';
import { createFaultPlan, type Injection } from '../faults.ts';
import { serveOnLoopback } from '../loopback.ts';
import { ACCOUNTS, type Account, findAccount } from './accounts.ts';
import type { OperationName } from './call.ts';
import type { Dialect } from './dialects.ts';
import { createGateway, type Gateway } from './gateway.ts';
import { balanceOf, totalHeld } from './ledger.ts';
import { createPhone, type Phone } from './phone.ts';
import { createPlatform } from './platform.ts';
import { qrText } from './qr-code.ts';
import type { PreTransaction, Transaction } from './records.ts';
import { BASE_PATH } from './routes.ts';

export type { Fault } from '../faults.ts';
export type { LoggedRequest } from './gateway.ts';
export { type PendingRequest, PhoneError, type PhoneProblem } from './phone.ts';
export type { Account, Dialect, OperationName, Phone, PreTransaction, Transaction };
export { ACCOUNTS, BASE_PATH };

export interface AncvSimulatorOptions {
  clock?: SimulatorClock;
  shopId?: number;
  serviceProviderId?: number;
  shopName?: string;
  keyVersion?: string;
  /** Seals the calls made as a merchant. */
  merchantKey?: string;
  /** Seals the calls made with a `serviceProviderId`. */
  providerKey?: string;
  dialect?: Dialect;
  /** Replaces `ACCOUNTS`. */
  accounts?: readonly Account[] | Record<string, Account>;
  /** Keeps the ledger across restarts. */
  stateFile?: string;
  /** Makes identifiers repeatable. */
  seed?: number | string;
}

export interface AncvSimulator extends Gateway {
  listen(port?: number): Promise<{ url: string; close(): Promise<void> }>;
  setDialect(dialect: Dialect): void;
  /** Returns the function that withdraws this injection. */
  inject(injection: Injection<OperationName>): () => void;
  clearFaults(): void;
  setShopActive(active: boolean): void;
  balanceOf(accountId: string): number;
  /** The cents that the merchant holds or has had authorised, net of cancellations. */
  taken(): number;
  transactions(): Transaction[];
  preTransactions(): PreTransaction[];
  /** With their present balances. */
  accounts(): Account[];
  onChange(listener: () => void): () => void;
  phone(accountId: string): Phone;
  /** The text of the latest QR code that can be paid. */
  displayedQr(): string | null;
}

export function createAncvSimulator({
  clock = shiftableClock(),
  shopId = 10000065,
  serviceProviderId = 100016,
  shopName = 'Site de démonstration',
  keyVersion = 'version-1',
  merchantKey = 'example-merchant-key',
  providerKey = 'example-ancv-key',
  dialect = 'examples',
  accounts: givenAccounts = ACCOUNTS,
  stateFile,
  seed = randomUUID(),
}: AncvSimulatorOptions = {}): AncvSimulator {
  const accounts: Account[] = Object.values(givenAccounts);
  const shop = { shopId, serviceProviderId, name: shopName, active: true };
  const platform = createPlatform({ clock, dialect, stateFile, shop, accounts, seed: String(seed) });
  const faults = createFaultPlan<OperationName>();
  const gateway = createGateway(platform, { keyVersion, merchantKey, providerKey }, faults, clock);
  const { visit } = platform;

  function accountOf(accountId: string): Account {
    const account = findAccount(accounts, accountId);
    if (!account) throw new Error(`The ANCV simulator has no account ${accountId}.`);
    return account;
  }

  return {
    ...gateway,
    async listen(port = 0) {
      const { origin, close } = await serveOnLoopback(gateway.fetch, port);
      return { url: origin + BASE_PATH, close };
    },
    setDialect(next) {
      platform.dialect = next;
    },
    inject: faults.inject,
    clearFaults: faults.clear,
    setShopActive(active) {
      shop.active = active;
    },
    balanceOf: (accountId) => visit((ledger) => balanceOf(ledger, accountOf(accountId))),
    taken: () => visit((ledger) => totalHeld(ledger.transactions)),
    transactions: () => visit((ledger) => structuredClone(ledger.transactions)),
    preTransactions: () => visit((ledger) => structuredClone(ledger.preTransactions)),
    accounts: () =>
      visit((ledger) => accounts.map((account) => ({ ...account, balance: balanceOf(ledger, account) }))),
    onChange: platform.onChange,
    phone: (accountId) => createPhone(platform, accountOf(accountId)),
    displayedQr: () =>
      visit((ledger) => {
        const payable = ledger.preTransactions.findLast(({ state }) => state === 'PROCESSING');
        return payable ? qrText(payable) : null;
      }),
  };
}
