import type { Apart } from '../../../shared/payouts.ts';
import { holdsMoney } from '../../connectors/ancv/journal-rows.ts';
import type { Store } from '../../platform/store/store.ts';
import { indexRows } from './row-index.ts';
import { type Reported, reportsOf } from './rows.ts';
import type { Scope } from './scope.ts';
import type { Taking } from './takings.ts';

/** One transaction, as each side knows it. */
export type Match =
  | { kind: 'own'; taking: Taking; reported: Reported | null }
  /** `beside` is the attempt that a stray transaction names, but whose money is in another transaction. */
  | { kind: 'stray'; reported: Reported; beside: Taking | null }
  | { kind: 'apart'; reported: Reported; why: Apart };

type Own = Extract<Match, { kind: 'own' }>;

const PAGE_ROWS = 200;

export function tookMoney(reported: Reported | null): boolean {
  return (
    !!reported && (reported.payout !== null || (!!reported.operation && holdsMoney(reported.operation.state)))
  );
}

/** Matches each transaction once, a page at a time: by its id, or else by `paymentId`, the attempt's id. */
export function* pagesOfMatches(store: Store, scope: Scope): Generator<Match[]> {
  const index = yield* indexRows(store, new Set(scope.files.map(({ id }) => id)));

  /** Paid attempts whose money has not been found yet. */
  const waiting = new Map<string, Own>();
  for (const takings of scope.takings.pages()) {
    const reports = reportsOf(
      store,
      takings.map(({ transactionId }) => (transactionId ? index.take(transactionId) : [])),
    );
    const page: Match[] = [];
    for (const [at, taking] of takings.entries()) {
      const match: Own = { kind: 'own', taking, reported: reports[at] ?? null };
      if (taking.status === 'paid' && !tookMoney(match.reported)) waiting.set(taking.attemptId, match);
      else if (match.reported) page.push(match);
    }
    yield page;
  }

  // One QR code can give several transactions: those that failed, and the one that paid.
  const candidates = new Map<Own, Reported[]>();
  for (const ids of pagesOf(index.untaken())) {
    const page: Match[] = [];
    for (const reported of reportsOf(store, ids.map(index.take)).filter((report) => report !== null)) {
      const match = waiting.get(reported.paymentId);
      if (match) candidates.set(match, [...(candidates.get(match) ?? []), reported]);
      else page.push(unclaimed(scope, reported));
    }
    yield page;
  }

  for (const page of pagesOf(waiting.values()))
    yield page.flatMap((match) => byPaymentId(match, candidates.get(match) ?? []));
}

function* pagesOf<Item>(items: Iterable<Item>): Generator<Item[]> {
  let page: Item[] = [];
  for (const item of items) {
    if (page.push(item) < PAGE_ROWS) continue;
    yield page;
    page = [];
  }
  yield page;
}

function unclaimed(scope: Scope, reported: Reported): Match {
  const taking = scope.takings.find(reported.paymentId);
  if (taking?.environment === scope.environment)
    return taking.status === 'paid'
      ? { kind: 'stray', reported, beside: taking }
      : { kind: 'own', taking, reported };
  const why = taking ? 'earlier' : scope.apart(reported);
  return why ? { kind: 'apart', reported, why } : { kind: 'stray', reported, beside: null };
}

function byPaymentId({ taking, reported }: Own, candidates: Reported[]): Match[] {
  const newestFirst = candidates.sort((a, b) => b.at - a.at || (a.transactionId < b.transactionId ? -1 : 1));
  const [paying, ...surplus] = newestFirst.filter(tookMoney);
  const failed = taking.transactionId === null ? newestFirst[0] : undefined;
  return [
    { kind: 'own', taking, reported: paying ?? reported ?? failed ?? null },
    ...surplus.map((other): Match => ({ kind: 'stray', reported: other, beside: taking })),
  ];
}
