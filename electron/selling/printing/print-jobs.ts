import { LISTED_MAX, type PrintJobView } from '../../../shared/contract/views.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { type Block, layOut, type Slip } from '../../../shared/slip/layout.ts';
import { isTraining } from '../../books/day/day.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';

/** A drawer that opens later than this opens with nobody beside it. */
const DRAWER_LIFETIME_MS = 10_000;

export interface Envelope {
  kind: 'receipt' | 'refund' | 'ticket' | 'pass' | 'badge' | 'notice' | 'closing' | 'payment-slip' | 'drawer';
  /** The id of the sale, refund, ticket, closing or attempt that the job is about. */
  subject: string;
  title: string;
  /** When the job stops being worth printing. */
  expiresAt: number | null;
}

/** A job leaves the table once printed. `sending` is committed before its first byte leaves. */
export interface PrintJob extends Envelope {
  id: string;
  status: 'waiting' | 'sending' | 'doubtful';
  /** The slip is null for a job that only opens the drawer. */
  slip: Slip | null;
}

const SELECT = 'SELECT id, kind, subject, title, slip, status, expires_at AS expiresAt FROM print_jobs';

function fromRow(row: (Omit<PrintJob, 'slip'> & { slip: string | null }) | undefined): PrintJob | null {
  return row ? { ...row, slip: JSON.parse(row.slip ?? 'null') } : null;
}

export function loadPrintJob(store: Store, id: string): PrintJob | null {
  return fromRow(store.get(`${SELECT} WHERE id = ?`, id));
}

/** The drawer goes first: it needs no paper, and a customer is waiting for change. */
export function nextWaitingJob(store: Store): PrintJob | null {
  return fromRow(store.get(`${SELECT} WHERE status = 'waiting' ORDER BY kind <> 'drawer', rowid LIMIT 1`));
}

export function hasWaitingJob(store: Store, subject: string): boolean {
  return (
    store.get("SELECT 1 FROM print_jobs WHERE subject = ? AND status <> 'doubtful'", subject) !== undefined
  );
}

export function printJobViews(store: Store): PrintJobView[] {
  return store.all(
    "SELECT id, title, status FROM print_jobs WHERE status <> 'sending' AND slip IS NOT NULL ORDER BY rowid LIMIT ?",
    LISTED_MAX,
  );
}

export function queueSlip(core: Core, envelope: Envelope, blocks: Block[]): void {
  const { printer } = core.settings;
  if (!printer) throw new Refusal('printer-not-set-up');
  enqueue(core, envelope, layOut(blocks, printer.columns));
}

/** Queues a slip again as it was laid out. */
export function queueAgain(core: Core, job: PrintJob): void {
  enqueue(core, job, job.slip);
}

const PREVIEW_COLUMNS = 42;

/** Lays a slip out for the screen, as the printer would set it. */
export function previewOf({ settings }: Core, blocks: Block[]): Slip {
  return layOut(blocks, settings.printer?.columns ?? PREVIEW_COLUMNS);
}

export function queueDrawer(core: Core): void {
  if (!core.settings.printer?.drawer || isTraining(core.store)) return;
  const expiresAt = core.clock.now() + DRAWER_LIFETIME_MS;
  enqueue(core, { kind: 'drawer', subject: '', title: 'Tiroir', expiresAt }, null);
}

/** Returns false if the job is gone, or is not where it was thought to be. */
export function moveJob(store: Store, id: string, from: PrintJob['status'], to: PrintJob['status']): boolean {
  return (
    store.write(() =>
      store.run('UPDATE print_jobs SET status = ? WHERE id = ? AND status = ?', to, id, from),
    ) > 0
  );
}

export function removeJob(store: Store, id: string): void {
  store.write(() => store.run('DELETE FROM print_jobs WHERE id = ?', id));
}

export function dropWaitingJobs(store: Store, subjects: string[]): void {
  for (const subject of subjects)
    store.run("DELETE FROM print_jobs WHERE subject = ? AND status = 'waiting'", subject);
}

export function dropUnsentJobs(store: Store, subject: string): void {
  store.run("DELETE FROM print_jobs WHERE subject = ? AND status <> 'sending'", subject);
}

export function dropAllJobs(store: Store): void {
  store.run('DELETE FROM print_jobs');
}

function enqueue(
  { store, queue, newId }: Core,
  { kind, subject, title, expiresAt }: Envelope,
  slip: Slip | null,
): void {
  store.write(() => {
    store.run(
      "INSERT INTO print_jobs (id, kind, subject, title, slip, status, expires_at) VALUES (?, ?, ?, ?, ?, 'waiting', ?)",
      newId(),
      kind,
      subject,
      title,
      slip && JSON.stringify(slip),
      expiresAt,
    );
    queue.add('print', 'printer');
  });
}
