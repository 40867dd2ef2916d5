import type { AskWinspool } from './powershell.ts';
import { type JobState, QUEUE_PAUSED, type QueueView, type SystemSpooler } from './queue.ts';

// The bits of `PRINTER_INFO_2` and `JOB_INFO_1`, from winspool.h.

const PRINTER = {
  paused: 0x1,
  error: 0x2,
  pendingDeletion: 0x4,
  paperJam: 0x8,
  paperOut: 0x10,
  paperProblem: 0x40,
  offline: 0x80,
  notAvailable: 0x1000,
  userIntervention: 0x100000,
  doorOpen: 0x400000,
};
/** Windows sets this attribute by itself while a USB printer is unplugged or off. */
const WORK_OFFLINE = 0x400;

const JOB = {
  paused: 0x1,
  error: 0x2,
  printing: 0x10,
  offline: 0x20,
  paperOut: 0x40,
  printed: 0x80,
  deleted: 0x100,
  blocked: 0x200,
  userIntervention: 0x400,
  complete: 0x1000,
};
const JOB_TROUBLE = JOB.paused | JOB.error | JOB.offline | JOB.paperOut | JOB.blocked | JOB.userIntervention;

/** PDF, XPS, fax and OneNote: these would swallow a ticket, and report it printed. */
const PAPERLESS_PORT = /^(PORTPROMPT:|FILE:|nul:?$|SHRFAX:|XPSPort:|Microsoft\.Office\.OneNote)/i;

export function createWindowsSpooler(ask: AskWinspool): SystemSpooler {
  async function read(printer: string) {
    const [[status, attributes] = [], ...jobs] = await ask('look', printer);
    return {
      status: Number(status),
      attributes: Number(attributes),
      jobs: jobs.map(([id, bits, title = '']) => ({
        id: Number(id),
        title,
        state: jobStateOf(Number(bits)),
      })),
    };
  }

  return {
    printers: async () =>
      (await ask('printers'))
        .map(([name = '', port = '']) => ({ name, detail: port }))
        .filter(({ detail }) => !PAPERLESS_PORT.test(detail)),

    async look(printer) {
      const { status, attributes, jobs } = await read(printer);
      return {
        state: stateOf(status),
        blocked: blockOf(status, attributes),
        // A queue can be set to keep the jobs that it has printed.
        jobs: jobs.filter(({ state }) => state !== 'printed' && state !== 'dropped'),
      };
    },

    submit: async (printer, title, bytes) => Number((await ask('submit', printer, title, bytes))[0]?.[0]),
    jobState: async (printer, id) => (await read(printer)).jobs.find((job) => job.id === id)?.state ?? 'gone',
    withdraw: async (printer, id) => void (await ask('withdraw', printer, String(id))),
  };
}

function stateOf(status: number): QueueView['state'] {
  if (status & PRINTER.doorOpen) return 'cover-open';
  if (status & PRINTER.paperOut) return 'paper-out';
  if (status & (PRINTER.paperJam | PRINTER.paperProblem)) return 'jammed';
  const unwell = PRINTER.offline | PRINTER.notAvailable | PRINTER.error | PRINTER.userIntervention;
  return status & unwell ? 'offline' : 'ready';
}

function blockOf(status: number, attributes: number): string | null {
  if (status & PRINTER.paused) return QUEUE_PAUSED;
  if (status & PRINTER.pendingDeletion) return 'it is being removed from Windows';
  return attributes & WORK_OFFLINE
    ? 'Windows has it offline: it is unplugged, off, or set to be used offline'
    : null;
}

function jobStateOf(status: number): JobState {
  if (status & JOB_TROUBLE) return 'troubled';
  if (status & (JOB.printed | JOB.complete)) return 'printed';
  if (status & JOB.deleted) return 'dropped';
  return status & JOB.printing ? 'printing' : 'queued';
}
