import { sql } from 'kysely';
import { type Invoice, seriesOf, totalsOf } from '../../../shared/invoicing/invoice.ts';
import type { AccountsStanding, Pocket, PocketDetail, Unbilled } from '../../../shared/invoicing/standing.ts';
import { pieceOfSale } from '../../../shared/journal/billed-pieces.ts';
import type { JournalEntry } from '../../../shared/journal/entries.ts';
import { backOnAccountOf, onAccountOf } from '../../../shared/journal/row-breakdown.ts';
import { monthOf } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { Change, Hub, HubHandlers } from '../core/hub.ts';
import { readRecord } from '../core/records.ts';
import { type Db, inChunks, type Tables } from '../store/tables.ts';
import { filePaper } from './papers.ts';
import { paymentsInto } from './payments.ts';

// The customers' accounts. Journals bring what was sold on account and what was paid, and invoices say what is owed.

type Billable = Tables['billables'];
type AccountLine = Tables['account_lines'];

function billableOf({ kind, entry }: JournalEntry, day: number): Billable[] {
  if (kind === 'refund') {
    const { refundId: id, saleId, environment, total } = entry;
    const nobody = { organisation: null, name: null, order_number: null };
    return [
      {
        id,
        sale_id: saleId,
        environment,
        day,
        ...nobody,
        amount: 0 - backOnAccountOf(entry),
        total: 0 - total,
      },
    ];
  }
  if (kind !== 'sale' || !entry.basket.organisation || onAccountOf(entry) === 0) return [];
  const { saleId: id, environment, basket } = entry;
  const { onAccount: amount, order } = pieceOfSale(entry, day);
  const { id: organisation, name } = entry.basket.organisation;
  return [
    {
      id,
      sale_id: id,
      environment,
      day,
      organisation,
      name,
      order_number: order,
      amount,
      total: basket.total,
    },
  ];
}

function paymentOf({ kind, entry }: JournalEntry): AccountLine[] {
  if (kind !== 'settlement') return [];
  const { settlementId: id, environment, organisation, against, amount } = entry;
  const pocket = { pocket: against.id, name: against.name, advance: against.advance ? 1 : 0 } as const;
  return [{ id, environment, organisation: organisation.id, ...pocket, charge: 0, amount: -amount }];
}

async function addLines(db: Db, lines: AccountLine[]): Promise<void> {
  for (const chunk of inChunks(lines))
    await db
      .insertInto('account_lines')
      .values(chunk)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
}

export async function takeAccounts(
  db: Db,
  rows: { read: JournalEntry; stored: Tables['journal'] }[],
): Promise<void> {
  for (const chunk of inChunks(rows.flatMap(({ read, stored }) => billableOf(read, stored.day))))
    await db
      .insertInto('billables')
      .values(chunk)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  await addLines(
    db,
    rows.flatMap(({ read }) => paymentOf(read)),
  );
}

/** Files an invoice that was just made, or that a terminal has given back. */
export async function fileInvoice(change: Change, id: string, invoice: Invoice): Promise<void> {
  const { environment, serial, organisation, corrects, pieces, drawn, form } = invoice;
  const root = corrects?.id ?? id;
  const paper = {
    id,
    environment,
    series: seriesOf(invoice),
    serial,
    root,
    cancels: corrects?.cancels ? 1 : 0,
  } as const;
  await filePaper(
    change,
    paper,
    pieces.map((piece) => piece.id),
  );
  if (organisation === null) return;
  const whose = { environment, organisation, charge: 0 } as const;
  const own = { ...whose, pocket: root, name: corrects?.number ?? invoice.number, advance: 0 } as const;
  const totals = totalsOf(invoice);
  await addLines(change.db, [
    ...drawn.map(
      ({ from, name, advance, amount }): AccountLine => ({
        ...whose,
        id: `${id} ${from}`,
        pocket: from,
        name,
        advance: advance ? 1 : 0,
        amount,
      }),
    ),
    // The town collects what a statement lists.
    ...(form === 'statement'
      ? []
      : [
          { ...own, id, charge: 1 as const, amount: totals.onAccount },
          { ...own, id: `${id} drawn`, amount: 0 - totals.drawn },
        ]),
  ]);
}

