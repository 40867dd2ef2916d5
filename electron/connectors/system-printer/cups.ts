import { execFile } from 'node:child_process';
import { userInfo } from 'node:os';
import { type Attribute, askIpp, type Group, OPERATIONS } from './ipp.ts';
import { type JobState, QUEUE_PAUSED, type QueueView, type SystemSpooler } from './queue.ts';

const COMMAND_TIMEOUT_MS = 10_000;
const PRINTER_STOPPED = '5';

/** A job's state, by IPP's `job-state`. */
const JOB_STATES: Record<string, JobState> = {
  3: 'queued',
  4: 'troubled',
  5: 'printing',
  6: 'troubled',
  7: 'dropped',
  8: 'dropped',
  9: 'printed',
};

/** A printer's state, by the start of a `printer-state-reasons`, the gravest first. */
const REASONS: [RegExp, QueueView['state']][] = [
  [/^(cover|door)-open/, 'cover-open'],
  [/^media-(empty|needed)/, 'paper-out'],
  [/^media-jam/, 'jammed'],
  [/^offline/, 'offline'],
  [/^media-low/, 'paper-low'],
];

/** The spooler of Linux and macOS. No shell is involved, so a printer's name is only ever an argument. */
export function createCups(): SystemSpooler {
  let server: string | undefined;

  async function ask(operation: number, target: Attribute[], ...wanted: string[]): Promise<Group[]> {
    server ??= (await run('lpstat', ['-H'])).trim();
    return askIpp(server, operation, [
      ...target,
      // CUPS shows a job's title only to its owner.
      ['name', 'requesting-user-name', userInfo().username],
      ['keyword', 'requested-attributes', ...wanted],
    ]);
  }

  const at = (printer: string): Attribute[] => [
    ['uri', 'printer-uri', `ipp://localhost/printers/${encodeURIComponent(printer)}`],
  ];

  async function queueOf(printer: string): Promise<Group> {
    const wanted = ['printer-state', 'printer-state-reasons', 'printer-is-accepting-jobs'];
    const [queue] = await ask(OPERATIONS.printer, at(printer), ...wanted);
    if (!queue) throw new Error('this computer has no printer of that name');
    return queue;
  }

  return {
    async printers() {
      const queues = await ask(OPERATIONS.printers, [], 'printer-name', 'printer-info');
      return queues.map((queue) => {
        const [name, info] = [first(queue, 'printer-name'), first(queue, 'printer-info')];
        return { name, detail: info === name ? '' : info };
      });
    },

    async look(printer) {
      const queue = await queueOf(printer);
      const jobs = await ask(OPERATIONS.jobs, at(printer), 'job-id', 'job-name');
      return {
        state: REASONS.find(([reason]) => hasReason(queue, reason))?.[1] ?? 'ready',
        blocked: blockOf(queue),
        jobs: jobs.map((job) => ({ id: Number(first(job, 'job-id')), title: first(job, 'job-name') })),
      };
    },

    async submit(printer, title, bytes) {
      const options = ['-n', '1', '-o', 'raw', '-o', 'job-sheets=none'];
      const said = await run('lp', ['-d', printer, '-t', title, ...options], bytes);
      const id = /-(\d+)\s/.exec(said)?.[1];
      if (id === undefined) throw new Error(`lp gave no job number: ${said}`);
      return Number(id);
    },

    async jobState(printer, id) {
      const [job] = await ask(
        OPERATIONS.job,
        [['uri', 'job-uri', `ipp://localhost/jobs/${id}`]],
        'job-state',
      );
      if (!job) return 'gone';
      const state = JOB_STATES[first(job, 'job-state')] ?? 'troubled';
      // CUPS calls a job "processing" for as long as it waits for a printer that is unplugged.
      return state === 'printing' && hasReason(await queueOf(printer), /^connecting-to-device/)
        ? 'queued'
        : state;
    },

    withdraw: async (_printer, id) => void (await run('cancel', [String(id)])),
  };
}

function first(group: Group, name: string): string {
  return group.get(name)?.[0] ?? '';
}

function hasReason(queue: Group, reason: RegExp): boolean {
  return queue.get('printer-state-reasons')?.some((each) => reason.test(each)) ?? false;
}

function blockOf(queue: Group): string | null {
  if (first(queue, 'printer-state') === PRINTER_STOPPED || hasReason(queue, /^hold-new-jobs/))
    return QUEUE_PAUSED;
  return first(queue, 'printer-is-accepting-jobs') === '0' ? 'its queue is set to reject jobs' : null;
}

function run(command: string, args: string[], input?: Buffer): Promise<string> {
  // On macOS, CUPS follows LANG only if SOFTWARE is set.
  const env = { ...process.env, LC_ALL: 'C', LANG: 'C', SOFTWARE: 'Guichet' };
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, { env, timeout: COMMAND_TIMEOUT_MS }, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else if (error.code === 'ENOENT')
        reject(new Error(`CUPS is not installed: there is no ${command} command`));
      else reject(new Error(stderr.trim() || `${command} did not finish`));
    });
    // A command that fails before reading says why by itself.
    child.stdin?.on('error', () => {}).end(input);
  });
}
