import type { SerialPort } from 'serialport';
import { SCAN_MAX_LENGTH, scanAsShown } from '../../../shared/scan/read-scan.ts';
import type { SerialAddress } from '../../platform/settings/devices.ts';
import { allowance } from '../../platform/system/allowance.ts';
import { type Cancel, type Clock, type Routine, repeat } from '../../platform/system/clock.ts';
import { closeSerialPort, identifyPort, openSerialPort } from '../ports/serial-port.ts';

const RECONNECT_MS = 1000;
/** A scan with no ending after this long is half of one, and must not join the next. */
const SILENCE_MS = 500;
/**
 * Lines with less silence than this between them are one code. It is counted in steps, since a busy process runs an
 * overdue timer before it reads what has arrived meanwhile.
 */
const CODE_GAP = { steps: 4, stepMs: 20 };
/** No hand scans faster than this: more means a faulty link, or the wrong device. */
const SCANS_PER_SECOND = 20;

export interface ScannerEvents {
  onScan(text: string): void;
  onHalfScan(code: 'scan-incomplete' | 'scan-several-lines'): void;
  onConnection(connected: boolean): void;
}

/** Cuts what has arrived into whole scans and an unfinished rest. Scanners end a code with CR, LF or Tab. */
export function frame(rest: string, chunk: string): { scans: string[]; rest: string } {
  const parts = (rest + chunk).split(/[\r\n\t]/).map((part) => part.slice(0, SCAN_MAX_LENGTH));
  return { scans: parts.slice(0, -1).filter(Boolean), rest: parts.at(-1) ?? '' };
}

/** Listens to a serial scanner for as long as it takes, through any number of unpluggings. */
export function listenToScanner(address: SerialAddress, clock: Clock, events: ScannerEvents): Routine {
  let link: { port: SerialPort; device: string | null } | null = null;
  let rest = '';
  const hasRoom = allowance(clock, SCANS_PER_SECOND, 1000);
  let cancelSilence: Cancel | null = null;
  /** The first line of the code that is still arriving. */
  let firstLine: string | null = null;

  function awaitGap(steps: number): void {
    if (steps === 0) firstLine = null;
    else cancelSilence = clock.after(CODE_GAP.stepMs, () => awaitGap(steps - 1));
  }

  /** A QR code may hold any text, a product's barcode included. Only the same code scanned again may follow at once. */
  function isScan(line: string): boolean {
    firstLine ??= line;
    return scanAsShown(line) === scanAsShown(firstLine);
  }

  function dropHalfScan(): void {
    cancelSilence?.();
    if (rest !== '') events.onHalfScan('scan-incomplete');
    rest = '';
    firstLine = null;
  }

  function receive(chunk: Buffer): void {
    cancelSilence?.();
    const framed = frame(rest, chunk.toString('latin1'));
    rest = framed.rest;
    if (rest !== '') cancelSilence = clock.after(SILENCE_MS, dropHalfScan);
    else awaitGap(CODE_GAP.steps);
    const scans = framed.scans.filter(isScan);
    const taken = scans.filter(hasRoom);
    for (const scan of taken) events.onScan(scan);
    if (taken.length < framed.scans.length)
      events.onHalfScan(taken.length < scans.length ? 'scan-incomplete' : 'scan-several-lines');
  }

  async function check(): Promise<void> {
    const device = await identifyPort(address.path);
    if (link?.port.isOpen && link.device === device) return;
    if (link) {
      await closeSerialPort(link.port);
      dropHalfScan();
    }
    link = await openSerialPort(address).then(
      (port) => ({ port: port.on('data', receive).on('close', () => routine.hurry()), device }),
      () => null,
    );
    events.onConnection(link !== null);
  }

  const routine = repeat(clock, () => check().then(() => RECONNECT_MS));

  return {
    hurry: routine.hurry,
    async stop() {
      await routine.stop();
      cancelSilence?.();
      if (link) await closeSerialPort(link.port);
    },
  };
}
