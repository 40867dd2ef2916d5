import { type AncvSimulator, createAncvSimulator, type SftpAccess } from './ancv/index.ts';
import { type CardTerminalSimulator, createCardTerminalSimulator } from './card-terminal/index.ts';
import { type ShiftableClock, shiftableClock } from './clock.ts';
import { LOOPBACK_HOST, serveOnLoopback } from './loopback.ts';
import { createLyraSimulator, type LyraSimulator } from './lyra/index.ts';
import { createMailbox, type Mailbox, type MailboxAccess } from './mailbox/index.ts';
import type { Bench } from './panel/bench.ts';
import { createOutages } from './panel/outages.ts';
import { createPanel } from './panel/server.ts';
import type { SiteTerminal } from './panel/site.ts';
import { createPrinterSimulator, type PrinterSimulator } from './printer/index.ts';
import { plugIn } from './printer/power.ts';
import { createModbusBoard } from './turnstile/modbus-board.ts';
import { createTurnstile, type Turnstile } from './turnstile/turnstile.ts';

export interface SimulatorsOptions {
  /** Keeps ANCV's ledger across restarts. Lyra's goes beside it: `state.json` gives `state.lyra.json`. */
  stateFile?: string;
  shopName?: string;
  /** Starts the clock in the past, in epoch milliseconds, so that a history can be played first. */
  startAt?: number;
  /** ANCV and Lyra then take the other reading of each point that their documents leave open. */
  contrary?: boolean;
  /** The folder of the built panel page. */
  pageDir: string;
  /** Receives what a scanner would read. `terminal` is the one in whose window the panel is, if it knows. */
  onScan?(text: string, terminal: string | null): void;
  terminals?: SiteTerminal[];
  /** The terminal that works the turnstile, and what receives the scans of its two readers. */
  gate?: Bench['gate'];
  /** Opens a terminal's screens, for a window that cannot follow a link. */
  onOpen?(url: string): void;
  /** Free ports by default. */
  ports?: {
    ancv?: number;
    ancvSftp?: number;
    lyra?: number;
    cardTerminal?: number;
    printer?: number;
    mailbox?: number;
    turnstile?: number;
    panel?: number;
  };
}

export interface Simulators {
  ancv: AncvSimulator;
  lyra: LyraSimulator;
  cardTerminal: CardTerminalSimulator;
  printer: PrinterSimulator;
  mailbox: Mailbox;
  turnstile: Turnstile;
  clock: ShiftableClock;
  ancvUrl: string;
  ancvSftp: SftpAccess;
  lyraFormUrl: string;
  lyraApiUrl: string;
  cardTerminalAddress: { host: string; port: number };
  printerAddress: string;
  mailboxAccess: MailboxAccess;
  /** Its Modbus board has the way in on relay and input 1, and the way out on 2. */
  turnstileAddress: string;
  panelUrl: string;
  close(): Promise<void>;
}

/** A ticket then takes about half a second, as on a counter's thermal printer. */
const PRINTER_SPEED_MM_PER_SECOND = 200;

export async function startSimulators(options: SimulatorsOptions): Promise<Simulators> {
  const { stateFile, shopName, startAt, pageDir, onScan, onOpen, terminals = [], ports = {} } = options;
  const clock = shiftableClock(startAt);
  const dialect = options.contrary ? 'contrary' : undefined;
  const ancv = createAncvSimulator({ clock, stateFile, shopName, dialect });
  const lyra = createLyraSimulator({
    clock,
    shopName,
    dialect,
    stateFile: stateFile?.replace(/(\.json)?$/, '.lyra.json'),
  });
  const cardTerminal = createCardTerminalSimulator();
  const printer = createPrinterSimulator({ speedMmPerSecond: PRINTER_SPEED_MM_PER_SECOND });
  const mailbox = createMailbox();
  const turnstile = createTurnstile({ freeExit: true });

  const started: { close(): Promise<void> }[] = [];
  async function close(): Promise<void> {
    for (const server of started.splice(0).reverse()) await server.close();
  }

  try {
    const ancvServer = await ancv.listen(ports.ancv);
    started.push(ancvServer);
    const { close: closeSftp, ...ancvSftp } = await ancv.listenSftp({ port: ports.ancvSftp });
    started.push({ close: closeSftp });
    const lyraServer = await lyra.listen(ports.lyra);
    started.push(lyraServer);
    const terminalServer = await cardTerminal.listen(ports.cardTerminal);
    started.push(terminalServer);
    const power = await plugIn(printer, ports.printer);
    started.push(power);
    const { close: closeMailbox, ...mailboxAccess } = await mailbox.listen(ports.mailbox);
    started.push({ close: closeMailbox });
    const relayBoard = await createModbusBoard(turnstile).listen(ports.turnstile);
    started.push(relayBoard);
    const devices = { ancv, lyra, cardTerminal, printer, mailbox, turnstile };
    const outages = createOutages({ ...devices, power });
    const panel = createPanel(
      { ...devices, clock, onScan, onOpen, terminals, outages, gate: options.gate },
      pageDir,
    );
    const panelServer = await serveOnLoopback(panel, ports.panel ?? 0);
    started.push(panelServer);
    return {
      ...devices,
      clock,
      ancvUrl: ancvServer.url,
      ancvSftp,
      lyraFormUrl: lyraServer.formUrl,
      lyraApiUrl: lyraServer.apiUrl,
      cardTerminalAddress: { host: terminalServer.host, port: terminalServer.port },
      printerAddress: power.address,
      mailboxAccess,
      turnstileAddress: `tcp://${LOOPBACK_HOST}:${relayBoard.port}`,
      panelUrl: `${panelServer.origin}/`,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
