import type { Unheard } from '../../../shared/contract/overview.ts';
import { DAY_MS } from '../../../shared/moment.ts';
import type { Answered, Asked, TerminalState } from '../../../shared/site/calls.ts';
import type { ConnectGiveBack, ConnectPayment } from '../../../shared/site/payouts.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { breathe } from '../../platform/system/long-work.ts';
import { loadMembership } from '../../site/membership.ts';
import { nullIfRefused } from '../../site/reading.ts';
import { heardUntil, unheardOf } from '../../site/roster.ts';
import { pagesOfConnectFacts, type Taking, type Takings, withGiveBacks } from './takings.ts';

export type AskHub = <Name extends 'status' | 'connect.read'>(
  name: Name,
  input: Asked<Name>,
) => Promise<Answered<Name>>;

/** A terminal whose payments are compared. */
export interface Seller extends Unheard {
  /** The id that it gives to ANCV. */
  terminalId: string;
  startedAt: number;
  /** After this moment, it may have payments that are not known here. */
  knownUntil: number;
}

/** Every terminal's payments. They are held in memory for the length of one reconciliation. */
export interface SiteTakings extends Takings {
  sellers: Seller[];
}

/** A lone terminal has no site's side, and one that is `cut-off` compares its own payments alone. */
export type SiteSide = SiteTakings | 'cut-off' | null;

const PAGE_ROWS = 200;

/** Where two terminals had sold under the same id, the site has added a number to the second one's. */
function ownIdOf({ terminalId, number }: TerminalState): string {
  return terminalId.endsWith(` (${number})`) ? terminalId.slice(0, -` (${number})`.length) : terminalId;
}

export async function readSiteSide(books: Books, ask: AskHub | null): Promise<SiteSide> {
  return ask && ((await readSiteTakings(books, ask).catch(nullIfRefused)) ?? 'cut-off');
}

async function readSiteTakings({ store, settings }: Books, ask: AskHub): Promise<SiteTakings> {
  const environment = environmentOf(settings);
  const { id: ownId } = loadMembership(store);
  // The payments are read second, so they are at least as recent as this says.
  const { now, terminals } = await ask('status', {});
  const known = new Map(
    terminals.map((each) => [each.id, each.id === ownId ? Infinity : heardUntil(each, now)]),
  );
  const payments = new Map<string, ConnectPayment & Pick<Taking, 'knownUntil'>>();
  const giveBacks = new Map<string, ConnectGiveBack>();
  const firstDays: Record<string, number> = {};

  for (let after: string | null = ''; after !== null; ) {
    const page: Answered<'connect.read'> = await ask('connect.read', { environment, after });
    Object.assign(firstDays, page.firstDays);
    for (const item of page.items) {
      if ('giveBack' in item) giveBacks.set(item.giveBack.id, item.giveBack);
      else
        payments.set(item.payment.attemptId, {
          ...item.payment,
          knownUntil: known.get(item.terminal) ?? Infinity,
        });
    }
    after = page.next;
    await breathe();
  }
  // This terminal's books can be ahead of what it has sent.
  for (const facts of pagesOfConnectFacts(store, environment)) {
    for (const fact of facts) {
      if (fact.payment) payments.set(fact.payment.attemptId, fact.payment);
      for (const giveBack of fact.giveBacks) giveBacks.set(giveBack.id, giveBack);
    }
    await breathe();
  }

  const byAttempt = Map.groupBy(giveBacks.values(), ({ attemptId }) => attemptId);
  const takingOf = (payment: ConnectPayment): Taking =>
    withGiveBacks(payment, byAttempt.get(payment.attemptId) ?? []);
  const oldestFirst = [...payments.values()].sort((a, b) => a.createdAt - b.createdAt);
  return {
    sellers: terminals.map((terminal) => ({
      ...unheardOf(terminal),
      terminalId: ownIdOf(terminal),
      startedAt: (firstDays[terminal.id] ?? -Infinity) * DAY_MS,
      knownUntil: known.get(terminal.id) ?? 0,
    })),
    *pages() {
      for (let at = 0; at < oldestFirst.length; at += PAGE_ROWS)
        yield oldestFirst.slice(at, at + PAGE_ROWS).map(takingOf);
    },
    find(attemptId) {
      const payment = payments.get(attemptId);
      return payment ? takingOf(payment) : null;
    },
  };
}
