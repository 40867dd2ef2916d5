import type { InvoiceOrder } from '../../../shared/contract/invoices.ts';
import {
  type BilledPiece,
  type Drawn,
  type Invoice,
  reversed,
  seriesOf,
  USUAL_INVOICE_TERMS,
} from '../../../shared/invoicing/invoice.ts';
import { isWithinTolerance, pieceOfRefund, pieceOfSale } from '../../../shared/journal/billed-pieces.ts';
import { entryOf } from '../../../shared/journal/entries.ts';
import { sum } from '../../../shared/money.ts';
import { type Buyer, NO_BUYER } from '../../../shared/organisation.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment, SaleRecord } from '../../../shared/sale-record.ts';
import { WHOLE_SITE } from '../../../shared/site/settings.ts';
import type { Change, Hub, HubHandlers } from '../core/hub.ts';
import { hasRole, readRecord, writeRecord } from '../core/records.ts';
import type { Db } from '../store/tables.ts';
import { fileInvoice, pocketsOf, unlisted, visitsAmong } from './accounts.ts';
import { claimsOn, isCancelled, nextInSeries } from './papers.ts';
import { rowsOfSale } from './sale-files.ts';

type Draft = Pick<Invoice, 'form' | 'buyer' | 'organisation' | 'corrects' | 'pieces' | 'drawn'>;
type Order<Of extends InvoiceOrder['of']> = InvoiceOrder & { of: Of };

/** More would make a record too large, and hold the hub up. What is left goes on the next invoice. */
const VISITS_AT_ONCE = 400;

/** A sale, then each of its refunds. */
async function piecesOf(
  db: Db,
  saleId: string,
  environment: Environment,
): Promise<{ sale: SaleRecord; pieces: BilledPiece[] }> {
  const [own, ...later] = await rowsOfSale(db, saleId);
  const read = own && entryOf(own);
  if (!own || read?.kind !== 'sale') throw new Refusal('not-found');
  if (read.entry.environment !== environment) throw new Refusal('other-environment');
  const sold = pieceOfSale(read.entry, own.day);
  const refunds = later.flatMap((row) => {
    const { kind, entry } = entryOf(row);
    return kind === 'refund' ? pieceOfRefund(entry, row.day, sold) : [];
  });
  return { sale: read.entry, pieces: [sold, ...refunds] };
}

/** Uses up the advances of the bookings that these visits came on, then whatever was paid too much on other invoices. */
async function drawFor(
  db: Db,
  environment: Environment,
  organisation: string,
  pieces: BilledPiece[],
): Promise<Drawn[]> {
  let due = sum(pieces.map(({ onAccount }) => onAccount));
  return (await pocketsOf(db, environment, organisation))
    .filter(
      ({ id, advance, balance }) => balance < 0 && (!advance || pieces.some(({ booking }) => booking === id)),
    )
    .sort((a, b) => Number(b.advance) - Number(a.advance))
    .flatMap(({ id: from, name, advance, balance }) => {
      const amount = Math.min(due, -balance);
      due -= amount;
      return amount > 0 ? { from, name, advance, amount } : [];
    });
}

async function onAccount(
  db: Db,
  environment: Environment,
  organisation: string,
  pieces: BilledPiece[],
): Promise<Draft> {
  const file = await readRecord(db, 'organisation', organisation);
  if (!file) throw new Refusal('not-found');
  const buyer = Object.fromEntries(
    Object.keys(NO_BUYER).map((field) => [field, file[field as keyof Buyer]]),
  ) as unknown as Buyer;
  const drawn = await drawFor(db, environment, organisation, pieces);
  return { form: file.billing, buyer, organisation, corrects: null, pieces, drawn };
}

async function ofVisits(
  db: Db,
  environment: Environment,
  { organisation, from, until, order }: Order<'visits'>,
): Promise<Draft> {
  const visits = visitsAmong(await unlisted(db, environment)).filter(
    (visit) =>
      visit.organisation === organisation &&
      from <= visit.day &&
      visit.day <= until &&
      (order ?? visit.order_number) === visit.order_number,
  );
  const pieces: BilledPiece[] = [];
  for (const { id } of visits.slice(0, VISITS_AT_ONCE)) {
    const { sale, pieces: more } = await piecesOf(db, id, environment);
    if (pieces.length > 0 && !isWithinTolerance([...pieces, ...more], sale.shop.currency)) break;
    pieces.push(...more);
  }
  if (pieces.length === 0) throw new Refusal('invoice-nothing');
  return onAccount(db, environment, organisation, pieces);
}

