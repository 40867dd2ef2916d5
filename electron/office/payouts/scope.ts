import { DAY_MS } from '../../../shared/moment.ts';
import { type Apart, USUAL_PAYOUT_DAYS } from '../../../shared/payouts.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { terminalIdAsSent } from '../../connectors/ancv/client.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { type Span, spansOf } from './coverage.ts';
import { fetchHistory } from './fetch.ts';
import { importedFiles, type StoredFile } from './files.ts';
import type { Reported } from './rows.ts';
import type { Seller, SiteSide, SiteTakings } from './site-takings.ts';
import { findTaking, firstSaleAt, pagesOfTakings, type Takings } from './takings.ts';

/** The inputs of a reconciliation. They are fixed at its start, so a later import is left out whole. */
export interface Scope {
  environment: Environment;
  files: StoredFile[];
  takings: Takings;
  spans: Span[];
  now: number;
  /** Delays are counted up to here: journals that nobody imported must not make ANCV look late. */
  asOf: number | null;
  payoutDays: number;
  /** Why a transaction that matches no attempt is set apart. Null if its terminal should know it. */
  apart(reported: Reported): Apart | null;
}

/** A payment id of this form that matches no attempt belongs to another Guichet. */
const ATTEMPT_ID = /^[\da-f]{32}$/;

/** Reduces a terminal's name to what survives a spreadsheet and any code page. */
function sturdy(terminalId: string): string {
  return terminalId.replace(/[^ -~]+/g, '?').replace(/^0+(?=\d+$)/, '');
}

function ownTakings({ store, settings }: Books): SiteTakings {
  const { terminalId } = settings;
  const environment = environmentOf(settings);
  const startedAt = firstSaleAt(store, environment) ?? -Infinity;
  return {
    sellers: [{ name: terminalId, terminalId, startedAt, knownUntil: Infinity, lastSeenAt: null }],
    pages: () => pagesOfTakings(store, environment),
    find: (attemptId) => findTaking(store, attemptId),
  };
}

/** Why a transaction that may be any of these terminals' cannot be called unknown. `leadMs` is how much older it may be. */
function apartFrom(sellers: Seller[], at: number, leadMs: number): Apart | null {
  if (sellers.some(({ knownUntil }) => knownUntil < at)) return 'otherTerminal';
  return sellers.every(({ startedAt }) => at - leadMs < startedAt) ? 'earlier' : null;
}

export function scopeOf(books: Books, site: SiteSide = null): Scope {
  const { settings, clock } = books;
  const { shopId, serviceProviderId, payoutDays = USUAL_PAYOUT_DAYS } = settings.ancv ?? {};
  const environment = environmentOf(settings);
  const files = importedFiles(books);
  const { sellers, ...takings } = site && site !== 'cut-off' ? site : ownTakings(books);
  const byName = Map.groupBy(sellers, ({ terminalId }) => sturdy(terminalIdAsSent(terminalId)));
  const isOwnShop = (id: number): boolean => shopId === undefined || id === shopId;
  const isOwnTerminal = (name: string): boolean => byName.has(sturdy(name));

  // A journal that is meant for another shop says nothing by leaving this one's payments out.
  const recipients = new Set([
    String(shopId),
    String(serviceProviderId),
    ...files.filter(({ senders }) => senders.some(([id]) => isOwnShop(id))).map(({ recipient }) => recipient),
  ]);
  const own = files.filter(({ recipient }) => recipients.has(recipient));
  const hasOtherTerminals = files.some(({ senders }) =>
    senders.some(([id, name]) => isOwnShop(id) && name !== null && !isOwnTerminal(name)),
  );

  /** With no DLO row, only the order's reference can name the terminal, and the payment is older than it looks. */
  function payoutApart({ orderId, paymentId, at }: Reported): Apart | null {
    const named = /^(.+)-\d{6}$/.exec(orderId)?.[1];
    const anothers =
      named === undefined ? hasOtherTerminals || ATTEMPT_ID.test(paymentId) : !isOwnTerminal(named);
    if (anothers) return 'unattributed';
    const suspects = named === undefined ? sellers : (byName.get(sturdy(named)) ?? []);
    return apartFrom(suspects, at, payoutDays * DAY_MS);
  }

  return {
    environment,
    files,
    takings,
    spans: spansOf(own),
    now: clock.now(),
    asOf: Math.max(own[0]?.createdAt ?? 0, fetchHistory(books)?.upToDateAt ?? 0) || null,
    payoutDays,
    apart(reported) {
      if (!isOwnShop(reported.shopId)) return 'otherShop';
      if (!reported.operation) return payoutApart(reported);
      const named = byName.get(sturdy(reported.operation.terminalId));
      return named ? apartFrom(named, reported.at, 0) : 'otherTerminal';
    },
  };
}