export async function pocketsOf(db: Db, environment: Environment, organisation?: string): Promise<Pocket[]> {
  const rows = await db
    .selectFrom('account_lines')
    .select(({ fn }) => [
      'pocket',
      'organisation',
      'advance',
      fn.max('name').as('name'),
      fn.sum('amount').as('balance'),
    ])
    .where((where) => where.and(organisation ? { environment, organisation } : { environment }))
    .groupBy(['organisation', 'pocket', 'advance'])
    .having(({ fn }) => fn.sum('amount'), '<>', sql.lit(0))
    .orderBy('name')
    .execute();
  return rows.map(({ pocket: id, advance, balance, ...rest }) => ({
    ...rest,
    id,
    advance: advance === 1,
    balance: Number(balance),
  }));
}

/** The sales on account and the refunds that no paper lists. A refund comes with what is known of its sale. */
export function unlisted(db: Db, environment: Environment): Promise<(Billable & { root: string | null })[]> {
  return db
    .selectFrom('billables as own')
    .leftJoin('claims as listed', 'listed.item', 'own.id')
    .leftJoin('claims as invoiced', 'invoiced.item', 'own.sale_id')
    .leftJoin('billables as sale', 'sale.id', 'own.sale_id')
    .select(['own.id', 'own.sale_id', 'own.environment', 'own.amount', 'own.total', 'invoiced.root'])
    .select(({ fn }) => [
      'sale.organisation',
      'sale.name',
      'sale.order_number',
      fn.coalesce('sale.day', 'own.day').as('day'),
    ])
    .where('own.environment', '=', environment)
    .where('listed.item', 'is', null)
    .where((where) => where('invoiced.root', 'is not', null).or('sale.id', 'is not', null))
    .orderBy('day')
    .orderBy('own.id')
    .execute();
}

/** A visit that was refunded whole before any invoice leaves nothing to bill. */
export function visitsAmong(rows: (Billable & { root: string | null })[]): Billable[] {
  return [
    ...Map.groupBy(
      rows.filter(({ root }) => root === null),
      (row) => row.sale_id,
    ).values(),
  ].flatMap((same) => {
    const amount = sum(same.map((row) => row.amount));
    return same[0] && amount > 0 ? { ...same[0], id: same[0].sale_id, amount } : [];
  });
}

async function standingOf(db: Db, environment: Environment): Promise<AccountsStanding> {
  const rows = await unlisted(db, environment);
  const unbilled: Unbilled[] = [];
  for (const [id, visits] of Map.groupBy(visitsAmong(rows), ({ organisation }) => organisation ?? '')) {
    const file = await readRecord(db, 'organisation', id);
    const orderOf = (visit: Billable): string | null => (file?.needsOrder ? visit.order_number : null);
    for (const same of Map.groupBy(
      visits,
      (visit) => `${monthOf(visit.day).from} ${orderOf(visit)}`,
    ).values()) {
      const [first] = same as [Billable];
      const organisation = { id, name: file?.name ?? first.name ?? '' };
      const amount = sum(same.map((visit) => visit.amount));
      unbilled.push({
        organisation,
        ...monthOf(first.day),
        order: orderOf(first),
        visits: same.length,
        amount,
      });
    }
  }
  const uncredited = [...Map.groupBy(rows, ({ root }) => root)].flatMap(([invoice, refunds]) =>
    invoice === null ? [] : { invoice, amount: 0 - sum(refunds.map(({ total }) => total)) },
  );
  return { unbilled, uncredited, pockets: await pocketsOf(db, environment) };
}

const NO_POCKET: PocketDetail = { balance: 0, paid: 0, payments: [], awaitsCredit: false };

async function detailOf(
  db: Db,
  environment: Environment,
  organisation: string,
  pocket: string,
): Promise<PocketDetail> {
  const lines = await db
    .selectFrom('account_lines')
    .select(['charge', 'amount'])
    .where((where) => where.and({ environment, organisation, pocket }))
    .execute();
  return {
    balance: sum(lines.map(({ amount }) => amount)),
    paid: sum(lines.map(({ charge, amount }) => (charge ? 0 : -amount))),
    payments: await paymentsInto(db, environment, pocket),
    awaitsCredit: (await unlisted(db, environment)).some(({ root }) => root === pocket),
  };
}

export function accountCalls({ db }: Hub): HubHandlers<'accounts.read' | 'pockets.read'> {
  return {
    'accounts.read': ({ environment }) => standingOf(db, environment),
    'pockets.read': async ({ environment, organisation, named }) => ({
      pockets: await pocketsOf(db, environment, organisation),
      named: named === undefined ? NO_POCKET : await detailOf(db, environment, organisation, named),
    }),
  };
}
