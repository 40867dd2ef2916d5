import { isDeepStrictEqual } from 'node:util';
import { type Customer, fullName } from '../../../shared/contract/customers.ts';
import type { CustomerAnswers, CustomerPreview } from '../../../shared/customer-import.ts';
import { formatMoney, sum } from '../../../shared/money.ts';
import { keyOf, MONEY, type Posting } from '../../../shared/purse.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Purse } from '../../../shared/site/purses.ts';
import { PREVIEW_LENGTH } from '../../../shared/table-import.ts';
import { requireRightClock } from '../../books/day/wrong-clock.ts';
import { record, recordAction } from '../../books/journal/journal.ts';
import type { Books, Core } from '../../platform/core/core.ts';
import { rememberAnswers } from '../../platform/imports/remembered.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { randomId } from '../../platform/system/ids.ts';
import { breathe, createPace, type Progress } from '../../platform/system/long-work.ts';
import { purseIdOf, savePurse, storedPurse } from '../badges/purses.ts';
import { allCustomers, customersEdition, saveCustomer } from '../memberships/customers.ts';
import { type AskImported, type FileCard, importedOn, importPosting, isSameCredit } from './cards.ts';
import { completed, type Holder, matchCustomers } from './holders.ts';
import { readCustomerFile } from './read-file.ts';

// An import only adds. What the site already knows of a customer or of a card may be newer than the file, and stays.

interface CardChange {
  card: FileCard;
  purseId: string;
  before: Purse | null;
  /** Null if the purse's record stays as it is. */
  after: Purse | null;
  postings: Posting[];
}

export interface CustomerPlan {
  preview: CustomerPreview;
  shape: string;
  /** The edition of the customers with which the file was compared. */
  edition: number;
  customers: Customer[];
  cards: CardChange[];
}

export interface Planning {
  answers: CustomerAnswers | undefined;
  askImported: AskImported;
  onProgress: Progress;
}

function newCustomer({ lastName, firstName, email, phone }: Holder): Customer {
  return { id: randomId(), lastName, firstName, email, phone, language: 'fr', consentAt: null };
}

/** A card that has a record keeps its badges, since it may have been replaced or unblocked. It can gain a holder. */
function purseAfter(
  { badge, blocked }: FileCard,
  before: Purse | null,
  customerId: string | null,
): Purse | null {
  if (before) return customerId && !before.customerId ? { ...before, customerId } : null;
  return customerId || blocked ? { badges: [{ ...badge, blocked }], customerId } : null;
}

function debtOf(postings: Posting[]): CustomerPreview['debt'] {
  return [...Map.groupBy(postings, ({ of }) => keyOf(of)).values()].map((same) => ({
    of: same[0]?.of ?? MONEY,
    left: sum(same.map(({ amount }) => amount)),
    cards: same.length,
  }));
}

function firstChanges(cards: CardChange[], customers: Map<Holder, Customer>): CustomerPreview['changes'] {
  const about = (holder: Holder | undefined): Record<'name' | 'contact', string> => ({
    name: holder ? fullName(holder) : '',
    contact: holder?.email || holder?.phone || '',
  });
  const withCard = new Set(cards.map(({ card }) => card.holder));
  return [
    ...cards.slice(0, PREVIEW_LENGTH).map(({ card: { holder, badge, blocked }, postings }) => ({
      ...{ ...about(holder), label: badge.label, blocked },
      balances: postings.map(({ of, amount: left }) => ({ of, left })),
    })),
    ...[...customers.keys()]
      .filter((holder) => !withCard.has(holder))
      .slice(0, PREVIEW_LENGTH)
      .map((holder) => ({ ...about(holder), label: null, blocked: false, balances: [] })),
  ].slice(0, PREVIEW_LENGTH);
}

/** Previews an import, while the till keeps answering. */
export async function planCustomers(books: Books, bytes: Buffer, planning: Planning): Promise<CustomerPlan> {
  const { store, clock } = books;
  const edition = customersEdition(store);
  const file = await readCustomerFile(books, bytes, planning.answers, planning.onProgress);
  const earlier = await importedOn(file.cards, planning.askImported);
  const pace = createPace();
  const known: Pick<CardChange, 'card' | 'purseId' | 'before'>[] = [];
  for (const card of file.cards) {
    const purseId = purseIdOf(store, card.badge.id);
    known.push({ card, purseId, before: storedPurse(store, purseId) });
    if (pace.due()) await pace.pause();
  }

  const held = Map.groupBy(known, ({ card }) => card.holder);
  const matches = matchCustomers(file.holders, allCustomers(store), (holder) =>
    (held.get(holder) ?? []).map(({ before }) => before?.customerId),
  );
  await breathe();
  const changed = new Map<Holder, Customer>();
  for (const holder of file.holders) {
    const match = matches.get(holder);
    const customer = match ? completed(match, holder) : newCustomer(holder);
    if (!isDeepStrictEqual(customer, match)) changed.set(holder, customer);
  }

  const when = { at: clock.now(), day: file.day };
  const kept: boolean[] = [];
  const cards = known.flatMap(({ card, purseId, before }): CardChange[] => {
    const imported = earlier.get(card.badge.id) ?? [];
    // A card is credited once in each unit, even if the file or the answers now give it another tariff.
    const postings = card.balances
      .map((balance) => importPosting(card.badge, balance, when))
      .filter((posting) => {
        if (!imported.some(({ of }) => of.unit === posting.of.unit)) return true;
        kept.push(imported.some((other) => isSameCredit(posting, other)));
        return false;
      });
    const customer = card.holder && (matches.get(card.holder) ?? changed.get(card.holder));
    const after = purseAfter(card, before, customer?.id ?? null);
    return after || postings.length > 0 ? [{ card, purseId, before, after, postings }] : [];
  });

  const added = file.holders.length - matches.size;
  const preview = {
    ...file.reading,
    ...{ added, completed: changed.size - added, unchanged: file.holders.length - changed.size },
    ...{ cards: cards.length, alreadyImported: kept.length, differing: kept.filter((same) => !same).length },
    debt: debtOf(cards.flatMap(({ postings }) => postings)),
    changes: firstChanges(cards, changed),
  };
  return { preview, shape: file.shape, edition, customers: [...changed.values()], cards };
}

/** One transaction holds all of it. The balances are rows of the journal that no closing counts: a debt, and no sale. */
export function importCustomers(core: Core, plan: CustomerPlan, operator: string): void {
  const { store, settings } = core;
  const { preview, customers, cards } = plan;
  if (preview.faultCount > 0) throw new Refusal('bad-input');
  requireRightClock(core);
  store.write(() => {
    const isAsRead = ({ purseId, before }: CardChange): boolean =>
      isDeepStrictEqual(storedPurse(store, purseId), before);
    if (customersEdition(store) !== plan.edition || !cards.every(isAsRead)) throw new Refusal('stale');
    rememberAnswers(store, plan.shape, preview.layout.answers);
    if (customers.length + cards.length === 0) return;
    const environment = environmentOf(settings);
    for (const customer of customers) saveCustomer(store, customer);
    for (const { purseId, after, postings } of cards) {
      // The record goes first, so that a blocked card never has a balance before the site knows that it is blocked.
      if (after) savePurse(store, purseId, after);
      for (const posting of postings) record(core, 'posting', { operator, environment, posting });
    }
    const money = formatMoney(
      preview.debt.find(({ of }) => of.unit === 'money')?.left ?? 0,
      settings.shop.currency,
    );
    recordAction(
      core,
      operator,
      'customer-import',
      `${customers.length} clients, ${cards.length} cartes, ${money}`,
    );
  });
}