async function ofSale(db: Db, environment: Environment, { saleId, buyer }: Order<'sale'>): Promise<Draft> {
  const { sale, pieces } = await piecesOf(db, saleId, environment);
  const root = (await claimsOn(db, [saleId])).get(saleId);
  if (root) throw new Refusal('invoice-exists', (await readRecord(db, 'invoice', root))?.number);
  if (sum(pieces.flatMap(({ lines }) => lines.map(({ total }) => total))) <= 0)
    throw new Refusal('invoice-nothing');
  const { organisation } = sale.basket;
  if (organisation && (pieces[0]?.onAccount || !buyer)) {
    const draft = await onAccount(db, environment, organisation.id, pieces);
    return pieces[0]?.onAccount ? draft : { ...draft, form: 'invoice' };
  }
  if (!buyer) throw new Refusal('buyer-incomplete');
  return { form: 'invoice', buyer, organisation: null, corrects: null, pieces, drawn: [] };
}

async function correcting(
  db: Db,
  environment: Environment,
  { of, invoice: id }: Order<'refunds' | 'cancellation'>,
): Promise<Draft> {
  const invoice = await readRecord(db, 'invoice', id);
  if (!invoice || invoice.corrects || invoice.environment !== environment) throw new Refusal('not-found');
  if (await isCancelled(db, id)) throw new Refusal('invoice-cancelled', invoice.number);
  const { form, buyer, organisation, number, day } = invoice;
  const about = { form, buyer, organisation, corrects: { id, number, day, cancels: of === 'cancellation' } };
  if (of === 'cancellation') {
    const pieces: BilledPiece[] = [];
    for (const paper of await db
      .selectFrom('papers')
      .select('id')
      .where('root', '=', id)
      .orderBy('series', 'desc')
      .orderBy('serial')
      .execute())
      pieces.push(...((await readRecord(db, 'invoice', paper.id))?.pieces ?? []));
    return reversed({ ...about, pieces, drawn: invoice.drawn });
  }
  const all: BilledPiece[] = [];
  for (const saleId of new Set(invoice.pieces.map((piece) => piece.saleId)))
    all.push(...(await piecesOf(db, saleId, environment)).pieces);
  const listed = await claimsOn(
    db,
    all.map((piece) => piece.id),
  );
  const pieces = all.filter((piece) => !listed.has(piece.id));
  if (pieces.length === 0) throw new Refusal('invoice-nothing');
  return { ...about, pieces, drawn: [] };
}

function draftOf(db: Db, environment: Environment, order: InvoiceOrder): Promise<Draft> {
  if (order.of === 'visits') return ofVisits(db, environment, order);
  return order.of === 'sale' ? ofSale(db, environment, order) : correcting(db, environment, order);
}

async function issue(
  change: Change,
  id: string,
  environment: Environment,
  order: InvoiceOrder,
  by: string,
): Promise<void> {
  const { db } = change;
  const seller = (await readRecord(db, 'settings', WHOLE_SITE))?.shop;
  if (!seller?.address || !/^\d{14}$/.test(seller.siret.replace(/\s/g, '')))
    throw new Refusal('seller-incomplete');
  const draft = await draftOf(db, environment, order);
  const { street, postcode, city } = draft.buyer;
  if (!street || !postcode || !city)
    throw new Refusal(draft.organisation === null ? 'buyer-incomplete' : 'organisation-incomplete');
  const terms = (await readRecord(db, 'invoice-terms', WHOLE_SITE)) ?? USUAL_INVOICE_TERMS;
  const invoice: Invoice = {
    ...(await nextInSeries(change, environment, seriesOf(draft))),
    by,
    seller,
    terms,
    ...draft,
  };
  await writeRecord(change, 'invoice', id, invoice);
  await fileInvoice(change, id, invoice);
}

export function invoiceCalls(hub: Hub): HubHandlers<'invoice.issue'> {
  return {
    'invoice.issue': ({ key, environment, order, operator }, { by }) =>
      hub.change(async (change) => {
        if (order.of !== 'sale' && by !== null && !(await hasRole(change.db, by, 'manager')))
          throw new Refusal('forbidden');
        if (!(await readRecord(change.db, 'invoice', key)))
          await issue(change, key, environment, order, operator);
        return null;
      }),
  };
}
