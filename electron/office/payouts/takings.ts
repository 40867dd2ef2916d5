import { isConnect, type Way } from '../../../shared/means.ts';
import { sum } from '../../../shared/money.ts';
import type { AttemptState } from '../../../shared/payment.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { FactOf } from '../../../shared/site/facts.ts';
import type { ConnectGiveBack, ConnectPayment } from '../../../shared/site/payouts.ts';
import { waysInSql } from '../../payments/attempts.ts';
import type { Store } from '../../platform/store/store.ts';
import { isOwnSale } from '../../selling/sales/sales.ts';

/** The till's side: an attempt to pay with Chèque-Vacances Connect. */
export interface Taking {
  attemptId: string;
  saleId: string;
  reference: string;
  environment: Environment;
  transactionId: string | null;
  status: AttemptState['status'];
  /** The sum paid, less what went back through ANCV. ANCV still owes what went back another way. */
  due: number;
  createdAt: number;
  paidAt: number;
  capturedAt: number | null;
  /** When a give-back through ANCV, since done, was asked for. */
  cancelledAt: number | null;
  /** A cancellation is being tried, and may have gone through. */
  cancelling: boolean;
  reserved: boolean;
  /** The payment rests on a manager's word. */
  vouched: boolean;
  /** For another terminal's payment, the moment after which the hub may not have heard what became of it. */
  knownUntil?: number;
}

const SELECT = `SELECT a.id, a.sale_id, s.reference, s.environment, a.created_at,
    json_extract(a.state, '$.status', '$.amount', '$.proof.vouchedBy', '$.proof.transactionId'),
    json_extract(a.notes, '$.transactionId', '$.paidAt', '$.capturedAt'),
    EXISTS (SELECT 1 FROM captures WHERE attempt_id = a.id),
    EXISTS (SELECT 1 FROM give_backs WHERE attempt_id = a.id)
  FROM attempts a JOIN sales s ON s.id = a.sale_id WHERE a.method IN ${waysInSql(isConnect)}`;

/** A copy of another terminal's payment, made in order to refund it, is that terminal's to account for. */
const OWN = `${SELECT} AND s.origin <> 'elsewhere'`;

/** A copy of another terminal's give-back becomes this one's if it is sent again by another way. */
const MADE_HERE = '(NOT elsewhere OR way <> first_way)';

function giveBacksOf(store: Store, attemptId: string, condition = 'TRUE'): ConnectGiveBack[] {
  return store
    .all<{ id: string; amount: number; createdAt: number; status: string; reason: string; way: Way }>(
      `SELECT id, amount, created_at AS createdAt, status, reason, way FROM give_backs WHERE attempt_id = ? AND ${condition}`,
      attemptId,
    )
    .map(({ reason, way, ...rest }) => ({
      ...rest,
      attemptId,
      surplus: reason === 'surplus',
      throughAncv: isConnect(way),
    }));
}

/** A payment as it stands once its give-backs are counted. */
export function withGiveBacks(payment: ConnectPayment, giveBacks: ConnectGiveBack[]): Taking {
  const total = (some: ConnectGiveBack[]): number => sum(some.map(({ amount }) => amount));
  const returned = giveBacks.filter(({ throughAncv, status }) => throughAncv && status === 'done');
  return {
    ...payment,
    due: Math.max(0, payment.due + total(giveBacks.filter(({ surplus }) => surplus)) - total(returned)),
    cancelledAt: returned.length > 0 ? Math.max(...returned.map(({ createdAt }) => createdAt)) : null,
    cancelling: giveBacks.some(({ throughAncv, status }) => throughAncv && status === 'owed'),
  };
}

type Row = [string, string, string, Environment, number, state: string, notes: string, number, number];

const GAVE_BACK = 8;

function takingOf(store: Store, row: Row): Taking {
  const taking = beforeGiveBacks(row);
  return row[GAVE_BACK] ? withGiveBacks(taking, giveBacksOf(store, taking.attemptId)) : taking;
}

function beforeGiveBacks(row: Row): Taking {
  const [attemptId, saleId, reference, environment, createdAt, state, notes, reserved] = row;
  const [status, amount, vouchedBy, provenId]: [Taking['status'], number | null, unknown, string | null] =
    JSON.parse(state);
  const [transactionId, paidAt, capturedAt]: [string | null, number | null, number | null] =
    JSON.parse(notes);
  return {
    attemptId,
    saleId,
    reference,
    environment,
    transactionId: transactionId ?? provenId,
    status,
    due: amount ?? 0,
    createdAt,
    paidAt: paidAt ?? createdAt,
    capturedAt,
    cancelledAt: null,
    cancelling: false,
    reserved: reserved === 1,
    vouched: vouchedBy !== null,
  };
}

const PAGE_ROWS = 200;

/** The payments that ANCV's journals are compared with. */
export interface Takings {
  /** Oldest first. */
  pages(): Iterable<Taking[]>;
  find(attemptId: string): Taking | null;
}

/** Nothing stays open on the database between two pages. */
function* pagesOfRows(store: Store, select: string, environment: Environment): Generator<Row[]> {
  const last = store.get<{ id: number | null }>('SELECT max(rowid) AS id FROM attempts')?.id ?? 0;
  const sql = `${select} AND a.rowid > ? AND a.rowid <= ? AND s.environment = ? ORDER BY a.rowid`;
  for (let after = 0; after < last; after += PAGE_ROWS)
    yield store.tuples<Row>(sql, after, after + PAGE_ROWS, environment);
}

/** This terminal's own payments, oldest first. */
export function* pagesOfTakings(store: Store, environment: Environment): Generator<Taking[]> {
  for (const rows of pagesOfRows(store, OWN, environment)) yield rows.map((row) => takingOf(store, row));
}

export function findTaking(store: Store, attemptId: string): Taking | null {
  const [row] = store.tuples<Row>(`${OWN} AND a.id = ?`, attemptId);
  return row ? takingOf(store, row) : null;
}

export function firstSaleAt(store: Store, environment: Environment): number | null {
  const sql =
    "SELECT created_at AS at FROM sales WHERE environment = ? AND origin <> 'elsewhere' ORDER BY rowid LIMIT 1";
  return store.get<{ at: number }>(sql, environment)?.at ?? null;
}

function factOf(store: Store, row: Row): FactOf<'connect'> {
  const { cancelledAt: _at, cancelling: _owed, ...payment } = beforeGiveBacks(row);
  const giveBacks = row[GAVE_BACK] ? giveBacksOf(store, payment.attemptId, MADE_HERE) : [];
  return {
    kind: 'connect',
    environment: payment.environment,
    payment: isOwnSale(store, payment.saleId) ? payment : null,
    giveBacks,
  };
}

/** What this terminal tells the hub of a payment. It names no customer. */
export function connectFactOf(store: Store, attemptId: string): FactOf<'connect'> {
  const [row] = store.tuples<Row>(`${SELECT} AND a.id = ?`, attemptId);
  if (!row) throw new Error(`There is no Connect payment ${attemptId}.`);
  return factOf(store, row);
}

/** The same for all its payments, whether or not the hub has heard of them yet. */
export function* pagesOfConnectFacts(store: Store, environment: Environment): Generator<FactOf<'connect'>[]> {
  for (const rows of pagesOfRows(store, SELECT, environment)) yield rows.map((row) => factOf(store, row));
}
