import type { PrinterState, ScannerState, ServiceState } from '../../../shared/contract/views.ts';
import { SERVICES, type Service } from '../../../shared/means.ts';
import { listenToScanner, type ScannerEvents } from '../../connectors/devices/scanner.ts';
import type { Printer } from '../../connectors/printer/printer.ts';
import type { Connection } from '../../payments/provider.ts';
import type { Core } from '../../platform/core/core.ts';
import type { EventKind } from '../../platform/core/events.ts';
import { type Routine, repeat } from '../../platform/system/clock.ts';
import { changeScreen } from './screen.ts';

const SERVICE_UP_PAUSE_MS = 60_000;
const SERVICE_DOWN_PAUSE_MS = 10_000;
const PRINTER_PAUSE_MS = 5000;
const DISK_PAUSE_MS = 30_000;

/** The last known state of the services, the devices and the disk. */
export interface Surroundings extends Record<Service, ServiceState> {
  printer: PrinterState;
  scanner: ScannerState;
  diskFull: boolean;
}

export interface Watched {
  /** A call that moves no money, for each service that can be asked. */
  checks: Record<Service, Connection['check']>;
  printer: Printer | null;
  onScan(text: string): void;
}

/** A payment has found a service working, or not. */
export const serviceHeard: EventKind<{ service: Service; answered: boolean }> = { name: 'service heard' };

export interface Watch {
  /** A payment learns of an outage, or of its end, before the next routine check would. */
  heard(service: Service, answered: boolean): void;
  stop(): Promise<unknown>;
}

export function unseenSurroundings({ settings }: Core, checks: Watched['checks']): Surroundings {
  const states = SERVICES.map((service) => [service, { kind: checks[service] ? 'checking' : 'absent' }]);
  return {
    ...(Object.fromEntries(states) as Record<Service, ServiceState>),
    printer: settings.printer ? 'checking' : 'absent',
    scanner: settings.scanner ? 'disconnected' : 'keyboard',
    diskFull: false,
  };
}

export function watchSurroundings(
  core: Core,
  watched: Watched,
  notice: (change: Partial<Surroundings>) => void,
): Watch {
  const { clock, queue, settings } = core;
  const down = new Set<Service>();
  const services = new Map<Service, Routine>();
  for (const service of SERVICES) {
    const check = watched.checks[service];
    if (!check) continue;
    const routine = repeat(clock, async () => {
      const state = await check();
      if (state.kind === 'down') down.add(service);
      else if (down.delete(service))
        for (const kind of ['payment', 'second-opinion', 'give-back', 'capture'] as const) queue.hurry(kind);
      notice({ [service]: state });
      return down.has(service) ? SERVICE_DOWN_PAUSE_MS : SERVICE_UP_PAUSE_MS;
    });
    services.set(service, routine);
  }

  const { printer, onScan } = watched;
  const routines = [
    ...services.values(),
    repeat(clock, async () => {
      notice({ diskFull: core.isDiskFull() });
      return DISK_PAUSE_MS;
    }),
    // The printer reports what it finds by itself.
    printer && repeat(clock, () => printer.check().then(() => PRINTER_PAUSE_MS)),
    settings.scanner &&
      listenToScanner(settings.scanner.address, clock, {
        onScan,
        onHalfScan: (code) => reportHalfScan(core, code),
        onConnection: (connected) => notice({ scanner: connected ? 'connected' : 'disconnected' }),
      }),
  ];

  return {
    heard(service, answered) {
      if (answered === down.has(service)) services.get(service)?.hurry();
    },
    stop: () => Promise.all(routines.map((routine) => routine?.stop())),
  };
}

function reportHalfScan(core: Core, code: Parameters<ScannerEvents['onHalfScan']>[0]): void {
  try {
    changeScreen(core, { scanProblem: { code, detail: '' } });
  } catch (error) {
    core.log.error({ err: error }, 'a half scan could not be reported');
  }
}
