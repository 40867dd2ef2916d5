import { randomUUID } from 'node:crypto';
import { type SimulatorClock, shiftableClock } from '../clock.ts';
import { createFaultPlan, type Injection } from '../faults.ts';
import { serveOnLoopback } from '../loopback.ts';
import { ACCOUNTS, type Account, CROWD, findAccount } from './accounts.ts';
import type { OperationName } from './call.ts';
import type { Dialect } from './dialects.ts';
import { createGateway, type Gateway } from './gateway.ts';
import { balanceOf, totalHeld } from './ledger.ts';
import { type Mail, mailbox, type PayableCode, payableCodes } from './payment-requests.ts';
import { createPhone, type Phone } from './phone.ts';
import { createPlatform } from './platform.ts';
import { type DrawQr, qrPng } from './qr-code.ts';
import type { PreTransaction, Transaction } from './records.ts';
import { BASE_PATH } from './routes.ts';
import { type Discrepancy, plant } from './settlement/discrepancies.ts';
import { type Journal, type JournalFile, journalFiles } from './settlement/journal-files.ts';
import { keptHostKey } from './sftp/host-key.ts';
import type { SftpWrite } from './sftp/requests.ts';
import type { SftpAccess, SftpOptions, SftpServer } from './sftp/server.ts';

export { type PendingRequest, PhoneError, type PhoneProblem } from './phone.ts';
export type { Account, Discrepancy, PayableCode, Phone, SftpAccess, SftpServer, Transaction };
export { ACCOUNTS, BASE_PATH, CROWD };

const SFTP_LOGIN = { username: 'EXAMPLEACCOUNT', password: 'example-sftp-password' };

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
  /** Also fills the two `specific_` folders. */
  specificJournals?: boolean;
  /** Keeps the ledger across restarts. The SFTP host key goes beside it. */
  stateFile?: string;
  /** Makes identifiers repeatable. */
  seed?: number | string;
  /** Replaces the drawing of QR codes, which takes longer than all the rest of a payment. */
  drawQr?: DrawQr;
}

export interface AncvSimulator extends Gateway {
  listen(port?: number): Promise<{ url: string; close(): Promise<void> }>;
  listenSftp(options?: SftpOptions): Promise<SftpServer>;
  /** The SFTP requests that would have changed something. All were refused. */
  sftpWrites(): SftpWrite[];
  /** In the order they were issued. */
  journals(): Journal[];
  /** Returns the transaction's id. Throws when it is too late for that discrepancy. */
  plant(discrepancy: Discrepancy): string;
  /** Writes the state file once, after `work`, instead of at each change: for playing a long history. */
  batch<T>(work: () => T | Promise<T>): Promise<T>;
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
  mailbox(): Mail[];
  /** Newest first. */
  payableCodes(): PayableCode[];
  /** The text of the latest QR code on a screen or, failing that, of the latest that can be paid. */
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
  specificJournals = false,
  stateFile,
  seed = randomUUID(),
  drawQr = qrPng,
}: AncvSimulatorOptions = {}): AncvSimulator {
  const listed: Account[] = Object.values(givenAccounts);
  const accounts = [...listed, CROWD];
  const shop = { shopId, serviceProviderId, name: shopName, active: true };
  const platform = createPlatform({ clock, dialect, stateFile, shop, accounts, seed: String(seed) });
  const faults = createFaultPlan<OperationName>();
  const gateway = createGateway(platform, { keyVersion, merchantKey, providerKey }, faults, clock, drawQr);
  const { visit } = platform;
  const sftpWrites: SftpWrite[] = [];
  const files = (): JournalFile[] =>
    visit((ledger) => journalFiles(ledger, specificJournals ? SFTP_LOGIN.username : undefined));

  function accountOf(accountId: string): Account {
    const account = findAccount(accounts, accountId);
    if (!account) throw new Error(`The ANCV simulator has no account ${accountId}.`);
    return account;
  }

  return {
    ...gateway,
    async listen(port = 0) {
      const { origin, close } = await serveOnLoopback(gateway.fetch, port, clock);
      return { url: origin + BASE_PATH, close };
    },
    async listenSftp({ hostKey = keptHostKey(stateFile, platform.onChange), ...options } = {}) {
      // ssh2 is slow to load, and most uses of the simulator never need it.
      const { serveSftp } = await import('./sftp/server.ts');
      const depot = { files, onWrite: (write: SftpWrite) => void sftpWrites.push(write) };
      return serveSftp(depot, SFTP_LOGIN, { ...options, hostKey });
    },
    sftpWrites: () => structuredClone(sftpWrites),
    journals: () => files().map(({ folder, name, read }) => ({ folder, name, text: read() })),
    plant: (discrepancy) => visit((ledger) => plant(ledger, discrepancy)),
    batch: platform.batch,
    setDialect: platform.setDialect,
    inject: faults.inject,
    clearFaults: faults.clear,
    setShopActive(active) {
      shop.active = active;
    },
    balanceOf: (accountId) => visit((ledger) => balanceOf(ledger, accountOf(accountId))),
    taken: () =>
      visit((ledger) => totalHeld(ledger.transactions.filter(({ merchant }) => merchant.shopId === shopId))),
    transactions: () => visit((ledger) => structuredClone(ledger.transactions)),
    preTransactions: () => visit((ledger) => structuredClone(ledger.preTransactions)),
    accounts: () =>
      visit((ledger) => listed.map((account) => ({ ...account, balance: balanceOf(ledger, account) }))),
    onChange: platform.onChange,
    phone: (accountId) => createPhone(platform, accountOf(accountId)),
    mailbox: () => visit(mailbox),
    payableCodes: () => visit(payableCodes),
    displayedQr() {
      const codes = visit(payableCodes);
      return (codes.find(({ medium }) => medium === 'screen') ?? codes[0])?.qrText ?? null;
    },
  };
}
