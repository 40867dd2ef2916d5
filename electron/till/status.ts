import type { PrinterState, ScannerState, ServiceState } from '../../shared/contract/views.ts';
import type { AncvClient } from '../ancv/client.ts';
import { checkAncv } from '../ancv/health.ts';
import type { Core } from '../core.ts';
import type { Printer } from '../devices/printer/printer.ts';
import { listenToScanner } from '../devices/scanner.ts';
import { type Routine, repeat } from '../system/clock.ts';
import { changeScreen } from './screen.ts';

const ANCV_UP_PAUSE_MS = 60_000;
const ANCV_DOWN_PAUSE_MS = 10_000;
const PRINTER_PAUSE_MS = 5000;

/** What the terminal last saw of the world round it. */
export interface Surroundings {
  ancv: ServiceState;
  printer: PrinterState;
  scanner: ScannerState;
}

export function unseenSurroundings({ settings }: Core): Surroundings {
  return {
    ancv: { kind: settings.ancv ? 'checking' : 'absent' },
    printer: settings.printer ? 'checking' : 'absent',
    scanner: settings.scanner ? 'disconnected' : 'keyboard',
  };
}

export function watchAncv(core: Core, client: AncvClient, onState: (state: ServiceState) => void): Routine {
  let wasDown = false;
  return repeat(core.clock, async () => {
    const { state } = await checkAncv(client);
    if (wasDown && state.kind === 'ready') {
      core.queue.hurry('payment');
      core.queue.hurry('give-back');
    }
    wasDown = state.kind === 'down';
    onState(state);
    return wasDown ? ANCV_DOWN_PAUSE_MS : ANCV_UP_PAUSE_MS;
  });
}

/** The printer reports what it finds by itself. */
export function watchPrinter(core: Core, printer: Printer): Routine {
  return repeat(core.clock, () => printer.check().then(() => PRINTER_PAUSE_MS));
}

export function watchScanner(
  core: Core,
  onScan: (text: string) => void,
  onState: (state: ScannerState) => void,
): Routine | null {
  const { scanner } = core.settings;
  if (!scanner) return null;
  return listenToScanner(scanner.address, core.clock, {
    onScan,
    onHalfScan() {
      try {
        changeScreen(core, { scanProblem: { code: 'scan-incomplete', detail: '' } });
      } catch (error) {
        core.log.error({ err: error }, 'a half scan could not be reported');
      }
    },
    onConnection: (connected) => onState(connected ? 'connected' : 'disconnected'),
  });
}
