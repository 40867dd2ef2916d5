import { randomUUID } from 'node:crypto';
import { type SimulatorClock, shiftableClock } from '../clock.ts';
import { createFaultPlan, type Injection } from '../faults.ts';
import { serveOnLoopback } from '../loopback.ts';
import { type BackOffice, createBackOffice } from './back-office.ts';
import { type Buyer, createBuyer } from './buyer.ts';
import { captureNow } from './deadlines.ts';
import type { Dialect } from './dialects.ts';
import { createGateway, type Gateway, type OperationName } from './gateway.ts';
import { type Algorithm, amend, type Ledger, netAmount } from './ledger.ts';
import { createOutbox, type Notification, type NotificationRule } from './notifications/outbox.ts';
import { FORM_PATH } from './pages/routes.ts';
import { createPlatform } from './platform.ts';
import { isPayable, type Mode, type PaymentOrder, type Transaction } from './records.ts';
import { createRestApi, type ResponseCodeInjection } from './rest/api.ts';
import { API_PATH, type ServiceName } from './rest/services.ts';
import { createTokenControls, type TokenControls } from './token-controls.ts';

export type { CardEntry, PaymentPage } from './buyer.ts';
export { TEST_CARDS } from './cards.ts';
export { API_PATH, FORM_PATH };

export interface LyraSimulatorOptions {
  clock?: SimulatorClock;
  siteId?: string;
  formKeys?: Record<Mode, string>;
  restPasswords?: Record<Mode, string>;
  algorithm?: Algorithm;
  dialect?: Dialect;
  shopName?: string;
  /** Keeps the ledger across restarts. Notifications that were still to be sent are lost. */
  stateFile?: string;
  /** The rule to start with, so that what fell due during a restart is sent. */
  notifications?: NotificationRule;
  /** Makes identifiers repeatable. */
  seed?: number | string;
}

export interface LyraSimulator extends Gateway, TokenControls {
  listen(port?: number): Promise<{ formUrl: string; apiUrl: string; close(): Promise<void> }>;
  buyer: Buyer;
  backOffice: BackOffice;
  /** Runs tonight's capture without moving the clock. */
  captureNow(): void;
  /** Makes a service answer PSP_100. Returns the function that enables it again. */
  disableService(name: ServiceName): () => void;
  setNotifications(rule: NotificationRule | null): void;
  /** Sends the new notifications, and the retries whose time has come. */
  deliverDue(): Promise<void>;
  /** Runs all that the clock has made due, and resolves once every new notification has had its call. */
  runDue(): Promise<void>;
  /** Oldest first, whether sent or not. Each retry is listed on its own. */
  notifications(): Notification[];
  /** Returns the function that withdraws this injection. */
  inject(injection: Injection<OperationName>): () => void;
  /** Returns the function that withdraws this injection. */
  injectResponseCode(injection: ResponseCodeInjection): () => void;
  clearFaults(): void;
  /**
   * Minor units authorised, captured or scheduled, net of cancellations and refunds. Verifications never
   * count, and a subscription's instalment only once its bank has accepted it.
   */
  taken(): number;
  transactions(): Transaction[];
  paymentOrders(): PaymentOrder[];
  /** The address of the latest payment link that can be paid. */
  displayedLink(): string | null;
  onChange(listener: () => void): () => void;
}

const DELIVER_EVERY_MS = 250;

export function createLyraSimulator({
  clock = shiftableClock(),
  siteId = '69876357',
  formKeys = { TEST: '1122334455667788', PRODUCTION: 'example-production-key' },
  restPasswords = { TEST: 'testpassword_example', PRODUCTION: 'prodpassword_example' },
  algorithm = 'HMAC-SHA-256',
  dialect = 'assumed',
  shopName = 'Site de démonstration',
  stateFile,
  notifications,
  seed = randomUUID(),
}: LyraSimulatorOptions = {}): LyraSimulator {
  const shop = { siteId, name: shopName, formKeys, restPasswords, algorithm };
  const outbox = createOutbox(notifications ?? null);
  const platform = createPlatform({
    clock,
    stateFile,
    shop,
    dialect,
    seed: String(seed),
    onEvent: outbox.add,
  });
  const api = createRestApi(platform);
  const faults = createFaultPlan<OperationName>();
  const deliverDue = (): Promise<void> => outbox.deliverDue(platform);
  const gateway = createGateway({ platform, api, faults, clock, deliverDue });
  const { visit, copyOf } = platform;

  return {
    ...gateway,
    ...createTokenControls(platform),
    async listen(port = 0) {
      const server = await serveOnLoopback(gateway.fetch, port, clock);
      visit((ledger) => moveLinks(ledger, server.origin));
      const timer = setInterval(() => deliverDue().catch(console.error), DELIVER_EVERY_MS).unref();
      function close(): Promise<void> {
        clearInterval(timer);
        outbox.interrupt();
        return server.close();
      }
      return { formUrl: server.origin + FORM_PATH, apiUrl: server.origin + API_PATH, close };
    },
    buyer: createBuyer(platform),
    backOffice: createBackOffice(platform),
    captureNow: () => visit(captureNow),
    disableService: api.disable,
    setNotifications: (rule) => visit(() => outbox.setRule(rule)),
    deliverDue,
    async runDue() {
      // What the shop does on hearing one notification may cause another.
      do await deliverDue();
      while (outbox.hasNew());
    },
    notifications: () => visit(outbox.notifications),
    inject: faults.inject,
    injectResponseCode: api.injectResponseCode,
    clearFaults() {
      faults.clear();
      api.clearResponseCodes();
    },
    taken: () => visit((ledger) => netAmount(ledger.transactions)),
    transactions: () => copyOf((ledger) => ledger.transactions),
    paymentOrders: () => copyOf((ledger) => ledger.paymentOrders),
    displayedLink: () => visit((ledger) => ledger.paymentOrders.findLast(isPayable)?.paymentURL ?? null),
    onChange: platform.onChange,
  };
}

/** A link kept from an earlier run names a port that may now be someone else's. */
function moveLinks(ledger: Ledger, origin: string): void {
  for (const order of ledger.paymentOrders.filter(isPayable)) {
    amend(ledger, order, { paymentURL: origin + new URL(order.paymentURL).pathname });
  }
}
