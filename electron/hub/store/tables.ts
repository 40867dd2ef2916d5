import type { Kysely, SelectQueryBuilder } from 'kysely';
import { type RawBuilder, sql } from 'kysely';
import type { SlotId } from '../../../shared/activity.ts';
import type { Count } from '../../../shared/attendance.ts';
import type { HeadCount, Move } from '../../../shared/occupancy.ts';
import type { TenderUse } from '../../../shared/own-tender.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { SoldTicket } from '../../../shared/site/facts.ts';
import type { SiteDuty } from '../../../shared/site/fields.ts';
import type { RecordKind } from '../../../shared/site/records.ts';
import type { SlotCount } from '../../../shared/site/slots.ts';

// The hub's tables, as `migrations.ts` makes and explains them. JSON is stored as text, and booleans as 0 or 1.

type Flag = 0 | 1;

/** Each environment has places of its own, so that a test or a trainee takes no real one. */
export type SiteSlot = SlotId & { environment: Environment };

export interface TenderReference {
  environment: Environment;
  tender: string;
  reference: string;
}

export interface Tables {
  site: {
    id: string;
    name: string;
    currency: string;
    generation: string;
    revision: number;
    era: string;
    addresses: string;
    certificate: string | null;
    private_key: string | null;
  };
  past_eras: { id: string; last_revision: number };
  terminals: {
    id: string;
    journal_key: string;
    place: string;
    epoch: number;
    /** The nonce of the call that began the epoch. */
    nonce: string;
    epoch_used: Flag;
    /** The position of the last fact taken. */
    taken: number;
    mark: number;
    /** The last row of its journal in this epoch, and the highest in any. */
    head: number;
    signature: string;
    highest: number;
    handed_up_to: number;
    numbers: string;
    /** Whether it may still hold facts that the hub once had, or that it has to send again. */
    refilling: Flag;
    seen_at: number | null;
    report: string | null;
  };
  invitations: {
    digest: string;
    secret: string;
    duty: SiteDuty;
    expires_at: number;
    used_by: string | null;
    replaces: string | null;
  };
  records: {
    kind: RecordKind;
    id: string;
    revision: number;
    sent: number;
    author: string | null;
    label: string | null;
    value: string | null;
  };
  mail: { terminal: string; sent: number; body: string };
  journal: {
    terminal: string;
    seq: number;
    epoch: number;
    version: number;
    kind: string;
    at: number;
    body: string;
    signature: string;
    day: number;
    lost: Flag;
    /** The sale that a later row is about, or the invoice or the booking that a settlement is for. */
    about: string | null;
    dossier: string | null;
  };
  sales: {
    id: string;
    terminal: string;
    seq: number;
    epoch: number;
    status: 'completed' | 'abandoned';
    number: number | null;
    reference: string;
    environment: Environment;
    day: number;
    at: number;
    total: number;
    tenders: string;
  };
  shelves: { terminal: string; tenders: string };
  closings: {
    environment: Environment;
    day: number;
    terminal: string;
    seq: number;
    epoch: number;
    reason: string | null;
  };
  connect_items: { environment: Environment; id: string; item: string };
  discrepancies: { id: string; terminal: string };
  ceded_sales: { sale_id: string };
  days: {
    environment: Environment;
    day: number;
    terminal: string;
    takings: string;
    admissions: number;
    first_seq: number | null;
    last_seq: number | null;
  };
  tickets: {
    id: string;
    sale_id: string | null;
    line_id: number | null;
    position: number | null;
    name: string | null;
    first_day: number | null;
    last_day: number | null;
    entries: number | null;
    scope: string | null;
    status: SoldTicket['status'];
    uses: string;
    last_at: number | null;
    moves: string | null;
    sent: number;
  };
  movements: Move & {
    ticket_id: string | null;
    terminal: string;
    environment: Environment;
    moment: number;
    arrival: number;
    confirmed: Flag;
    unwalked: Flag;
    note: string | null;
    member: string | null;
  };
  /** A view, which is only read. */
  entries: Omit<Move, 'way'> & {
    ticket_id: string;
    terminal: string;
    environment: Environment;
    confirmed: Flag;
  };
  head_counts: HeadCount & {
    day: number;
    environment: Environment;
    zone: string;
    last_at: number;
    fell_at: number;
    stale: Flag;
  };
  holds: { sale_id: string; terminal: string; key: string };
  postings: {
    id: string;
    badge: string;
    terminal: string;
    environment: string;
    kind: string;
    unit: string;
    amount: number;
    reference: string | null;
    body: string;
  };
  held_postings: { id: string; badge: string; terminal: string; key: string; at: number; body: string };
  reference_uses: TenderReference & {
    attempt_id: string;
    state: TenderUse['state'];
    terminal: string;
    sale: string;
    at: number;
  };
  held_references: TenderReference & { terminal: string; key: string };
  badge_links: { badge: string; purse: string };
  slots: SlotCount & { sent: number };
  promotion_holds: { key: string; terminal: string; environment: Environment; promotion: string };
  promotion_uses: { sale_id: string; environment: Environment; promotion: string };
  held_places: SiteSlot & { key: string; terminal: string; allotted: Flag };
  bookings: SiteSlot & { ticket_id: string; forced_by: string | null; places: number };
  group_places: SiteSlot & { booking: string; places: number };
  papers: {
    id: string;
    environment: Environment;
    series: string;
    serial: number;
    root: string;
    cancels: Flag;
  };
  claims: { item: string; root: string };
  billables: {
    id: string;
    sale_id: string;
    environment: Environment;
    day: number;
    organisation: string | null;
    name: string | null;
    order_number: string | null;
    /** The part that is on account, and the whole. Both are negative for a refund. */
    amount: number;
    total: number;
  };
  account_lines: {
    id: string;
    environment: Environment;
    organisation: string;
    pocket: string;
    name: string;
    advance: Flag;
    charge: Flag;
    amount: number;
  };
  safe_sums: {
    id: string;
    environment: Environment;
    tender: string;
    day: number;
    amount: number;
    body: string;
  };
  visitor_counts: Count & { environment: Environment };
  zone_days: {
    environment: Environment;
    day: number;
    zone: string;
    total: number;
    peak: number;
    peak_at: number;
  };
  counted_feeds: { kind: string; position: number };
  web_buyers: { sale_id: string; digest: string; keep_until: number };
  uncounted_days: { environment: Environment; day: number };
  stock_moves: {
    id: string;
    shelf: string;
    terminal: string;
    kind: string;
    quantity: number;
    at: number;
    /** Only a count has one. */
    rank: number | null;
    body: string;
  };
  releases: { key: string };
  feed: {
    kind: 'sale' | 'refund' | 'closing' | 'entry';
    position: number;
    environment: Environment;
    day: number;
    terminal: string;
    seq: number | null;
    epoch: number | null;
    entry_id: string | null;
  };
  unclaimed_notices: { id: string; received_at: number; mail: string; waiting: string; shown: Flag };
  open_work: { terminal: string; subject: string; work: string; heir: string | null };
}

export type Db = Kysely<Tables>;

/** Both databases limit the values of one statement. */
const ROWS_AT_ONCE = 1000;

export function* inChunks<Row>(rows: Row[]): Generator<Row[]> {
  for (let at = 0; at < rows.length; at += ROWS_AT_ONCE) yield rows.slice(at, at + ROWS_AT_ONCE);
}

/** The condition that joins `journal` to a table that names its rows. */
export function isRowOf(table: string): RawBuilder<boolean> {
  const same = ['terminal', 'seq', 'epoch'].map(
    (key) => sql`${sql.id('journal', key)} = ${sql.id(table, key)}`,
  );
  return sql`${sql.join(same, sql` AND `)}`;
}

/** Each sale, beside the row of the journal that ended it. */
export function salesWithRows(db: Db): SelectQueryBuilder<Tables, 'sales' | 'journal', object> {
  return db.selectFrom('sales').innerJoin('journal', (join) => join.on(isRowOf('sales')));
}
