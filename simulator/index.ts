import { type AncvSimulator, createAncvSimulator } from './ancv/index.ts';
import { type ShiftableClock, shiftableClock } from './clock.ts';
import { serveOnLoopback } from './loopback.ts';
import { createOutages } from './panel/outages.ts';
import { createPanel } from './panel/server.ts';
import { createPrinterSimulator, type PrinterSimulator } from './printer/index.ts';
import { plugIn } from './printer/power.ts';

export interface SimulatorsOptions {
  /** Keeps ANCV's ledger across restarts. */
  stateFile?: string;
  shopName?: string;
  /** The folder of the built panel page. */
  pageDir: string;
  /** Receives what the till's scanner would read when the phone is held up to it. */
  onScan?(text: string): void;
  /** Free ports by default. */
  ports?: { ancv?: number; printer?: number; panel?: number };
}

export interface Simulators {
  ancv: AncvSimulator;
  printer: PrinterSimulator;
  clock: ShiftableClock;
  ancvUrl: string;
  printerAddress: string;
  panelUrl: string;
  close(): Promise<void>;
}

export async function startSimulators(options: SimulatorsOptions): Promise<Simulators> {
  const { stateFile, shopName, pageDir, onScan, ports = {} } = options;
  const clock = shiftableClock();
  const ancv = createAncvSimulator({ clock, stateFile, shopName });
  const printer = createPrinterSimulator();

  const started: { close(): Promise<void> }[] = [];
  async function close(): Promise<void> {
    for (const server of started.splice(0).reverse()) await server.close();
  }

  try {
    const ancvServer = await ancv.listen(ports.ancv);
    started.push(ancvServer);
    const power = await plugIn(printer, ports.printer);
    started.push(power);
    const panel = createPanel(
      { ancv, printer, clock, onScan, outages: createOutages(ancv, printer, power) },
      pageDir,
    );
    const panelServer = await serveOnLoopback(panel, ports.panel ?? 0);
    started.push(panelServer);
    const panelUrl = `${panelServer.origin}/`;
    return { ancv, printer, clock, ancvUrl: ancvServer.url, printerAddress: power.address, panelUrl, close };
  } catch (error) {
    await close();
    throw error;
  }
}
