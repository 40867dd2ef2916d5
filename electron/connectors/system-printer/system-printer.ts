import { createTurns } from '../../platform/system/long-work.ts';
import { errorMessage } from '../../platform/system/setup-error.ts';
import {
  CLEAR_BUFFERS,
  canPrint,
  DRAWER_PULSE,
  paperLengthMm,
  RESET,
  URGENT_DRAWER_PULSE,
} from '../printer/escpos.ts';
import type { Printer, PrinterStatus } from '../printer/printer.ts';
import { QUEUE_PAUSED, type QueueView } from './queue.ts';
import { isAbandoned, type JobEnd, type Queue, runJob, titleOf, withdraw } from './spooled-job.ts';

/** A spooler may keep a job for some seconds after its last byte, in case the printer has something to say. */
const SPOOLER_PATIENCE_MS = 12_000;
const SLOWEST_MM_PER_SECOND = 20;
/** A printer that took a job this recently is taken to be there still. */
const PROOF_LIFETIME_MS = 3000;

/**
 * A printer behind the system's spooler, which calls it ready until a job fails. An empty job, the probe, therefore
 * goes first. If that one is held, nothing of the slip has left: a receipt can wait, and a kiosk can still refund.
 */
export function createSystemPrinter(queue: Queue, onStatus: (status: PrinterStatus) => void): Printer {
  const { spooler, name, clock } = queue;
  const inTurn = createTurns();
  /** When the printer last took a job. Null until it has, and after any failure. */
  let provenAt: number | null = null;
  /** The title of the last job, unless it went through. Its withdrawal may have failed. */
  let givenUp: string | null = null;
  /** Whether the printer's own buffer may hold part of a slip. */
  let mayHoldJob = false;

  async function send(bytes: Buffer): Promise<JobEnd> {
    const patienceMs = SPOOLER_PATIENCE_MS + (1000 * paperLengthMm(bytes)) / SLOWEST_MM_PER_SECOND;
    const title = titleOf(clock, patienceMs);
    [provenAt, givenUp] = [null, title];
    const end = await runJob(queue, title, bytes, patienceMs);
    if (end.through) [provenAt, givenUp] = [clock.elapsed(), null];
    return end;
  }

  /** Left in the queue, a job would come out for whoever is there when the printer is back. */
  async function sweep(): Promise<QueueView> {
    const leftIn = ({ jobs }: QueueView): QueueView['jobs'] =>
      jobs.filter(({ title }) => title === givenUp || isAbandoned(title, clock.now()));
    const view = await spooler.look(name);
    if (leftIn(view).length === 0) return view;
    for (const { id } of leftIn(view)) await withdraw(queue, id);
    const swept = await spooler.look(name);
    if (leftIn(swept).length > 0) throw new Error('its queue holds an old job that cannot be withdrawn');
    return swept;
  }

  async function sense(proofLifetimeMs: number): Promise<PrinterStatus> {
    const { state, blocked } = await sweep();
    if (blocked !== null) throw new Error(blocked);
    const proven = provenAt !== null && clock.elapsed() - provenAt < proofLifetimeMs;
    if (proven && canPrint(state)) return statusOf(state);
    const probe = await send(mayHoldJob ? Buffer.concat([CLEAR_BUFFERS.bytes, RESET]) : RESET);
    if (!probe.through) return faultOf(probe.state);
    mayHoldJob = false;
    const after = await spooler.look(name);
    return statusOf(after.state === 'offline' ? 'ready' : after.state);
  }

  async function approach(proofLifetimeMs: number): Promise<PrinterStatus> {
    const status = await sense(proofLifetimeMs).catch((error): PrinterStatus => {
      provenAt = null;
      const cause = errorMessage(error);
      return { state: cause === QUEUE_PAUSED ? 'paused' : 'offline', answers: false, cause };
    });
    onStatus(status);
    return status;
  }

  async function deliver(bytes: Buffer): Promise<boolean> {
    const end = await send(bytes).catch(async (): Promise<JobEnd> => {
      await sweep().catch(() => {});
      return { through: false, state: 'offline' };
    });
    if (!end.through) onStatus(faultOf(end.state));
    return end.through;
  }

  /** A printer can take a whole slip into its buffer, and run out of paper within it. */
  async function hasStopped(): Promise<boolean> {
    const { state } = await spooler.look(name).catch(() => ({ state: 'offline' }) as const);
    if (state === 'offline' || canPrint(state)) return false;
    provenAt = null;
    onStatus(statusOf(state));
    return true;
  }

  return {
    check: (depth) => inTurn(() => approach(depth === 'thorough' ? 0 : Infinity)),

    print: (job, claim) =>
      inTurn(async () => {
        // A customer is waiting for change, and a pulse that fails is only withdrawn.
        const { state } = await approach(job === 'drawer' ? Infinity : PROOF_LIFETIME_MS);
        const able = job === 'drawer' ? provenAt !== null : canPrint(state);
        if (!able || !claim()) return 'not-sent';
        const pulse = canPrint(state) ? DRAWER_PULSE : URGENT_DRAWER_PULSE;
        if (job === 'drawer') return (await deliver(pulse)) ? 'printed' : 'doubtful';
        if ((await deliver(job)) && !(await hasStopped())) return 'printed';
        mayHoldJob = true;
        // No spooler says for sure that none of a withdrawn job reached the printer.
        return 'doubtful';
      }),
  };
}

/** A driver that reports no fault may simply never report any. */
function statusOf(state: PrinterStatus['state']): PrinterStatus {
  return { state, answers: state !== 'ready' };
}

function faultOf(state: PrinterStatus['state']): PrinterStatus {
  if (state !== 'offline' && !canPrint(state)) return statusOf(state);
  return { state: 'offline', answers: false, cause: 'the system’s spooler cannot get a job through to it' };
}
