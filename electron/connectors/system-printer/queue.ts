import type { PrinterStatus } from '../printer/printer.ts';

// Guichet's view of the system's own spooler: CUPS, or that of Windows.

export const QUEUE_PAUSED = 'its queue is paused: resume it in the system’s printer settings';

export interface QueueView {
  /** A spooler may learn of a fault, and of its end, only while it sends a job. */
  state: PrinterStatus['state'];
  /** Why the queue would send nothing now, whatever the printer's state. */
  blocked: string | null;
  /** The jobs that have not ended, whoever sent them. */
  jobs: { id: number; title: string }[];
}

export type JobState =
  /** The job waits for its turn, or for the printer to be reached. */
  | 'queued'
  /** The job is paused, or stopped by a fault. */
  | 'troubled'
  | 'printing'
  /** The printer has taken all of the job. */
  | 'printed'
  /** The job was cancelled or aborted, perhaps part of the way through. */
  | 'dropped'
  /** The spooler keeps no trace of the job, as Windows does once one has printed. */
  | 'gone';

/** Each call rejects if the spooler cannot be reached, or has no such printer. */
export interface SystemSpooler {
  printers(): Promise<{ name: string; detail: string }[]>;
  look(printer: string): Promise<QueueView>;
  /** Resolves to the job's id once it is spooled, which says nothing of the printer. */
  submit(printer: string, title: string, bytes: Buffer): Promise<number>;
  jobState(printer: string, id: number): Promise<JobState>;
  withdraw(printer: string, id: number): Promise<void>;
}
