import type { PrinterState } from '../../../shared/contract/views.ts';
import { errorMessage } from '../../system/setup-error.ts';
import type { PrinterAddress } from '../address.ts';
import { ASK_COVER, ASK_PAPER, DRAWER_PULSE, readStatus, URGENT_DRAWER_PULSE } from './escpos.ts';
import { type Link, openLink } from './link.ts';

export interface PrinterStatus {
  state: Exclude<PrinterState, 'absent' | 'checking'>;
  /** False for printers and links that never answer. They are taken to be ready. */
  answers: boolean;
  /** Why it is offline. */
  cause?: string;
}

export type Delivery =
  | 'printed'
  /** Not a byte of the job left: it is safe to try again. */
  | 'not-sent'
  /** Some of it, or all of it, may be on paper. */
  | 'doubtful';

export interface Printer {
  check(): Promise<PrinterStatus>;
  /** `claim` runs just before the first byte leaves, and can call the job off by returning false. */
  print(job: Buffer | 'drawer', claim: () => boolean): Promise<Delivery>;
}

const STATUS_WAIT_MS = 400;
/** The answer to a question asked after a job comes once the printer has taken in all of that job. */
const RECEIPT_WAIT_MS = 15_000;

export function createPrinter(
  address: PrinterAddress,
  onStatus: (status: PrinterStatus) => void,
  open = openLink,
): Printer {
  // A printer takes one connection at a time, and a status query must not land inside a job.
  let turn: Promise<unknown> = Promise.resolve();
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = turn.then(work);
    turn = result.catch(() => {});
    return result;
  }

  async function approach(): Promise<{ link: Link | null; status: PrinterStatus }> {
    let link: Link | null = null;
    let status: PrinterStatus;
    try {
      link = await open(address);
      const paper = await link.ask(ASK_PAPER, STATUS_WAIT_MS);
      status =
        paper === null
          ? { state: 'ready', answers: false }
          : { state: readStatus(paper, await link.ask(ASK_COVER, STATUS_WAIT_MS)), answers: true };
    } catch (error) {
      status = { state: 'offline', answers: false, cause: errorMessage(error) };
    }
    onStatus(status);
    return { link, status };
  }

  async function deliver(link: Link, status: PrinterStatus, bytes: Buffer): Promise<Delivery> {
    try {
      await link.write(bytes);
      if (status.answers) {
        const paper = await link.ask(ASK_PAPER, RECEIPT_WAIT_MS);
        // The roll may have ended within this very job.
        const ranOut =
          paper !== null && status.state !== 'paper-out' && readStatus(paper, null) === 'paper-out';
        return paper === null || ranOut ? 'doubtful' : 'printed';
      }
      await link.close();
      return 'printed';
    } catch {
      return 'doubtful';
    }
  }

  return {
    check: () =>
      inTurn(async () => {
        const { link, status } = await approach();
        await hangUp(link);
        return status;
      }),

    print: (job, claim) =>
      inTurn(async () => {
        const { link, status } = await approach();
        try {
          // An empty printer would keep the job, and print it whenever paper comes back.
          const able = status.state === 'ready' || status.state === 'paper-low';
          const pulse = able ? DRAWER_PULSE : URGENT_DRAWER_PULSE;
          const bytes = job === 'drawer' ? status.state !== 'offline' && pulse : able && job;
          return link && bytes && claim() ? await deliver(link, status, bytes) : 'not-sent';
        } finally {
          await hangUp(link);
        }
      }),
  };
}

async function hangUp(link: Link | null): Promise<void> {
  await link?.close().catch(() => {});
}
